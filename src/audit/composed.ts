import { asList, asObject, isObject } from '../document/json.js';
import { hasExample, isExempt } from '../examples/status.js';
import { certainParts } from '../schema/parts.js';
import type { Dialect } from '../schema/scope.js';

/** Tells whether a renderer can put a whole example together from the examples of a schema's properties. */
export function createComposedTest(dialect: Dialect): (schema: unknown) => boolean {
  const proven = new Set<unknown>();

  return (start) => {
    // Every piece must have an example or consist of pieces. A schema met again is not a new demand.
    const pieces = new Set([start]);
    let showsSomething = false;
    for (const schema of pieces) {
      if (!isObject(schema)) return false;
      if (proven.has(schema) || hasExample(schema, dialect)) showsSomething = true;
      else if (!isExempt(schema, dialect)) {
        const nested = certainParts([schema], dialect).flatMap((part) => [
          ...Object.values(asObject(part.properties)),
          ...[part.oneOf, part.anyOf, part.prefixItems].flatMap(asList),
          ...[part.items, part.additionalProperties].filter(isObject),
        ]);
        if (nested.length === 0 && schema.type !== 'null') return false;
        for (const piece of nested) pieces.add(piece);
      }
    }
    if (showsSomething) for (const piece of pieces) proven.add(piece);
    return showsSomething;
  };
}
