/** Decorators that work both as standard ones and with `experimentalDecorators`. */
import { isObject } from '../../document/json.js';
import { checkOptionNames, throwInvalid } from '../core/refuse.js';
import { isKind } from '../core/state.js';
import type { Operation } from '../objects/operation.js';
import { type Class, type Declarations, declareOn } from '../schemas/declarations.js';
import { Schema } from '../schemas/schema.js';
import type { SchemaLike } from '../schemas/schema-fields.js';

/** Short forms of the Schema setters with the same names. */
interface Annotations {
  title?: string;
  description?: string;
  example?: unknown;
  deprecated?: boolean;
}

export interface SchemaOptions extends Annotations {
  /** The name of the component. It defaults to the name of the class. */
  name?: string;
  /** Properties that must be present, besides those whose `@property` says so. */
  required?: readonly string[];
}

export interface PropertyOptions extends Annotations {
  /** The name of the property. It defaults to the name of the field. */
  name?: string;
  /** Whether it must be present. As in OpenAPI, it need not be by default. */
  required?: boolean;
  nullable?: boolean;
  readOnly?: boolean;
  writeOnly?: boolean;
}

export type SchemaDecorator = (type: Class, context?: ClassDecoratorContext) => void;

export interface MemberDecorator {
  (value: unknown, context: ClassMemberDecoratorContext): void;
  (target: object, name: string | symbol, descriptor?: PropertyDescriptor): void;
}

const ANNOTATIONS = ['title', 'description', 'example', 'deprecated'];
const PROPERTY_OPTIONS = ['name', 'required', 'nullable', 'readOnly', 'writeOnly', ...ANNOTATIONS];

/** Makes a class a component schema. It takes options, a name, or a Schema to add the properties to. */
export function schema(options: SchemaOptions | Schema | string = {}): SchemaDecorator {
  if (typeof options === 'function') throwInvalid('@schema needs parentheses: write @schema().');
  const base = isKind(options, 'Schema')
    ? (options as Schema)
    : fromOptions(options as SchemaOptions | string);
  return (type, context) => {
    declareOn(context?.metadata ?? type).schema = base;
  };
}

/** Makes a field a property of its class's schema. Give a class that is defined later as `() => Class`. */
export function property(type: SchemaLike, options: PropertyOptions = {}): MemberDecorator {
  checkOptionNames('@property', options, PROPERTY_OPTIONS);
  const { name, required = false, ...keywords } = options;
  return onMember((declarations, field, rank) => {
    if (type === undefined) {
      const hint = 'If modules import each other, write () => Class.';
      throwInvalid(`@property on "${String(field)}" got nothing.`, hint);
    }
    const named = Schema.of(type).named(name ?? String(field));
    declarations.properties.push({ schema: withKeywords(named, keywords), isRequired: required, rank });
  });
}

/** Documents the operation that a method serves. */
export function route(path: string, operation: Operation): MemberDecorator {
  if (typeof path !== 'string' || !isKind(operation, 'Operation')) {
    throwInvalid('@route takes a path and an Operation, as in @route("/users", Operation.get()).');
  }
  return onMember((declarations, _name, rank) => declarations.routes.push({ path, operation, rank }));
}

function fromOptions(options: SchemaOptions | string): Schema {
  if (typeof options === 'string') return Schema.create(options);
  checkOptionNames('@schema', options, ['name', 'required', ...ANNOTATIONS]);
  const { name, ...keywords } = options;
  return withKeywords(Schema.create(name), keywords);
}

function withKeywords(base: Schema, keywords: object): Schema {
  const given = Object.entries(keywords).filter(([, value]) => value !== undefined);
  return given.reduce((result, [keyword, value]) => result[keyword as 'example'](value), base);
}

type Declare = (declarations: Declarations, name: string | symbol, rank: number) => void;

/**
 * The two sorts of decorator visit a class's members in different orders, and agree only among members of
 * one rank: fields, then methods and accessors, then the static ones of each.
 */
function onMember(declare: Declare): MemberDecorator {
  function record(owner: object, name: string | symbol, isStatic: boolean, isField: boolean): void {
    const declarations = declareOn(owner);
    declare(declarations, name, (isStatic ? 2 : 0) + (isField ? 0 : 1));
    for (const members of [declarations.properties, declarations.routes])
      members.sort((a, b) => a.rank - b.rank);
  }
  return (target: unknown, context: ClassMemberDecoratorContext | string | symbol, descriptor?: unknown) => {
    if (typeof context !== 'object') {
      const isStatic = typeof target === 'function';
      record(isStatic ? target : (target as object).constructor, context, isStatic, !descriptor);
    } else if (isObject(context.metadata))
      record(context.metadata, context.name, context.static, context.kind === 'field');
    else throwInvalid('These decorators need decorator metadata, which TypeScript has from version 5.2.');
  };
}
