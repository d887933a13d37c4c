/** One pass over JSON text for all that `JSON.parse` does not tell. It trusts the text to be well formed. */
import { MAX_DEPTH } from '../../document/limits.js';
import { TOO_DEEP } from '../limits.js';
import { endOfLine } from '../lines.js';
import { TextProblem } from '../syntax.js';

export interface Scan {
  /** Where each container opens, in ascending order, and where it ends. */
  readonly opens: number[];
  readonly ends: number[];
  /** The offsets of numbers and keys that may need a note, in ascending order. */
  readonly notable: number[];
  /** Comments and trailing commas. */
  readonly extras: [start: number, end: number][];
  readonly keyCount: number;
}

const [SPACE, QUOTE, COMMA, MINUS, SLASH, ZERO, NINE, COLON] = [32, 34, 44, 45, 47, 48, 57, 58];
const [OPEN_LIST, BACKSLASH, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [91, 92, 93, 123, 125];
const BARE_WORD = /[\w.+-]*/y;

export function scanJson(text: string): Scan {
  const opens: number[] = [];
  const ends: number[] = [];
  const notable: number[] = [];
  const extras: Scan['extras'] = [];
  const unclosed: number[] = [];
  let keyCount = 0;
  let lastString = 0;
  let lastComma = -1;
  let previous = 0;

  for (let offset = 0; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    if (code <= SPACE) continue;
    if (code === QUOTE) {
      lastString = offset;
      offset = endOfString(text, offset) - 1;
    } else if (code === COLON) {
      keyCount++;
      const first = text.charCodeAt(lastString + 1);
      if ((first >= ZERO && first <= NINE) || first === BACKSLASH) notable.push(lastString);
    } else if (code === COMMA) {
      lastComma = previous === OPEN_OBJECT || previous === OPEN_LIST ? -1 : offset;
    } else if (code === OPEN_OBJECT || code === OPEN_LIST) {
      if (unclosed.push(opens.length) > MAX_DEPTH) throw new TextProblem(offset, 'limit-exceeded', TOO_DEEP);
      opens.push(offset);
      ends.push(0);
    } else if (code === CLOSE_OBJECT || code === CLOSE_LIST) {
      ends[unclosed.pop() ?? 0] = offset + 1;
      if (previous === COMMA && lastComma >= 0) extras.push([lastComma, lastComma + 1]);
    } else if (code === MINUS || (code >= ZERO && code <= NINE)) {
      const end = endOfWord(text, offset);
      if (end - offset > 1 && isRespelled(text.slice(offset, end))) notable.push(offset);
      offset = end - 1;
    } else if (code === SLASH) {
      const end = endOfComment(text, offset);
      if (end === offset) break;
      extras.push([offset, end]);
      offset = end - 1;
      continue;
    }
    previous = code;
  }
  return { opens, ends, notable, extras, keyCount };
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
  BARE_WORD.lastIndex = start;
  BARE_WORD.test(text);
  return BARE_WORD.lastIndex;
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
