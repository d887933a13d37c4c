/** Reading a composed schema as the parts that apply to one value. */

import { cached } from '../document/cached.js';
import { asList, asObject, getOwn, isObject, type JsonObject } from '../document/json.js';
import { versionOf } from '../document/version.js';
import { createResolver } from '../references/resolver.js';
import { likelyMeant } from './misspelling.js';
import { createPatternTester } from './patterns.js';
import { type SchemaTest, someReached } from './reach.js';
import type { Dialect } from './scope.js';

export function dialectOf(document: object): Dialect {
  const isLegacy = versionOf(document) === '3.0';
  return { isLegacy, resolver: createResolver(document), patterns: createPatternTester() };
}

/** In 3.0, fields beside a `$ref` are ignored: https://spec.openapis.org/oas/v3.0.4#reference-object */
export function ignoresRefSiblings(schema: JsonObject, dialect: Dialect): boolean {
  return dialect.isLegacy && typeof schema.$ref === 'string';
}

/** The schema that a `$ref` points at, if it has one that resolves. */
export function referencedSchema(schema: JsonObject, dialect: Dialect): unknown {
  const target = typeof schema.$ref === 'string' ? dialect.resolver.resolve(schema.$ref, schema) : undefined;
  return typeof target === 'object' ? target.value : undefined;
}

/** Remembers what `compute` finds out about each schema of a document. */
export function oncePerSchema<Fact>(
  compute: (schema: JsonObject, dialect: Dialect) => Fact,
): (schema: JsonObject, dialect: Dialect) => Fact {
  const byDialect = new WeakMap<Dialect, Map<JsonObject, Fact>>();
  const create = () => new Map<JsonObject, Fact>();
  return (schema, dialect) =>
    cached(cached(byDialect, dialect, create), schema, () => compute(schema, dialect));
}

const knownParts = oncePerSchema((schema, dialect) => certainParts([schema], dialect));

/** The `certainParts` of one schema, worked out once. */
export function partsOf(schema: unknown, dialect: Dialect): readonly JsonObject[] {
  return isObject(schema) ? knownParts(schema, dialect) : [];
}

/** A test of whether any of a schema's `certainParts` passes `test`. */
export function somePart(test: (part: JsonObject) => boolean): SchemaTest {
  return someReached(
    (schema, dialect) => [
      referencedSchema(schema, dialect),
      ...(ignoresRefSiblings(schema, dialect) ? [] : asList(schema.allOf)),
    ],
    (schema, dialect) => !ignoresRefSiblings(schema, dialect) && test(schema),
  );
}

/** The schemas that always apply along with these: themselves, and all behind `$ref` and `allOf`. */
export function certainParts(schemas: readonly unknown[], dialect: Dialect): JsonObject[] {
  return collectParts(schemas, dialect, (schema) => asList(schema.allOf));
}

/** As `certainParts`, and also those that may apply: alternatives and conditional schemas. */
export function possibleParts(schemas: readonly unknown[], dialect: Dialect): JsonObject[] {
  return collectParts(schemas, dialect, (schema, earlier) => {
    const { allOf, anyOf, oneOf, dependentSchemas } = schema;
    if (!(anyOf || oneOf || schema.if || schema.then || schema.else || dependentSchemas))
      return asList(allOf);
    // A parent that is reached from a child that it lists does not lead on to the other children.
    const subtypes = listedSubtypes(schema, dialect);
    const isSettled = subtypes.size > 0 && earlier.some((part) => subtypes.has(part));
    const branches = isSettled ? [] : asList(anyOf).concat(asList(oneOf));
    const conditional = [schema.if, schema.then, schema.else, ...Object.values(dependentSchemas ?? {})];
    return asList(allOf).concat(branches, conditional);
  });
}

/**
 * The branches of a schema's `oneOf` or `anyOf` that extend that same schema, and what they refer to.
 * springdoc writes inheritance so: the parent lists its children, and each has the parent in its `allOf`.
 */
export const listedSubtypes = oncePerSchema((schema, dialect): ReadonlySet<unknown> => {
  const subtypes = new Set<unknown>();
  for (const branch of [...asList(schema.oneOf), ...asList(schema.anyOf)]) {
    const target = targetOf(branch, dialect);
    if (target === schema || !partsOf(target, dialect).includes(schema)) continue;
    subtypes.add(branch).add(target);
  }
  return subtypes;
});

