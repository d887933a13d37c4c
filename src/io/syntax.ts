/** The shape of a parsed text, the same for JSON and YAML: what locating and splicing work on. */
import { quote } from '../document/describe.js';
import { getOwn, isObject, type JsonContainer, type JsonObject } from '../document/json.js';
import { keysInOrder, noteKeyOrder, spellingOf, tagOf } from '../document/notation.js';
import type { FindingCode } from '../pipeline/findings.js';
import type { Format } from './source.js';

/** A value, with its spelling if it is a number that has one. */
export interface Spelled {
  readonly value: unknown;
  readonly spelling?: string;
  /** A YAML tag such as `!Sub`. */
  readonly tag?: string;
}

export function spelledAt(container: JsonContainer, key: string | number): Spelled {
  const value = getOwn(container, key);
  return {
    value,
    spelling: typeof value === 'number' ? spellingOf(container, key) : undefined,
    tag: tagOf(container, key),
  };
}

/** An object's keys as they are to be written, or a list's indexes. */
export function keysOf(container: JsonContainer): string[] {
  return isObject(container) ? keysInOrder(container) : Object.keys(container);
}

/** A node and its place in the text. Every JSON container is a `flow` collection. */
export interface Span extends Spelled {
  /** A `pair` is YAML's mapping without braces, as in `[a: 1]`. */
  readonly kind: 'scalar' | 'alias' | 'flow' | 'block' | 'pair';
  /** Tells it from the other nodes of its text. */
  readonly id: number;
  readonly start: number;
  /** Where the content starts: after the anchor and the tag, if there are any. */
  readonly open: number;
  readonly end: number;
  /** The name that it defines, or that it uses if it is an alias. */
  readonly anchor?: string;
}

/** An entry of an object or an item of a list. */
export interface Member {
  /** For an item, its index. */
  readonly key: string;
  /** Where its key or dash is. */
  readonly start: number;
  /** Just after its colon or dash, if it has one. */
  readonly afterMark?: number;
  readonly keySpan?: Span;
  readonly span: Span;
  /** Whether this is YAML's `<<`. */
  readonly isMerge?: boolean;
}

/** How a YAML text is laid out, for new nodes to follow. */
export interface YamlStyle {
  readonly indent: number;
  readonly indentSeq: boolean;
  readonly singleQuote: boolean;
}

/** A `|` or `>` scalar, which takes in indented comments and blank lines that are written after it. */
export interface BlockScalar {
  readonly indent: number;
  readonly keepsBlankLines: boolean;
}

export interface Syntax {
  readonly format: Format;
  readonly text: string;
  readonly value: unknown;
  readonly warnings: readonly TextError[];
  /** What is under any key that `mayHoldReference`, gathered while reading to spare a walk. */
  readonly references: readonly unknown[];
  root(): Span;
  membersOf(span: Span): Member[];
  /** The offset of the next thing that is neither white space nor a comment. */
  skipTrivia(offset: number): number;
  readonly yaml?: YamlSyntax;
}

export interface YamlSyntax {
  /** Whether it has a tag that YAML itself does not define. */
  readonly hasTags: boolean;
  /** The node that an alias stands for. */
  targetOf(alias: Span): Span;
  /** Whether there is an anchor or an alias inside a node. */
  holdsAnchors(span: Span): boolean;
  finalBlockScalar(span: Span): BlockScalar | undefined;
  style(): YamlStyle;
}

/** A parser's error or warning, before the offset is turned into a line and a column. */
export class TextError extends Error {
  constructor(
    readonly offset: number,
    readonly code: FindingCode,
    message: string,
    readonly hint?: string,
    readonly pointer = '',
  ) {
    super(message);
  }
}

export function duplicateKey(offset: number, key: string, pointer: string): TextError {
  const message = `The key ${quote(key)} appears twice in the same object.`;
  return new TextError(offset, 'duplicate-key', message, 'Remove or rename one of them.', pointer);
}

/** Notes the order in which keys were written, unless the object has them so anyway. */
export function noteOrderIfLost(object: JsonObject, keys: readonly string[]): void {
  if (Object.keys(object).some((key, index) => key !== keys[index])) noteKeyOrder(object, keys);
}
