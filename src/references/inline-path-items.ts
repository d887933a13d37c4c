import { setAll } from '../document/edit.js';
import type { OpenApiDocument } from '../document/types.js';
import type { PathItemUse } from './operations.js';

/** Writes out these path items in place of their `$ref`s, so that each can change on its own. */
export function inlinePathItems(document: OpenApiDocument, uses: readonly PathItemUse[]): OpenApiDocument {
  const edits = uses.map(({ node, pathItem }) => [node.pointer, pathItem] as const);
  return setAll(document, edits);
}
