import type { OpenApiDocument } from '../document/types.js';
import { rewriteNodes } from '../document/walk.js';
import { listOperations } from '../references/operations.js';
import { dereference, resolveRef } from '../references/resolve.js';
import type { Loss } from './loss.js';

/** Removes the links to operations that a conversion dropped. */
export function dropDeadLinks(
  document: OpenApiDocument,
  original: OpenApiDocument,
  losses: Loss[],
): OpenApiDocument {
  const idsOf = (source: OpenApiDocument) => listOperations(source).map((site) => site.operation.operationId);
  const droppedIds = new Set<unknown>(idsOf(original));
  for (const id of [undefined, ...idsOf(document)]) droppedIds.delete(id);
  const isDropped = (ref: unknown) =>
    typeof ref === 'string' && !resolveRef(document, ref) && resolveRef(original, ref);
  return rewriteNodes(document, {
    Link(value, { pointer }) {
      const link = dereference(document, value)?.value;
      if (!droppedIds.has(link?.operationId) && !isDropped(link?.operationRef)) return value;
      losses.push({ pointer, message: 'The operation of this link was dropped, and so was the link.' });
      return null;
    },
  });
}
