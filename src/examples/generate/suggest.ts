/** Picks believable values from what things are called. The values themselves are in tables. */
import type { JsonObject } from '../../document/json.js';
import { STRING_FORMATS } from '../../schema/ajv.js';
import { SECONDS_PER_DAY, toDateTime, toUnixTime } from './calendar.js';
import { describedName } from './descriptions.js';
import { MOMENTS, NUMBERS } from './numbers-by-name.js';
import { rotate, type Site, stringsUnder } from './site.js';
import { FORMAT_ALIASES, GUESSES, TEXTS } from './texts-by-name.js';
import { COMPANIES, MAP_KEYS, PEOPLE, THINGS } from './things.js';
import { lookUp, readingsOf, singular, subjectOf, type Table, toPhrase } from './words.js';

/** Texts for patterns that spell out a well-known format under a name that does not give it away. */
export const COMMON_TEXTS = [
  ...['uuid', 'date', 'date-time', 'email', 'uri', 'ipv4', 'hostname', 'time', 'duration'].flatMap(
    (format) => STRING_FORMATS.get(format) ?? [],
  ),
  ...'42 19.99 1.2.0 09:30 09:30:00 +12025550123 en-US 192.0.2.0/24 Example-Pa55word!'.split(' '),
];

const TIME =
  /\b(date|time|timestamp|datetime|birthday|birthdate|dob)\b|\b(at|on|since|until|created|updated|modified|published|started|finished|expires|expiry|expiration|deadline|ts|last (update|seen|login|change|run|sync)|(valid|effective) (from|to)|not (before|after))$|^(start|end|when)$/;
const SPAN =
  /\b(zone|timezone|format|type|unit|seconds|minutes|ms|millis|id|name|by|count|depends on|offset)$/;
const DAY = /\b(date|birthday|birthdate|dob|on)$|^date of\b/;
const UNIX_TIME =
  /\b(timestamp|ts|epoch|unix ?time|date|at|created|updated|modified|expires|expiry|expiration|until|since|exp|iat|nbf|(start|end|creation|create|update|expiration|\w+ed) time|^time|last (update|seen|login))( (ms|millis|utc))?$/;
const USUALLY_FALSE =
  /\b(deleted|disabled|archived|locked|blocked|suspended|hidden|deprecated|expired|failed|errors?|cancell?ed|more|truncated|dry|empty|unpaged|banned|revoked|closed|invalid|force|skip|spam|inactive)\b/;
/** Words that name an aspect of a thing, which the words before them, or else the owner, identify. */
const ASPECT =
  / ?\b(display |common |full |friendly |short |long )?(name|id|identifier|title|description|desc|summary|url|uri|href|link|self)$/;

/** Texts that suit a name, the best first. There are none for a name that is not known. */
export function textsFor(site: Site): string[] {
  for (const phrase of readingsOf(site.name)) {
    const stem = phrase.replace(ASPECT, '');
    const subject = subjectOf(stem) || stem || subjectOf(site.owner);
    const texts = [
      ...(TIME.test(phrase) && !SPAN.test(phrase) ? momentsFor(phrase, site) : []),
      ...rotate(lookUp(TEXTS, keyOf(site, phrase)) ?? textsOfThing(phrase, subject, site), site.variant),
    ];
    if (texts.length > 0) return texts.map((text) => fillIn(text, subject, site));
  }
  return [];
}

/** Texts for a name that is not known, or that says too little, such as `type`. There is always one. */
export function guessesFor(site: Site): string[] {
  const phrase = toPhrase(site.name);
  const plain = `Example ${phrase.split(' ').slice(-3).join(' ') || 'text'}`;
  const subject = singular(subjectOf(phrase.replace(ASPECT, '')) || subjectOf(site.owner));
  return [
    ...rotate(lookUpName(GUESSES, site) ?? [], site.variant).map((text) => fillIn(text, subject, site)),
    plain + (site.variant > 0 ? ` ${site.variant + 1}` : ''),
  ];
}

function momentsFor(phrase: string, site: Site): string[] {
  return (DAY.test(phrase) ? ['date', 'date-time'] : ['date-time', 'date']).flatMap((format) =>
    textsOfFormat(format, site),
  );
}

/** The name, title or description of a thing, or a thing that is given by its name. */
function textsOfThing(phrase: string, subject: string, { kinds = '', variant }: Site): readonly string[] {
  const thing = singular(
    singular(subject).replace(/(?<!order|line|cart|invoice) (item|entry|record|resource)$/, ''),
  );
  const aspect = /\b(name|title|description|desc|summary)$/.exec(phrase)?.[1];
  if (aspect === undefined) {
    const [names = []] = lookUp(THINGS, phrase) ?? [];
    return names === PEOPLE || names === COMPANIES || /\b(license|county|district)$/.test(phrase)
      ? names
      : [];
  }
  const isOwn = phrase.replace(ASPECT, '') === '';
  const candidates = [
    thing,
    ...(isOwn ? kinds.split(' ').filter((kind) => !/^(page|reply)$/.test(kind)) : []),
  ];
  const [names, description] = candidates.map((each) => lookUp(THINGS, each)).find(Boolean) ?? [];
  if (aspect !== 'name' && aspect !== 'title') return description ? [description] : [];
  const noun = thing.split(' ').at(-1);
  if (names) return names;
  return noun && aspect === 'name'
    ? [`${variant > 0 ? 'Custom' : 'Default'} ${noun}`]
    : ['Getting started', 'Release notes'];
}

