import { isContainer } from '../../document/json.js';
import { isSame, reconcile } from '../reconcile.js';
import type { Span, Spelled, Syntax } from '../syntax.js';

/**
 * What each anchor stands for in the text written so far. An alias is kept only while that is the wanted
 * value, so editing, moving or removing an anchor never changes its other uses.
 * @see https://yaml.org/spec/1.2.2/#3222-anchors-and-aliases
 */
export class Anchors {
  readonly #syntax: Syntax;
  readonly #written = new Map<string, Spelled>();
  readonly #defined = new Set<number>();
  /** Whether a node was written twice with its anchor, which some readers refuse. */
  hasRepeats = false;

  constructor(syntax: Syntax) {
    this.#syntax = syntax;
  }

  /** Call this once a node has been written with its anchor. */
  define(span: Span, content: Spelled): void {
    if (span.anchor === undefined || span.kind === 'alias') return;
    this.#written.set(span.anchor, content);
    this.hasRepeats ||= this.#defined.has(span.id);
    this.#defined.add(span.id);
  }

  /** Writes a collection. No alias inside it may use its anchor, and a node inside it may define that name anew. */
  within<Result>(span: Span, content: Spelled, write: () => Result): Result {
    if (span.anchor === undefined) return write();
    this.#written.delete(span.anchor);
    const result = write();
    if (!this.#written.has(span.anchor)) this.define(span, content);
    return result;
  }

  /** Whether a node's text, copied as it is, says `wanted` and has no anchor or alias inside. */
  canCopy(span: Span, wanted: Spelled): boolean {
    if (span.kind === 'alias') {
      const current = this.#written.get(span.anchor as string);
      return current !== undefined && saysTheSame(current, wanted);
    }
    return isSame(span, wanted) && (span.kind === 'scalar' || !this.#syntax.yaml?.holdsAnchors(span));
  }

  /** What the node after a `<<` would merge in if it were written now. */
  mergedBy(span: Span): unknown {
    if (span.kind === 'alias') return this.#written.get(span.anchor as string)?.value;
    if (!Array.isArray(span.value)) return span.value;
    return this.#syntax.membersOf(span).map((item) => this.mergedBy(item.span));
  }
}

export function saysTheSame(current: Spelled, wanted: Spelled): boolean {
  if (!isContainer(wanted.value)) return isSame(current, wanted);
  return reconcile(wanted.value, current.value) === current.value;
}
