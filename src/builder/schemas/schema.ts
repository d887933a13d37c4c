// biome-ignore-all lint/complexity/noThisInStatic: a subclass must get instances of itself.
import { isObject, jsonTypeOf } from '../../document/json.js';
import type { Schema as SchemaJson } from '../../document/schema-types.js';
import type { Many } from '../core/arguments.js';
import { type ClassOf, start } from '../core/builder.js';
import { snapshot } from '../core/data.js';
import { checkOptionNames } from '../core/refuse.js';
import { copyWith, isBuilder, withAppended } from '../core/state.js';
import { type Built, STATE } from '../core/types.js';
import type { Class } from './declarations.js';
import { KEYWORDS } from './keywords.js';
import { schemaClass } from './schema-class.js';
import type { SchemaLike, SchemaOrSchemaOf } from './schema-fields.js';
import { SchemaShortcuts } from './shortcuts.js';
import {
  isStandardSchema,
  type StandardJsonSchema,
  type WrapsLibrarySchema,
  withConversion,
} from './standard.js';

type EnumValue = string | number | boolean | null;

export interface SchemaOfOptions {
  /** The id of the schema. */
  readonly id?: string;
  /** Leaves out the safe-integer bounds that zod gives integers, and the patterns that it adds to formats. */
  readonly tidy?: boolean;
}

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

  /** A library's schema as a Schema, with options. It can still stand for parameters. */
  static of<Self extends Built>(
    this: ClassOf<Self>,
    source: StandardJsonSchema,
    options: SchemaOfOptions,
  ): Self & WrapsLibrarySchema;
  /** A class, a library's schema or plain JSON Schema as a Schema, to name it or to add keywords to it. */
  static of<Self extends Built>(this: ClassOf<Self>, source: SchemaLike | SchemaJson, id?: string): Self;
  static of(this: ClassOf<Built>, source: unknown, idOrOptions?: string | SchemaOfOptions): Built {
    const { id, tidy } = optionsOf('Schema.of', idOrOptions);
    if (isBuilder(source)) return id === undefined ? source : copyWith(source, { id });
    if (!isStandardSchema(source)) {
      return copyWith(start(this, id), { source: typeof source === 'object' ? snapshot(source) : source });
    }
    return copyWith(start(this, id), { source: tidy ? withConversion(source, 'input', true) : source });
  }

  /** What a library's schema gives after parsing. Used as it is, such a schema describes what it accepts. */
  static outputOf<Self extends Built>(
    this: ClassOf<Self>,
    source: StandardJsonSchema,
    idOrOptions?: string | SchemaOfOptions,
  ): Self {
    const { id, tidy } = optionsOf('Schema.outputOf', idOrOptions);
    return copyWith(start(this, id), { source: withConversion(source, 'output', tidy) });
  }

  /** Appends one property, also to those of a schema that `of` wraps. */
  property(name: string, schema: NonNullable<SchemaOrSchemaOf>): this {
    return withAppended(this, 'properties', KEYWORDS.properties.take({ [name]: schema }));
  }
}

schemaClass.create = () => Schema.create();

function optionsOf(method: string, given: string | SchemaOfOptions | undefined): SchemaOfOptions {
  if (!isObject(given)) return { id: given as string | undefined };
  checkOptionNames(method, given, ['id', 'tidy']);
  return given;
}

// Other libraries mark a property with `required()`. Here that only unsets the list, so it is recorded for a warning.
const setRequired = Schema.prototype.required as (this: Schema, ...names: unknown[]) => Schema;

Object.defineProperty(Schema.prototype, 'required', {
  writable: true,
  value(this: Schema, ...names: unknown[]): Schema {
    const isMarkedRequired = names.length === 0 && this[STATE].values.required === undefined;
    return copyWith(setRequired.apply(this, names), { isMarkedRequired });
  },
});

/** A numeric enum also maps each number back to its name, and those entries are skipped. */
function valuesOfEnum(
  members: Readonly<Record<string, EnumValue>> | readonly EnumValue[],
): readonly EnumValue[] {
  if (!isObject(members)) return members;
  const isReverse = (key: string, name: EnumValue) =>
    typeof name === 'string' && typeof members[name] === 'number' && String(members[name]) === key;
  return Object.entries(members).flatMap(([key, value]) => (isReverse(key, value) ? [] : [value]));
}

// The keyword `then` makes a schema look like a promise, and one that is awaited would never resolve.
// So when a promise calls `then`, it gets the schema itself, with `then` hidden for that moment.
const setThen = Schema.prototype.then as (this: Schema, schema: unknown) => Schema;
let isResolving = false;

function then(this: Schema, schemaOrResolve: unknown, reject?: unknown): Schema | undefined {
  if (typeof schemaOrResolve !== 'function' || typeof reject !== 'function')
    return setThen.call(this, schemaOrResolve);
  isResolving = true;
  try {
    return schemaOrResolve(this);
  } finally {
    isResolving = false;
  }
}

Object.defineProperty(Schema.prototype, 'then', { get: () => (isResolving ? undefined : then) });
