/** What a builder holds. A module may load its own copy of oasmith, so nothing here relies on class identity. */
import { isContainer, type JsonObject } from '../../document/json.js';
import type { Scope } from './scope.js';

export const STATE: unique symbol = Symbol.for('oasmith.builder');

/** One field of an object: what its setter takes, what `fields` gives back, and how it is written. */
export interface Field<Arguments extends unknown[] = never, Value = unknown> {
  /** The value to hold, or nothing to unset the field. */
  take(...given: Arguments): Value | undefined;
  /** Its JSON, or nothing for a field that only tells the parent where the object goes. */
  write(value: unknown, scope: Scope): unknown;
  /** Whether its JSON holds entries of the object itself, as a path item holds its operations. */
  readonly isSpread?: boolean;
}

/** A kind of OpenAPI object. */
export interface Definition<Kind extends string = string> {
  readonly kind: Kind;
  readonly fields: Readonly<Record<string, Field>>;
  /** Has the last word on the object's JSON. */
  readonly finish?: (json: JsonObject, state: State, scope: Scope) => unknown;
}

export interface State<Kind extends string = string> {
  readonly definition: Definition<Kind>;
  readonly values: JsonObject;
  readonly extensions: JsonObject;
  readonly id?: string;
  /** The class, library schema or JSON that a schema stands for. */
  readonly source?: unknown;
  /** The part of a documentation that added the object, or that is now adding to it. */
  readonly origin?: string;
}

export interface Built<Kind extends string = string> {
  readonly [STATE]: State<Kind>;
}

export function isBuilder(value: unknown): value is Built {
  return isContainer(value) && STATE in value;
}

export function isKind(value: unknown, kind: string): boolean {
  return isBuilder(value) && value[STATE].definition.kind === kind;
}

/** A copy of the same class, with whatever a subclass keeps in its own properties. */
export function copyWith<Self extends Built>(builder: Self, changes: Partial<State>): Self {
  const copy = Object.assign(Object.create(Object.getPrototypeOf(builder)), builder);
  copy[STATE] = { ...builder[STATE], ...changes };
  return copy;
}

export function withValue<Self extends Built>(builder: Self, field: string, value: unknown): Self {
  const { values, origin } = builder[STATE];
  return copyWith(builder, { values: { ...values, [field]: credit(value, origin) } });
}

/** Marks builders as coming from a part, unless an earlier one added them. */
export function credit<Value>(value: Value, origin: string | undefined): Value {
  if (origin === undefined) return value;
  if (Array.isArray(value)) return value.map((item) => credit(item, origin)) as Value;
  return isBuilder(value) && value[STATE].origin === undefined ? copyWith(value, { origin }) : value;
}

const EARLIER = Symbol.for('oasmith.builder.earlier');

/** A list that shares its beginning with the one it grew from, so that appending in a loop stays linear. */
interface Appended {
  readonly [EARLIER]: unknown;
  readonly added: readonly unknown[];
}

export function withAppended<Self extends Built>(builder: Self, field: string, items: unknown): Self {
  if (!Array.isArray(items) || items.length === 0) return builder;
  const { values, origin } = builder[STATE];
  const list: Appended = { [EARLIER]: values[field], added: credit(items, origin) };
  return withValue(builder, field, list);
}

/** Whether a list was appended to and never set. */
export function isOnlyAppended({ values }: State, field: string): boolean {
  let value = values[field];
  while (isContainer(value) && EARLIER in value) value = value[EARLIER];
  return value === undefined && values[field] !== undefined;
}

export function readValue({ values }: State, field: string): unknown {
  const pieces: unknown[] = [];
  let value = values[field];
  for (; isContainer(value) && EARLIER in value; value = value[EARLIER]) {
    pieces.push((value as unknown as Appended).added);
  }
  return pieces.length === 0 ? value : [value ?? [], ...pieces.reverse()].flat();
}