function fillIn(text: string, subject: string, { variant }: Site): string {
  if (!text.includes('{')) return text;
  const noun = subject.split(' ').slice(-2).join(' ') || 'item';
  return text
    .replace('{slug}', noun.replace(/[^a-z\d]+/g, '-'))
    .replace('{prefix}', noun.match(/[a-z]+$/)?.[0] ?? 'id')
    .replace('{hex}', hexOf(`${noun}${variant}`));
}

/** Texts of a format, suited to the name where that matters: an end comes after a start. */
export function textsOfFormat(format: string | undefined, site: Site): string[] {
  if (format === undefined) return [];
  const moment = momentFor(site);
  if (/^date-?time$/i.test(format))
    return [moment, moment.replace('Z', '.000Z'), moment.replace('Z', '+00:00')];
  // Within a day, an end could not be told from its start.
  if (format === 'date') return [momentFor(site, moment.includes('T11') ? 7 : 0).slice(0, 10)];
  if (format === 'time') return [moment.slice(11)];
  if (/^(uuid|guid)/i.test(format)) return [uuidOf(site)];
  if (/^u?int(32|64)$/.test(format)) return [String(numberFor(site, true, []) ?? 1)];
  if (/^(decimal|double|float|number)$/.test(format)) return [String(numberFor(site, false, []) ?? 1.5)];
  const name = FORMAT_ALIASES.get(format) ?? toPhrase(format);
  const ofFormat = rotate(lookUp(TEXTS, `: ${name}`) ?? [], site.variant).filter(
    (text) => !text.includes('{'),
  );
  const ofName =
    name === 'url'
      ? [site, { ...site, name: `${site.name} url` }]
          .flatMap(textsFor)
          .filter((text) => text.startsWith('https:'))
      : [];
  const sample = STRING_FORMATS.get(format);
  return [...ofName, ...ofFormat, ...(sample ? [sample] : [])];
}

/** The number that a name or a description suggests, if any. */
export function numberFor(site: Site, isInteger: boolean, parts: readonly JsonObject[]): number | undefined {
  const phrase = toPhrase(site.name);
  const described = describedName(parts);
  const isUnixTime = stringsUnder(parts, 'format').some((format) => /^unix-?time|^timestamp$/.test(format));
  if (isUnixTime || described === 'timestamp' || UNIX_TIME.test(phrase)) {
    const isInMilliseconds = /\b(ms|millis(econds)?)\b/i.test(
      [phrase, ...stringsUnder(parts, 'description')].join(' '),
    );
    return toUnixTime(momentFor(site)) * (isInMilliseconds ? 1000 : 1);
  }
  const [whole, fraction = whole] =
    lookUpName(NUMBERS, site) ?? lookUp(NUMBERS, `: ${described ?? ''}`) ?? [];
  // The id of another thing is not the object's own.
  const offset = /. id$/.test(phrase) ? Number.parseInt(hexOf(phrase), 16) % 900 : 0;
  const number = isInteger ? whole : fraction;
  return number === undefined ? undefined : number + offset + site.variant;
}

export function booleanFor({ name, variant }: Site): boolean {
  return USUALLY_FALSE.test(toPhrase(name)) === (variant % 2 === 1);
}

/** Names for the entries of a map. */
export function mapKeysFor(name: string): readonly string[] | undefined {
  return lookUp(MAP_KEYS, toPhrase(name));
}

/** The first name that says what a string holds, else what a description says of that, else the first name. */
export function clearestName(site: Site, others: readonly string[], parts: readonly JsonObject[]): string {
  const described = describedName(parts);
  if (others.length === 0 && !described) return site.name;
  const known = [site.name, ...others].find((name) => textsFor({ ...site, name }).length > 0);
  return known ?? (described ? `${site.name} ${described}` : site.name);
}

/** For values that are random: the same for the same thing, and different for the next. */
export function seedOf(site: Site): number {
  return Number.parseInt(uuidOf(site).slice(0, 8), 16);
}

function keyOf({ kinds = '', owner }: Site, phrase: string): string {
  return `${kinds} ${subjectOf(owner)}: ${phrase}`;
}

function lookUpName<Value>(table: Table<Value>, site: Site): Value | undefined {
  for (const phrase of readingsOf(site.name)) {
    const value = lookUp(table, keyOf(site, phrase));
    if (value) return value;
  }
  return undefined;
}

/** Each variant is a day later, so that the order of moments holds. */
function momentFor({ name, variant }: Site, daysLater = 0): string {
  const moment = toUnixTime(lookUp(MOMENTS, toPhrase(name)) ?? '2024-01-15T09:30:00Z');
  return toDateTime(moment + (variant + daysLater) * SECONDS_PER_DAY);
}

/** An order's `id` and an `orderId` elsewhere are the same. */
function uuidOf({ name, owner, variant }: Site): string {
  const subject = toPhrase(name).replace(/ ?\b(id|uuid|guid)$/, '') || subjectOf(owner);
  const hex = [1, 2, 3, 4].map((part) => hexOf(`${part}${subject}${variant}`)).join('');
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-a$4-');
}

/** Eight digits of an FNV-1a hash. */
function hexOf(text: string): string {
  let hash = 0x811c9dc5;
  for (const character of `${text}....`) hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}
