import { removeKeys, setKeys } from '../document/edit.js';
import { asObject, isObject, type JsonObject } from '../document/json.js';
import { ANY_METHOD, OPERATION_FIELDS } from '../document/nodes.js';
import type { OperationSite } from '../document/operation-site.js';
import { joinPointer, type Located } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import { type Node, walk } from '../document/walk.js';
import { isReference, referenceChain } from './resolve.js';

/** One place where a path item is offered. Through `$ref`, several may share the same operations. */
export interface PathItemUse {
  readonly node: Node;
  /** The path item at this place, then those that its `$ref` leads to. */
  readonly chain: readonly Located<JsonObject>[];
  readonly pathItem: JsonObject;
  readonly sites: readonly OperationSite[];
}

/** Every operation of the paths, webhooks, callbacks and shared path items, in the document's order. */
export function listOperations(document: OpenApiDocument): OperationSite[] {
  return listPathItemUses(document).flatMap((use) => use.sites);
}

export function listPathItemUses(document: OpenApiDocument): PathItemUse[] {
  const uses: PathItemUse[] = [];
  walk(document, { PathItem: (node) => uses.push(describeUse(document, node)) });
  if (!uses.some(({ chain }) => chain.length > 1)) return uses;
  const referenced = new Set(uses.flatMap(({ chain }) => chain.slice(1).map((link) => link.pointer)));
  return uses.filter(({ node }) => kindOfUse(node) !== 'component' || !referenced.has(node.pointer));
}

function kindOfUse({ parent }: Node): OperationSite['kind'] {
  if (parent?.kind === 'Paths') return 'path';
  if (parent?.kind === 'Document') return 'webhook';
  return parent?.kind === 'Callback' ? 'callback' : 'component';
}

function describeUse(document: OpenApiDocument, node: Node): PathItemUse {
  const chain = isReference(node.value) ? referenceChain(document, node) : [node];
  // A field beside the `$ref` wins over the same field behind it.
  const pathItem = chain
    .map((link) => link.value)
    .reduceRight((shared, own) =>
      setKeys(shared, Object.entries(isReference(own) ? removeKeys(own, '$ref') : own)),
    );
  const [path, kind] = [String(node.key ?? node.field ?? ''), kindOfUse(node)];
  const sites: OperationSite[] = [];
  const addSite = (operation: unknown, method: string, field: string) => {
    if (!isObject(operation)) return;
    const home = chain.find((link) => link.value[field] !== undefined) ?? node;
    const pointer =
      field === 'additionalOperations'
        ? joinPointer(home.pointer, field, method)
        : `${home.pointer}/${field}`;
    sites.push({ operation, method, path, kind, pathItem, pointer } as OperationSite);
  };
  for (const field of Object.keys(pathItem)) {
    const content = pathItem[field];
    if (OPERATION_FIELDS.includes(field)) addSite(content, field === ANY_METHOD ? 'any' : field, field);
    else if (field === 'additionalOperations') {
      for (const [method, operation] of Object.entries(asObject(content))) addSite(operation, method, field);
    }
  }
  return { node, chain, pathItem, sites };
}
