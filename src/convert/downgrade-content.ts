/** How values are sent and shown, for a version before 3.2. */
import { mapValues, removeKeys, renameKeys, setKey, setKeys } from '../document/edit.js';
import { asObject, getOwn, isExtension, isObject, type JsonObject } from '../document/json.js';
import { isBinaryMediaType, isJsonMediaType } from '../document/media-type.js';
import { carrySpelling } from '../document/notation.js';
import { replaceKeyword, toSchemaObject } from './keywords.js';
import type { Downgrade, Lose } from './loss.js';

export function downgradeParameter(original: JsonObject, { to, lose }: Downgrade): JsonObject {
  // Later schemas let a path parameter with `content` leave this unsaid.
  let parameter = to === '3.0' && original.in === 'path' ? setKey(original, 'required', true) : original;
  if (parameter.in === 'querystring') {
    lose('in', 'Only 3.2 has "in: querystring", so this became an ordinary query parameter.');
    parameter = setKey(parameter, 'in', 'query');
    parameter = toFormStyle(parameter, lose);
  }
  if (parameter.style === 'cookie') {
    lose('style', 'Only 3.2 has "style: cookie", so it became "form", which percent-encodes.');
    parameter = setKey(parameter, 'style', 'form');
  }
  if (parameter.in !== 'query' && parameter.allowReserved !== undefined) {
    if (parameter.allowReserved)
      lose('allowReserved', 'Before 3.2, "allowReserved" is for the query alone, so it was dropped.');
    parameter = removeKeys(parameter, 'allowReserved');
  }
  return moveExamplesToContent(parameter, { lose });
}

/** A query string that is a form says the same as an object whose properties are exploded. */
function toFormStyle(parameter: JsonObject, lose: Lose): JsonObject {
  const type = 'application/x-www-form-urlencoded';
  const form = asObject(getOwn(parameter.content, type));
  if (form.schema === undefined) return parameter;
  const message = 'A query parameter has no "encoding", so all its properties now have the style "form".';
  if (form.encoding !== undefined) lose(['content', type, 'encoding'], message);
  const field = ['examples', 'example'].find((name) => form[name] !== undefined);
  const hasOwn = parameter.example !== undefined || parameter.examples !== undefined;
  if (field && hasOwn)
    lose(['content', type, field], `The parameter has examples of its own, so "${field}" was dropped.`);
  const examples = field && !hasOwn ? { [field]: form[field] } : {};
  return replaceKeyword(parameter, 'content', {
    style: 'form',
    explode: true,
    schema: form.schema,
    ...examples,
  });
}

/** Before 3.2, examples stand beside a `schema`, but not beside `content`. */
export function moveExamplesToContent(parameter: JsonObject, { lose }: Pick<Downgrade, 'lose'>): JsonObject {
  const field = ['examples', 'example'].find((name) => parameter[name] !== undefined);
  if (!field || !isObject(parameter.content)) return parameter;
  const content = mapValues(parameter.content, (mediaType) => {
    if (!isObject(mediaType)) return mediaType;
    if (mediaType.example === undefined && mediaType.examples === undefined) {
      return carrySpelling(parameter, field, setKey(mediaType, field, parameter[field]), field);
    }
    const message = `Before 3.2, "${field}" cannot stand beside "content", which has its own, so it was dropped.`;
    lose(field, message);
    return mediaType;
  });
  return setKeys(parameter, [
    ['content', content],
    ['example', undefined],
    ['examples', undefined],
  ]);
}

export function downgradeMediaType(mediaType: JsonObject, { node, to, lose }: Downgrade): JsonObject {
  if (mediaType.schema !== undefined) return mediaType;
  if (mediaType.itemSchema !== undefined) {
    lose('itemSchema', 'Only 3.2 has "itemSchema", so the stream is now described as an array.');
    const items = to === '3.0' ? toSchemaObject(mediaType.itemSchema) : mediaType.itemSchema;
    return replaceKeyword(mediaType, 'itemSchema', { schema: { type: 'array', items } });
  }
  const isFile = to === '3.0' && isBinaryMediaType(String(node.key));
  return isFile ? setKey(mediaType, 'schema', { type: 'string', format: 'binary' }) : mediaType;
}

export function downgradeEncoding(encoding: JsonObject, { to, lose }: Downgrade): JsonObject {
  const extensions = to === '3.0' ? Object.keys(encoding).filter(isExtension) : [];
  for (const name of extensions)
    lose(name, 'The official 3.0 schema allows no extension here, so it was dropped.');
  return removeKeys(encoding, ...extensions);
}

export function downgradeExample(example: JsonObject, { node, lose }: Downgrade): JsonObject {
  // A `value` holds the serialised text only where JSON cannot stand for the body.
  const isText = node.parent?.kind === 'MediaType' && !isJsonMediaType(String(node.parent.key));
  const field = example.dataValue === undefined && isText ? 'serializedValue' : 'dataValue';
  if (example[field] === undefined || example.value !== undefined) return example;
  if (example.externalValue !== undefined)
    lose('externalValue', 'Before 3.2, an example has one value, so "externalValue" was dropped.');
  return renameKeys(removeKeys(example, 'externalValue'), (key) => (key === field ? 'value' : key));
}

/** @see https://spec.openapis.org/oas/v3.2.0.html#xml-node-types */
export function downgradeXml(schema: JsonObject, { lose }: Downgrade): JsonObject {
  const { xml } = schema;
  if (!isObject(xml) || xml.nodeType === undefined) return schema;
  const isArray = [schema.type].flat().includes('array');
  const flags =
    xml.nodeType === 'attribute'
      ? { attribute: true }
      : xml.nodeType === 'element' && isArray
        ? { wrapped: true }
        : {};
  const isExpressed =
    xml.nodeType === 'attribute' || xml.nodeType === 'element' || (xml.nodeType === 'none' && isArray);
  if (!isExpressed) lose(['xml', 'nodeType'], `Only 3.2 has "nodeType: ${xml.nodeType}", so it was dropped.`);
  return setKey(schema, 'xml', replaceKeyword(xml, 'nodeType', flags));
}
