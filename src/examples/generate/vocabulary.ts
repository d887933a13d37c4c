/** Picks believable values from what things are called. The values themselves are in the lexicon. */
import type { JsonObject } from '../../document/json.js';
import { STRING_FORMATS } from '../../schema/ajv.js';
import {
  DESCRIPTIONS,
  FORMAT_ALIASES,
  MAP_KEYS,
  MOMENTS,
  NAMES_BY_OWNER,
  NUMBERS,
  TEXTS,
} from './lexicon.js';
import { rotate, type Site, stringsUnder } from './site.js';
import { capitalize, toPhrase } from './words.js';

/** Texts for patterns that spell out a well-known format under a name that does not give it away. */
export const COMMON_TEXTS = [
  ...['uuid', 'date', 'date-time', 'email', 'uri', 'ipv4', 'hostname', 'time', 'duration'].flatMap(
    (format) => STRING_FORMATS.get(format) ?? [],
  ),
  ...[
    '42',
    '19.99',
    '1.2.0',
    '09:30',
    '09:30:00',
    '+12025550123',
    'en-US',
    '192.0.2.0/24',
    'Example-Pa55word!',
  ],
];

const TIME =
  /\b(date|time|timestamp|datetime|birthday|dob)\b|\b(at|on|since|until|created|updated|modified|expires|expiry|expiration|deadline)$/;
const SPAN = /\b(zone|timezone|format|type|unit|seconds|minutes|ms|millis|id|name|by|count)$/;
const DAY = /\b(date|birthday|dob|on)$|^date of\b/;
/** Words in the names of schemas that say how a thing travels, not what it is. */
const PACKAGING =
  /\b(create|update|new|get|list|request|response|input|output|dto|model|body|object|base|summary|info|details|data|properties|v\d+)\b/g;

/** Texts that suit a name, the best first. The last is made from the name itself, so there always is one. */
export function textsFor(site: Site): string[] {
  const phrase = toPhrase(site.name);
  const owner = subjectOf(site.owner);
  const texts: string[] = [];
  if (TIME.test(phrase) && !SPAN.test(phrase)) {
    texts.push(
      ...textsOfFormat(DAY.test(phrase) ? 'date' : 'date-time', site),
      ...textsOfFormat('date', site),
    );
    texts.push(...textsOfFormat('date-time', site));
  }
  const isName = /(^| )name$/.test(phrase);
  const subject =
    phrase.replace(
      / ?\b(display |full |friendly )?(name|id|title|description|url|uri|href|link|self)$/,
      '',
    ) || owner;
  const entry =
    lookUp(TEXTS, `${owner}: ${phrase}`) ?? (isName ? lookUp(NAMES_BY_OWNER, subject) : undefined);
  const noun = subject.split(' ').slice(-2).join(' ') || 'item';
  const plain = isName ? `Example ${noun}` : `example ${phrase.split(' ').slice(-3).join(' ') || 'text'}`;
  const suffix = site.variant > 0 ? ` ${site.variant + 1}` : '';
  texts.push(...rotate(entry ?? [], site.variant), capitalize(plain) + suffix);
  return texts.map((text) =>
    text
      .replace('{noun}', noun)
      .replace('{slug}', noun.replace(/[^a-z\d]+/g, '-'))
      .replace('{prefix}', noun.match(/[a-z]+$/)?.[0] ?? 'id')
      .replace('{hex}', hexOf(`${noun}${site.variant}`)),
  );
}

/** Texts of a format, suited to the name where that matters: an end comes after a start. */
export function textsOfFormat(format: string | undefined, site: Site): string[] {
  if (format === undefined) return [];
  const moment = momentFor(site);
  if (/^date-?time$/i.test(format))
    return [moment, moment.replace('Z', '.000Z'), moment.replace('Z', '+00:00')];
  if (format === 'date') return [moment.slice(0, 10)];
  if (format === 'time') return [moment.slice(11)];
  if (/^(uuid|guid)/i.test(format)) return [uuidOf(site)];
  if (/^u?int(32|64)$/.test(format)) return [String(numberFor(site, true, []))];
  if (/^(decimal|double|float|number)$/.test(format)) return [String(numberFor(site, false, []))];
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

export function numberFor(site: Site, isInteger: boolean, parts: readonly JsonObject[]): number {
  const phrase = toPhrase(site.name);
  const isUnixTime = stringsUnder(parts, 'format').some((format) => /^unix-?time|^timestamp$/.test(format));
  const isMoment = /\b(timestamp|date|at|created|updated|modified|expires|(start|end|creation) time)$/.test(
    phrase,
  );
  if (isUnixTime || isMoment) return unixTimeOf(momentFor(site));
  const [whole = 1, fraction = whole] = lookUp(NUMBERS, `${subjectOf(site.owner)}: ${phrase}`) ?? [1, 1.5];
  return (isInteger ? whole : fraction) + site.variant;
}

export function booleanFor({ name, variant }: Site): boolean {
  const isBadNews =
    /\b(deleted|disabled|archived|locked|blocked|suspended|hidden|deprecated|expired|failed|error|cancell?ed|more|truncated|dry)\b/;
  return isBadNews.test(toPhrase(name)) === (variant % 2 === 1);
}

/** Names for the entries of a map. */
export function mapKeysFor(name: string): readonly string[] | undefined {
  return lookUp(MAP_KEYS, toPhrase(name));
}

/** The first name that says what a string holds, else what a description says of that, else the first name. */
export function tellingName(names: readonly string[], parts: readonly JsonObject[]): string {
  const tells = (phrase: string) =>
    /\bname$/.test(phrase) || TIME.test(phrase) || lookUp(TEXTS, `: ${phrase}`);
  const [first = ''] = names;
  const described = stringsUnder(parts, 'description')
    .map((text) => lookUp(DESCRIPTIONS, text.slice(0, 200)))
    .find(Boolean);
  return names.find((name) => tells(toPhrase(name))) ?? (described ? `${first} ${described}` : first);
}

/** For values that are random: the same for the same thing, and different for the next. */
export function seedOf(site: Site): number {
  return Number.parseInt(uuidOf(site).slice(0, 8), 16);
}

function lookUp<Value>(table: readonly (readonly [RegExp, Value])[], phrase: string): Value | undefined {
  return table.find(([pattern]) => pattern.test(phrase))?.[1];
}

function subjectOf(name: string): string {
  return toPhrase(name).replace(PACKAGING, '').replace(/ +/g, ' ').trim();
}

/** Variants stay within the month, and then move on by years, so that the order of moments holds. */
function momentFor({ name, variant }: Site): string {
  const moment = lookUp(MOMENTS, toPhrase(name)) ?? '2024-01-15T09:30:00Z';
  const day = ((Number(moment.slice(8, 10)) + variant - 1) % 28) + 1;
  const year = Number(moment.slice(0, 4)) + Math.floor(variant / 28);
  return `${year}${moment.slice(4, 8)}${String(day).padStart(2, '0')}${moment.slice(10)}`;
}

function unixTimeOf(moment: string): number {
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0] = moment.split(/\D/).map(Number);
  // Counting years from March puts the leap day last.
  const [years, months] = month > 2 ? [year, month - 3] : [year - 1, month + 9];
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  const days = years * 365 + leapDays + Math.floor((153 * months + 2) / 5) + day - 719_469;
  return ((days * 24 + hour) * 60 + minute) * 60;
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
