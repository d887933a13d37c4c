/** Splices collections in brackets: all of JSON, and YAML's flow style. */
import { isContainer, type JsonContainer } from '../../document/json.js';
import { endOfLine, hasLineBreak, indentationAt, isLineBreak, skipSpaces } from '../lines.js';
import { keysOf, type Member, type Span, type Spelled, spelledAt } from '../syntax.js';
import { canReuse, type FlowPlace, headOf, type Splicing } from './context.js';
import { firstOriginIn, type Origin, type PlannedMove, shiftLines } from './moves.js';
import { canSplice, planMembers } from './plan.js';

/** The white space and comments around a member. */
interface Trivia {
  readonly before: string;
  readonly beforeComma: string;
  /** A comment on the rest of its line. */
  readonly after: string;
}

/** The text of a node in a flow collection, or of a flow collection anywhere, that says `content`. */
export function writeFlowNode(splicing: Splicing, span: Span, content: Spelled, place: FlowPlace): string {
  const { text, anchors, moves } = splicing;
  const { value } = content;
  if (anchors.canCopy(span, content)) {
    anchors.define(span, content);
    return text.slice(span.start, span.end);
  }
  if (!canSplice(span, value)) {
    const written = writeNew(splicing, content, { ...place, replaced: span });
    return isContainer(value) ? withInnerComments(splicing, span, written) : written;
  }
  const write = () => moves.within(span, () => spliceFlow(splicing, span, value));
  return text.slice(span.start, span.open) + anchors.within(span, content, write);
}

