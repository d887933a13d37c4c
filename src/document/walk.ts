import { mapItems, mapValues, setAt, setKeys } from './edit.js';
import { isContainer, isObject, type JsonContainer, type JsonObject } from './json.js';
import {
  COMPONENT_REF,
  fixedFieldsOf,
  isComponentKind,
  kindAt,
  kindsLeadingTo,
  NODE_KINDS,
  type NodeKind,
  type Slot,
  slotOf,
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

/** Visits the nodes of a document in order, parents first. `rootKind` lets it walk a part alone. */
export function walk(root: object, visitors: Visitors, rootKind: NodeKind = 'Document'): void {
  traverse(root, rootKind, visitors, {});
}

/** As `walk`, and it enters only the nodes whose values are among `parts`. */
export function walkParts(document: object, parts: ReadonlySet<unknown>, visitors: Visitors): void {
  traverse(document, 'Document', visitors, {}, parts);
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

/** What a walk does at each node of one kind, worked out once. */
interface Plan {
  readonly visit: Visitors['any'];
  readonly rewrite: Rewriters['any'];
  /** The fields to enter. Absent for objects that are keyed by path, status or expression. */
  readonly slots: ReadonlyMap<string, Slot> | undefined;
  readonly canBeReference: boolean;
}

function traverse(
  root: object,
  rootKind: NodeKind,
  visitors: Visitors,
  rewriters: Rewriters,
  parts?: ReadonlySet<unknown>,
): unknown {
  const handled = Object.keys({ ...visitors, ...rewriters });
  const wanted = kindsLeadingTo(handled.includes('any') ? NODE_KINDS : (handled as NodeKind[]));
  const plans = new Map<NodeKind, Plan>();
  const references = new Map<string, NodeKind>();

  function planFor(kind: NodeKind): Plan {
    const fields = fixedFieldsOf(kind);
    const plan = {
      visit: visitors[kind] ?? visitors.any,
      rewrite: rewriters[kind] ?? rewriters.any,
      slots: fields && new Map([...fields].filter(([, slot]) => wanted.has(slot.kind))),
      canBeReference: isComponentKind(kind),
    };
    plans.set(kind, plan);
    return plan;
  }

  function visitNode(node: Node): unknown {
    const { kind, value } = node;
    if (parts && !parts.has(value)) return value;
    const plan = plans.get(kind) ?? planFor(kind);
    plan.visit?.(node);
    let changes: [string, unknown][] | undefined;
    // Unlike a loop over `Object.keys`, `for…in` reads each value without looking its key up again.
    for (const field in value) {
      const content = value[field];
      if (!isContainer(content)) {
        if (field === '$ref' && typeof content === 'string' && plan.canBeReference)
          references.set(content, kind);
        continue;
      }
      const slot = plan.slots ? plan.slots.get(field) : slotOf(kind, field);
      if (!slot || !(plan.slots || wanted.has(slot.kind))) continue;
      const changed = visitField(node, field, slot, content);
      if (changed === content) continue;
      changes ??= [];
      changes.push([field, changed]);
    }
    const withNewChildren = changes ? setKeys(value, changes) : value;
    const rewritten = plan.rewrite?.(withNewChildren, node);
    return rewritten === null ? undefined : (rewritten ?? withNewChildren);
  }

  function visitField(parent: Node, field: string, { kind, holds }: Slot, content: JsonContainer): unknown {
    if (isObject(content)) {
      if (holds === 'one') return visitNode(new ChildNode(kind, content, parent, field, undefined));
      return holds === 'map' ? visitEach(parent, field, kind, content) : content;
    }
    // Older JSON Schema drafts write a tuple as a list under `items`.
    return holds === 'list' || field === 'items' ? visitEach(parent, field, kind, content) : content;
  }

  function visitEach(parent: Node, field: string, kind: NodeKind, content: JsonContainer): unknown {
    const visitChild = (value: unknown, key: string | number): unknown =>
      isObject(value) ? visitNode(new ChildNode(kind, value, parent, field, key)) : value;
    return isObject(content) ? mapValues(content, visitChild) : mapItems(content, visitChild);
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
