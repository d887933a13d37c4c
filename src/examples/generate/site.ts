/** The types that the parts of the generator share. */
import type { JsonObject } from '../../document/json.js';
import type { Checker } from '../../schema/checker.js';
import type { Dialect, Direction } from '../../schema/scope.js';

export interface GeneratorOptions {
  /** The team's own value for each property name. It comes after a property's own example, wherever it fits. */
  readonly values?: Readonly<Record<string, unknown>>;
  /** Values that the document's examples have for each property name. They come before invented ones. */
  readonly borrow?: (property: string, owner: string) => readonly unknown[];
  /** Leave out optional values that could only be guessed, where an object has something else to show. */
  readonly omitsGuesses?: boolean;
}

/** The place in an example that needs a value. */
export interface Site {
  /** What the value is called: its property, or its schema. An item is called after its list. */
  readonly name: string;
  /** What the enclosing object is called, which tells a user's `name` from a product's. */
  readonly owner: string;
  /** Where it is within the example. */
  readonly pointer: string;
  /** How many values it may hold beyond those that it must. */
  readonly budget: number;
  /** Which of several equally good values to take, so that the items of a list differ. */
  readonly variant: number;
  /** The media type of the body, if the value is all of it. */
  readonly mediaType?: string;
  /** The HTTP status, if the value is part of an error. */
  readonly status?: number;
  /** The property's exact name, if the value is one. */
  readonly property?: string;
  /** What the siblings show the enclosing object to be, in words such as `address`. */
  readonly kinds?: string;
  /** Values that suit the siblings. What the author wrote comes before them. */
  readonly preferred?: readonly unknown[];
  /** Set if the value can be no object or list. It is then the same wherever its owner appears. */
  readonly isScalar?: boolean;
  /** Values to try first, such as a discriminator's tag. */
  readonly suggestions?: readonly unknown[];
  /** Values that are in use already, in a list of unique items. */
  readonly taken?: readonly unknown[];
}

/** One way to satisfy a composed schema: all that applies once each alternative is decided. */
export interface FlatSchema {
  readonly parts: readonly JsonObject[];
  /** Schemas that the value must not fit: those under `not`, and the other branches of a `oneOf`. */
  readonly excluded: readonly unknown[];
}

export interface Property {
  readonly name: string;
  readonly schemas: readonly unknown[];
  readonly suggestions?: readonly unknown[];
  /** Values that it has in the other items of a list. */
  readonly taken?: readonly unknown[];
  /** Its place among the others when written. */
  readonly position?: number;
  readonly isRequired?: boolean;
  /** Required, but a schema's own example may lack it, as it travels one way only. */
  readonly mayBeAbsent?: boolean;
  /** Deprecated, or likely to make the object fit a schema that it must not. */
  readonly isUnwanted?: boolean;
  /** Its value is an object or a list. */
  readonly isNested?: boolean;
}

/** The making of one example. */
export interface Search {
  readonly checker: Checker;
  readonly dialect: Dialect;
  readonly options: GeneratorOptions & { readonly keepsExamples?: boolean; readonly status?: number };
  /** The pointers of the values that were made up for want of any clue, or that hold such text. */
  readonly guesses: Set<string>;
  readonly direction: Direction;
  /** A value that fits all of the schemas, or nothing. */
  valueFor(schemas: readonly unknown[], site: Site): unknown;
  /** Whether a value that is not needed is better left out: it would be recursion, or has failed before. */
  shouldSkip(schemas: readonly unknown[]): boolean;
  /** Records why a site can have no value, in case the example fails for it. */
  giveUp(site: Site, reason: string): void;
}

/** The most values in an example, and the most characters in a string, even where a schema demands more. */
export const MAX_SIZE = 5000;

/** The tightest of the lower bounds that the parts set with this keyword. */
export function lowerBound({ parts }: FlatSchema, keyword: string, otherwise = 0): number {
  return Math.max(otherwise, ...numbersUnder(parts, keyword));
}

export function upperBound({ parts }: FlatSchema, keyword: string): number {
  return Math.min(...numbersUnder(parts, keyword));
}

export function numbersUnder(parts: readonly JsonObject[], keyword: string): number[] {
  return parts.map((part) => part[keyword]).filter((value) => typeof value === 'number');
}

export function stringsUnder(parts: readonly JsonObject[], keyword: string): string[] {
  return parts.map((part) => part[keyword]).filter((value) => typeof value === 'string');
}

/** The list, starting from the variant's entry. */
export function rotate<Item>(list: readonly Item[], variant: number): Item[] {
  const start = variant % list.length;
  return [...list.slice(start), ...list.slice(0, start)];
}

/** How many values a value is made of. */
export function sizeOf(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 1;
  return Object.values(value).reduce((size: number, child) => size + sizeOf(child), 1);
}

export function asNumber(value: unknown): number | undefined {
  return typeof value === 'number' || (typeof value === 'string' && /^\d+(\.\d+)?$/.test(value))
    ? Number(value)
    : undefined;
}
