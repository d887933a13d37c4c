/** Writes moved members into YAML's block collections, from their own text at a new indentation. */
import { isContainer, type JsonContainer } from '../../document/json.js';
import { columnOf, endOfLine, hasLineBreak, startOfLine } from '../lines.js';
import { keysOf, spelledAt, type YamlStyle } from '../syntax.js';
import { hasPlainKey, type Splicing } from './context.js';
import { writeFlowNode } from './flow.js';
import { firstOriginIn, type Origin } from './moves.js';
import { canSplice, type Planned } from './plan.js';

/** What the block splicer does for this module. Each text is a member's lines, without the first's indentation. */
export interface BlockWriter {
  readonly splicing: Splicing;
  readonly style: YamlStyle;
  /** `key:` or `-`, unless the key needs a line of its own. */
  headOf(key: string | undefined): string | undefined;
  emit(planned: Planned, column: number): string;
  /** The member's own text, saying what is planned, with its lines shifted `by` some columns. */
  rewrite(origin: Origin, planned: Planned, by: number): string;
  /** Call this before each member: what came before it no longer ends the text. */
  closeScalar(): void;
}

/** A new collection that holds moved members. */
export function writeAround(writer: BlockWriter, head: string, value: JsonContainer, column: number): string {
  const { moves, lineBreak } = writer.splicing;
  const inner = innerColumn(writer, head, value, column);
  const isList = Array.isArray(value);
  const members = keysOf(value).map((key) => {
    const planned = { key: isList ? undefined : key, content: spelledAt(value, key) };
    const origin = moves.find(value, key);
    writer.closeScalar();
    return origin ? writeMoved(writer, origin, planned, inner) : writer.emit(planned, inner);
  });
  const indentation = ' '.repeat(inner);
  return head + (head === '-' ? ' ' : lineBreak + indentation) + members.join(indentation);
}

export function writeMoved(writer: BlockWriter, origin: Origin, planned: Planned, column: number): string {
  const { moves } = writer.splicing;
  const comments = origin.holder.kind === 'block' ? moves.linesOf(origin).comments : '';
  const above = comments.replace(/[ \t]*(#.*(?:\r\n?|\n))/g, `$1${' '.repeat(column)}`);
  return above + (reuse(writer, origin, planned, column) ?? writer.emit(planned, column));
}

function reuse(
  writer: BlockWriter,
  origin: Origin,
  { key, content }: Planned,
  column: number,
): string | undefined {
  const { splicing } = writer;
  const { text, lineBreak, anchors } = splicing;
  const { member, holder } = origin;
  const { span, start, afterMark = start, keySpan } = member;
  const head = writer.headOf(key);
  const isContinued = anchors.canCopy(span, content) || canSplice(span, content.value);
  if (head === undefined || (keySpan && !hasPlainKey(member))) return undefined;
  if (holder.kind === 'flow') {
    const isOneLine = span.end > span.open && !hasLineBreak(text.slice(span.start, span.end));
    if (!isContinued || !isOneLine || span.kind === 'pair') return undefined;
    return `${head} ${writeFlowNode(splicing, span, content, {})}${lineBreak}`;
  }
  const by = column - columnOf(text, holder.open);
  if (Boolean(keySpan) === (key !== undefined)) return writer.rewrite(origin, { key, content }, by);

  // An item of a list becomes an entry of a mapping, or the reverse.
  if (!isContinued && (isContainer(content.value) || span.kind === 'block')) {
    const comment = /^[ \t]+#.*/.exec(text.slice(span.end, endOfLine(text, span.end)))?.[0] ?? '';
    const lines = writer.emit({ key, content }, column).slice(head.length);
    return head + withComment(splicing, lines, comment, content.value, column);
  }
  const afterHead = (shift: number) =>
    writer.rewrite(origin, { key: keySpan && member.key, content }, shift).slice(afterMark - start);
  if (span.kind !== 'block') return head + afterHead(by);
  const inner = innerColumn(writer, head, content.value, column);
  const body = afterHead(inner - columnOf(text, span.open));
  if (startOfLine(text, span.open) <= start) return head + lineBreak + ' '.repeat(inner) + body.trimStart();
  return head === '-' && /^ *[\r\n]/.test(body) ? `- ${body.trimStart()}` : head + body;
}

/** Puts a comment on the first of the lines after a colon or dash. Moved text may run on from there, so it starts below. */
export function withComment(
  { lineBreak }: Splicing,
  lines: string,
  comment: string,
  value: unknown,
  column: number,
): string {
  const end = endOfLine(lines, 0);
  if (comment !== '' && end > 0 && firstOriginIn(value))
    return comment + lineBreak + ' '.repeat(column + 1) + lines;
  return lines.slice(0, end) + comment + lines.slice(end);
}

function innerColumn({ style }: BlockWriter, head: string, value: unknown, column: number): number {
  if (head === '-') return column + 2;
  return Array.isArray(value) && !style.indentSeq ? column : column + style.indent;
}
