import { mapItems, mapValues, setAt, setKeys } from './edit.js';
import { isObject, type JsonObject } from './json.js';
import {
  COMPONENT_SECTIONS,
  isComponentKind,
  kindAt,
  kindsLeadingTo,
  type NodeKind,
  type Slot,
  slotOf,
  soleFieldsLeadingTo,
} from './nodes.js';
import { escapeToken, isWithin, refToPointer, valueAt } from './pointer.js';

/** An OpenAPI object and its place. A `$ref` is a node of the kind that it stands for. */
export interface Node {
  readonly kind: NodeKind;
  readonly value: JsonObject;
  readonly pointer: string;
  /** Absent for the root, and for a node that only a `$ref` leads to, such as one under an extension. */
  readonly parent?: Node;
  /** The parent's field that holds this node: `get`, `properties`, `/users`, `200`. */
  readonly field?: string;
  /** The node's name or index, when that field holds a map or a list. */
  readonly key?: string | number;
}

/** A function per kind of node; `any` is for the kinds that have none. */
type ByKind<Handler> = { readonly [Kind in NodeKind | 'any']?: Handler };

export type Visitors = ByKind<(node: Node) => void>;

/** Each returns the node's new value, `null` to remove it, or nothing to keep it. */
export type Rewriters = ByKind<(value: JsonObject, node: Node) => object | boolean | null | undefined>;

const COMPONENT_REF = new RegExp(`^#/components/(?:${Object.values(COMPONENT_SECTIONS).join('|')})/[^/]+$`);

/** Visits the nodes of a document in order, parents first. `rootKind` lets it walk a part alone. */
export function walk(root: object, visitors: Visitors, rootKind: NodeKind = 'Document'): void {
  traverse(root, rootKind, visitors, {});
}

export function listNodes(document: object): Node[] {
  const nodes: Node[] = [];
  walk(document, { any: (node) => nodes.push(node) });
  return nodes;
}

/** Rewrites nodes, children first, sharing all that stays the same. `node.value` is the value before. */
export function rewriteNodes<Root extends object>(
  root: Root,
  rewriters: Rewriters,
  rootKind: NodeKind = 'Document',
): Root {
  return traverse(root, rootKind, {}, rewriters) as Root;
}

/** The closest node of one of these kinds that is, or contains, `node`. */
export function closest(node: Node | undefined, ...kinds: NodeKind[]): Node | undefined {
  return node && !kinds.includes(node.kind) ? closest(node.parent, ...kinds) : node;
}

/** Most nodes are never asked where they are, so the pointer is put together on demand. */
class ChildNode implements Node {
  #pointer: string | undefined;

  constructor(
    readonly kind: NodeKind,
    readonly value: JsonObject,
    readonly parent: Node,
    readonly field: string,
    readonly key: string | number | undefined,
  ) {}

  get pointer(): string {
    this.#pointer ??= `${this.parent.pointer}/${escapeToken(this.field)}${this.key === undefined ? '' : `/${escapeToken(this.key)}`}`;
    return this.#pointer;
  }
}

function traverse(root: object, rootKind: NodeKind, visitors: Visitors, rewriters: Rewriters): unknown {
  const handled = Object.keys({ ...visitors, ...rewriters });
  const wanted = handled.includes('any') ? undefined : kindsLeadingTo(handled as NodeKind[]);
  const soleFields = wanted ? soleFieldsLeadingTo(wanted) : new Map<NodeKind, string[]>();
  const references = new Map<string, NodeKind>();

  function visitNode(node: Node): unknown {
    const { kind, value } = node;
    (visitors[kind] ?? visitors.any)?.(node);
    if (typeof value.$ref === 'string' && isComponentKind(kind)) references.set(value.$ref, kind);
    let changes: [string, unknown][] | undefined;
    for (const field of soleFields.get(kind) ?? Object.keys(value)) {
      const content = value[field];
      const slot = typeof content === 'object' ? slotOf(kind, field) : undefined;
      if (!slot || (wanted && !wanted.has(slot.kind))) continue;
      const changed = visitField(node, field, slot, content);
      if (changed === content) continue;
      changes ??= [];
      changes.push([field, changed]);
    }
    const withNewChildren = changes ? setKeys(value, changes) : value;
    const rewritten = (rewriters[kind] ?? rewriters.any)?.(withNewChildren, node);
    return rewritten === null ? undefined : (rewritten ?? withNewChildren);
  }

  function visitField(parent: Node, field: string, { kind, holds }: Slot, content: unknown): unknown {
    const visitChild = (value: unknown, key?: string | number): unknown =>
      isObject(value) ? visitNode(new ChildNode(kind, value, parent, field, key)) : value;
    // Older JSON Schema drafts write a tuple as a list under `items`.
    if (Array.isArray(content)) {
      return holds === 'list' || field === 'items' ? mapItems(content, visitChild) : content;
    }
    if (holds === 'one') return visitChild(content);
    return holds === 'map' && isObject(content) ? mapValues(content, visitChild) : content;
  }

  /** A `$ref` also gives meaning to a place that the table does not know, such as `#/x-shared/User`. */
  function visitStrayTargets(document: object): object {
    let result = document;
    const visited: string[] = [];
    for (const [ref, kind] of references) {
      const pointer = COMPONENT_REF.test(ref) ? undefined : refToPointer(ref);
      if (!pointer || kindAt(pointer) || visited.some((stray) => isWithin(pointer, stray))) continue;
      const value = valueAt(result, pointer);
      if (!isObject(value) || visited.some((stray) => isWithin(stray, pointer))) continue;
      visited.push(pointer);
      result = setAt(result, pointer, visitNode({ kind, value, pointer }));
    }
    return result;
  }

  const result = visitNode({ kind: rootKind, value: root as JsonObject, pointer: '' });
  return rootKind === 'Document' && isObject(result) ? visitStrayTargets(result) : result;
}
