/** What setters take. TypeScript prints these names when an argument is wrong, so they are short and say what is wanted. */
import type { KIND } from './types.js';

export type Maybe<Value> = Value | null | undefined;

export type OneOrMany<Item> = Item | readonly Item[] | null | undefined;

/** The arguments of a list setter: items, or lists of them. */
export type Many<Item> = OneOrMany<Item>[];

export interface BuilderOf<Kind> {
  readonly [KIND]: Kind;
}

/** In brackets, so that a message shows the kinds and not this alias. */
export type KindOf<Child> = [Child] extends [never]
  ? never
  : [Child] extends [BuilderOf<infer Kind>]
    ? Kind
    : never;

export interface ByKey<Child> {
  readonly [key: string]: Child;
}

/** Builders that have their key, or an object of them by key. */
export type BuildersOf<Kind> = OneOrMany<BuilderOf<Kind> | ByKey<BuilderOf<Kind>>>;

declare const HINT: unique symbol;

/** No value has this type. In a union, it puts its text into the compiler's message. */
export interface Hint<Text> {
  readonly [HINT]: Text;
}
