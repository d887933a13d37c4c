// biome-ignore-all lint/complexity/noThisInStatic: a subclass must get instances of itself.

import { componentRef, toComponentName } from '../../document/components.js';
import { describeValue } from '../../document/describe.js';
import { setKey } from '../../document/edit.js';
import { isExtension, type JsonObject } from '../../document/json.js';
import { COMPONENT_SECTIONS, type ComponentKind } from '../../document/nodes.js';
import { declaredVersion, type Version } from '../../document/version.js';
import { throwIfErrors } from '../../pipeline/error.js';
import { snapshot } from './data.js';
import { throwInvalid } from './refuse.js';
import { rootScope } from './scope.js';
import { copyWith, isBuilder, markUsed, nextCall, readValue, textOf, withValue } from './state.js';
import { type Built, type Definition, type Field, type KIND, STATE, type State } from './types.js';

/** The class that a static method was called on, so that a subclass gets its own instances. */
export type ClassOf<Self> = new () => Self;

/** `3.1`, or a full version such as `3.1.0`. */
export type OpenApiVersion = Version | `${Version}.${number}`;

/** What all objects have. Every method leaves the object as it is and returns a copy. */
export class Builder<Kind extends string = string, Values = object> implements Built<Kind> {
  declare readonly [STATE]: State<Kind>;
  declare readonly [KIND]: Kind;

  /** An empty object. */
  static create<Self extends Built>(this: ClassOf<Self>): Self;
  /** An empty object with the name that its parent uses as its key. */
  static create<Self extends Built>(this: ClassOf<Self>, id: string | null | undefined): Self;
  static create(this: ClassOf<Built>, id?: string | null): Built {
    return start(this, id);
  }

  /** A `$ref` to a pointer or URL, or to the component that an object with an id is registered as. */
  static ref<Self extends Built>(this: ClassOf<Self>, target: string | NoInfer<Self>, id?: string): Self {
    if (typeof target === 'string') return start(this, id, { $ref: target });
    if (!isBuilder(target))
      throwInvalid(`ref() takes a pointer or a component, not ${describeValue(target)}.`);
    const { definition, id: targetId, values, component } = target[STATE];
    const name = component?.name ?? targetId;
    const section = COMPONENT_SECTIONS[definition.kind as ComponentKind];
    if (!section || name === undefined) throwInvalid('ref() takes a pointer, or a component that has an id.');
    // A reference to a response or media type goes under the same key as its target would.
    const { statusCode, mediaType } = values;
    const reference = start(this, id, { $ref: componentRef(section, name), statusCode, mediaType });
    return component ? copyWith(reference, { target: target[STATE] }) : reference;
  }

  /** The name given to `create` or a shortcut. A parent uses it as this object's key. */
  get objectId(): string | undefined {
    return this[STATE].id;
  }

  /** The values that were set. */
  get fields(): Readonly<Partial<Values>> & { readonly $ref?: string } {
    const state = this[STATE];
    markUsed(state);
    const names = Object.keys(state.values).filter((name) => state.values[name] !== undefined);
    const entries = names.map((name) => {
      const value = readValue(state, name);
      return [name, Array.isArray(value) ? Object.freeze(value) : value];
    });
    return Object.freeze(Object.fromEntries(entries));
  }

  /** The extensions, each under its full name. */
  get extensions(): Readonly<Record<`x-${string}`, unknown>> {
    return Object.freeze(this[STATE].extensions);
  }

  /** The same object under another `objectId`. */
  named(id: string | null | undefined): this {
    return copyWith(this, { id: id ?? undefined });
  }

  /** Stores it once under `components`, by its id or this name, and writes a `$ref` wherever it is used. */
  component(name?: string): this {
    const state = this[STATE];
    const { kind } = state.definition;
    if (!Object.hasOwn(COMPONENT_SECTIONS, kind)) throwInvalid(`OpenAPI has no ${kind} components.`);
    const ownName = state.id ?? (kind === 'Parameter' ? textOf(state, 'name') : undefined);
    if (name === undefined && ownName === undefined) {
      throwInvalid(`This ${kind} needs a name to be a component.`, 'Give it an id, or call component(name).');
    }
    const component = { name: name ?? toComponentName(String(ownName)), state };
    return copyWith(this, { id: ownName ?? name, component });
  }

  /** Sets an extension, or with no value unsets it. The `x-` is optional, and the value may hold builders. */
  x(name: string, value?: unknown): this {
    const key = isExtension(name) ? name : `x-${name}`;
    const extensions = setKey(this[STATE].extensions, key, snapshot(value));
    return copyWith(this, { extensions, call: nextCall(this[STATE], 'x') });
  }

  /** The plain object. Outside a document it is written for the newest OpenAPI, unless `openapi` says otherwise. */
  toJSON(options?: { openapi?: OpenApiVersion }): Record<string, unknown> {
    const scope = rootScope(declaredVersion(options ?? {}) ?? '3.2');
    const json = scope.write(this) as JsonObject;
    throwIfErrors(scope.compilation.findings);
    return json;
  }
}

/** A new object of a class, with the values that a shortcut presets. */
export function start<Self extends Built>(
  type: ClassOf<Self>,
  id?: string | null,
  presets?: JsonObject,
): Self {
  const blank = new type();
  const state = blank[STATE];
  return copyWith(blank, { id: id ?? state.id, values: { ...state.values, ...presets } });
}

/** A static method that presets values. */
export type Shortcut = <Self extends Built>(this: ClassOf<Self>, id?: string) => Self;

export function shortcut(presets: JsonObject): Shortcut {
  return function (id) {
    return start(this, id, presets);
  };
}

/** Mapping over the table keeps each field's doc comment on its setter. */
export type Setters<Table> = {
  readonly [Name in keyof Table]: Table[Name] extends { take(...given: infer Arguments): unknown }
    ? <Self>(this: Self, ...given: Arguments) => Self
    : never;
};

export type ValuesOf<Table> = {
  [Name in keyof Table]: Table[Name] extends { take(...given: never): infer Value } ? Value : never;
};

export type BuilderClass<Kind extends string, Table> = Pick<typeof Builder, 'create' | 'ref'> &
  (new () => Builder<Kind, ValuesOf<Table>> & Setters<Table>);

/** The base class for a kind of object, with a setter for each field of the table. */
export function defineObject<Kind extends string, Table extends object>(
  kind: Kind,
  table: Table,
  finish?: Definition['finish'],
): BuilderClass<Kind, Table> {
  const fields = table as Record<string, Field<unknown[]>>;
  class Defined extends Builder {}
  const blank: State = { definition: { kind, fields, finish }, values: {}, extensions: {} };
  const define = (key: PropertyKey, value: unknown) =>
    Object.defineProperty(Defined.prototype, key, { value, writable: true, configurable: true });
  define(STATE, blank);
  for (const [name, field] of Object.entries(fields)) {
    define(name, function (this: Built, ...given: unknown[]) {
      return withValue(this, name, field.take(...given));
    });
  }
  return Defined as unknown as BuilderClass<Kind, Table>;
}
