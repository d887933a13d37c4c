/** Which lines belong to which member of a block collection. */
import { columnOf, endOfLine, isLineBreak, skipSpaces, startOfLine, startOfNextLine } from '../lines.js';
import type { BlockScalar, Member, Span } from '../syntax.js';

export interface MemberLines {
  /** Blank lines above it, and the comments that a blank line sets apart from it. */
  readonly gap: string;
  /** The comments right above it, which move and go with it. */
  readonly comments: string;
  /** The end of its last line, or of the comments indented below it. */
  readonly stop: number;
}

interface BlockLines {
  readonly start: number;
  readonly column: number;
  /** Whether the first member shares its line with a dash. */
  readonly isCompact: boolean;
  readonly lines: readonly MemberLines[];
}

/** `from` is where the line of the collection's own key or dash is; the root has none. */
export function divideLines(text: string, span: Span, members: readonly Member[], from?: number): BlockLines {
  const column = columnOf(text, span.open);
  const firstLine = span.open - column;
  const isCompact = skipSpaces(text, firstLine) < span.open;
  // The comments at the top of a file are about the file, so they are not the first member's.
  let start = isCompact ? span.open : firstLine;
  if (!isCompact && from !== undefined) {
    const afterKey = startOfNextLine(text, from);
    while (start > afterKey && text[skipSpaces(text, startOfLineAbove(text, start))] === '#') {
      start = startOfLineAbove(text, start);
    }
  }
  let cursor = start;
  const lines = members.map((member): MemberLines => {
    const above = text.slice(cursor, Math.max(cursor, member.start - column));
    let split = above.length;
    while (split > 0 && above[skipSpaces(above, startOfLineAbove(above, split))] === '#') {
      split = startOfLineAbove(above, split);
    }
    cursor = endOfMember(text, member, column);
    return { gap: above.slice(0, split), comments: above.slice(split), stop: cursor };
  });
  return { start, column, isCompact, lines };
}

function startOfLineAbove(text: string, lineStart: number): number {
  return startOfLine(text, lineStart - (text.startsWith('\r\n', lineStart - 2) && lineStart >= 2 ? 2 : 1));
}

/** The end of a member's last line, or of the comments indented below it. */
export function endOfMember(text: string, { span }: Member, column: number): number {
  let stop = startOfNextLine(text, span.end);
  for (let line = stop; line < text.length; line = startOfNextLine(text, line)) {
    const first = skipSpaces(text, line);
    if (text[first] === '#' && first - line > column) stop = startOfNextLine(text, line);
    else if (!isLineBreak(text.charCodeAt(first))) break;
  }
  return stop;
}

/** The comment after a member's colon or dash, or else after its value or the header of its block scalar. */
export function commentOf(text: string, { kind, open, end }: Span, afterMark: number): string {
  const isBlockScalar = kind === 'scalar' && end > open && /[|>]/.test(text.charAt(open));
  const afterValue = isBlockScalar ? open + text.slice(open, endOfLine(text, open)).search(/\s|$/) : end;
  const offsets = kind === 'block' ? [afterMark] : [afterMark, afterValue];
  const start = offsets.find((offset) => text[skipSpaces(text, offset)] === '#');
  return start === undefined ? '' : text.slice(start, endOfLine(text, start));
}

/**
 * The blank and comment lines to write above each member, given which of the source's it continues.
 * A comment that stands apart, such as a heading, stays when the member below it goes. `left` has those at the end.
 */
export function arrangeTrivia(lines: readonly MemberLines[], order: readonly (number | undefined)[]) {
  const kept = new Set(order);
  const gaps: string[] = [];
  let left = '';
  for (const [index, { gap }] of lines.entries()) {
    if (kept.has(index)) [gaps[index], left] = [left !== '' && gap.trim() === '' ? left : left + gap, ''];
    else if (gap.trim() !== '') left += gap;
  }
  // Blank lines separate members, so the one that now comes first hands its own to the former first.
  const [first = 0] = order;
  if (gaps[first]?.trim() === '') [gaps[0], gaps[first]] = [gaps[first] as string, gaps[0] ?? ''];
  const above = order.map((from) => (from === undefined ? '' : `${gaps[from]}${lines[from]?.comments}`));
  return { above, left };
}

/** Changes blank and comment lines just enough that a block scalar above them does not take them in. */
export function keepOutOf({ indent, keepsBlankLines }: BlockScalar, lines: string): string {
  const firstText = lines.search(/[^ \t\r\n]/);
  const rest = firstText < 0 ? lines.length : startOfLine(lines, firstText);
  const blanks = lines
    .slice(0, rest)
    .replace(/[ \t]+/g, (spaces) => (isHarmless(spaces, indent) ? spaces : ''));
  const comment = lines.slice(rest).replace(/^[ \t]+/, (spaces) => {
    return isHarmless(spaces, indent - 1) ? spaces : ' '.repeat(Math.max(0, indent - 2));
  });
  return (keepsBlankLines ? '' : blanks) + comment;
}

function isHarmless(spaces: string, most: number): boolean {
  return spaces.length <= most && !spaces.includes('\t');
}
