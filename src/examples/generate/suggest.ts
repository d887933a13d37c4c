/** Picks believable values from what things are called. The values themselves are in tables. */
import type { JsonObject } from '../../document/json.js';
import { STRING_FORMATS } from '../../schema/ajv.js';
import { SECONDS_PER_DAY, toDateTime, toUnixTime } from './calendar.js';
import { describedBy } from './descriptions.js';
import { knownMoments, knownNumbers } from './numbers-by-name.js';
import { rotate, type Site, stringsUnder } from './site.js';
import { guessedTexts, knownTexts } from './texts-by-name.js';
import { COMPANIES, PEOPLE, thingCalled } from './things.js';
import { memoized, plural, readingsOf, singular, subjectOf, toPhrase } from './words.js';

/** Names of properties that hold one of a few words, so that a list in the description is a list of those. */
const CHOICE = /\b(status|state|type|role|priority|severity|visibility|level|gender|sex|scope|method)$/;
/** Numbers that stay numbers where they are sent as text. */
const NUMERIC =
  /\b(year|month|day|port|count|quantity|total|width|height|lat\w*|lon|longitude|lng|age|rating|^page|(http|response) status|status code)$/;
const TIME =
  /\b(date|time|timestamp|datetime|birthday|birthdate|dob)\b|\b(at|(?<=(ed|[edt]s|due|sent|paid) )on|since|until|created|updated|modified|published|started|finished|expires|expiry|expiration|deadline|ts|last (update|seen|login|change|run|sync)|(valid|effective) (from|to)|not (before|after))$|^(start|end|when)$/;
const SPAN =
  /\b(zone|timezone|format|type|unit|seconds|minutes|ms|millis|id|name|by|count|depends on|offset|(run|up|down|life|response|processing|elapsed|wait|lead|travel) time)$/;
const DAY = /\b(date|birthday|birthdate|dob|on)$|^date of\b/;
const UNIX_TIME =
  /\b(timestamp|ts|epoch|unix ?time|date|at|created|updated|modified|expires|expiry|expiration|until|since|exp|iat|nbf|(start|end|creation|create|update|expiration|(?!elapsed)\w+ed) time|^time|last (update|seen|login))( (ms|millis|utc))?$/;
const USUALLY_TRUE =
  /^(?!.*\b(not|no)\b).*\b(active|enabled?|success\w*|succeeded|ok|valid|verified|confirmed|approved|public|visible|available|allow\w*|can|show|include\w*|required|complete\w*|done|published|exists|found|online|ready|primary|default|paged|sorted|accepted|supported|result|status|^value)\b/;
/** Things that nobody names for themselves. */
const UNNAMED =
  /^$|\b(type|status|state|category|code|kind|level|class|value|item|entry|resource|entity|reference|option|endpoint)$/;
/** Words that name an aspect of a thing, which the words before them, or else the owner, identify. */
const ASPECT =
  / ?\b(display |common |full |friendly |short |long )?(name|id|identifier|title|description|desc|summary|url|uri|href|link|self|^(type|kind|object|path|event|next|prev|previous|first|last))$/;

const timeFormatsOf = memoized((phrase) => {
  if (!TIME.test(phrase) || SPAN.test(phrase)) return [];
  return DAY.test(phrase) ? ['date', 'date-time'] : ['date-time', 'date'];
});

/** What the description, the format and the name say, the surest first. */
export function knownStrings(parts: readonly JsonObject[], site: Site, format: string | undefined): string[] {
  const phrase = toPhrase(site.name);
  const { named, listed, dateLayout } = describedBy(parts);
  const byName = textsFor(site);
  const number = NUMERIC.test(phrase) ? numberFor(site, false, parts) : undefined;
  return [
    ...named,
    ...(dateLayout ? [inLayout(dateLayout, site)] : []),
    ...textsOfFormat(format, site),
    ...(CHOICE.test(phrase) ? [...listed, ...byName] : [...byName, ...listed]),
    ...(number === undefined ? [] : [String(number)]),
  ];
}

