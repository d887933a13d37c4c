/** One pass over JSON text for all that `JSON.parse` does not tell. It trusts the text to be well formed. */
import { MAX_DEPTH } from '../../document/limits.js';
import { TOO_DEEP } from '../limits.js';
import { endOfLine, endOfMatch } from '../lines.js';
import { TextError } from '../syntax.js';

export interface Scan {
  /** Where each container opens, in ascending order, and where it ends. */
  readonly opens: number[];
  readonly ends: number[];
  /** The offsets, ascending, of numbers that JavaScript spells another way and of keys that it may reorder. */
  readonly notable: number[];
  readonly keyCount: number;
}

const [SPACE, QUOTE, SLASH, ZERO, NINE, COLON] = [32, 34, 47, 48, 57, 58];
const [OPEN_LIST, BACKSLASH, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [91, 92, 93, 123, 125];
const BARE_WORD = /[\w.+-]*/y;

/** Skips to the next bracket, colon, comment or number, faster than a loop. The counts bound its stack. */
const TO_NEXT_TOKEN = /[^"{}[\]:/\d-]*(?:"[^"\\]*(?:\\.[^"\\]*){0,999}"[^"{}[\]:/\d-]*){0,999}/y;

export function scanJson(text: string): Scan {
  const opens: number[] = [];
  const ends: number[] = [];
  const notable: number[] = [];
  const unclosed: number[] = [];
  /** For each unclosed object, the lowest number that can be its next key without JavaScript moving it. */
  const lowestNext: number[] = [];
  let keyCount = 0;

  for (let offset = 0; offset < text.length; ) {
    const start = endOfMatch(TO_NEXT_TOKEN, text, offset);
    const code = text.charCodeAt(start);
    offset = start + 1;
    if (code === COLON) {
      keyCount++;
      const rank = rankOfKeyBefore(text, start);
      if (!(rank >= (lowestNext[unclosed.length] as number))) notable.push(start);
      lowestNext[unclosed.length] = rank;
    } else if (code === OPEN_OBJECT || code === OPEN_LIST) {
      if (unclosed.push(opens.length) > MAX_DEPTH) throw new TextError(start, 'limit-exceeded', TOO_DEEP);
      lowestNext[unclosed.length] = 0;
      opens.push(start);
      ends.push(0);
    } else if (code === CLOSE_OBJECT || code === CLOSE_LIST) {
      ends[unclosed.pop() ?? 0] = offset;
    } else if (code === QUOTE) {
      offset = endOfString(text, start);
    } else if (code === SLASH) {
      offset = endOfComment(text, start);
      if (offset === start) break;
    } else if (start < text.length) {
      offset = endOfWord(text, start);
      if (offset - start > 1 && isRespelled(text.slice(start, offset))) notable.push(start);
    }
  }
  return { opens, ends, notable, keyCount };
}

/** JavaScript orders keys by this: a number by its value, and names after all of those. NaN is "not sure". */
function rankOfKeyBefore(text: string, colon: number): number {
  const quote = colon - (text.charCodeAt(colon - 1) === SPACE ? 2 : 1);
  if (text.charCodeAt(quote) !== QUOTE) return Number.NaN;
  const last = text.charCodeAt(quote - 1);
  if (last < ZERO || last > NINE) return Number.POSITIVE_INFINITY;
  const key = text.slice(text.lastIndexOf('"', quote - 1) + 1, quote);
  if (/^(?:0|[1-9]\d{0,8})$/.test(key)) return Number(key);
  return /^[\d\\u]+$/.test(key) ? Number.NaN : Number.POSITIVE_INFINITY;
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
    let before = quote - 1;
    while (text.charCodeAt(before) === BACKSLASH) before--;
    if ((quote - before) % 2 === 1) return quote + 1;
  }
  return text.length;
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
