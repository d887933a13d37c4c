import type { OpenApiDocument } from '../document/types.js';
import { listDanglingReferences, type ResolvedReference } from './list.js';

/** The references that lead nowhere after a change, and did not dangle before it. */
export function listBrokenReferences(before: OpenApiDocument, after: OpenApiDocument): ResolvedReference[] {
  const dangling = listDanglingReferences(after);
  const known = new Set(dangling.length > 0 ? listDanglingReferences(before).map(({ text }) => text) : []);
  return dangling.filter(({ text }) => !known.has(text));
}

export function namesOperation({ form }: ResolvedReference): boolean {
  return form === 'operationId' || form === 'operationRef';
}
