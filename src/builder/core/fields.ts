/** The sorts of field that the objects' tables are made of. */
import type { BuilderOf, KindOf, Many, Maybe } from './arguments.js';
import { snapshot, writeData } from './data.js';
import { isBuilder } from './state.js';
import { type Field, type Scope, STATE } from './types.js';

export type Single<Given, Value = Given> = Field<[value: Maybe<Given>], Value>;
export type List<Given, Value = Given> = Field<Many<Given>, readonly Value[]>;

// Interfaces are resolved late, so these can name a class that is still being defined.
export interface Child<Value, Other = never> extends Field<never> {
  take(value: Maybe<BuilderOf<KindOf<Value | Other>>>): Value | undefined;
}
export interface Children<Value> extends Field<never> {
  take(...given: Many<BuilderOf<KindOf<Value>>>): readonly Value[] | undefined;
}
export interface Name<Named> extends Field<never> {
  take(value: Maybe<string | BuilderOf<KindOf<Named>>>): string | Named | undefined;
}
export interface Names<Named> extends Field<never> {
  take(...given: Many<string | BuilderOf<KindOf<Named>>>): readonly (string | Named)[] | undefined;
}

/** The items given to a list setter, or nothing if there are none. */
export function itemsOf<Item>(given: Many<Item>): Item[] | undefined {
  const items = given.flat().filter((item) => item !== null && item !== undefined) as Item[];
  return items.length > 0 ? items : undefined;
}

/** A plain value. */
export function value<Value>(): Single<Value> {
  return { take: (given) => snapshot(given ?? undefined), write: writeData };
}

export const text: Single<string> = value();
export const number: Single<number> = value();

/** A boolean whose setter means `true` when it is called without an argument. */
export const flag: Field<[value?: Maybe<boolean>], boolean> = {
  take: (...given) => (given.length === 0 ? true : (given[0] ?? undefined)),
  write: writeData,
};

/** Any JSON, null included. */
export const data: Field<[value?: unknown], unknown> = { take: snapshot, write: writeData };

/** A list of any JSON. Its items may be lists or null themselves, so only a lone null unsets. */
export const dataList: Field<unknown[], readonly unknown[]> = {
  take: (...given) => (given.length > 1 || (given[0] ?? null) !== null ? snapshot(given) : undefined),
  write: writeData,
};

/** A value that is not written, but that the parent uses as the object's key. */
export function key<Value>(): Single<Value> {
  return { take: (given) => given ?? undefined, write: () => undefined };
}

/** Another object. */
export function one<Value, Other = never>(kind: string): Child<Value, Other> {
  return {
    take: (given) => (given ?? undefined) as Value,
    write: (child, scope) => scope.write(child, kind),
  };
}

/** A list of other objects. */
export function children<Value>(kind: string): Children<Value> {
  return list((child, scope) => scope.write(child, kind)) as Children<Value>;
}

/** A list whose items are each written by a function. */
export function list<Given>(write: (item: Given, scope: Scope) => unknown): List<Given> {
  return {
    take: (...given) => itemsOf(given),
    write: (items: Given[], scope) => items.map((item, index) => write(item, scope.at(index))),
  };
}

/** An object's name: the value of `field`, or else its id. A string is a name already. */
export function nameOf(item: unknown, scope: Scope, field?: string): unknown {
  if (!isBuilder(item)) return item;
  const { values, id, definition } = item[STATE];
  const name = (field && values[field]) ?? id;
  return (
    name ?? scope.fail('invalid-definition', `This ${definition.kind} stands for its name, but has none.`)
  );
}

/** A name, for which the object that has it is accepted too. */
export function name<Named>(field?: string): Name<Named> {
  return {
    take: (given) => (given ?? undefined) as Named,
    write: (item, scope) => nameOf(item, scope, field),
  };
}

/** A list of such names, each written once. */
export function names<Named = never>(field?: string): Names<Named> {
  return {
    take: (...given) => itemsOf(given) as (string | Named)[] | undefined,
    write: (items: unknown[], scope) => [
      ...new Set(items.map((item, index) => nameOf(item, scope.at(index), field))),
    ],
  };
}