/** What a branch refers to, or else the branch itself. */
export function targetOf(branch: unknown, dialect: Dialect): unknown {
  return (isObject(branch) && referencedSchema(branch, dialect)) || branch;
}

function collectParts(
  schemas: readonly unknown[],
  dialect: Dialect,
  nested: (schema: JsonObject, earlier: readonly JsonObject[]) => readonly unknown[],
): JsonObject[] {
  const reached = new Set(schemas);
  const parts: JsonObject[] = [];
  for (const schema of reached) {
    if (!isObject(schema)) continue;
    if (schema.$ref !== undefined) reached.add(referencedSchema(schema, dialect));
    if (ignoresRefSiblings(schema, dialect)) continue;
    parts.push(schema);
    for (const part of nested(schema, parts)) reached.add(part);
  }
  return parts;
}

/** The tuple and the schema of the remaining items, in the words of 2020-12 or of an older draft. */
export function itemKeywords(schema: JsonObject): { tuple: string; rest: string } {
  return Array.isArray(schema.items)
    ? { tuple: 'items', rest: 'additionalItems' }
    : { tuple: 'prefixItems', rest: 'items' };
}

/** The schemas that these parts give to one property or item. */
export function schemasForKey(
  parts: readonly JsonObject[],
  key: string | number,
  dialect: Dialect,
): unknown[] {
  const schemas: unknown[] = [];
  for (const part of parts) {
    if (typeof key === 'number') {
      const { tuple, rest } = itemKeywords(part);
      schemas.push(asList(part[tuple])[key] ?? part[rest]);
      continue;
    }
    const named = getOwn(part.properties, key);
    const patterned = Object.entries(part.patternProperties ?? {})
      .filter(([pattern]) => dialect.patterns(pattern, key) !== false)
      .map(([, schema]) => schema);
    schemas.push(
      named === undefined && patterned.length === 0 ? part.additionalProperties : named,
      ...patterned,
    );
  }
  return schemas.filter((schema) => schema !== undefined);
}

/** Whether any of these parts lists a name under `properties`. */
export function declaresProperty(parts: readonly JsonObject[], name: string): boolean {
  return parts.some((part) => getOwn(part.properties, name) !== undefined);
}

/** The same array each time, so that `likelyMeant` indexes it once. */
export const propertyNamesOf = oncePerSchema((schema) => Object.keys(asObject(schema.properties)));

const MOST_CHOICES = 16;

/** A hint for a property of `object` that none of the parts declares. */
export function suggestProperty(
  name: string,
  parts: readonly JsonObject[],
  object: unknown,
  dialect: Dialect,
): string | undefined {
  const lists = parts.map((part) => propertyNamesOf(part, dialect));
  const isAbsent = (other?: string) => other !== undefined && getOwn(object, other) === undefined;
  const meant = lists.map((names) => likelyMeant(name, names)).find(isAbsent);
  if (meant !== undefined) return `Did you mean "${meant}"?`;
  const choices = lists.some((names) => names.length > MOST_CHOICES) ? [] : [...new Set(lists.flat())];
  return choices.length > 0 && choices.length <= MOST_CHOICES
    ? `The choices are: ${choices.join(', ')}.`
    : undefined;
}

/** Whether some string could fit, going by `type`, `enum` and `const`. */
export function admitsString(schema: unknown, dialect: Dialect, enclosing: readonly unknown[] = []): boolean {
  if (enclosing.includes(schema)) return true;
  const admits = (branch: unknown) => admitsString(branch, dialect, [...enclosing, schema]);
  return certainParts([schema], dialect).every((part) => {
    if (part.type !== undefined && ![part.type].flat().includes('string')) return false;
    if (part.const !== undefined && typeof part.const !== 'string') return false;
    if (Array.isArray(part.enum) && !part.enum.some((value) => typeof value === 'string')) return false;
    return [part.anyOf, part.oneOf].every((branches) => !Array.isArray(branches) || branches.some(admits));
  });
}
