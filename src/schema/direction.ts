import { getOwn, type JsonObject } from '../document/json.js';
import { certainParts, possibleParts, schemasForKey } from './parts.js';
import type { Dialect, Scope } from './scope.js';

const EXCUSING_FLAGS = { request: ['readOnly'], response: ['writeOnly'], either: ['readOnly', 'writeOnly'] };

/** An object often lacks several properties. */
const partsByScope = new WeakMap<Scope, JsonObject[]>();

/** Whether a required property may be absent, as it does not travel in this direction. */
export function mayBeAbsent(name: string, scope: Scope, dialect: Dialect): boolean {
  if (!scope.direction) return false;
  const flags = EXCUSING_FLAGS[scope.direction];
  // `required` and the flag are often in different parts of a composition.
  const parts = partsByScope.get(scope) ?? [
    ...possibleParts([scope.schema], dialect),
    ...partsInForce(scope, dialect),
  ];
  partsByScope.set(scope, parts);
  const declarations = parts.map((part) => getOwn(part.properties, name));
  return possibleParts(declarations, dialect).some((part) => flags.some((flag) => part[flag] === true));
}

/** Every schema that is known to apply to the scope's value, by way of any enclosing schema. */
function partsInForce(scope: Scope, dialect: Dialect): JsonObject[] {
  const schemas: unknown[] = [scope.schema];
  let entry = scope;
  while (entry.parent && entry.key === undefined) {
    entry = entry.parent;
    schemas.push(entry.schema);
  }
  if (entry.parent && entry.key !== undefined) {
    schemas.push(...schemasForKey(partsInForce(entry.parent, dialect), entry.key, dialect));
  }
  return certainParts(schemas, dialect);
}
