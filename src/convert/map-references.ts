import { mapValues, setKey } from '../document/edit.js';
import { isObject, type JsonObject } from '../document/json.js';
import { type ComponentKind, isComponentKind, type NodeKind } from '../document/nodes.js';
import { refToPointer } from '../document/pointer.js';
import { type Node, rewriteNodes, walk } from '../document/walk.js';

/** Gets a reference, and the kind of node that it leads to. */
type Change = (ref: string, kind: ComponentKind | 'Operation') => string;

/** Changes every reference: `$ref`, the targets of discriminators, and the operations of links. */
export function mapReferences<Root extends object>(root: Root, change: Change, rootKind?: NodeKind): Root {
  return rewriteNodes(root, { any: (value, { kind }) => mapOwnReferences(value, kind, change) }, rootKind);
}

/** Changes the references that one node holds itself. */
export function mapOwnReferences(node: JsonObject, kind: NodeKind, change: Change): JsonObject {
  const changeField = (object: JsonObject, field: string, target: Parameters<Change>[1]) => {
    const ref = object[field];
    return typeof ref === 'string' ? setKey(object, field, change(ref, target)) : object;
  };
  if (kind === 'Discriminator') {
    const changeTarget = (ref: unknown) => (typeof ref === 'string' ? change(ref, 'Schema') : ref);
    const mapping = isObject(node.mapping) ? mapValues(node.mapping, changeTarget) : node.mapping;
    return changeField(setKey(node, 'mapping', mapping), 'defaultMapping', 'Schema');
  }
  const changed = isComponentKind(kind) ? changeField(node, '$ref', kind) : node;
  return kind === 'Link' ? changeField(changed, 'operationRef', 'Operation') : changed;
}

/** The pointers that references lead to, each with the nodes that hold such a reference. */
export function findReferrers(document: object): Map<string, Node[]> {
  const referrers = new Map<string, Node[]>();
  const visit = (node: Node) =>
    mapOwnReferences(node.value, node.kind, (ref) => {
      const pointer = refToPointer(ref);
      if (pointer && !referrers.get(pointer)?.push(node)) referrers.set(pointer, [node]);
      return ref;
    });
  walk(document, { any: visit });
  return referrers;
}
