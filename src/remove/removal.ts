import { setAll } from '../document/edit.js';
import { addTo } from '../document/groups.js';
import { asList } from '../document/json.js';
import { ancestorsOf, joinPointer, parentPointer, valueAt } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import { type Node, walk } from '../document/walk.js';
import { listReferences, type ResolvedReference } from '../references/list.js';
import { type Move, retarget } from '../references/rewrite.js';
import { dependentsOf } from './dependents.js';
import { removeAll } from './tidy.js';

/**
 * A plan to remove parts of a document, which grows by all that cannot stay without them.
 * Every pointer refers to the document as it was, until `apply` makes all the edits at once.
 */
export class Removal {
  readonly document: OpenApiDocument;
  readonly nodes = new Map<string, Node>();
  readonly references: readonly ResolvedReference[];
  /** What goes, each with the pointer of the first thing that made it go: its own, if it was asked for. */
  readonly causes = new Map<string, string>();
  readonly #replacements = new Map<string, unknown>();
  /** For a list or map that parts leave, the entries that were still there when last looked at. */
  readonly #siblings = new Map<string, string[]>();
  readonly #referencesInto = new Map<string, ResolvedReference[]>();

  constructor(document: OpenApiDocument) {
    this.document = document;
    walk(document, { any: (node) => this.nodes.set(node.pointer, node) });
    this.references = listReferences(document);
    for (const reference of this.references) {
      for (const pointer of ancestorsOf(reference.target ?? ''))
        addTo(this.#referencesInto, pointer, reference);
    }
  }

  remove(pointers: Iterable<string>): void {
    const queue = [...pointers].filter((pointer) => !this.causes.has(pointer));
    for (const pointer of queue) this.causes.set(pointer, pointer);
    for (const pointer of queue) {
      const node = this.nodes.get(pointer);
      for (const next of [...this.#referrersOf(pointer), ...(node ? dependentsOf(node, this) : [])]) {
        if (this.causes.has(next)) continue;
        this.causes.set(next, this.causes.get(pointer) ?? pointer);
        queue.push(next);
      }
    }
  }

  /** Whether this very value goes. */
  has(pointer: string): boolean {
    return this.causes.has(pointer);
  }

  /** Whether this value goes, or one around it does. */
  covers(pointer: string): boolean {
    return ancestorsOf(pointer).some((each) => this.has(each));
  }

  /** Whether nothing that counts is left in the list or map that a node leaves. */
  isLast(node: Node, isIgnored?: (sibling: unknown) => boolean): boolean {
    const container = parentPointer(node.pointer);
    const siblings =
      this.#siblings.get(container) ??
      Object.entries(valueAt(this.document, container) ?? {})
        .filter(([, sibling]) => !isIgnored?.(sibling))
        .map(([key]) => joinPointer(container, key));
    this.#siblings.set(container, siblings);
    siblings.length = siblings.findLastIndex((sibling) => !this.has(sibling)) + 1;
    return siblings.length === 0;
  }

  /** The value that is planned for a place. */
  valueAt(pointer: string): unknown {
    return this.#replacements.has(pointer)
      ? this.#replacements.get(pointer)
      : valueAt(this.document, pointer);
  }

  /** Plans a new value for a place, even one whose old value goes. `undefined` removes plain data. */
  replace(pointer: string, value: unknown): void {
    this.#replacements.set(pointer, value);
  }

  /** Operations and path items are left in place: `removeOperations` knows what else goes with those. */
  apply(): OpenApiDocument {
    const gone = new Set(
      [...this.causes.keys()].filter((pointer) => !holdsOperation(this.nodes.get(pointer))),
    );
    for (const pointer of this.#replacements.keys()) gone.delete(pointer);
    const staying = this.references.filter(
      (reference) => !ancestorsOf(reference.pointer).some((each) => gone.has(each)),
    );
    const retargeted = retarget(this.document, staying, shiftIndexes(this.document, gone));
    return removeAll(setAll(retargeted, this.#replacements), gone, (container) => !this.nodes.has(container));
  }

  /** What must go because it refers to this value, or into it. */
  #referrersOf(pointer: string): string[] {
    const references = this.#referencesInto.get(pointer) ?? [];
    // A part of an operation that others refer to is moved to `components` later.
    const direct = holdsOperation(this.nodes.get(pointer))
      ? references.filter((reference) => reference.form === 'ref' && reference.target === pointer)
      : references;
    return direct.map((reference) =>
      reference.form === 'mapping' ? reference.pointer : parentPointer(reference.pointer),
    );
  }
}

/** Where each value will be once the items before it have left their lists. */
function shiftIndexes(document: OpenApiDocument, gone: ReadonlySet<string>): Move {
  const indexes = new Map<string, number>();
  for (const pointer of new Set([...gone].map(parentPointer))) {
    let next = 0;
    for (const index of asList(valueAt(document, pointer)).keys()) {
      const item = joinPointer(pointer, index);
      indexes.set(item, gone.has(item) ? next : next++);
    }
  }
  return (pointer) =>
    ancestorsOf(pointer).reduceRight(
      (shifted, each) => `${shifted}/${indexes.get(each) ?? each.slice(each.lastIndexOf('/') + 1)}`,
      '',
    );
}

export function holdsOperation(node: Node | undefined): boolean {
  return node?.kind === 'Operation' || node?.kind === 'PathItem';
}
