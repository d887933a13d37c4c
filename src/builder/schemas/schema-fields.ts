/** Fields that hold schemas, and all that can stand for one. */
import type { JsonObject } from '../../document/json.js';
import { type List, list, type Single } from '../core/fields.js';
import { type Keyed, keyed } from '../core/keyed.js';
import type { Scope } from '../core/scope.js';
import { type Built, copyWith, isBuilder, STATE } from '../core/state.js';
import type { Reference } from '../objects/reference.js';
import { type Class, isDescribed } from './declarations.js';
import type { Schema } from './schema.js';
import { isStandardSchema, nameOfStandard, type StandardJsonSchema } from './standard.js';

/** A schema, a class that describes one, a schema of a library such as zod, or a function that gives one later. */
export type SchemaLike = Schema | Reference | boolean | Class | StandardJsonSchema | (() => SchemaLike);

/**
 * What these fields need of the Schema class. That class is made of these fields, so it cannot be
 * imported here, and fills this in when it is defined.
 */
export const schemaClass = {} as { standFor(source: unknown): Schema; describe(type: Class): Schema };

/** A Schema for anything that can stand for one. */
export function toSchema(given: unknown): Built {
  return isBuilder(given) ? given : schemaClass.standFor(given);
}

function adoptSchema(given: unknown): Built | undefined {
  const standsForSchema =
    typeof given === 'boolean' || typeof given === 'function' || isStandardSchema(given);
  return standsForSchema ? toSchema(given) : undefined;
}

/** Under `components`, a class or a library's schema brings its own name. */
export function adoptComponentSchema(given: unknown): Built | undefined {
  const schema = adoptSchema(given);
  if (!schema) return undefined;
  if (isStandardSchema(given)) return copyWith(schema, { id: nameOfStandard(given) });
  return isDescribed(given) ? copyWith(schema, { id: schemaClass.describe(given)[STATE].id }) : schema;
}

function writeSchema(given: unknown, scope: Scope): JsonObject {
  return scope.write(adoptSchema(given) ?? given, 'Schema') as JsonObject;
}

export const schemaField: Single<SchemaLike> = { take: (given) => given ?? undefined, write: writeSchema };
export const schemaList: List<SchemaLike> = list<SchemaLike>(writeSchema);
export const schemaMap: Keyed<Schema, SchemaLike> = keyed({ kind: 'Schema', adopt: adoptSchema });
