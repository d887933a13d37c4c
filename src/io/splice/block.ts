import { isContainer, isObject, type JsonContainer } from '../../document/json.js';
import { keysInOrder } from '../../document/notation.js';
import { columnOf, indentationAt, startOfLine, startOfNextLine } from '../lines.js';
import { isSame } from '../reconcile.js';
import {
  type BlockScalar,
  keysOf,
  type Member,
  type Span,
  type Spelled,
  spelledAt,
  type YamlStyle,
} from '../syntax.js';
import { isWrittenAsBlock } from '../yaml/strings.js';
import {
  arrangeTrivia,
  commentOf,
  divideLines,
  endOfMember,
  keepOutOf,
  type MemberLines,
} from './block-lines.js';
import { type BlockWriter, withComment, writeAround, writeMoved } from './block-moves.js';
import { canReuse, hasPlainKey, headOf, type MemberEmitter, quotesOf, type Splicing } from './context.js';
import { writeFlowNode } from './flow.js';
import { firstOriginIn, type PlannedMove, shiftLines } from './moves.js';
import { canSplice, outgrowsBrackets, type Planned, planMembers } from './plan.js';

/** Splices YAML's block collections. It writes whole lines, from the top of the text down. */
export class BlockSplicer {
  readonly #splicing: Splicing;
  readonly #emit: MemberEmitter;
  readonly #writer: BlockWriter;
  /** Set while the last thing written is a block scalar. */
  #openScalar: BlockScalar | undefined;

