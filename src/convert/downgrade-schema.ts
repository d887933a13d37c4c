/** From JSON Schema 2020-12 to the Schema Object of 3.0. Each rule sees one schema, after those nested in it. */
import { mapItems, mapValues, removeKeys, renameKeys, setKey } from '../document/edit.js';
import { isEqualJson } from '../document/equal.js';
import { asList, isExtension, isObject, type JsonObject } from '../document/json.js';
import { isBinaryMediaType } from '../document/media-type.js';
import { type NodeKind, slotOf } from '../document/nodes.js';
import { carrySpelling } from '../document/notation.js';
import { isReference } from '../references/resolve.js';
import { BOUNDS, listOf, replaceKeyword, replaceWithRule, toSchemaObject } from './keywords.js';
import type { Lose } from './loss.js';
import { foldNullBranch, toSingleType } from './nullable.js';
import { dropNewerKeywords, KEYWORDS_OF_3_0 } from './unsupported-keywords.js';

type Rule = (schema: JsonObject, lose: Lose) => JsonObject;

const RULES: readonly Rule[] = [
  dropNewerKeywords,
  (schema) => withoutBooleanSchemas(schema, 'Schema'),
  toEnum,
  toExample,
  toBooleanBounds,
  toFormats,
  toSingleType,
  foldNullBranch,
  withRequiredShapes,
  prefixUnknownKeywords,
  wrapReference,
];

/** Converts a schema of a 3.1 or 3.2 document. https://spec.openapis.org/oas/v3.0.4#json-schema-keywords */
export function downgradeSchema(schema: JsonObject, lose: Lose): JsonObject {
  return RULES.reduce((current, rule) => rule(current, lose), schema);
}

/** Replaces the boolean schemas that a node holds directly. 3.0 allows them for `additionalProperties` alone. */
export function withoutBooleanSchemas(node: JsonObject, kind: NodeKind): JsonObject {
  return mapValues(node, (content, field) => {
    const slot = slotOf(kind, field);
    if (slot?.kind !== 'Schema' || field === 'additionalProperties') return content;
    if (Array.isArray(content)) return mapItems(content, toSchemaObject);
    return slot.holds === 'map' && isObject(content)
      ? mapValues(content, toSchemaObject)
      : toSchemaObject(content);
  });
}

function toEnum(schema: JsonObject): JsonObject {
  if (schema.const === undefined) return schema;
  const isPossible = asList(schema.enum ?? [schema.const]).some((value) => isEqualJson(value, schema.const));
  const type = schema.const === null && schema.type === undefined && isPossible ? { type: 'null' } : {};
  return replaceKeyword(schema, 'const', { ...type, enum: isPossible ? listOf(schema, 'const') : [] });
}

function toExample(schema: JsonObject, lose: Lose): JsonObject {
  const { examples } = schema;
  if (!Array.isArray(examples)) return schema;
  const example = schema.example === undefined ? examples[0] : schema.example;
  if (examples.some((other) => !isEqualJson(other, example))) {
    lose('examples', 'A 3.0 schema holds one example, so the others were dropped.', 'abridges');
  }
  if (schema.example !== undefined || examples.length === 0) return removeKeys(schema, 'examples');
  return carrySpelling(examples, 0, replaceKeyword(schema, 'examples', { example }), 'example');
}

function toBooleanBounds(original: JsonObject): JsonObject {
  let schema = original;
  for (const [inclusive, exclusive, direction] of BOUNDS) {
    const [bound, other] = [schema[exclusive], schema[inclusive]];
    if (typeof bound !== 'number') continue;
    if (typeof other === 'number' && (other - bound) * direction > 0) schema = removeKeys(schema, exclusive);
    else {
      const moved = replaceKeyword(schema, exclusive, { [inclusive]: bound, [exclusive]: true });
      schema = carrySpelling(schema, exclusive, moved, inclusive);
    }
  }
  return schema;
}

function toFormats(schema: JsonObject, lose: Lose): JsonObject {
  const { contentEncoding: encoding, contentMediaType: mediaType } = schema;
  if (encoding === undefined && mediaType === undefined) return schema;
  const isBinary = encoding === undefined ? isBinaryMediaType(String(mediaType)) : encoding === 'binary';
  const format = isBinary ? 'binary' : encoding === 'base64' ? 'byte' : undefined;
  const isExpressed = format !== undefined && [undefined, format, encoding].includes(schema.format);
  if (encoding !== undefined && !isExpressed)
    lose('contentEncoding', '3.0 has no "contentEncoding", so it was dropped.');
  if (mediaType !== undefined && !(isExpressed && mediaType === 'application/octet-stream')) {
    const effect = isExpressed ? 'abridges' : 'drops';
    lose('contentMediaType', '3.0 has no "contentMediaType", so it was dropped.', effect);
  }
  const rest = removeKeys(schema, 'contentEncoding', 'contentMediaType');
  if (!isExpressed) return rest;
  // From 3.1 raw bytes have no type, while 3.0 calls them a string.
  return setKey(isBinary ? setKey(rest, 'type', schema.type ?? 'string') : rest, 'format', format);
}

/** 3.0 wants `items` for every array, and allows no empty `required` or `enum`. */
function withRequiredShapes(original: JsonObject): JsonObject {
  let schema = original;
  if (schema.type === 'array' && schema.items === undefined) schema = setKey(schema, 'items', {});
  if (isEqualJson(schema.required, [])) schema = removeKeys(schema, 'required');
  return isEqualJson(schema.enum, []) ? replaceWithRule(schema, 'enum', { not: {} }) : schema;
}

function prefixUnknownKeywords(schema: JsonObject, lose: Lose): JsonObject {
  return renameKeys(schema, (keyword) => {
    if (KEYWORDS_OF_3_0.has(keyword) || isExtension(keyword)) return keyword;
    let name = `x-${keyword}`;
    while (Object.hasOwn(schema, name)) name = `x-${name}`;
    lose(keyword, `3.0 allows no keyword "${keyword}", so it became "${name}".`);
    return name;
  });
}

/** 3.0 ignores what stands beside a `$ref`, but not what stands beside an `allOf` that holds it. */
function wrapReference(schema: JsonObject): JsonObject {
  if (!isReference(schema) || Object.keys(schema).length === 1) return schema;
  return replaceKeyword(schema, '$ref', { allOf: [{ $ref: schema.$ref }, ...asList(schema.allOf)] });
}
