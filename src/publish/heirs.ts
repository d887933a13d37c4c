import { asList, asObject, isObject, type JsonObject } from '../document/json.js';
import type { OpenApiDocument } from '../document/types.js';
import { certainParts } from '../schema/parts.js';
import type { Dialect } from '../schema/scope.js';
import { addTo } from './groups.js';

/**
 * For each schema that has a discriminator, the names of the components that extend it with
 * `allOf`, directly or not. Nothing refers to those: a value names one in its discriminating property.
 */
export function findHeirs(document: OpenApiDocument, dialect: Dialect): Map<JsonObject, string[]> {
  const heirs = new Map<JsonObject, string[]>();
  for (const [name, schema] of Object.entries(asObject(document.components?.schemas))) {
    if (!isObject(schema) || asList(schema.allOf).length === 0) continue;
    for (const parent of certainParts([schema], dialect)) {
      if (parent !== schema && isObject(parent.discriminator)) addTo(heirs, parent, name);
    }
  }
  return heirs;
}
