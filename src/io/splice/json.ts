/** Splices JSON. The result is in pieces, as joining them would copy the whole of a large text once more. */
import { isObject, type JsonObject } from '../../document/json.js';
import { keysInOrder } from '../../document/notation.js';
import { DEFAULT_JSON_STYLE, emitJson, type JsonStyle } from '../json/emit.js';
import { hasLineBreak, indentationAt } from '../lines.js';
import { isSame } from '../reconcile.js';
import { type Span, type Spelled, type Syntax, spelledAt } from '../syntax.js';
import { startSplicing } from './context.js';
import { newlineBefore, writeFlowNode } from './flow.js';

export function spliceJson(syntax: Syntax, value: unknown): string[] {
  const { text } = syntax;
  const style = detectStyle(syntax);
  const splicing = startSplicing(syntax, text, {
    ...style,
    key: (key) => JSON.stringify(key),
    value: (content, { newline }) => emitJson(content, style, newline),
  });
  const pieces: string[] = [];
  let cursor = 0;

  function replace(start: number, end: number, written: string): void {
    pieces.push(text.slice(cursor, start), written);
    cursor = end;
  }

  function visit(span: Span, content: Spelled, newline: string | undefined): void {
    if (isObject(content.value) && editInPlace(span, content.value)) return;
    replace(span.start, span.end, writeFlowNode(splicing, span, content, { newline }));
  }

  /** True for an object with a line for each member that keeps its keys in order, and perhaps gains some at the end. */
  function editInPlace(span: Span, object: JsonObject): boolean {
    const members = isObject(span.value) ? syntax.membersOf(span) : [];
    const keys = keysInOrder(object);
    const last = members.at(-1);
    const newline = last && newlineBefore(splicing, last);
    if (!newline || text.slice(last.span.end, span.end - 1).trim() !== '') return false;
    if (members.some(({ key }, index) => key !== keys[index])) return false;

    splicing.moves.within(span, () => {
      for (const member of members) {
        const content = spelledAt(object, member.key);
        if (!isSame(member.span, content)) visit(member.span, content, newlineBefore(splicing, member));
      }
    });
    const added = keys
      .slice(members.length)
      .map(
        (key) =>
          `,${newline}${JSON.stringify(key)}${style.colon}${emitJson(spelledAt(object, key), style, newline)}`,
      );
    if (added.length > 0) replace(last.span.end, last.span.end, added.join(''));
    return true;
  }

  visit(syntax.root(), { value }, splicing.lineBreak);
  return [...pieces, text.slice(cursor)];
}

function detectStyle(syntax: Syntax): JsonStyle {
  const { text } = syntax;
  const root = syntax.root();
  const [first] = syntax.membersOf(root);
  if (!first) return DEFAULT_JSON_STYLE;
  const hasLines = hasLineBreak(text.slice(root.open, first.start));
  const indent = indentationAt(text, first.start).slice(indentationAt(text, root.open).length);
  const colon = /"( ?: ?)/.exec(text.slice(first.start, first.start + 1000))?.[1] ?? DEFAULT_JSON_STYLE.colon;
  return { indent: hasLines ? indent : DEFAULT_JSON_STYLE.indent, colon, comma: colon === ':' ? ',' : ', ' };
}