/** Texts that suit a name, the best first. There are none for a name that is not known. */
export function textsFor(site: Site): string[] {
  for (const phrase of readingsOf(site.name)) {
    const texts = [
      ...timeFormatsOf(phrase).flatMap((format) => textsOfFormat(format, site)),
      ...rotate(knownTexts(phrase, ownerOf(site)) ?? textsOfThing(phrase, site), site.variant),
    ];
    if (texts.length > 0) return texts.map((text) => fillIn(text, phrase, site));
  }
  return [];
}

/** Texts for a name that is not known, or that says too little, such as `type`. There is always one. */
export function guessesFor(site: Site): string[] {
  const phrase = toPhrase(site.name);
  const texts = lookUpName(guessedTexts, site) ?? thingCalled(phrase)?.[0] ?? [];
  const plain = `Example ${phrase.split(' ').slice(-3).join(' ') || 'text'}`;
  return [
    ...rotate(texts, site.variant).map((text) => fillIn(text, phrase, site)),
    plain + (site.variant > 0 ? ` ${site.variant + 1}` : ''),
  ];
}

function inLayout(layout: string, site: Site): string {
  const [year = '', month = '', day = ''] = String(textsOfFormat('date', site)[0]).split('-');
  const timed = layout.replace('hh:mm', '09:30').replace('ss', '00');
  return timed.replace('yyyy', year).replace('mm', month).replace('dd', day);
}

/** The name, title or description of a thing, or a thing that is given by its name. */
function textsOfThing(phrase: string, site: Site): readonly string[] {
  const aspect = /\b(name|title|description|desc|summary)$/.exec(phrase)?.[1];
  if (aspect === undefined) {
    const [names = []] = thingCalled(phrase) ?? [];
    const isNamed = names === PEOPLE || names === COMPANIES || /\b(license|county|genre)$/.test(phrase);
    return isNamed && !/\b(account|billing|shipping|profile|admin|legal|lead|me)$/.test(phrase) ? names : [];
  }
  const thing = singular(
    subjectFor(phrase, site).replace(/(?<!order|line|cart|invoice) (item|entry|record|resource)$/, ''),
  );
  const kinds = phrase.replace(ASPECT, '') ? [] : (site.kinds ?? '').split(' ');
  const candidates = [thing, ...kinds.filter((kind) => kind !== 'page')];
  const [names = [], description] = candidates.map((each) => thingCalled(each)).find(Boolean) ?? [];
  if (aspect === 'title' && names === PEOPLE) return [];
  if (phrase === 'name' && names.length === 0 && !UNNAMED.test(thing)) return guessedTexts(phrase) ?? [];
  return aspect === 'name' || aspect === 'title' ? names : description ? [description] : [];
}

/** What a name is about: `order` for `orderId`, and the owner for `id`. */
function subjectFor(phrase: string, { owner }: Site): string {
  const stem = phrase.replace(ASPECT, '');
  return singular(subjectOf(stem) || stem || subjectOf(owner));
}

function fillIn(text: string, phrase: string, site: Site): string {
  return text.replace(/\{(\w+)\}/, (_, form) => {
    if (form === 'uuid') return uuidOf(site);
    if (form === 'hex') return uuidOf(site).replaceAll('-', '');
    const subject = subjectFor(phrase.replace(/^next( page)? /, ''), site).replace(
      /.*\b(link|url|resource)$/,
      '',
    );
    const noun = /[a-z]+$/.exec(subject)?.[0] ?? 'item';
    return form === 'plural' ? plural(noun) : noun;
  });
}

