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

export interface Lines {
  positionAt(offset: number): Position;
  textOf(line: number): string | undefined;
}

/** Finds the lines of a text when first asked, and only as far as asked. */
export function indexLines(text: string, file?: string): Lines {
  const starts = [0];
  const lineBreak = /\r\n?|\n/g;
  let hasOnlyLineFeeds: boolean | undefined;
  let isComplete = false;

  /** `indexOf` is several times as fast as the pattern. */
  function startAfter(offset: number): number {
    hasOnlyLineFeeds ??= !text.includes('\r');
    if (hasOnlyLineFeeds) return text.indexOf('\n', offset) + 1;
    lineBreak.lastIndex = offset;
    return lineBreak.test(text) ? lineBreak.lastIndex : 0;
  }

  function indexUpTo(offset: number, line: number): void {
    let start = starts.at(-1) as number;
    while (!isComplete && (start <= offset || starts.length < line)) {
      start = startAfter(start);
      isComplete = start === 0;
      if (!isComplete) starts.push(start);
    }
  }

  return {
    positionAt(offset) {
      indexUpTo(offset, 0);
      const index = lastAtMost(starts, offset);
      return {
        ...(file !== undefined && { file }),
        line: index + 1,
        column: offset - (starts[index] as number) + 1,
      };
    },
    textOf(line) {
      indexUpTo(-1, line + 1);
      const [start, next] = [starts[line - 1], starts[line]];
      if (start === undefined) return undefined;
      return text.slice(start, next && next - (text.endsWith('\r\n', next) ? 2 : 1));
    },
  };
}