  constructor(splicing: Splicing, emit: MemberEmitter, style: YamlStyle) {
    this.#splicing = splicing;
    this.#emit = emit;
    this.#writer = {
      splicing,
      style,
      headOf: (key) => /^(.*) 0\n$/.exec(emit(key, { value: 0 }))?.[1],
      emit: ({ key, content }, column) => this.#emitLines(key, content, column),
      rewrite: (origin, planned, by) => {
        const column = columnOf(splicing.text, origin.holder.open);
        const lines = this.#rewrite(origin.member, splicing.moves.linesOf(origin).stop, planned, column);
        this.#openScalar &&= { ...this.#openScalar, indent: this.#openScalar.indent + by };
        return shiftLines(lines, by);
      },
      closeScalar: () => {
        this.#openScalar = undefined;
      },
    };
  }

  get endsInBlockScalar(): boolean {
    return this.#openScalar !== undefined;
  }

  /**
   * The text from `start` to `stop`, in which the collection at `span` now says `value`.
   * `keyEnd` is where the collection's own key or dash ends.
   */
  splice(span: Span, value: JsonContainer, start: number, stop: number, keyEnd?: number): string {
    return this.#splicing.moves.within(span, () => this.#spliceMembers(span, value, start, stop, keyEnd));
  }

  #spliceMembers(span: Span, value: JsonContainer, start: number, stop: number, keyEnd?: number): string {
    const { text, syntax, anchors, moves } = this.#splicing;
    const members = syntax.membersOf(span);
    const inPlace = this.#spliceInPlace(span, members, value, start, stop);
    if (inPlace !== undefined) return inPlace;
    const block = divideLines(text, span, members, keyEnd);
    const indentation = ' '.repeat(block.column);
    const writeMember = (planned: PlannedMove) => {
      const member = members[planned.from ?? -1];
      const own = block.lines[planned.from ?? -1];
      this.#openScalar = undefined;
      const body =
        member && own && canReuse(this.#splicing, member, planned)
          ? this.#rewrite(member, own.stop, planned, block.column)
          : planned.origin
            ? writeMoved(this.#writer, planned.origin, planned, block.column)
            : this.#emitLines(planned.key, planned.content, block.column);
      return { from: planned.from ?? planned.replaces, body, openScalar: this.#openScalar };
    };
    const bodies = anchors.within(span, { value }, () =>
      Array.from(moves.amend(planMembers(span, members, value, anchors), value), writeMember),
    );

    const { above, left } = arrangeTrivia(
      block.lines,
      bodies.map(({ from }) => from),
    );
    let result = text.slice(start, block.start);
    this.#openScalar = undefined;
    for (const [index, { body, openScalar }] of bodies.entries()) {
      const lead = this.#trivia(above[index] as string) + indentation;
      result += (index === 0 && block.isCompact ? lead.trimStart() : lead) + body;
      this.#openScalar = openScalar;
    }
    return result + this.#trivia(left + text.slice((block.lines.at(-1) as MemberLines).stop, stop));
  }

  /** A shortcut for a mapping without anchors that keeps its keys in order, and perhaps gains some at the end. */
  #spliceInPlace(
    span: Span,
    members: readonly Member[],
    value: JsonContainer,
    start: number,
    stop: number,
  ): string | undefined {
    const { text, syntax } = this.#splicing;
    if (!isObject(value) || span.anchor !== undefined || syntax.yaml?.holdsAnchors(span)) return undefined;
    const keys = keysInOrder(value);
    const isKept = (member: Member, index: number) =>
      member.key === keys[index] && !member.isMerge && hasPlainKey(member);
    if (!members.every(isKept)) return undefined;

    const column = columnOf(text, span.open);
    let result = '';
    let cursor = start;
    this.#openScalar = undefined;
    let unwritten = 0;
    for (const [index, member] of members.entries()) {
      const content = spelledAt(value, member.key);
      // The last is written in any case, as what follows depends on how it ends.
      if (isSame(member.span, content) && member !== members.at(-1)) continue;
      const end = endOfMember(text, member, column);
      const next = this.#openScalar ? startOfLine(text, (members[unwritten] ?? member).start) : cursor;
      result += this.#trivia(text.slice(cursor, next)) + text.slice(next, member.start);
      this.#openScalar = undefined;
      result += this.#rewrite(member, end, { key: member.key, content }, column);
      [cursor, unwritten] = [end, index + 1];
    }
    for (const key of keys.slice(members.length)) {
      this.#openScalar = undefined;
      result += ' '.repeat(column) + this.#emitLines(key, spelledAt(value, key), column);
    }
    return result + this.#trivia(text.slice(cursor, stop));
  }

  #trivia(lines: string): string {
    if (!this.#openScalar || lines === '') return lines;
    const safe = keepOutOf(this.#openScalar, lines);
    if (safe.trim() !== '') this.#openScalar = undefined;
    return safe;
  }

  #rewrite(member: Member, stop: number, { key, content }: Planned, column: number): string {
    const { text, syntax, anchors } = this.#splicing;
    const { span, afterMark = span.start } = member;
    const head = headOf(this.#splicing, member, key, afterMark);
    const nextLine = startOfNextLine(text, span.end);
    let body: string;
    if (anchors.canCopy(span, content)) {
      anchors.define(span, content);
      this.#openScalar = syntax.yaml?.finalBlockScalar(span);
      body = text.slice(afterMark, nextLine);
    } else if (!canSplice(span, content.value) || outgrowsBrackets(syntax, span, content.value))
      body = this.#replace(member, content, column);
    else if (span.kind === 'block')
      return head + this.splice(span, content.value, afterMark, stop, afterMark);
    else {
      const flow = writeFlowNode(this.#splicing, span, content, {});
      body = text.slice(afterMark, span.start) + flow + text.slice(span.end, nextLine);
    }
    return head + body + this.#trivia(text.slice(nextLine, stop));
  }

  /** A new value after the member's colon or dash. The comment on its line stays, and so does a scalar's anchor. */
  #replace({ span, keySpan, afterMark = span.start }: Member, content: Spelled, column: number): string {
    const { text, anchors } = this.#splicing;
    const head = keySpan ? 'k:' : '-';
    const lines = this.#emitLines(keySpan && 'k', content, column, span).slice(head.length);
    const keepsAnchor = span.kind === 'scalar' && span.anchor !== undefined && !isContainer(content.value);
    if (keepsAnchor) anchors.define(span, content);
    const anchor = keepsAnchor ? ` &${span.anchor}` : '';
    return (
      anchor + withComment(this.#splicing, lines, commentOf(text, span, afterMark), content.value, column)
    );
  }

  /** A member's lines, without the indentation of the first. */
  #emitLines(key: string | undefined, content: Spelled, column: number, replaced?: Span): string {
    const { text, lineBreak } = this.#splicing;
    const { value, tag } = content;
    const head = firstOriginIn(value) && !tag && this.#writer.headOf(key);
    if (head && isContainer(value)) return writeAround(this.#writer, head, value, column);
    const newline = `\n${' '.repeat(column)}`;
    const emitted = this.#emit(key, content, { ...quotesOf(text, replaced, content), newline });
    const last = lastScalarOf(value);
    if (isWrittenAsBlock(last)) {
      // Its first line has no indentation of its own, so it shows that of the block.
      const firstLine = last
        .trimEnd()
        .split('\n')
        .reduce((end) => emitted.lastIndexOf('\n', end - 1), emitted.length - 1);
      this.#openScalar = { indent: indentationAt(emitted, firstLine + 1).length, keepsBlankLines: false };
    }
    return lineBreak === '\n' ? emitted : emitted.replaceAll('\n', lineBreak);
  }
}

function lastScalarOf(value: unknown): unknown {
  if (!isContainer(value)) return value;
  const key = keysOf(value).at(-1);
  return key === undefined ? undefined : lastScalarOf(spelledAt(value, key).value);
}
