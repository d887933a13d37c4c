import type { OpenApiDocument } from '../document/types.js';

export function forRedoc(document: OpenApiDocument): OpenApiDocument {
  return document;
}
