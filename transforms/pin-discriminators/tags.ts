/** What a subtype already says about its discriminating property. */

import { getOwn, type JsonObject } from '../../src/document/json.js';
import { declarationsIn } from '../../src/schema/declarations.js';
import { certainParts } from '../../src/schema/parts.js';
import type { Dialect } from '../../src/schema/scope.js';

/** All that a schema, with those that it extends, says about one property. */
export function declarationsOf(schema: unknown, propertyName: string, dialect: Dialect): JsonObject[] {
  return certainParts(declarationsIn(certainParts([schema], dialect), propertyName), dialect);
}

/** The shortest list of values that an `enum` or `const` limits the property to, if any does. */
export function listedValues(declarations: readonly JsonObject[]): readonly unknown[] | undefined {
  return declarations
    .map((part) => (part.const === undefined ? part.enum : [part.const]))
    .filter(Array.isArray)
    .sort((left, right) => left.length - right.length)[0];
}

/** The tag in the extension of Swagger Codegen or of AutoRest, which write no mapping. */
export function tagInExtension(schema: unknown): string | undefined {
  const tag = getOwn(schema, 'x-discriminator-value') ?? getOwn(schema, 'x-ms-discriminator-value');
  return typeof tag === 'string' ? tag : undefined;
}
