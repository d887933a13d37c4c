import type { BuilderOf, ByKey, Hint, Many, Maybe, OneOrMany } from '../core/arguments.js';
import { list } from '../core/fields.js';
import { keyed } from '../core/keyed.js';
import { copyWith } from '../core/state.js';
import type { Built, Field, Scope } from '../core/types.js';
import type { Reference } from '../objects/reference.js';
import { type Class, isDescribed } from './declarations.js';
import { describeClass } from './describe-class.js';
import type { Schema } from './schema.js';
import { toSchema } from './schema-class.js';
import { isStandardSchema, nameOfStandard, type StandardJsonSchema } from './standard.js';

/** A schema, a class that describes one, a schema of a library such as zod, or a function that gives one later. */
export type SchemaLike = Schema | Reference | boolean | Class | StandardJsonSchema | (() => SchemaLike);

type SchemaSource =
  | BuilderOf<'Schema' | 'Reference'>
  | boolean
  | Class
  | StandardJsonSchema
  | (() => SchemaLike)
  | Hint<'Plain JSON Schema goes in Schema.of()'>;

export type SchemaOrSchemaOf = Maybe<SchemaSource>;
export type SchemasOrSchemaOf = OneOrMany<SchemaSource | ByKey<SchemaSource>>;
export type SchemaMap = Field<SchemasOrSchemaOf[], readonly Schema[]>;

function asSchema(given: unknown): Built | undefined {
  const standsForSchema =
    typeof given === 'boolean' || typeof given === 'function' || isStandardSchema(given);
  return standsForSchema ? toSchema(given) : undefined;
}

/** Under `components`, a class or a library's schema brings its own name. */
export function toComponentSchema(given: unknown): Built | undefined {
  const schema = asSchema(given);
  if (!schema) return undefined;
  if (isStandardSchema(given)) return copyWith(schema, { id: nameOfStandard(given) });
  return isDescribed(given) ? copyWith(schema, { id: describeClass(given).name }) : schema;
}

function writeSchema(given: unknown, scope: Scope): unknown {
  return scope.write(asSchema(given) ?? given, 'Schema');
}

export const schemaField: Field<[value: SchemaOrSchemaOf], SchemaLike> = {
  take: (given) => (given ?? undefined) as SchemaLike,
  write: writeSchema,
};
export const schemaList = list(writeSchema) as Field<Many<SchemaSource>, readonly SchemaLike[]>;
export const schemaMap = keyed({ kind: 'Schema', convert: asSchema }) as SchemaMap;
