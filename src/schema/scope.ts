/** The shapes that the parts of the checker share. */
import type { JsonObject } from '../document/json.js';
import type { Located } from '../document/pointer.js';
import type { Resolver } from '../references/resolver.js';
import type { PatternTester } from './patterns.js';

/** How the schemas of one document are read. */
export interface Dialect {
  /** OpenAPI 3.0's rules: `nullable` counts, and the siblings of a `$ref` do not. Otherwise 2020-12. */
  readonly isLegacy: boolean;
  readonly resolver: Resolver;
  readonly patterns: PatternTester;
  /** For a document that was converted from Swagger 2.0: where the user's file has what is at a pointer. */
  readonly sourcePointer?: (pointer: string) => string;
}

/** Where a value travels. `either` is for a schema's own example, which may show one or the other. */
export type Direction = 'request' | 'response' | 'either';

/** A value to check. */
export interface Subject {
  readonly value: unknown;
  readonly direction?: Direction;
  /** The spelling of the value, if it is a number. */
  readonly spelling?: string;
  /** For a draft, whose long integers get their digits only later: they are compared as rounded. */
  readonly lacksSpellings?: boolean;
}

/** One schema applied to one value. */
export interface Scope {
  readonly schema: JsonObject;
  readonly schemaPointer: string;
  readonly value: unknown;
  /** How a number is written in its file, if that says more than the number. */
  readonly spelling: string | undefined;
  /** Where the value is within the whole value that is checked. */
  readonly pointer: string;
  readonly parent: Scope | undefined;
  /** Set if this scope stepped into a property or item of its parent's value. */
  readonly key: string | number | undefined;
  /** Unset where `required` is meant literally. */
  readonly direction: Direction | undefined;
  /** Whether an `unevaluated*` keyword needs to know which keys were looked at. */
  readonly tracksKeys: boolean;
  readonly depth: number;
}

/** A violation before it is put into words. Most are in branches that do not matter, and are never worded. */
export interface FailedKeyword {
  readonly keyword: string;
  readonly scope: Scope;
  /** The property or item that it is about. */
  readonly key?: string | number;
  /** What was expected, where the keyword's own value does not say it. */
  readonly expected?: unknown;
  /** Why this one is shown, out of several alternatives. */
  readonly note?: string;
}

/** Something in the schema that keeps a value from being checked. */
export interface SchemaFinding {
  readonly code: 'dangling-ref' | 'ref-loop' | 'invalid-schema' | 'unchecked-example';
  /** Its place in the document. */
  readonly pointer: string;
  readonly message: string;
  readonly hint?: string;
}

/** The value is invalid if a keyword failed. With schema findings alone, it is unchecked. */
export interface Outcome {
  readonly failedKeywords: FailedKeyword[];
  readonly schemaFindings: SchemaFinding[];
  readonly evaluatedKeys: Set<string | number> | undefined;
  /** How many of the value's properties the schema names: a measure of how close a branch came. */
  recognized: number;
}

/** Changes to a scope for the subschema that it applies. */
export interface Application {
  /** Apply it to this property or item, not to the value itself. */
  readonly key?: string | number;
  /** Apply it to this value, which is not part of the data: a property's name. */
  readonly name?: string;
  readonly isLiteral?: boolean;
}

export interface Evaluator {
  readonly dialect: Dialect;
  readonly checksFormats: boolean;
  /** Whether the value's long integers can be told from their neighbours. */
  knowsDigits(): boolean;
  apply(scope: Scope, subschema: Located, how?: Application): Outcome;
}

/** Checks one keyword, adding what it finds to `outcome`. */
export type KeywordCheck = (scope: Scope, outcome: Outcome, evaluator: Evaluator) => void;

/** The scope's schema, then those around it that led to it without stepping into the value. */
export function schemasForSameValue(scope: Scope): JsonObject[] {
  const schemas = [scope.schema];
  for (let each = scope; each.parent && each.key === undefined; each = each.parent)
    schemas.push(each.parent.schema);
  return schemas;
}

/** The outermost scope for the same value: the root, or the one that stepped into a property or item. */
export function outermostForSameValue(scope: Scope): Scope {
  return scope.parent && scope.key === undefined ? outermostForSameValue(scope.parent) : scope;
}

/** Where a hint sends the reader for what is at a pointer. */
export function writtenAt(pointer: string, { sourcePointer }: Dialect): string {
  return sourcePointer?.(pointer) ?? pointer;
}

export function createOutcome(tracksKeys: boolean): Outcome {
  const evaluatedKeys = tracksKeys ? new Set<string | number>() : undefined;
  return { failedKeywords: [], schemaFindings: [], evaluatedKeys, recognized: 0 };
}

export function isValid(outcome: Outcome): boolean {
  return outcome.failedKeywords.length === 0 && outcome.schemaFindings.length === 0;
}

export function isUnknown(outcome: Outcome): boolean {
  return outcome.failedKeywords.length === 0 && outcome.schemaFindings.length > 0;
}

/** Adds the outcome for a property or item. */
export function addNested(outcome: Outcome, key: string | number, nested: Outcome): void {
  if (!isValid(nested)) addProblems(outcome, nested);
  outcome.evaluatedKeys?.add(key);
}

/** Adds the outcome of another schema for the same value. */
export function addInPlace(outcome: Outcome, other: Outcome): void {
  if (!isValid(other)) addProblems(outcome, other);
  outcome.recognized += other.recognized;
  if (other.evaluatedKeys) for (const key of other.evaluatedKeys) outcome.evaluatedKeys?.add(key);
}

function addProblems(outcome: Outcome, { failedKeywords, schemaFindings }: Outcome): void {
  for (const failed of failedKeywords) outcome.failedKeywords.push(failed);
  for (const schemaFinding of schemaFindings) outcome.schemaFindings.push(schemaFinding);
}
