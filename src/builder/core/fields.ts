/** The sorts of field that the objects' tables are made of. */
import { snapshot, writeData } from './data.js';
import type { Scope } from './scope.js';
import { type Field, isBuilder, STATE } from './state.js';

export type Maybe<Value> = Value | null | undefined;

/** The arguments of a list setter: items, or lists of them. */
export type Many<Item> = Maybe<Item | readonly Item[]>[];

export type Single<Given, Value = Given> = Field<[value: Maybe<Given>], Value>;
export type List<Given, Value = Given> = Field<Many<Given>, readonly Value[]>;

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
export function one<Child, Other = never>(kind: string): Single<Child | Other, Child> {
  return {
    take: (given) => (given ?? undefined) as Child,
    write: (child, scope) => scope.write(child, kind),
  };
}

/** A list whose items are each written by a function. */
export function list<Given>(write: (item: Given, scope: Scope) => unknown): List<Given> {
  return {
    take: (...given) => itemsOf(given),
    write: (items, scope) => (items as Given[]).map((item, index) => write(item, scope.at(index))),
  };
}

/** The name that an object goes by: the value of `field`, or else its id. A string is a name already. */
export function nameOf(item: unknown, scope: Scope, field?: string): unknown {
  if (!isBuilder(item)) return item;
  const { values, id, definition } = item[STATE];
  const name = (field && values[field]) ?? id;
  return (
    name ?? scope.fail('invalid-definition', `This ${definition.kind} stands for its name, but has none.`)
  );
}

/** A name, for which the object that has it is accepted too. */
export function name<Named>(field?: string): Single<string | Named> {
  return { take: (given) => given ?? undefined, write: (item, scope) => nameOf(item, scope, field) };
}

/** A list of such names, each written once. */
export function names<Named = never>(field?: string): List<string | Named> {
  const { take, write } = list<string | Named>((item, scope) => nameOf(item, scope, field));
  return { take, write: (items, scope) => [...new Set(write(items, scope) as unknown[])] };
}