/** Texts of a format, suited to the name where that matters: an end comes after a start. */
function textsOfFormat(format: string | undefined, site: Site): string[] {
  if (format === undefined) return [];
  const moment = /date|time/i.test(format) ? momentFor(site) : '';
  if (/^date-?time$/i.test(format))
    return [moment, moment.replace('Z', '.000Z'), moment.replace('Z', '+00:00')];
  // Within a day, an end could not be told from its start.
  if (format === 'date') return [momentFor(site, moment.includes('T11') ? 7 : 0).slice(0, 10)];
  if (format === 'time') return [moment.slice(11)];
  if (/^(uuid|guid)/i.test(format)) return [uuidOf(site)];
  if (/^u?int(32|64)$/.test(format)) return [String(numberFor(site, true, []) ?? 1)];
  if (/^(decimal|double|float|number)$/.test(format)) return [String(numberFor(site, false, []) ?? 1.5)];
  const isUrl = /^(uri|iri|url)(-reference)?$/i.test(format);
  const texts = isUrl
    ? [site.name, `${site.name} url`].flatMap((name) => textsFor({ ...site, name }))
    : rotate(knownTexts(toPhrase(format.replace('base64url', 'base64'))) ?? [], site.variant);
  const fitting = texts.filter((text) => (isUrl ? text.startsWith('https:') : !text.includes('{')));
  return fitting.concat(STRING_FORMATS.get(format) ?? []);
}

/** The number that a name or a description suggests, if any. */
export function numberFor(site: Site, isInteger: boolean, parts: readonly JsonObject[]): number | undefined {
  const phrase = toPhrase(site.name);
  const { name: described, isInMilliseconds } = describedBy(parts);
  const isUnixTime = stringsUnder(parts, 'format').some((format) => /^unix-?time|^timestamp$/.test(format));
  if (isUnixTime || described === 'timestamp' || UNIX_TIME.test(phrase)) {
    return toUnixTime(momentFor(site)) * (isInMilliseconds || /\b(ms|millis)/.test(phrase) ? 1000 : 1);
  }
  // A unit says more than a name does.
  const byName = described === 'ms' || described === 'bytes' ? undefined : lookUpName(knownNumbers, site);
  const [whole, fraction = whole] = byName ?? knownNumbers(described ?? '') ?? [];
  const number = isInteger ? whole : fraction;
  if (number === undefined) return undefined;
  // The id of another thing is not the object's own.
  const isOtherId = /. id$/.test(phrase) && subjectFor(phrase, site) !== subjectFor('', site);
  const offset = isOtherId ? Number.parseInt(hexOf(subjectFor(phrase, site)), 16) % 900 : 0;
  return number + offset + site.variant;
}

export function booleanFor({ name, variant }: Site): boolean {
  return USUALLY_TRUE.test(toPhrase(name)) === (variant % 2 === 0);
}

/** The first name that says what a string holds, else what a description says of that, else the first name. */
export function clearestName(site: Site, others: readonly string[], parts: readonly JsonObject[]): string {
  const described = describedBy(parts).name;
  if (others.length === 0 && !described) return site.name;
  const known = [site.name, ...others].find((name) => textsFor({ ...site, name }).length > 0);
  return (
    known ?? (described && !toPhrase(site.name).endsWith(described) ? `${site.name} ${described}` : site.name)
  );
}

function ownerOf({ kinds = '', owner }: Site): string {
  return `${kinds} ${singular(subjectOf(owner))}`;
}

function lookUpName<Value>(lookUp: (phrase: string, owner: string) => Value | undefined, site: Site) {
  const values = readingsOf(site.name).map((phrase) => lookUp(phrase, ownerOf(site)));
  return values.find(Boolean);
}

/** Each variant is a day later, so that the order of moments holds. */
function momentFor({ name, variant }: Site, daysLater = 0): string {
  const moment = toUnixTime(knownMoments(toPhrase(name)) ?? '2024-01-15T09:30:00Z');
  return toDateTime(moment + (variant + daysLater) * SECONDS_PER_DAY);
}

/** An order's `id` and an `orderId` elsewhere are the same. */
export function uuidOf({ name, owner, variant }: Site): string {
  const subject = toPhrase(name).replace(/ ?\b(id|uuid|guid)$/, '') || singular(subjectOf(owner));
  const hex = [1, 2, 3, 4].map((part) => hexOf(`${part}${subject}${variant}`)).join('');
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-a$4-');
}

/** Eight digits of an FNV-1a hash. */
function hexOf(text: string): string {
  let hash = 0x811c9dc5;
  for (const character of `${text}....`) hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}