/** A node that the source does not have in this place. What has moved there keeps its text. */
function writeNew(splicing: Splicing, content: Spelled, place: FlowPlace, origin?: Origin): string {
  const { text, syntax, dialect, moves } = splicing;
  const { value } = content;
  const span = origin?.holder.kind === 'flow' ? origin.member.span : undefined;
  if (span && span.end > span.open && span.kind !== 'pair') {
    if (!hasLineBreak(text.slice(span.start, span.end))) return writeFlowNode(splicing, span, content, place);
    const newline = origin && !syntax.yaml && newlineBefore(splicing, origin.member);
    if (newline && place.newline && !/\t/.test(newline))
      return shiftLines(
        writeFlowNode(splicing, span, content, { newline }),
        place.newline.length - newline.length,
      );
  }
  if (!isContainer(value) || !firstOriginIn(value)) return dialect.value(content, place);
  const isList = Array.isArray(value);
  // A collection of one member shows how the dialect opens and closes one here.
  const [opening = '', closing] = dialect
    .value({ value: isList ? [0] : { 0: 0 } }, place)
    .split(/["']?0.*0|0/);
  const newline = hasLineBreak(opening) ? opening.slice(1) : undefined;
  const members = keysOf(value).map((key) => {
    const inner = { newline, isPadded: place.isPadded };
    const written = writeNew(splicing, spelledAt(value, key), inner, moves.find(value, key));
    return isList ? written : dialect.key(key) + dialect.colon + written;
  });
  return opening + members.join(newline ? `,${newline}` : dialect.comma) + closing;
}

/** An empty collection may hold a comment, which stays when members arrive. */
function withInnerComments({ text, syntax }: Splicing, span: Span, written: string): string {
  const isEmpty = span.kind === 'flow' && syntax.skipTrivia(span.open + 1) === span.end - 1;
  const inside = isEmpty ? text.slice(span.open + 1, span.end - 1) : '';
  if (inside.trim() === '') return written;
  const members = written.slice(1);
  return written.charAt(0) + (/^[\r\n]/.test(members) ? inside.trimEnd() : inside) + members;
}

function spliceFlow(splicing: Splicing, span: Span, value: JsonContainer): string {
  const { text, syntax, lineBreak, anchors, dialect } = splicing;
  const members = syntax.membersOf(span);
  const { opening, trivia, hasTrailingComma, closing } = readTrivia(splicing, span, members);
  const spacing = ({ before }: Trivia) =>
    hasLineBreak(before) ? lineBreak + indentationAt(before, before.length) : /^[ \t]*/.exec(before)?.[0];
  const first = spacing(trivia[0] as Trivia) ?? '';
  const last = spacing(trivia.at(-1) as Trivia) ?? '';
  const between = members.length > 1 || hasLineBreak(last) ? last : dialect.comma.slice(1);
  const place = (space: string): FlowPlace => ({
    newline: hasLineBreak(space) ? space : undefined,
    isPadded: first === ' ',
  });

  let result = opening;
  /** What follows the member written last, which depends on whether another comes. */
  let pending: Trivia | undefined;
  /** Nothing can follow a line comment on its line. */
  const afterComment = (space: string) => {
    const comment = pending?.after ?? opening.slice(1);
    if (comment === '' || /^[\r\n]/.test(space) || isBlockComment(comment)) return space;
    const indentation = indentationAt(text, (members.at(-1) as Member).start) + (syntax.yaml ? '  ' : '');
    return lineBreak + indentation + space.trimStart();
  };
  const finish = (hasComma: boolean) => {
    if (!pending) return;
    const { beforeComma, after } = pending;
    result += hasComma ? `${beforeComma},${after}` : (beforeComma.trim() && beforeComma) + after;
  };

  for (const planned of splicing.moves.amend(planMembers(span, members, value, anchors), value)) {
    const own = planned.from === undefined ? undefined : trivia[planned.from];
    const usual = pending ? between : first;
    const keepsPlace = own && (own.before.trim() !== '' || (planned.from === 0) === !pending);
    const before = afterComment(keepsPlace ? own.before : usual);
    finish(true);
    const member = planned.from === undefined ? undefined : members[planned.from];
    result += before + writeMember(splicing, member, planned, place((own && spacing(own)) ?? usual));
    pending = own ?? { before, beforeComma: '', after: '' };
  }
  const end = afterComment(closing);
  finish(hasTrailingComma);
  return result + end;
}

/** The line break and indentation before a member that starts its line. */
export function newlineBefore({ text, lineBreak }: Splicing, { start }: Member): string | undefined {
  let lineStart = start;
  while (text[lineStart - 1] === ' ' || text[lineStart - 1] === '\t') lineStart--;
  return isLineBreak(text.charCodeAt(lineStart - 1)) ? lineBreak + text.slice(lineStart, start) : undefined;
}

function writeMember(
  splicing: Splicing,
  member: Member | undefined,
  planned: PlannedMove,
  place: FlowPlace,
): string {
  const { dialect } = splicing;
  const { key, content } = planned;
  if (!member || !canReuse(splicing, member, planned)) {
    const head = key === undefined ? '' : dialect.key(key) + dialect.colon;
    return head + writeNew(splicing, content, place, planned.origin);
  }
  const head = headOf(splicing, member, key, member.span.start);
  const written = writeFlowNode(splicing, member.span, content, place);
  const wasEmpty = member.span.start === member.span.end;
  return head + (wasEmpty && written !== '' ? ' ' : '') + written;
}

function isBlockComment(comment: string): boolean {
  return /^\s*\/\*.*\*\/\s*$/.test(comment) && !comment.includes('//');
}

function readTrivia({ text, syntax }: Splicing, span: Span, members: readonly Member[]) {
  /** The end of the line, if only a comment is left on it. */
  const skipComment = (offset: number) => {
    const start = skipSpaces(text, offset);
    const next = syntax.skipTrivia(start);
    if (next === start || hasLineBreak(text.charAt(start))) return offset;
    const rest = text.slice(start, next);
    const comment = rest.slice(0, endOfLine(rest, 0));
    const isWhole = comment.length < rest.length && (!comment.startsWith('/*') || isBlockComment(comment));
    return isWhole ? start + comment.length : offset;
  };
  let cursor = skipComment(span.open + 1);
  const opening = text.slice(span.open, cursor);
  let hasTrailingComma = false;
  const trivia = members.map(({ start, span: { end } }): Trivia => {
    const before = text.slice(cursor, start);
    const comma = syntax.skipTrivia(end);
    hasTrailingComma = text[comma] === ',';
    const afterComma = hasTrailingComma ? comma + 1 : end;
    cursor = skipComment(afterComma);
    return {
      before,
      beforeComma: hasTrailingComma ? text.slice(end, comma) : '',
      after: text.slice(afterComma, cursor),
    };
  });
  return { opening, trivia, hasTrailingComma, closing: text.slice(cursor, span.end) };
}
