/** The references of a document, each with what it leads to. */

import { asObject } from '../document/json.js';
import { kindAt } from '../document/nodes.js';
import { joinPointer, refToPointer } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import { type Node, walkParts } from '../document/walk.js';
import {
  baseOf,
  eachOwnReference,
  findReferences,
  type ReferenceSite,
  toRef,
  withoutRepeats,
} from './find.js';
import { findPartsThatMayDangle } from './may-dangle.js';
import { listPathItemUses } from './operations.js';
import { createResolver, type Resolver } from './resolver.js';

export interface ResolvedReference extends ReferenceSite {
  /** The pointer of what it names, if that is in the document. */
  readonly target?: string;
  /** Whether it names something in another document. */
  readonly isExternal: boolean;
}

export function listReferences(document: OpenApiDocument): ResolvedReference[] {
  return findReferences(document).map(referenceResolver(document, createResolver(document)));
}

/** The references whose target should be in the document, and is not. A caller that has the nodes may pass them. */
export function listDanglingReferences(
  document: OpenApiDocument,
  nodes?: readonly Node[],
  resolver = createResolver(document),
): ResolvedReference[] {
  const resolve = referenceResolver(document, resolver);
  const dangling: ResolvedReference[] = [];
  const check = (site: ReferenceSite) => {
    const reference = resolve(site);
    if (isDangling(reference)) dangling.push(reference);
  };
  const parts = findPartsThatMayDangle(asObject(document), resolver);
  if (!nodes) walkParts(document, parts, { any: (node) => eachOwnReference(node, check) });
  else for (const node of nodes) if (parts.has(node.value)) eachOwnReference(node, check);
  return withoutRepeats(dangling);
}

function referenceResolver(
  document: OpenApiDocument,
  resolver: Resolver,
): (site: ReferenceSite) => ResolvedReference {
  let operations: Map<string, string> | undefined;
  return (site) => {
    const { form, text, pointer, node } = site;
    const found = resolver.resolve(toRef(form, text), baseOf(site));
    let target = typeof found === 'object' ? found.pointer : undefined;
    if (form === 'operationId' || form === 'operationRef') {
      operations ??= operationAddresses(document);
      target =
        form === 'operationId'
          ? operations.get(`id ${text}`)
          : (target ?? operations.get(refToPointer(text) ?? ''));
    }
    return { form, text, pointer, node, target, isExternal: form !== 'operationId' && found === 'external' };
  };
}

export function isDangling({ form, target, isExternal }: ResolvedReference): boolean {
  if (target === undefined) return !isExternal;
  // A link to a path item, say, leads to no operation.
  return form === 'operationRef' && (kindAt(target) ?? 'Operation') !== 'Operation';
}

/** Where each operation is written, by `id <operationId>` and by the pointer at which it is offered. */
function operationAddresses(document: OpenApiDocument): Map<string, string> {
  const addresses = new Map<string, string>();
  for (const { node, sites } of listPathItemUses(document)) {
    for (const { operation, method, pointer } of sites) {
      addresses.set(joinPointer(node.pointer, method), pointer);
      if (operation.operationId !== undefined) addresses.set(`id ${operation.operationId}`, pointer);
    }
  }
  return addresses;
}
