import type { OpenApiDocument } from '../document/types.js';
import { rewriteNodes } from '../document/walk.js';
import { listDanglingReferences } from '../references/list.js';
import { dereference } from '../references/resolve.js';
import type { Loss } from './loss.js';

/** Removes the links to operations that a conversion dropped. */
export function dropDeadLinks(
  document: OpenApiDocument,
  original: OpenApiDocument,
  losses: Loss[],
): OpenApiDocument {
  const danglingIn = (source: OpenApiDocument) =>
    listDanglingReferences(source).filter(({ form }) => form === 'operationId' || form === 'operationRef');
  const dangling = danglingIn(document);
  if (dangling.length === 0) return document;
  const alreadyDangling = new Set(danglingIn(original).map(({ text }) => text));
  const dead = new Set<unknown>(
    dangling.filter(({ text }) => !alreadyDangling.has(text)).map(({ node }) => node.value),
  );
  return rewriteNodes(document, {
    Link(value, { pointer }) {
      if (!dead.has(dereference(document, value)?.value)) return value;
      losses.push({ pointer, message: 'The operation of this link was dropped, and so was the link.' });
      return null;
    },
  });
}
