/** From the Schema Object of 3.0 to JSON Schema 2020-12. Each rule sees one schema, not those nested in it. */
import { removeKeys, setKey } from '../document/edit.js';
import { isEqualJson } from '../document/equal.js';
import type { JsonObject } from '../document/json.js';
import { carrySpelling, copyNotation } from '../document/notation.js';
import { isReference } from '../references/resolve.js';
import { BOUNDS, isAnnotation, listOf, replaceKeyword } from './keywords.js';
import type { Lose } from './loss.js';
import { admitNull, whyNotNull } from './nullable.js';

/** Converts a schema of a 3.0 document, or of a 2.0 one that has been given the keywords of 3.0. */
export function upgradeSchema(original: JsonObject, lose: Lose, from = '3.0'): JsonObject {
  const schema = isReference(original) ? withoutIgnoredSiblings(original, lose, from) : original;
  const refusingKeyword = schema.nullable === true && from === '3.0' ? whyNotNull(schema) : undefined;
  if (refusingKeyword) {
    const message = `In 3.0, "nullable" does not get null past "${refusingKeyword}". The schema now admits null.`;
    lose('nullable', message, 'widens');
  }
  return toContentKeywords(toJsonSchema(schema));
}

/** Rewrites `nullable`, boolean bounds and `example` as JSON Schema, also where 3.0 would ignore them. */
export function toJsonSchema(schema: JsonObject): JsonObject {
  const modern = toExamples(toNumericBounds(schema));
  return modern.nullable === true ? admitNull(modern) : removeKeys(modern, 'nullable');
}

/** 3.0 ignores what stands beside a `$ref`. Descriptions can stay, but rules would start to refuse values. */
function withoutIgnoredSiblings(schema: JsonObject, lose: Lose, from: string): JsonObject {
  const rules = Object.keys(schema).filter(
    (key) => key !== '$ref' && key !== 'nullable' && !isAnnotation(key),
  );
  for (const key of rules)
    lose(key, `${from} ignores "${key}" beside "$ref" and later versions do not, so it was dropped.`);
  for (const key of ['readOnly', 'writeOnly']) {
    if (schema[key] === true) lose(key, `${from} ignores "${key}" beside "$ref". It now takes effect.`);
  }
  return removeKeys(schema, ...rules);
}

function toNumericBounds(original: JsonObject): JsonObject {
  let schema = original;
  for (const [inclusive, exclusive] of BOUNDS) {
    if (typeof schema[exclusive] !== 'boolean') continue;
    if (schema[exclusive] && schema[inclusive] !== undefined) {
      const moved = replaceKeyword(schema, inclusive, { [exclusive]: schema[inclusive] });
      schema = carrySpelling(schema, inclusive, moved, exclusive);
    } else schema = removeKeys(schema, exclusive);
  }
  return schema;
}

function toExamples(schema: JsonObject): JsonObject {
  const { example, examples } = schema;
  if (example === undefined) return schema;
  if (examples === undefined)
    return replaceKeyword(schema, 'example', { examples: listOf(schema, 'example') });
  if (!Array.isArray(examples)) return schema;
  const rest = removeKeys(schema, 'example');
  if (examples.some((each) => isEqualJson(each, example))) return rest;
  const all = copyNotation(examples, [...examples, example]);
  return setKey(rest, 'examples', carrySpelling(schema, 'example', all, examples.length));
}

function toContentKeywords(schema: JsonObject): JsonObject {
  const { type, format, contentMediaType = 'application/octet-stream' } = schema;
  if (![type ?? 'string'].flat().includes('string')) return schema;
  if (format === 'binary') return replaceKeyword(schema, 'format', { contentMediaType });
  const isBase64 = format === 'byte' || format === 'base64';
  return isBase64 ? replaceKeyword(schema, 'format', { contentEncoding: 'base64' }) : schema;
}
