/** Request bodies, which are parameters in 2.0, and responses. Both get a `content` by media type. */
import { mapValues, objectFrom, removeKeys, setKey } from '../../document/edit.js';
import { asObject, getOwn, isObject, type JsonObject } from '../../document/json.js';
import { carrySpelling } from '../../document/notation.js';
import { joinPointer } from '../../document/pointer.js';
import { isReference } from '../../references/resolve.js';
import { isFormMediaType } from '../forms.js';
import { loseAt } from '../loss.js';
import { type Context, type Part, partAt, replaceFields, resolvePart } from './context.js';
import { convertParameter, styleOf, withoutNestedFormats } from './parameters.js';

/** Converts a parameter that is `in: body`. Its name has no effect in 2.0, and no place in OpenAPI 3. */
export function convertBody(part: Part, to: string, consumes: string[], context: Context): JsonObject {
  context.origins.set(to, part.pointer);
  // Redoc reads a body's examples by media type from `x-examples`.
  const keys = Object.keys(asObject(part.value['x-examples']));
  const examples = keys.length > 0 && keys.every((key) => key.includes('/')) ? 'x-examples' : undefined;
  const content = toContent(part, to, consumes, examples, context);
  const moved = ['schema', 'x-example', 'example', ...(examples ? [examples] : [])];
  return replaceFields(removeKeys(part.value, 'name', 'in'), moved, { content });
}

export function convertResponse(part: Part, to: string, produces: string[], context: Context): JsonObject {
  const { value, pointer } = part;
  context.origins.set(to, pointer);
  if (isReference(value)) return value;
  const content = hasBody(value) ? toContent(part, to, produces, 'examples', context) : undefined;
  const response = replaceFields(value, ['schema', 'examples'], { content });
  const described = setKey(response, 'description', value.description ?? '');
  const headers = partAt(part, 'headers');
  if (!headers) return described;
  const convertHeader = (original: unknown, name: string) => {
    const header = partAt(headers, name);
    if (!header) return original;
    if (name.toLowerCase() === 'content-type') {
      const message = 'OpenAPI 3 ignores a response header named "Content-Type". The media types say it.';
      context.losses.push({ pointer: header.pointer, message });
    }
    return convertParameter(resolvePart(header, context), joinPointer(to, 'headers', name), context);
  };
  return setKey(described, 'headers', mapValues(headers.value, convertHeader));
}

export function hasBody(response: JsonObject): boolean {
  return response.schema !== undefined || Object.keys(asObject(response.examples)).length > 0;
}

/** One media type for each that is listed or has an example. 2.0 has no default, and its tools assume JSON. */
function toContent(
  part: Part,
  to: string,
  listed: string[],
  examplesField: string | undefined,
  context: Context,
): JsonObject {
  const { value, pointer } = part;
  const examples = examplesField === undefined ? undefined : partAt(part, examplesField);
  const types = new Set([
    ...(value.schema === undefined ? [] : listed),
    ...Object.keys(examples?.value ?? {}),
  ]);
  if (types.size === 0) {
    const schema = partAt(part, 'schema');
    const isRaw = schema && isFile(resolvePart(schema, context).value);
    types.add(isRaw ? 'application/octet-stream' : 'application/json');
  }
  const toMediaType = (type: string) => {
    const place = joinPointer(to, 'content', type);
    const [owner, field] =
      examples && Object.hasOwn(examples.value, type)
        ? [examples, type]
        : [part, value.example === undefined ? 'x-example' : 'example'];
    const example = owner === part && value.in !== 'body' ? undefined : getOwn(owner.value, field);
    context.origins.set(`${place}/schema`, `${pointer}/schema`);
    context.origins.set(`${place}/example`, joinPointer(owner.pointer, field));
    const mediaType = replaceFields({}, [], { schema: value.schema, example });
    return carrySpelling(owner.value, field, mediaType, 'example');
  };
  return objectFrom([...types].map((type) => [type, toMediaType(type)]));
}

/** Makes one body of the parameters that are `in: formData`. */
export function convertForm(fields: Part[], to: string, consumes: string[], context: Context): JsonObject {
  const { losses, origins } = context;
  const firstPointer = fields[0]?.pointer ?? '';
  const types = consumes.filter(isFormMediaType);
  if (types.length === 0) {
    types.push(
      fields.some(({ value }) => holdsFiles(value))
        ? 'multipart/form-data'
        : 'application/x-www-form-urlencoded',
    );
    const message = `A form cannot be sent as ${consumes.join(' or ')}, so it became ${types[0]}.`;
    if (consumes.some((type) => type !== '*/*')) loseAt(losses, firstPointer)('in', message);
  }
  const properties: [string, JsonObject][] = [];
  const encodings: [string, JsonObject][] = [];
  for (const { value, pointer } of fields) {
    const [name, lose] = [String(value.name), loseAt(losses, pointer)];
    if (value.allowEmptyValue)
      lose('allowEmptyValue', 'OpenAPI 3 has "allowEmptyValue" for the query alone, so it was dropped.');
    const own = removeKeys(value, 'name', 'in', 'required', 'collectionFormat', 'allowEmptyValue', 'schema');
    const schema = withoutNestedFormats(isObject(value.schema) ? { ...own, ...value.schema } : own, lose);
    // Each file is a part of its own, and repeating a field is the default.
    const { 'x-collectionFormat': format, ...style } = holdsFiles(value) ? {} : styleOf(value, lose);
    properties.push([name, format ? setKey(schema, 'x-collectionFormat', format) : schema]);
    if (style.explode === false) encodings.push([name, style]);
    for (const type of types) {
      origins.set(joinPointer(to, 'content', type, 'schema', 'properties', name), pointer);
      origins.set(joinPointer(to, 'content', type, 'encoding', name), `${pointer}/collectionFormat`);
    }
  }
  const required = [
    ...new Set(fields.filter(({ value }) => value.required === true).map(({ value }) => String(value.name))),
  ];
  const schema = {
    type: 'object',
    ...(required.length > 0 && { required }),
    properties: objectFrom(properties),
  };
  const mediaType = { schema, ...(encodings.length > 0 && { encoding: objectFrom(encodings) }) };
  // The body as a whole is written nowhere, so findings about it go to its first field.
  origins.set(to, `${firstPointer}/requestBody`);
  return {
    ...(required.length > 0 && { required: true }),
    content: objectFrom(types.map((type) => [type, mediaType])),
  };
}

function isFile({ type, format }: JsonObject): boolean {
  return type === 'file' || format === 'binary';
}

function holdsFiles(field: JsonObject): boolean {
  return isFile(field) || isFile(asObject(field.items));
}
