import { mapItems, mapValues } from '../document/edit.js';
import { getOwn, isObject, type JsonObject } from '../document/json.js';
import { valueAt } from '../document/pointer.js';
import { checkAgainstSchema } from '../schema/checker.js';
import { whyTooDeep } from './accept.js';
import { errorAt, type Finding } from './findings.js';

/** A JSON Schema (2020-12) for an object of options. */
export type OptionsSchema = JsonObject;

export const STRINGS = { type: 'array', items: { type: 'string' } } as const;
export const COMPONENT_NAME = { type: 'string', pattern: '^[a-zA-Z0-9._-]+$' } as const;

/** The schema of an object that has these properties and no others. */
export function closedObject(properties: JsonObject, required: readonly string[] = []): JsonObject {
  return {
    type: 'object',
    properties,
    ...(required.length > 0 && { required }),
    additionalProperties: false,
  };
}

/** Checks options, presets and configs. Pointers lead into the value. */
export function checkOptions(options: unknown, schema: OptionsSchema): Finding[] {
  const tooDeep = whyTooDeep(options);
  if (tooDeep) return [tooDeep];
  return checkAgainstSchema(withoutFunctions(options), schema).map((fault) => {
    const { keyword, pointer, schemaPointer, message, hint, key } = fault;
    if (keyword === 'additionalProperties')
      return errorAt(pointer, 'unknown-option', `Unknown option "${key}".`, hint);
    const description = getOwn(valueAt(schema, schemaPointer), 'description');
    return errorAt(
      pointer,
      'invalid-option',
      message,
      hint ?? (typeof description === 'string' ? description : undefined),
    );
  });
}

/** JSON Schema has no word for a function, so a predicate is checked as an empty object. */
function withoutFunctions(value: unknown): unknown {
  if (typeof value === 'function') return {};
  if (Array.isArray(value)) return mapItems(value, withoutFunctions);
  return isObject(value) ? mapValues(value, withoutFunctions) : value;
}
