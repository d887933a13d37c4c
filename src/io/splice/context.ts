import { setKey } from '../../document/edit.js';
import { noteSpelling, noteTag } from '../../document/notation.js';
import { lineBreakOf } from '../lines.js';
import type { Member, Span, Spelled, Syntax, YamlStyle } from '../syntax.js';
import { emitYaml, type YamlOptions } from '../yaml/emit.js';
import { Anchors } from './anchors.js';
import { Moves } from './moves.js';
import { canSplice, type Planned } from './plan.js';

/** Where in a flow collection new text goes. */
export interface FlowPlace {
  /** The line break and indentation of its member, if members have lines of their own. */
  readonly newline?: string;
  /** Whether the collection has a space inside its brackets. */
  readonly isPadded?: boolean;
  /** The node that it replaces. */
  readonly replaced?: Span;
}

/** Writes the new parts of flow collections as JSON or as YAML. */
export interface FlowDialect {
  readonly colon: string;
  readonly comma: string;
  key(key: string): string;
  value(content: Spelled, place: FlowPlace): string;
}

/** What the splicers share while one text is written. */
export interface Splicing {
  readonly syntax: Syntax;
  readonly text: string;
  readonly lineBreak: string;
  readonly anchors: Anchors;
  readonly moves: Moves;
  readonly dialect: FlowDialect;
}

export function startSplicing(
  syntax: Syntax,
  text: string,
  dialect: FlowDialect,
  movesAnchors = true,
): Splicing {
  const moves = new Moves(syntax, text, movesAnchors);
  return { syntax, text, lineBreak: lineBreakOf(text), dialect, anchors: new Anchors(syntax), moves };
}

/** Emits `key: content`, or `- content`, as a YAML document of its own. */
export type MemberEmitter = (
  key: string | undefined,
  content: Spelled,
  options?: Partial<YamlOptions>,
) => string;

export function createMemberEmitter({ indent, indentSeq, singleQuote }: YamlStyle): MemberEmitter {
  return (key, content, options) => {
    // For a key such as 500, an object literal would take 500 slots.
    const value = key === undefined ? [content.value] : setKey({}, key, content.value ?? null);
    if (content.spelling !== undefined) noteSpelling(value, key ?? 0, content.spelling);
    if (content.tag !== undefined) noteTag(value, key ?? 0, content.tag);
    return emitYaml({ value }, { indent, indentSeq, singleQuote, ...options });
  };
}

/** A string that replaces a quoted one gets the same quotes. */
export function quotesOf(text: string, replaced: Span | undefined, { value }: Spelled): Partial<YamlOptions> {
  const first = replaced && replaced.end > replaced.open ? text[replaced.open] : undefined;
  const isQuoted = typeof value === 'string' && (first === '"' || first === "'");
  return isQuoted ? { quotesStrings: true, singleQuote: first === "'" } : {};
}

/** A member's text from its start to `end`, with a new key if the old one no longer says it. */
export function headOf(splicing: Splicing, member: Member, key: string | undefined, end: number): string {
  const { text, anchors, dialect } = splicing;
  const { keySpan, start, afterMark = end } = member;
  if (!keySpan || key === undefined) return text.slice(start, end);
  if (key === member.key && anchors.canCopy(keySpan, keySpan)) {
    anchors.define(keySpan, keySpan);
    return text.slice(start, end);
  }
  // YAML lets a value touch the colon only after a quoted key.
  const isTouching = splicing.syntax.yaml && member.span.end > afterMark && /\S/.test(text.charAt(afterMark));
  const colon = text.slice(keySpan.end, afterMark) + (isTouching ? ' ' : '');
  return text.slice(start, keySpan.start) + dialect.key(key) + colon + text.slice(afterMark, end);
}

/** Whether a member's text can be kept. One written as `{a}` or with `?` is kept only as a whole. */
export function canReuse({ anchors }: Splicing, member: Member, { key, content }: Planned): boolean {
  const { keySpan, span } = member;
  if (!keySpan || hasPlainKey(member)) return true;
  if (key !== member.key || !anchors.canCopy(keySpan, keySpan)) return false;
  return anchors.canCopy(span, content) || canSplice(span, content.value);
}

/** Whether a member is written as `key:`. */
export function hasPlainKey({ keySpan, afterMark, start }: Member): boolean {
  return afterMark !== undefined && keySpan?.start === start && keySpan.end > keySpan.open;
}
