import type { Extensible, ExternalDocs } from './shared-types.js';

export type SchemaType = 'null' | 'boolean' | 'integer' | 'number' | 'string' | 'array' | 'object';

/** From 3.1, `true` and `false` are schemas too: they admit everything and nothing. */
export type SchemaOrBoolean = Schema | boolean;

/** A Schema Object of any version: 3.0's subset of JSON Schema, or JSON Schema 2020-12. */
export interface Schema extends Extensible {
  $ref?: string;
  $id?: string;
  $schema?: string;
  $anchor?: string;
  $dynamicAnchor?: string;
  $dynamicRef?: string;
  $comment?: string;
  $vocabulary?: Record<string, boolean>;
  $defs?: Record<string, SchemaOrBoolean>;

  title?: string;
  description?: string;
  default?: unknown;
  deprecated?: boolean;
  readOnly?: boolean;
  writeOnly?: boolean;
  /** The form for 3.0. */
  example?: unknown;
  /** The form from 3.1. */
  examples?: unknown[];

  type?: SchemaType | SchemaType[];
  /** 3.0 only, and only beside `type`. */
  nullable?: boolean;
  enum?: unknown[];
  const?: unknown;
  format?: string;

  multipleOf?: number;
  minimum?: number;
  maximum?: number;
  /** A boolean in 3.0, a number from 3.1. */
  exclusiveMinimum?: number | boolean;
  /** A boolean in 3.0, a number from 3.1. */
  exclusiveMaximum?: number | boolean;

  minLength?: number;
  maxLength?: number;
  pattern?: string;
  contentEncoding?: string;
  contentMediaType?: string;
  contentSchema?: SchemaOrBoolean;

  items?: SchemaOrBoolean;
  prefixItems?: SchemaOrBoolean[];
  unevaluatedItems?: SchemaOrBoolean;
  contains?: SchemaOrBoolean;
  minContains?: number;
  maxContains?: number;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;

  properties?: Record<string, SchemaOrBoolean>;
  patternProperties?: Record<string, SchemaOrBoolean>;
  additionalProperties?: SchemaOrBoolean;
  unevaluatedProperties?: SchemaOrBoolean;
  propertyNames?: SchemaOrBoolean;
  required?: string[];
  dependentRequired?: Record<string, string[]>;
  dependentSchemas?: Record<string, SchemaOrBoolean>;
  minProperties?: number;
  maxProperties?: number;

  allOf?: SchemaOrBoolean[];
  anyOf?: SchemaOrBoolean[];
  oneOf?: SchemaOrBoolean[];
  not?: SchemaOrBoolean;
  if?: SchemaOrBoolean;
  then?: SchemaOrBoolean;
  else?: SchemaOrBoolean;

  discriminator?: Discriminator;
  xml?: Xml;
  externalDocs?: ExternalDocs;
}

export interface Discriminator extends Extensible {
  propertyName: string;
  mapping?: Record<string, string>;
  /** From 3.2. */
  defaultMapping?: string;
}

export interface Xml extends Extensible {
  name?: string;
  namespace?: string;
  prefix?: string;
  attribute?: boolean;
  wrapped?: boolean;
  /** From 3.2. */
  nodeType?: 'element' | 'attribute' | 'text' | 'cdata' | 'none';
}
