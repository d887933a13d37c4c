/** Parameters and headers, which have the keywords of their schema as their own fields in 2.0. */
import { removeKeys, renameKeys, setKey } from '../../document/edit.js';
import { asObject, isObject, type JsonObject } from '../../document/json.js';
import { isReference } from '../../references/resolve.js';
import { type Lose, loseAt } from '../loss.js';
import { type Context, type Part, pickFields, replaceFields } from './context.js';

const SCHEMA_KEYWORDS = new Set(
  `type format items default enum multipleOf minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength
  pattern minItems maxItems uniqueItems x-nullable`.split(/\s+/),
);

/** Generators look for the names of an enum's members beside the `enum`. */
const isSchemaKeyword = (field: string) => SCHEMA_KEYWORDS.has(field) || /^x-(ms-)?enum/.test(field);

/** Each `collectionFormat` that a query or a form has a style for. */
const STYLES = new Map<unknown, JsonObject>([
  ['csv', { style: 'form', explode: false }],
  ['ssv', { style: 'spaceDelimited', explode: false }],
  ['pipes', { style: 'pipeDelimited', explode: false }],
  ['multi', { style: 'form', explode: true }],
]);

/** Converts a Header Object, or a parameter that is neither a body nor a field of a form. `to` is its new pointer. */
export function convertParameter(
  { value, pointer }: Part,
  to: string,
  { losses, origins }: Context,
): JsonObject {
  origins.set(to, pointer);
  if (isReference(value)) return value;
  const lose = loseAt(losses, pointer);
  if (value.in === 'header' && /^(accept|content-type|authorization)$/i.test(String(value.name))) {
    const instead = /^auth/i.test(String(value.name)) ? 'a security scheme' : 'media types';
    lose('name', `OpenAPI 3 ignores a header parameter named "${value.name}". Describe it with ${instead}.`);
  }
  let parameter = replaceFields(value, ['collectionFormat'], styleOf(value, lose));
  for (const field of ['style', 'x-collectionFormat'])
    origins.set(`${to}/${field}`, `${pointer}/collectionFormat`);
  if (value.in === 'path') parameter = setKey(parameter, 'required', true);
  if (value.example === undefined && value.examples === undefined) {
    parameter = renameKeys(parameter, (field) => (field === 'x-example' ? 'example' : field));
    origins.set(`${to}/example`, `${pointer}/x-example`);
  }
  if (value.content !== undefined) return parameter;

  const keywords = Object.keys(value).filter(isSchemaKeyword);
  // Some generators write a `schema` here, although 2.0 has one for the body alone.
  if (isObject(value.schema) && keywords.length === 0) return parameter;
  origins.set(`${to}/schema`, pointer);
  const own = withoutNestedFormats(pickFields(value, keywords), lose);
  return replaceFields(parameter, keywords, {
    schema: value.schema ? { ...own, ...asObject(value.schema) } : own,
  });
}

/** The fields that say how an array is written. https://spec.openapis.org/oas/v3.0.4#style-values */
export function styleOf(parameter: JsonObject, lose: Lose): JsonObject {
  if (parameter.type !== 'array') return {};
  const { collectionFormat: format = 'csv', in: location = 'header' } = parameter;
  const hasStyles = location === 'query' || location === 'formData';
  if (!hasStyles && format === 'csv') return {};
  const style = hasStyles ? STYLES.get(format) : undefined;
  if (style) return style;
  const message = `OpenAPI 3 has no style for "${format}" in ${location}, so the items are now separated by commas. "x-collectionFormat" keeps it.`;
  lose('collectionFormat', message);
  return { ...(hasStyles && STYLES.get('csv')), 'x-collectionFormat': format };
}

/** OpenAPI 3 cannot say how an array within an array is written. */
export function withoutNestedFormats(schema: JsonObject, lose: Lose, path = ['items']): JsonObject {
  if (!isObject(schema.items)) return schema;
  const items = withoutNestedFormats(schema.items, lose, [...path, 'items']);
  if (items.type !== 'array') return setKey(schema, 'items', removeKeys(items, 'collectionFormat'));
  const message =
    'OpenAPI 3 has no style for an array within an array. "x-collectionFormat" keeps its separator.';
  lose(path, message);
  const kept = { 'x-collectionFormat': items.collectionFormat ?? 'csv' };
  return setKey(schema, 'items', replaceFields(items, ['collectionFormat'], kept));
}
