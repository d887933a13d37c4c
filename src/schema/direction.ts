import { cached } from '../document/cached.js';
import { getOwn, type JsonObject } from '../document/json.js';
import { certainParts, possibleParts, schemasForKey } from './parts.js';
import { type Dialect, outermostForSameValue, type Scope, schemasForSameValue } from './scope.js';

const EXCUSING_FLAGS = { request: ['readOnly'], response: ['writeOnly'], either: ['readOnly', 'writeOnly'] };

/** An object often lacks several properties. */
const partsByScope = new WeakMap<Scope, JsonObject[]>();

/**
 * Whether a required property may be absent, as it is `readOnly` in a request or `writeOnly` in a response.
 * @see https://spec.openapis.org/oas/v3.0.4#fixed-fields-20
 */
export function mayBeAbsent(name: string, scope: Scope, dialect: Dialect): boolean {
  if (!scope.direction) return false;
  const flags = EXCUSING_FLAGS[scope.direction];
  // `required` and the flag are often in different parts of a composition.
  const parts = cached(partsByScope, scope, () =>
    possibleParts([scope.schema], dialect).concat(partsInForce(scope, dialect)),
  );
  const declarations = parts.map((part) => getOwn(part.properties, name));
  return possibleParts(declarations, dialect).some((part) => flags.some((flag) => part[flag] === true));
}

/** Every schema that is known to apply to the scope's value, by way of any enclosing schema. */
function partsInForce(scope: Scope, dialect: Dialect): JsonObject[] {
  const { parent, key } = outermostForSameValue(scope);
  const declared =
    parent && key !== undefined ? schemasForKey(partsInForce(parent, dialect), key, dialect) : [];
  return certainParts([...schemasForSameValue(scope), ...declared], dialect);
}
