/** The keywords of JSON Schema that 3.0 lacks. Dropping them makes no valid value invalid. */
import { removeKeys, setKey } from '../document/edit.js';
import { isEqualJson } from '../document/equal.js';
import { asList, asObject, type JsonObject } from '../document/json.js';
import { toSchemaObject } from './keywords.js';
import type { Lose } from './loss.js';

const words = (text: string) => text.trim().split(/\s+/);

export const KEYWORDS_OF_3_0: ReadonlySet<string> = new Set(
  words(`$ref title description default example deprecated readOnly writeOnly type nullable enum format
    multipleOf minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength pattern
    items minItems maxItems uniqueItems properties additionalProperties required minProperties maxProperties
    allOf anyOf oneOf not discriminator xml externalDocs`),
);

const ASSERTIONS = new Set(
  words(`if then else contains minContains maxContains prefixItems additionalItems unevaluatedItems
    patternProperties propertyNames dependentRequired dependentSchemas unevaluatedProperties $dynamicRef`),
);

const OTHERS = new Set(
  words('$schema $id $anchor $dynamicAnchor $vocabulary $comment $defs definitions contentSchema'),
);

export function dropNewerKeywords(schema: JsonObject, lose: Lose): JsonObject {
  const newer = Object.keys(schema).filter((keyword) => ASSERTIONS.has(keyword) || OTHERS.has(keyword));
  for (const keyword of newer) {
    if (hasNoEffect(keyword, schema[keyword])) continue;
    const effect = ASSERTIONS.has(keyword) ? 'widens' : 'drops';
    lose(keyword, `3.0 has no "${keyword}", so ${outcomeOf(keyword)}.`, effect);
  }
  if (Array.isArray(schema.items))
    lose('items', '3.0 has no tuples, so any of the items fits anywhere.', 'widens');
  return removeKeys(widenProperties(widenItems(schema)), ...newer);
}

function hasNoEffect(keyword: string, value: unknown): boolean {
  if (keyword === 'propertyNames' && isEqualJson(value, { type: 'string' })) return true;
  if (keyword === '$schema')
    return /json-schema\.org\/draft\/2020-12|spec\.openapis\.org/.test(String(value));
  return keyword.startsWith('unevaluated') && value === true;
}

function outcomeOf(keyword: string): string {
  if (keyword === '$defs' || keyword === 'definitions') return 'those in use moved to components.schemas';
  return ASSERTIONS.has(keyword) ? 'it was dropped and the schema admits more' : 'it was dropped';
}

/** Without its tuple, `items` applies to the first items as well, and must admit them. */
function widenItems(schema: JsonObject): JsonObject {
  const [tuple, rest] = Array.isArray(schema.items)
    ? [schema.items, schema.additionalItems]
    : [asList(schema.prefixItems), schema.items];
  if (tuple.length === 0) return Array.isArray(schema.items) ? removeKeys(schema, 'items') : schema;
  const maxItems = typeof schema.maxItems === 'number' ? schema.maxItems : Number.POSITIVE_INFINITY;
  if (rest !== false && maxItems > tuple.length) return setKey(schema, 'items', unionOf([...tuple, rest]));
  return setKey(setKey(schema, 'items', unionOf(tuple)), 'maxItems', Math.min(maxItems, tuple.length));
}

/** Without its patterns, `additionalProperties` applies to what they matched as well. */
function widenProperties(schema: JsonObject): JsonObject {
  const patterns = Object.values(asObject(schema.patternProperties));
  if (patterns.length === 0 || schema.additionalProperties === undefined) return schema;
  return setKey(schema, 'additionalProperties', unionOf([...patterns, schema.additionalProperties]));
}

function unionOf(schemas: readonly unknown[]): unknown {
  if (schemas.some((schema) => schema === undefined || schema === true)) return {};
  const possible = schemas.filter((schema) => schema !== false);
  const anyOf = [...new Map(possible.map((schema) => [JSON.stringify(schema), schema])).values()];
  return anyOf.length > 1 ? { anyOf } : toSchemaObject(anyOf[0] ?? false);
}
