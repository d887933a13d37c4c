/** The Schema Object of 2.0: a part of JSON Schema draft 4, with `type: file` and well-known extensions. */
import { renameKeys, setAll, setKey } from '../../document/edit.js';
import { asList, asObject, isObject, type JsonObject } from '../../document/json.js';
import { joinPointer, pointerToRef, refToPointer, splitPointer } from '../../document/pointer.js';
import type { OpenApiDocument } from '../../document/types.js';
import type { Version } from '../../document/version.js';
import { isReference } from '../../references/resolve.js';
import { downgradeSchema } from '../downgrade-schema.js';
import { replaceKeyword } from '../keywords.js';
import type { Lose } from '../loss.js';
import { whyNotNull, withNullInEnum } from '../nullable.js';
import type { Trace } from '../trace.js';

/** Where swagger-codegen, AutoRest and go-swagger read the value that stands for a subtype. */
const VALUE_EXTENSIONS = ['x-discriminator-value', 'x-ms-discriminator-value', 'x-class'];

/** Gives a schema the keywords of 3.0. What later versions have and 3.0 lacks stays unless `to` is 3.0. */
export function convertSchema(original: JsonObject, to: Version, lose: Lose): JsonObject {
  const isPromoted = (keyword: string) =>
    (keyword === 'x-example' || (keyword === 'x-nullable' && typeof original[keyword] === 'boolean')) &&
    original[keyword.slice(2)] === undefined;
  let schema = renameKeys(original, (keyword) => (isPromoted(keyword) ? keyword.slice(2) : keyword));
  if (schema.type === 'file') schema = replaceKeyword(schema, 'type', { type: 'string', format: 'binary' });
  if (typeof schema.discriminator === 'string')
    schema = setKey(schema, 'discriminator', { propertyName: schema.discriminator });
  if (schema.nullable === true) schema = withNullInEnum(schema);
  if (to !== '3.0') return Array.isArray(schema.items) ? toPrefixItems(schema) : schema;

  const refusingKeyword = schema.nullable === true ? whyNotNull(schema) : undefined;
  if (refusingKeyword)
    lose(
      original.nullable ? 'nullable' : 'x-nullable',
      `In 3.0, "nullable" does not get null past "${refusingKeyword}". Convert to 3.1 to admit null.`,
    );
  if (!isReference(schema)) return downgradeSchema(schema, lose);
  // Code generators read `nullable` beside an `allOf`, and nothing beside a `$ref`.
  return refusingKeyword ? downgradeSchema(schema, lose) : schema;
}

function toPrefixItems(schema: JsonObject): JsonObject {
  return renameKeys(schema, (key) =>
    key === 'items' ? 'prefixItems' : key === 'additionalItems' ? 'items' : key,
  );
}

/** A discriminator's value is the name of a definition. It needs a mapping where the component has another. */
export function mapSubtypes(document: OpenApiDocument, trace: Trace): OpenApiDocument {
  const schemas = new Map(
    Object.entries(asObject(document.components?.schemas)).map(([name, schema]) => [
      joinPointer('/components/schemas', name),
      asObject(schema),
    ]),
  );
  const edits: [string, string][] = [];
  for (const [pointer, schema] of schemas) {
    const value =
      VALUE_EXTENSIONS.map((key) => schema[key]).find(Boolean) ?? splitPointer(trace(pointer)).at(-1);
    if (value === splitPointer(pointer).at(-1)) continue;
    const ancestors = new Set([pointer]);
    for (const ancestor of ancestors) {
      const { allOf, discriminator } = schemas.get(ancestor) ?? {};
      for (const parent of asList(allOf).filter(isReference)) ancestors.add(refToPointer(parent.$ref) ?? '');
      if (isObject(discriminator))
        edits.push([joinPointer(ancestor, 'discriminator', 'mapping', String(value)), pointerToRef(pointer)]);
    }
  }
  return setAll(document, edits);
}
