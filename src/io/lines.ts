/** Lines end in LF, CRLF or a lone CR. @see https://yaml.org/spec/1.2.2/#54-line-break-characters */
import type { Position } from './source.js';

export function isLineBreak(code: number): boolean {
  return code === 10 || code === 13;
}

export function hasLineBreak(text: string): boolean {
  return /[\r\n]/.test(text);
}

/** The line end that a text uses. */
export function lineBreakOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

export function startOfLine(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && !isLineBreak(text.charCodeAt(start - 1))) start--;
  return start;
}

/** Before the line break. */
export function endOfLine(text: string, offset: number): number {
  let end = offset;
  while (end < text.length && !isLineBreak(text.charCodeAt(end))) end++;
  return end;
}

export function startOfNextLine(text: string, offset: number): number {
  const end = endOfLine(text, offset);
  return Math.min(text.length, end + (text.startsWith('\r\n', end) ? 2 : 1));
}

/** Counted from 0. */
export function columnOf(text: string, offset: number): number {
  return offset - startOfLine(text, offset);
}

export function skipSpaces(text: string, offset: number): number {
  let end = offset;
  while (text[end] === ' ' || text[end] === '\t') end++;
  return end;
}

/** Where the match of a sticky or global pattern ends, or -1. */
export function endOfMatch(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** The white space that the line at `offset` starts with. */
export function indentationAt(text: string, offset: number): string {
  const start = startOfLine(text, offset);
  return text.slice(start, skipSpaces(text, start));
}

/** The index of the last of the ascending `numbers` that is at most `limit`, or -1. */
export function lastAtMost(numbers: readonly number[], limit: number): number {
  let low = 0;
  let high = numbers.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((numbers[middle] as number) <= limit) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

const LINE_BREAK = /\r\n?|\n/g;

/** Finds the lines of a text when first asked, and only as far as asked. */
export class Lines {
  readonly #starts = [0];
  #hasOnlyLineFeeds: boolean | undefined;
  #isComplete = false;

  constructor(
    private readonly text: string,
    private readonly file?: string,
  ) {}

  positionAt(offset: number): Position {
    this.#indexUpTo(offset, 0);
    const index = lastAtMost(this.#starts, offset);
    return {
      ...(this.file !== undefined && { file: this.file }),
      line: index + 1,
      column: offset - (this.#starts[index] as number) + 1,
    };
  }

  textOf(line: number): string | undefined {
    this.#indexUpTo(-1, line + 1);
    const [start, next] = [this.#starts[line - 1], this.#starts[line]];
    if (start === undefined) return undefined;
    return this.text.slice(start, next && next - (this.text.endsWith('\r\n', next) ? 2 : 1));
  }

  #indexUpTo(offset: number, line: number): void {
    const { text } = this;
    this.#hasOnlyLineFeeds ??= !text.includes('\r');
    let start = this.#starts.at(-1) as number;
    while (!this.#isComplete && (start <= offset || this.#starts.length < line)) {
      // `indexOf` is several times as fast as the pattern.
      start = this.#hasOnlyLineFeeds ? text.indexOf('\n', start) + 1 : endOfMatch(LINE_BREAK, text, start);
      this.#isComplete = start <= 0;
      if (!this.#isComplete) this.#starts.push(start);
    }
  }
}
