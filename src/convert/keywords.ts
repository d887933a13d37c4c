/** Small edits that the schema rules of both directions share. */
import { objectFrom, removeKeys, setKey, setKeys } from '../document/edit.js';
import { asList, isExtension, type JsonObject } from '../document/json.js';
import { carrySpelling, copyNotation } from '../document/notation.js';

/** Each inclusive bound, its exclusive form, and the direction in which it gets stricter. */
export const BOUNDS = [
  ['minimum', 'exclusiveMinimum', 1],
  ['maximum', 'exclusiveMaximum', -1],
] as const;

const ANNOTATIONS = new Set(
  'title description default deprecated readOnly writeOnly example examples externalDocs xml $comment'.split(
    ' ',
  ),
);

/** Whether a keyword describes values without ruling any out. */
export function isAnnotation(keyword: string): boolean {
  return ANNOTATIONS.has(keyword) || isExtension(keyword);
}

/** Whether a field does nothing in a Reference Object. */
export function isIgnoredBesideRef(field: string): boolean {
  return !['$ref', 'summary', 'description'].includes(field) && !isExtension(field);
}

/** Puts other keywords where one stood, so that the written document changes in one place. */
export function replaceKeyword(schema: JsonObject, keyword: string, others: JsonObject): JsonObject {
  const entries = Object.entries(schema).flatMap(([key, value]): [string, unknown][] => {
    if (key === keyword) return Object.entries(others);
    return Object.hasOwn(others, key) ? [] : [[key, value]];
  });
  return copyNotation(schema, objectFrom(entries));
}

/** The value of a keyword as a list of one. */
export function listOf(schema: JsonObject, keyword: string): unknown[] {
  return carrySpelling(schema, keyword, [schema[keyword]], 0);
}

/** Replaces one keyword with others that must hold too: in its place, or under `allOf` if theirs is taken. */
export function replaceWithRule(schema: JsonObject, keyword: string, rule: JsonObject): JsonObject {
  const isFree = Object.keys(rule).every((key) => key === keyword || schema[key] === undefined);
  if (isFree) return replaceKeyword(schema, keyword, rule);
  return setKey(removeKeys(schema, keyword), 'allOf', [...asList(schema.allOf), rule]);
}

/** Copies keywords from one schema to another, with the spelling of their numbers. */
export function withKeywordsOf(source: JsonObject, target: JsonObject): JsonObject {
  const merged = setKeys(target, Object.entries(source));
  for (const keyword of Object.keys(source)) carrySpelling(source, keyword, merged, keyword);
  return merged;
}

/** `true` and `false` as schema objects. */
export function toSchemaObject(schema: unknown): unknown {
  if (typeof schema !== 'boolean') return schema;
  return schema ? {} : { not: {} };
}
