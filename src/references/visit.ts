/** Typed visitors, for transforms of any author. */
import type { NodeTypes } from '../document/node-types.js';
import { isComponentKind } from '../document/nodes.js';
import type { DocumentInput, OpenApiDocument, Reference } from '../document/types.js';
import { type Node, rewriteNodes, walk } from '../document/walk.js';
import { isReference, referenceChain, resolveRef } from './resolve.js';

export type VisitedKind = keyof NodeTypes;

/** An object of a document, and its place. Testing `kind` narrows `value`. */
export type NodeSite<Kind extends VisitedKind = VisitedKind> = {
  [Each in Kind]: {
    readonly kind: Each;
    /** The object as it was before the visit. */
    readonly value: NodeTypes[Each];
    readonly pointer: string;
    /** Its name, status, method, path or media type, or its index in a list. */
    readonly key: string | number | undefined;
    /** The object that holds it. */
    readonly parent: NodeSite | undefined;
    /** Follows references in the document that is being visited. */
    resolve<Value>(value: Value): Resolved<Value>;
  };
}[Kind];

/** What is left of a type once references are followed. */
export type Resolved<Value> = Exclude<Value, Reference> | undefined;

export type Visitors = {
  readonly [Kind in VisitedKind]?: (value: NodeTypes[Kind], site: NodeSite<Kind>) => void;
};

/** Each returns the new object or a reference, `null` to remove the object, or nothing to keep it. */
export type Rewriters = {
  readonly [Kind in VisitedKind]?: (
    value: NodeTypes[Kind],
    site: NodeSite<Kind>,
    // biome-ignore lint/suspicious/noConfusingVoidType: a function without a return statement gives void
  ) => Replacement<Kind> | null | undefined | void;
};

type Replacement<Kind extends VisitedKind> =
  NodeTypes[Kind] | Reference | (Kind extends 'Schema' ? boolean : Kind extends 'Reference' ? object : never);

/** Calls a function for each object of its kind, where that is written: parents first, and in order. */
export function visit(document: DocumentInput, visitors: Visitors): void {
  walk(document, handlersFor(document, visitors));
}

/** Replaces objects, children first. All that stays the same is shared with the input. */
export function rewrite(document: DocumentInput, rewriters: Rewriters): OpenApiDocument {
  const handlers = Object.entries(handlersFor(document, rewriters)).map(([kind, handle]) => [
    kind,
    (value: object, node: Node) => handle(node, value),
  ]);
  return rewriteNodes(document as OpenApiDocument, Object.fromEntries(handlers));
}

/** What a value is or refers to. Nothing if its references dangle, loop or leave the document. */
export function resolve<Value>(document: DocumentInput, value: Value): Resolved<Value> {
  const last = referenceChain(document, { value, pointer: '' }).at(-1)?.value ?? value;
  // A chain holds objects only, and a schema may also be `true` or `false`.
  const end = isReference(last) ? resolveRef(document, last.$ref, last)?.value : last;
  return (isReference(end) ? undefined : end) as Resolved<Value>;
}

function handlersFor(document: DocumentInput, functions: Visitors | Rewriters) {
  const byKind = functions as Record<string, ((value: object, site: Site) => unknown) | undefined>;
  const handle = (node: Node, value: object = node.value) =>
    byKind[visitedKind(node)]?.(value, new Site(document, node));
  // References stand in for objects of most kinds, so finding them takes a walk over all.
  const kinds = functions.Reference ? ['any'] : Object.keys(functions);
  return Object.fromEntries(kinds.map((kind) => [kind, handle]));
}

/** In a schema or a path item, `$ref` is one field among others. Elsewhere it makes a Reference Object. */
function visitedKind({ kind, value }: Node): VisitedKind {
  const canBeReference = isComponentKind(kind) && kind !== 'Schema' && kind !== 'PathItem';
  return canBeReference && isReference(value) ? 'Reference' : kind;
}

class Site {
  readonly kind: VisitedKind;
  readonly value: object;
  readonly key: string | number | undefined;
  readonly resolve = <Value>(value: Value) => resolve(this.#document, value);
  readonly #document: DocumentInput;
  readonly #node: Node;

  constructor(document: DocumentInput, node: Node) {
    this.kind = visitedKind(node);
    this.value = node.value;
    this.key = node.key ?? node.field;
    this.#document = document;
    this.#node = node;
  }

  get pointer(): string {
    return this.#node.pointer;
  }

  get parent(): Site | undefined {
    return this.#node.parent && new Site(this.#document, this.#node.parent);
  }
}
