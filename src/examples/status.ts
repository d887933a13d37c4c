/** Which schemas and bodies have an example, and how a schema is given one. */
import { removeKeys, setKey, setKeys } from '../document/edit.js';
import { isEqualJson } from '../document/equal.js';
import { asList, asObject, isObject, type JsonObject } from '../document/json.js';
import { isBinaryMediaType } from '../document/media-type.js';
import { noteSpelling } from '../document/notation.js';
import type { Located } from '../document/pointer.js';
import { isReference } from '../references/resolve.js';
import {
  ignoresRefSiblings,
  oncePerSchema,
  propertyNamesOf,
  referencedSchema,
  somePart,
} from '../schema/parts.js';
import { someReached } from '../schema/reach.js';
import type { Dialect } from '../schema/scope.js';
import { valueFieldOf } from './check-example.js';

/** With a reason as its value, this extension exempts a schema or body from needing an example. */
export const OPT_OUT = 'x-no-example';

/** Keywords beside which a `$ref` still stands for just its target. */
const ANNOTATION = /^(title|description|deprecated|readOnly|writeOnly|nullable|default)$/;

export function optsOut(object: JsonObject): boolean {
  return (object[OPT_OUT] ?? false) !== false;
}

/** Whether a schema itself holds an example that counts. `0`, `false`, `''` and `null` do. */
export function hasOwnExample(schema: JsonObject, dialect: Dialect): boolean {
  if (ignoresRefSiblings(schema, dialect)) return false;
  return schema.example !== undefined || (!dialect.isLegacy && asList(schema.examples).length > 0);
}

/** Whether a media type, parameter or header holds an example. An Example Object without a value is none. */
export function holdsExample(holder: JsonObject, dialect: Dialect): boolean {
  const givesValue = (example: unknown) => {
    const target = isReference(example) ? referencedSchema(example, dialect) : example;
    // A reference that leads on, or nowhere, is reported elsewhere.
    if (!isObject(target) || isReference(target)) return isReference(example);
    return valueFieldOf(target) !== undefined;
  };
  return holder.example !== undefined || Object.values(asObject(holder.examples)).some(givesValue);
}

const throughAliases = (schema: JsonObject, dialect: Dialect) => [aliasedSchema(schema, dialect, false)];

/** Whether a schema has an example: its own, or that of a schema which it only gives another name. */
export const hasExample = someReached(throughAliases, hasOwnExample);

/** As `hasExample`, and also for a list or map of values that have one. */
export const showsExample = someReached((schema, dialect) => [schemaBehind(schema, dialect)], hasOwnExample);

const leadsToExempt = someReached(throughAliases, optsOutOrDangles);

const isBinarySchema = somePart(
  ({ format, contentMediaType, contentEncoding }) =>
    format === 'binary' ||
    (typeof contentMediaType === 'string' &&
      isBinaryMediaType(contentMediaType) &&
      contentEncoding === undefined),
);

/** Component schemas of bytes, those that opt out, and references that lead nowhere need no example. */
export function isExempt(schema: JsonObject, dialect: Dialect): boolean {
  return leadsToExempt(schema, dialect) || isBinarySchema(schema, dialect);
}

/** The schema of which this one is only an alias, a list or a map. */
export function schemaBehind(schema: JsonObject, dialect: Dialect): unknown {
  const isMap = isObject(schema.additionalProperties) && propertyNamesOf(schema, dialect).length === 0;
  return aliasedSchema(schema, dialect, true) ?? (isMap ? schema.additionalProperties : undefined);
}

/** `component` means that the example is a component schema's to give, and a gap is counted there. */
export type ExampleStatus = 'covered' | 'missing' | 'exempt' | 'component';

/** Whether the schema of a body, parameter or property provides an example, also as a list of such items. */
export function inlineStatus(schema: unknown, dialect: Dialect): ExampleStatus {
  return isObject(schema) ? statusOf(schema, dialect) : 'missing';
}

const statusOf = oncePerSchema((schema, dialect): ExampleStatus => {
  if (isBinarySchema(schema, dialect)) return 'exempt';
  for (const each of aliasChain(schema, dialect)) {
    if (hasOwnExample(each, dialect)) return 'covered';
    if (optsOutOrDangles(each, dialect)) return 'exempt';
    if (referencedComponent(each, dialect) && aliasedSchema(each, dialect, true)) return 'component';
  }
  return 'missing';
});

