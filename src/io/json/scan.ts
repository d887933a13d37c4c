/** One pass over JSON text for all that `JSON.parse` does not tell. It trusts the text to be well formed. */
import { MAX_DEPTH } from '../../document/limits.js';
import { TOO_DEEP } from '../limits.js';
import { endOfLine, endOfMatch } from '../lines.js';
import { TextError } from '../syntax.js';

export interface Scan {
  /** Where each container opens, in ascending order, and where it ends. */
  readonly opens: number[];
  readonly ends: number[];
  /** The offsets, ascending, of numbers that JavaScript spells another way. */
  readonly respelled: number[];
  /** Where the objects open that may have a key such as `404`. */
  readonly numbered: Set<number>;
  /** Right only for a text without comments. */
  readonly keyCount: number;
}

const [SPACE, QUOTE, SLASH] = [32, 34, 47];
const [OPEN_LIST, BACKSLASH, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [91, 92, 93, 123, 125];
const BARE_WORD = /[\w.+-]*/y;

/** Digits, which may be escaped. */
const NUMERIC_STRING = /"(?:\d|\\u003\d){1,10}"/y;
const STARTS_WITH_COLON = /" *:/y;

/**
 * Skips to the next bracket, comment, number, or string of those two kinds. It is several times as fast as a loop.
 * The counts bound its stack, so it also stops at a string with very many escapes.
 */
const TO_NEXT_TOKEN = new RegExp(
  String.raw`[^"{}[\]/\d-]*(?:(?!${NUMERIC_STRING.source}|${STARTS_WITH_COLON.source})"[^"\\]*(?:\\.[^"\\]*){0,999}"[^"{}[\]/\d-]*){0,999}`,
  'y',
);

export function scanJson(text: string): Scan {
  const opens: number[] = [];
  const ends: number[] = [];
  const respelled: number[] = [];
  const numbered = new Set<number>();
  const unclosed: number[] = [];
  let keyCount = countColonsAfterQuotes(text);

  for (let offset = 0; offset < text.length; ) {
    const start = endOfMatch(TO_NEXT_TOKEN, text, offset);
    const code = text.charCodeAt(start);
    offset = start + 1;
    if (code === OPEN_OBJECT || code === OPEN_LIST) {
      if (unclosed.push(opens.length) > MAX_DEPTH) throw new TextError(start, 'limit-exceeded', TOO_DEEP);
      opens.push(start);
      ends.push(0);
    } else if (code === CLOSE_OBJECT || code === CLOSE_LIST) {
      ends[unclosed.pop() ?? 0] = offset;
    } else if (code === QUOTE) {
      offset = endOfString(text, start);
      if (endOfMatch(STARTS_WITH_COLON, text, start) > 0) keyCount--;
      const isKey = text[skipJsonTrivia(text, offset)] === ':';
      if (isKey && endOfMatch(NUMERIC_STRING, text, start) > 0)
        numbered.add(opens[unclosed.at(-1) ?? 0] ?? 0);
    } else if (code === SLASH) {
      offset = endOfComment(text, start);
      if (offset === start) break;
    } else if (start < text.length) {
      offset = endOfWord(text, start);
      if (offset - start > 1 && isRespelled(text.slice(start, offset))) respelled.push(start);
    }
  }
  return { opens, ends, respelled, numbered, keyCount };
}

/** Each such colon ends a key, or else starts a string. */
function countColonsAfterQuotes(text: string): number {
  let count = 0;
  for (let colon = text.indexOf(':'); colon >= 0; colon = text.indexOf(':', colon + 1)) {
    let before = colon - 1;
    while (text.charCodeAt(before) <= SPACE) before--;
    if (text.charCodeAt(before) === QUOTE && !isEscaped(text, before)) count++;
  }
  return count;
}

/** A valid text without its comments and trailing commas. */
export function toStrictJson(text: string): string {
  const token = /["/,]/g;
  let kept = '';
  let from = 0;
  while (token.test(text)) {
    const start = token.lastIndex - 1;
    if (text[start] === '"') token.lastIndex = endOfString(text, start);
    else if (text[start] === '/' || ']}'.includes(text.charAt(skipJsonTrivia(text, start + 1)))) {
      kept += text.slice(from, start);
      from = Math.max(start + 1, endOfComment(text, start));
      token.lastIndex = from;
    }
  }
  return kept + text.slice(from);
}

/** Whether JavaScript would write this number another way. */
export function isRespelled(number: string): boolean {
  return String(Number(number)) !== number;
}

export function endOfString(text: string, start: number): number {
  for (let quote = text.indexOf('"', start + 1); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    if (!isEscaped(text, quote)) return quote + 1;
  }
  return text.length;
}

function isEscaped(text: string, offset: number): boolean {
  let before = offset - 1;
  while (text.charCodeAt(before) === BACKSLASH) before--;
  return (offset - before) % 2 === 0;
}

/** The end of a number, or of `true`, `false` or `null`. */
export function endOfWord(text: string, start: number): number {
  return endOfMatch(BARE_WORD, text, start);
}

/** `start` itself if no whole comment starts there. */
function endOfComment(text: string, start: number): number {
  if (text.startsWith('//', start)) return endOfLine(text, start);
  const close = text.startsWith('/*', start) ? text.indexOf('*/', start + 2) : -1;
  return close < 0 ? start : close + 2;
}

export function skipJsonTrivia(text: string, start: number): number {
  let offset = start;
  for (;;) {
    const code = text.charCodeAt(offset);
    if (code === SPACE || code === 10 || code === 13 || code === 9) offset++;
    else if (code === SLASH && endOfComment(text, offset) > offset) offset = endOfComment(text, offset);
    else return offset;
  }
}
