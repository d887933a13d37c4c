/** What a builder holds, and what it is written with. A module may load its own copy of oasmith, so nothing relies on class identity. */
import type { JsonObject } from '../../document/json.js';
import type { ComponentSection } from '../../document/nodes.js';
import type { Version } from '../../document/version.js';
import type { Finding, FindingCode } from '../../pipeline/findings.js';

export const STATE: unique symbol = Symbol.for('oasmith.builder');

/**
 * Exists only for the compiler. Each class declares it again, because TypeScript's messages spell out
 * the whole base type of a class that has no member of its own.
 */
export declare const KIND: unique symbol;

export interface Built<Kind extends string = string> {
  readonly [STATE]: State<Kind>;
}

/** One field of an object: what its setter takes, what `fields` gives back, and how it is written. */
export interface Field<Arguments extends unknown[] = never, Value = unknown> {
  /** The value to hold, or nothing to unset the field. */
  take(...given: Arguments): Value | undefined;
  /** Its JSON, or nothing for a field that only tells the parent where the object goes. */
  write(value: unknown, scope: Scope): unknown;
  /** Whether its entries are written into the object itself, as the responses of `Responses` are. */
  readonly isSpread?: boolean;
}

/** A kind of OpenAPI object. */
export interface Definition<Kind extends string = string> {
  readonly kind: Kind;
  readonly fields: Readonly<Record<string, Field>>;
  /** Checks or completes the object's JSON, once its fields are written. */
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
  /** Set by `component()`: the component's name, and the object as it was then. */
  readonly component?: { readonly name: string; readonly state: State };
  /** Set by `ref()` if its target must be stored under `components`. */
  readonly target?: State;
  /** Whether `required()` was called on a schema with no names, and none to unset. */
  readonly isMarkedRequired?: boolean;
  /** The setter call that made this copy, where calls are tracked. */
  readonly call?: SetterCall;
}

export interface SetterCall {
  readonly field: string;
  /** The calls on the same original whose results have not been used so far. */
  readonly unused: Set<SetterCall>;
}

/** A component that is stored because something uses it, such as the class behind a `$ref`. */
export interface Registration {
  readonly section: ComponentSection;
  readonly name: string;
  /** The class or part that it comes from, for messages. */
  readonly origin: string | undefined;
  write(scope: Scope): unknown;
}

/** What is gathered while one document is written. */
export interface Compilation {
  readonly version: Version;
  readonly findings: Finding[];
  /** By whatever identifies each, so that a cycle registers it once. */
  readonly registrations: Map<unknown, Registration>;
  /** The `$ref` of each object that `component()` registered. */
  readonly componentRefs: Set<string>;
  /** Whether a second object of one name is being written, only to compare it with the first. */
  isComparing?: boolean;
  /** Where each operation id was first used. */
  readonly operationIds: Map<string, Scope>;
  /** The name and location of each shared parameter, by the `$ref` that leads to it. */
  readonly parameters: Map<unknown, { readonly name?: string; readonly in?: string }>;
  /** The functions whose schemas are being written, to notice one that leads back to itself. */
  readonly openThunks: Set<unknown>;
  /** The tags that operations were given as objects, each with its first use. */
  readonly tags: Map<Built, Scope>;
  /** The schemas on which `required()` was called as if it were a flag. */
  readonly markedRequired: Scope[];
}

/** A place in the document that is being written. */
export interface Scope {
  readonly compilation: Compilation;
  readonly pointer: string;
  /** The part of the documentation that this place comes from. */
  readonly origin?: string;
  /** Whether a schema at this place is part of another. */
  readonly isSubschema?: boolean;
  /** The route of the path item around this place. */
  readonly route?: string;
  at(...keys: (string | number)[]): Scope;
  from(origin: string | undefined): Scope;
  nested(isSubschema: boolean): Scope;
  with(changes: Partial<Pick<Scope, 'compilation' | 'pointer' | 'route'>>): Scope;
  fail(code: FindingCode, message: string, hint?: string): undefined;
  /** Reports that what stands here was defined before, naming both parts if they are known. */
  failTwice(message: string, earlierOrigin: string | undefined, hint?: string): undefined;
  warn(message: string, hint?: string): void;
  /** The JSON of a builder, which must be of the given kind if one is named. */
  write(value: unknown, kind?: string): unknown;
}