/** The component schema that a status of `component` is about. */
export function componentBehind(schema: unknown, dialect: Dialect): Located | undefined {
  for (const each of aliasChain(schema, dialect)) {
    const component = referencedComponent(each, dialect);
    if (component) return component;
  }
  return undefined;
}

/** The status of one media type of a request or response body. */
export function bodyStatus(name: string, mediaType: JsonObject, dialect: Dialect): ExampleStatus {
  if (optsOut(mediaType) || isBinaryMediaType(name)) return 'exempt';
  const schema = mediaType.schema ?? mediaType.itemSchema;
  if (schema === undefined && name === '*/*') return 'exempt';
  const status = inlineStatus(schema, dialect);
  return holdsExample(mediaType, dialect) && status !== 'component' ? 'covered' : status;
}

/** The schema with `value` as its one example, in the form that its version reads. */
export function withExample(
  schema: JsonObject,
  value: unknown,
  dialect: Dialect,
  spelling?: string,
): JsonObject {
  const [key, wanted, other] = dialect.isLegacy
    ? ['example', value, 'examples']
    : ['examples', [value], 'example'];
  const needsWrapper = ignoresRefSiblings(schema, dialect);
  if (!needsWrapper && isEqualJson(schema[key], wanted)) return removeKeys(schema, other);
  const result = setKeys(needsWrapper ? wrapReference(schema) : schema, [
    [other, undefined],
    [key, wanted],
  ]);
  if (spelling !== undefined && Array.isArray(wanted)) noteSpelling(wanted, 0, spelling);
  else if (spelling !== undefined) noteSpelling(result, key, spelling);
  return result;
}

/** 3.0 ignores what stands beside a `$ref`. Constraints there stay beside it, so that they stay ignored. */
function wrapReference(schema: JsonObject): JsonObject {
  const lifted = Object.keys(schema).filter((key) => /^(title|description|examples?|x-.*)$/.test(key));
  const wrapper = { allOf: [removeKeys(schema, ...lifted)] };
  return lifted.reduce((result, key) => setKey(result, key, schema[key]), wrapper);
}

/** A schema, then each of which it is only an alias or a list. */
function aliasChain(start: unknown, dialect: Dialect): Iterable<JsonObject> {
  const chain = new Set<JsonObject>();
  for (let each = start; isObject(each) && !chain.has(each); each = aliasedSchema(each, dialect, true))
    chain.add(each);
  return chain;
}

/** The schema that this one only renames, describes or makes nullable. With `throughItems`, also a list's items. */
function aliasedSchema(schema: JsonObject, dialect: Dialect, throughItems: boolean): unknown {
  if (ignoresRefSiblings(schema, dialect)) return referencedSchema(schema, dialect);
  if (throughItems && isObject(schema.items)) return schema.items;
  const { properties, required, allOf, anyOf, oneOf } = schema;
  if ([properties, required, schema.enum, schema.const].some((value) => value !== undefined))
    return undefined;
  if (isReference(schema)) return referencedSchema(schema, dialect);
  // Generators wrap a reference to describe it, or to allow null.
  const parts = asList(allOf).concat(asList(anyOf), asList(oneOf)).filter(isMoreThanAnnotation);
  return parts.length === 1 ? parts[0] : undefined;
}

function isMoreThanAnnotation(part: unknown): boolean {
  return isObject(part) && part.type !== 'null' && Object.keys(part).some((key) => !ANNOTATION.test(key));
}

function referencedComponent(schema: JsonObject, { resolver }: Dialect): Located | undefined {
  const target = isReference(schema) ? resolver.resolve(schema.$ref, schema) : undefined;
  return typeof target === 'object' && /^\/components\/schemas\/[^/]+$/.test(target.pointer)
    ? target
    : undefined;
}

/** A reference that leads nowhere is a finding of its own, and not a gap as well. */
function optsOutOrDangles(schema: JsonObject, dialect: Dialect): boolean {
  return optsOut(schema) || (isReference(schema) && referencedSchema(schema, dialect) === undefined);
}
