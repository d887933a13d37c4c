/** Reads the properties and branches that schemas declare themselves, following no reference. */
import { asList, getOwn, type JsonObject } from '../document/json.js';

/** The schemas that these parts give one property. */
export function declarationsIn(parts: readonly JsonObject[], name: string): unknown[] {
  return parts.map((part) => getOwn(part.properties, name)).filter((schema) => schema !== undefined);
}

export function isDeclaredIn(parts: readonly JsonObject[], name: string): boolean {
  return parts.some((part) => getOwn(part.properties, name) !== undefined);
}

export function branchesOf({ anyOf, oneOf }: JsonObject): unknown[] {
  return [anyOf, oneOf].flatMap(asList);
}
