/** Every keyword of JSON Schema 2020-12 and of OpenAPI's Schema Object, in the order they are written. */
import type { SchemaType } from '../../document/schema-types.js';
import type { Many, Maybe } from '../core/arguments.js';
import { writeData } from '../core/data.js';
import {
  data,
  dataList,
  flag,
  itemsOf,
  key,
  names,
  number,
  one,
  type Single,
  text,
  value,
} from '../core/fields.js';
import { throwInvalid } from '../core/refuse.js';
import type { Field } from '../core/types.js';
import type { ExternalDocs } from '../objects/info.js';
import type { Discriminator, Xml } from './annotations.js';
import type { Schema } from './schema.js';
import { schemaField, schemaList, schemaMap } from './schema-fields.js';

const type: Field<Many<SchemaType>, SchemaType | readonly SchemaType[]> = {
  take(...given) {
    const types = itemsOf(given);
    return types?.length === 1 ? types[0] : types;
  },
  write: writeData,
};

const pattern: Single<string | RegExp, string> = {
  take(given: Maybe<string | RegExp>) {
    if (!(given instanceof RegExp)) return given ?? undefined;
    if (/[ims]/.test(given.flags))
      throwInvalid(`A "pattern" has no flags, so it cannot say what ${given} does.`);
    return given.source;
  },
  write: writeData,
};

const propertyNames = names<Schema>();

const required: typeof propertyNames = {
  ...propertyNames,
  take(...given) {
    if (given.flat().some((item) => typeof item === 'boolean')) {
      const hint = 'Name the property on the object that holds it, as in Schema.object().required("id").';
      throwInvalid('On a Schema, required() takes the names of properties, not true or false.', hint);
    }
    return propertyNames.take(...given);
  },
};

export const KEYWORDS = {
  /** The URI of this schema's dialect. From 3.1. */
  $schema: text,
  /** The URI of this schema, which references inside it are relative to. From 3.1. */
  $id: text,
  /** A name that a `$ref` can point at. From 3.1. */
  $anchor: text,
  /** A name that a `$dynamicRef` can point at. From 3.1. */
  $dynamicAnchor: text,
  /** The vocabularies that a meta-schema uses. From 3.1. */
  $vocabulary: value<Readonly<Record<string, boolean>>>(),
  /** A note for maintainers. From 3.1. */
  $comment: text,
  /** Another schema that the value must fit, by pointer or URL. */
  $ref: key<string>(),
  /** A reference that the outermost `$dynamicAnchor` of its name resolves. From 3.1. */
  $dynamicRef: text,

  /** A short name. */
  title: text,
  /** What the value means, in Markdown. */
  description: text,
  /** The type of the value, or several. */
  type,
  /** Admits null as well, written as the document's version needs. */
  nullable: flag,
  /** What a string or number holds, such as `uuid` or `int64`. */
  format: text,
  /** The values that are allowed. */
  enum: dataList,
  /** The one value that is allowed. Null is a value. */
  const: data,

  /** What a number must be divisible by. */
  multipleOf: number,
  /** The smallest number. */
  minimum: number,
  /** A number that the value must exceed, or `true` to exclude `minimum`. */
  exclusiveMinimum: value<number | boolean>(),
  /** The largest number. */
  maximum: number,
  /** A number that the value must stay below, or `true` to exclude `maximum`. */
  exclusiveMaximum: value<number | boolean>(),

  /** The fewest characters. */
  minLength: number,
  /** The most characters. */
  maxLength: number,
  /** A regular expression that a string must contain a match of. */
  pattern,
  /** How a string encodes bytes, such as `base64`. */
  contentEncoding: text,
  /** The media type of what a string holds. */
  contentMediaType: text,
  /** The schema of what a string holds. From 3.1. */
  contentSchema: schemaField,

  /** The schemas of the first items, by position. From 3.1. */
  prefixItems: schemaList,
  /** The schema of each item. */
  items: schemaField,
  /** The schema of items that nothing else describes. From 3.1. */
  unevaluatedItems: schemaField,
  /** A schema that some item must fit. From 3.1. */
  contains: schemaField,
  /** The fewest items that must fit `contains`. From 3.1. */
  minContains: number,
  /** The most items that may fit `contains`. From 3.1. */
  maxContains: number,
  /** The fewest items. */
  minItems: number,
  /** The most items. */
  maxItems: number,
  /** Whether no two items may be equal. */
  uniqueItems: flag,

  /** The properties that must be present, or their names. */
  required,
  /** The properties: schemas with an id, or an object of them by name. */
  properties: schemaMap,
  /** Schemas for the properties whose names match a regular expression. From 3.1. */
  patternProperties: schemaMap,
  /** The schema of all other properties, or `false` to allow none. */
  additionalProperties: schemaField,
  /** The schema of properties that nothing else describes, compositions included. From 3.1. */
  unevaluatedProperties: schemaField,
  /** A schema that each property's name must fit. From 3.1. */
  propertyNames: schemaField,
  /** For a property, the others that must come with it. From 3.1. */
  dependentRequired: value<Readonly<Record<string, readonly string[]>>>(),
  /** For a property, a schema that the object must fit when it is present. From 3.1. */
  dependentSchemas: schemaMap,
  /** The fewest properties. */
  minProperties: number,
  /** The most properties. */
  maxProperties: number,

  /** Schemas that the value must all fit. */
  allOf: schemaList,
  /** Schemas of which the value must fit at least one. */
  anyOf: schemaList,
  /** Schemas of which the value must fit exactly one. */
  oneOf: schemaList,
  /** A schema that the value must not fit. */
  not: schemaField,
  /** The condition that picks `then` or `else`. From 3.1. */
  if: schemaField,
  /** The schema for values that fit `if`. From 3.1. */
  then: schemaField,
  /** The schema for values that do not fit `if`. From 3.1. */
  else: schemaField,
  /** The property that tells which of several schemas applies. */
  discriminator: one<Discriminator>('Discriminator'),

  /** The value that is assumed when none is sent. Null is a value. */
  default: data,
  /** Whether it appears in responses only. */
  readOnly: flag,
  /** Whether it appears in requests only. */
  writeOnly: flag,
  /** Whether it should no longer be used. */
  deprecated: flag,
  /** One example, written as `examples` from 3.1. Null is a value. */
  example: data,
  /** Examples. 3.0 holds one, and gets the first. */
  examples: dataList,
  /** How the value is written as XML. */
  xml: one<Xml>('Xml'),
  /** Where to read more. */
  externalDocs: one<ExternalDocs>('ExternalDocs'),
  /** Schemas that are here only to be referred to. From 3.1. */
  $defs: schemaMap,
};
