import type { OpenApiDocument } from '../document/types.js';
import { rewriteNodes } from '../document/walk.js';
import { listBrokenReferences, namesOperation } from '../references/broken.js';
import { dereference } from '../references/resolve.js';
import type { Loss } from './loss.js';

/** Removes the links to operations that a conversion dropped. */
export function dropDeadLinks(
  document: OpenApiDocument,
  original: OpenApiDocument,
  losses: Loss[],
): OpenApiDocument {
  const broken = listBrokenReferences(original, document).filter(namesOperation);
  if (broken.length === 0) return document;
  const dead = new Set<unknown>(broken.map(({ node }) => node.value));
  return rewriteNodes(document, {
    Link(value, { pointer }) {
      if (!dead.has(dereference(document, value)?.value)) return value;
      losses.push({ pointer, message: 'The operation of this link was dropped, and so was the link.' });
      return null;
    },
  });
}
