import { STRING_FORMATS } from '../../schema/ajv.js';
import { matchesOf } from './matches.js';
import type { FlatSchema, Search, Site } from './site.js';
import { lowerBound, MAX_SIZE, stringsUnder, upperBound } from './site.js';
import { guessesFor, knownStrings, uuidOf } from './suggest.js';

/** Texts for patterns that spell out a well-known format under a name that does not give it away. */
const COMMON_TEXTS = [
  ...['uuid', 'date', 'date-time', 'email', 'uri', 'ipv4', 'hostname', 'time', 'duration'].flatMap(
    (format) => STRING_FORMATS.get(format) ?? [],
  ),
  ...'42 19.99 1.2.0 09:30 09:30:00 +12025550123 en-US 192.0.2.0/24 Example-Pa55word!'.split(' '),
];

/** Strings of a flat schema: what its format and name suggest, then variations of that, then whatever matches. */
export function* stringsFor(flat: FlatSchema, site: Site, search: Search): Generator<string> {
  const [shortest, longest] = [lowerBound(flat, 'minLength'), upperBound(flat, 'maxLength')];
  if (shortest > MAX_SIZE) return search.giveUp(site, `It needs more than ${MAX_SIZE} characters.`);
  const patterns = stringsUnder(flat.parts, 'pattern');
  const format = formatOf(flat) ?? textFormatOf(site.mediaType);
  const known = knownStrings(flat.parts, site, format);
  const fit = (text: string) => resize(text, shortest, longest, format);
  const matches = (pattern: string) =>
    matchesOf(pattern, shortest, longest, Number.parseInt(uuidOf(site), 16));

  function* variationsOf(texts: readonly string[]): Generator<string> {
    const [first] = texts;
    if (first === undefined) return;
    yield* texts;
    if (site.taken) yield numbered(first, site.taken.length + 1);
    if (patterns.length > 0) yield* texts.flatMap(spellingsOf);
    yield* texts.map(fit);
    if (patterns.length > 0) yield* spellingsOf(fit(first));
  }

  function* candidates(): Generator<string> {
    yield* variationsOf(known);
    search.guesses.add(site.pointer);
    const guesses = guessesFor(site);
    yield* variationsOf([...guesses, site.variant > 0 ? `example${site.variant + 1}` : 'example']);
    // What a pattern dictates is no guess.
    if (patterns.length > 0) {
      search.guesses.delete(site.pointer);
      yield* COMMON_TEXTS;
    }
    const [first = ''] = [...known, ...guesses];
    for (const pattern of patterns) {
      // A pattern that is open at one end leaves the rest to a format, or to another pattern.
      const others = patterns.flatMap((other) =>
        other === pattern ? [] : (matches(other).next().value ?? []),
      );
      for (const match of matches(pattern)) {
        // A prefix such as `x-` wants something after it.
        if (/[-_:/]$/.test(match)) yield `${match}example${site.variant || ''}`;
        yield* [match, resize(match, shortest, longest)];
        for (const rest of format ? [first, ...others] : others) yield* splices(rest, match);
      }
    }
    for (const letter of 'ABCDEFGHIJKLMNOPQRSTUVWXYZ') yield resize(letter, shortest, longest);
    yield resize(String(site.variant), shortest, longest);
  }

  const seen = new Set<string>();
  let hasYielded = false;
  for (const text of candidates()) {
    if (seen.has(text)) continue;
    seen.add(text);
    const { length } = [...text];
    if (length < shortest || length > longest) continue;
    const results = patterns.map((pattern) => search.dialect.patterns(pattern, text));
    if (results.some((result) => result === false || result === 'too-slow')) continue;
    hasYielded = true;
    yield text;
  }
  // The checker's objection to this one says why there is none.
  if (!hasYielded) yield fit(known[0] ?? 'example');
}

function formatOf({ parts }: FlatSchema): string | undefined {
  const names = ['format', 'contentEncoding', 'contentMediaType'].flatMap((key) => stringsUnder(parts, key));
  return names.find((name) => STRING_FORMATS.has(name)) ?? names[0];
}

/** A string in a JSON body is just a string, but one in a CSV body is CSV. */
function textFormatOf(mediaType = ''): string | undefined {
  return (
    /\b(csv|html|xml|yaml)\b/i.exec(mediaType)?.[1] ?? (/^text\//i.test(mediaType) ? 'plain text' : undefined)
  );
}

/** The same words, as patterns for identifiers want them. */
function spellingsOf(text: string): string[] {
  const words = text.split(/[^A-Za-z0-9]+/).filter(Boolean);
  const joined = [text, ...['-', '_', '', ' '].map((separator) => words.join(separator))];
  return [joined.map((each) => each.toLowerCase()), joined, joined.map((each) => each.toUpperCase())].flat();
}

/** The text with the piece in place of its end or its start, cut at each punctuation mark. */
function splices(text: string, piece: string): string[] {
  const cuts = [...text.matchAll(/\W/g)].flatMap(({ index }) => [index, index + 1]).reverse();
  const endings = [text.length, ...cuts].map((cut) => text.slice(0, cut) + piece);
  return [`${text}/${piece}`, ...endings, ...[0, ...cuts].map((cut) => piece + text.slice(cut))];
}

function numbered(text: string, number: number): string {
  if (text.includes('@')) return text.replace('@', `${number}@`);
  if (/^[\da-f-]{36}$/.test(text)) return text.slice(0, -4) + String(number).padStart(4, '0');
  return `${text}-${number}`;
}

/** Cuts or pads a text, in a way that keeps its format if there is one. */
function resize(text: string, shortest: number, longest: number, format?: string): string {
  if (format === 'byte') return 'ZGF0'.repeat(Math.max(Math.ceil(shortest / 4), longest < 4 ? 0 : 1));
  if (text.length > longest) {
    if (text.includes('@')) return longest < 13 ? 'a@b.test' : 'a@example.com';
    const atWord = text.slice(0, longest + 1).replace(/\W+\w*$/, '');
    const fits = atWord.length >= Math.max(1, shortest) && atWord.length <= longest;
    return fits ? atWord : text.slice(0, longest);
  }
  const padding = ''.padEnd(shortest - text.length, '1234567890');
  if (text.includes('@')) return text.replace('@', `${padding}@`);
  if (format === 'date-time' && padding.length > 1)
    return text.replace('Z', `${'.'.padEnd(padding.length, '0')}Z`);
  return text.includes(' ') ? text.padEnd(shortest, ` ${text}`).replace(/ $/, '.') : text + padding;
}
