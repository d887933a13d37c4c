// biome-ignore-all lint/complexity/noThisInStatic: a subclass must get instances of itself.
import { jsonTypeOf } from '../../document/json.js';
import type { Schema as SchemaJson } from '../../document/schema-types.js';
import { type ClassOf, start } from '../core/builder.js';
import { snapshot } from '../core/data.js';
import type { Many } from '../core/fields.js';
import { type Built, copyWith, isBuilder, withAppended } from '../core/state.js';
import type { Class } from './declarations.js';
import { describeClass } from './describe-class.js';
import { KEYWORDS } from './keywords.js';
import { type SchemaLike, schemaClass } from './schema-fields.js';
import { SchemaShortcuts } from './shortcuts.js';
import { isStandardSchema, outputOf, type StandardJsonSchema } from './standard.js';

type EnumValue = string | number | boolean | null;

/** A static method that starts a composition. An id may come before the schemas. */
export type Composition = <Self extends Built>(
  this: ClassOf<Self>,
  ...schemas: Many<SchemaLike> | [id: string, ...Many<SchemaLike>]
) => Self;

function composition(keyword: 'allOf' | 'anyOf' | 'oneOf' | 'not'): Composition {
  return function (...given) {
    const id = typeof given[0] === 'string' ? given[0] : undefined;
    const schemas = given.slice(id === undefined ? 0 : 1) as [SchemaLike];
    return start(this, id, { [keyword]: KEYWORDS[keyword].take(...schemas) });
  };
}

/** The shape of a value. It is written for the version of the document that holds it. */
export class Schema extends SchemaShortcuts {
  /** A value that fits all of these schemas. */
  static allOf = composition('allOf');
  /** A value that fits at least one of these schemas. */
  static anyOf = composition('anyOf');
  /** A value that fits exactly one of these schemas. */
  static oneOf = composition('oneOf');
  /** A value that does not fit this schema. */
  static not = composition('not');

  /** A `$ref` to a pointer or URL, to a class, or to the component that a schema with an id is registered as. */
  static override ref<Self extends Built>(
    this: ClassOf<Self>,
    target: string | NoInfer<Self> | Class,
    id?: string,
  ): Self {
    if (typeof target === 'function') return copyWith(start(this, id), { source: target });
    return (SchemaShortcuts.ref<Self>).call(this, target, id);
  }

  /** The values of a TypeScript enum, an object of constants or a list, with their type. */
  static enumOf<Self extends Built>(
    this: ClassOf<Self>,
    source: Readonly<Record<string, EnumValue>> | readonly EnumValue[],
    id?: string,
  ): Self {
    const values = [...new Set(valuesOfEnum(source))];
    const numbers = values.filter((value) => typeof value === 'number');
    const numeric = numbers.every(Number.isInteger) ? 'integer' : 'number';
    const types = [
      ...new Set(values.map((value) => (typeof value === 'number' ? numeric : jsonTypeOf(value)))),
    ];
    return start(this, id, { type: KEYWORDS.type.take(types), enum: values });
  }

  /** A class, a library's schema or plain JSON Schema as a Schema, to name it or to add keywords to it. */
  static of<Self extends Built>(this: ClassOf<Self>, source: SchemaLike | SchemaJson, id?: string): Self {
    if (isBuilder(source)) return (id === undefined ? source : copyWith(source, { id })) as unknown as Self;
    const isJson = typeof source === 'object' && !isStandardSchema(source);
    return copyWith(start(this, id), { source: isJson ? snapshot(source) : source });
  }

  /** What a library's schema gives after parsing. Used as it is, such a schema describes what it accepts. */
  static outputOf<Self extends Built>(this: ClassOf<Self>, source: StandardJsonSchema, id?: string): Self {
    return copyWith(start(this, id), { source: outputOf(source) });
  }

  /** Appends one property, also to those of a schema that `of` wraps. */
  property(name: string, schema: SchemaLike): this {
    return withAppended(this, 'properties', KEYWORDS.properties.take({ [name]: schema }));
  }
}

schemaClass.standFor = (source) => Schema.of(source as SchemaLike);
schemaClass.describe = (type) => describeClass(type, Schema.create());

/** A numeric enum also maps each number back to its name, and those entries are no values. */
function valuesOfEnum(source: object): EnumValue[] {
  if (Array.isArray(source)) return source;
  const members = source as Record<string, EnumValue>;
  const isReverse = (key: string, name: EnumValue) =>
    typeof name === 'string' && typeof members[name] === 'number' && String(members[name]) === key;
  return Object.entries(members).flatMap(([key, value]) => (isReverse(key, value) ? [] : [value]));
}

// The keyword `then` makes a schema look like a promise, and one that is awaited would never arrive.
// So when a promise calls `then`, it gets the schema itself, with `then` hidden for that moment.
const setThen = Schema.prototype.then as (this: Schema, schema: unknown) => Schema;
let isArriving = false;

function then(this: Schema, schemaOrResolve: unknown, reject?: unknown): Schema | undefined {
  if (typeof schemaOrResolve !== 'function' || typeof reject !== 'function')
    return setThen.call(this, schemaOrResolve);
  isArriving = true;
  try {
    return schemaOrResolve(this);
  } finally {
    isArriving = false;
  }
}

Object.defineProperty(Schema.prototype, 'then', { get: () => (isArriving ? undefined : then) });
