import { mapItems, mapValues, setAt } from './edit.js';
import { isObject, type JsonObject } from './json.js';
import { isComponentKind, kindAt, kindsLeadingTo, type NodeKind, type Slot, slotOf } from './nodes.js';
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
export function rewrite<Root extends object>(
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

function traverse(root: object, rootKind: NodeKind, visitors: Visitors, rewriters: Rewriters): unknown {
  const handled = Object.keys({ ...visitors, ...rewriters });
  const wanted = handled.includes('any') ? undefined : kindsLeadingTo(handled as NodeKind[]);
  const references = new Map<string, NodeKind>();

  function visitNode(node: Node): unknown {
    const { kind, value } = node;
    (visitors[kind] ?? visitors.any)?.(node);
    if (typeof value.$ref === 'string' && isComponentKind(kind)) references.set(value.$ref, kind);
    const withNewChildren = mapValues(value, (child, field) => {
      const slot = typeof child === 'object' ? slotOf(kind, field) : undefined;
      return slot && (!wanted || wanted.has(slot.kind)) ? visitField(node, field, slot, child) : child;
    });
    const rewritten = (rewriters[kind] ?? rewriters.any)?.(withNewChildren, node);
    return rewritten === null ? undefined : (rewritten ?? withNewChildren);
  }

  function visitField(parent: Node, field: string, { kind, holds }: Slot, content: unknown): unknown {
    const fieldPointer = `${parent.pointer}/${escapeToken(field)}`;
    const visitChild = (value: unknown, key?: string | number): unknown => {
      if (!isObject(value)) return value;
      const pointer = key === undefined ? fieldPointer : `${fieldPointer}/${escapeToken(key)}`;
      return visitNode({ kind, value, pointer, parent, field, key });
    };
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
      const pointer = refToPointer(ref);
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
