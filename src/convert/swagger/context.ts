/** What the parts of a conversion from Swagger 2.0 share. https://spec.openapis.org/oas/v2.0 */
import { objectFrom } from '../../document/edit.js';
import { asStrings, getOwn, isObject, type JsonObject } from '../../document/json.js';
import { carrySpelling, copyNotation, keysInOrder } from '../../document/notation.js';
import { joinPointer, type Located, refToPointer } from '../../document/pointer.js';
import { dereference, isReference } from '../../references/resolve.js';
import type { Loss } from '../loss.js';

export interface Context {
  readonly swagger: JsonObject;
  readonly losses: Loss[];
  /** For each part that moved, its pointer in the 2.0 document by its new one. All in it moved along. */
  readonly origins: Map<string, string>;
}

/** An object of the 2.0 document and its pointer there. */
export type Part = Located<JsonObject>;

/** The object in a field, if that holds one. */
export function partAt({ value, pointer }: Located, field: string | number): Part | undefined {
  const child = getOwn(value, field);
  return isObject(child) ? { value: child, pointer: joinPointer(pointer, field) } : undefined;
}

/** What a part is or refers to. A reference that leads to nothing in the document stays itself. */
export function resolvePart(part: Part, { swagger }: Context): Part {
  return dereference(swagger, part.value, part.pointer) ?? part;
}

/** Whether a value refers to an entry of the document's own `parameters` or `responses`. */
export function refersTo(section: 'parameters' | 'responses', value: unknown): boolean {
  return isReference(value) && new RegExp(`^/${section}/[^/]+$`).test(refToPointer(value.$ref) ?? '');
}

/** The media types of an operation, which are the document's unless it lists its own. */
export function mediaTypesOf(
  field: 'consumes' | 'produces',
  operation: JsonObject,
  { swagger }: Context,
): string[] {
  return [...new Set(asStrings([operation[field] ?? swagger[field]].flat()))];
}

/** Takes some fields out, and puts others where the first of them stood, or else at the end. */
export function replaceFields(object: JsonObject, fields: readonly string[], others: JsonObject): JsonObject {
  const added = Object.entries(others).filter(([, value]) => value !== undefined);
  const keys = keysInOrder(object);
  const first = keys.find((key) => fields.includes(key));
  if (first === undefined && added.length === 0) return object;
  const entries = keys.flatMap((key): [string, unknown][] => {
    if (key === first) return added;
    return fields.includes(key) || getOwn(others, key) !== undefined ? [] : [[key, object[key]]];
  });
  return copyNotation(object, objectFrom(first === undefined ? [...entries, ...added] : entries));
}

/** Some fields of an object, with the spelling of their numbers. */
export function pickFields(object: JsonObject, fields: readonly string[]): JsonObject {
  const picked = objectFrom(fields.map((field) => [field, object[field]]));
  for (const field of fields) carrySpelling(object, field, picked, field);
  return picked;
}
