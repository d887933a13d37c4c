/** Bodies that each version reads in its own way: forms with files, and bodies that 3.0 ignores. */
import { setAll } from '../document/edit.js';
import { asObject, getOwn, type JsonObject } from '../document/json.js';
import { joinPointer, type Located } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import { type Node, walk } from '../document/walk.js';
import { referenceChain } from '../references/resolve.js';
import { isAnnotation } from './keywords.js';
import type { Lose, Loss } from './loss.js';

const BYTES = 'application/octet-stream';
const STYLE_FIELDS = ['style', 'explode', 'allowReserved'];

const isMultipart = (mediaType: unknown) => /^multipart\//i.test(String(mediaType));

export function isFormMediaType(mediaType: string): boolean {
  return isMultipart(mediaType) || /^application\/x-www-form-urlencoded/i.test(mediaType);
}

/** Warns of what 3.0 allows and tells tools to ignore. https://spec.openapis.org/oas/v3.0.4#operation-object */
export function reportIgnored(value: JsonObject, { kind, field, key, parent }: Node, lose: Lose): void {
  if (kind === 'Operation' && value.requestBody && /^(get|head|delete|options|trace)$/.test(String(field)))
    lose('requestBody', `3.0 ignores the body of ${field?.toUpperCase()} requests. From 3.1 it counts.`);
  const isOutsideRequest = kind === 'MediaType' && parent?.kind !== 'RequestBody';
  if (isOutsideRequest && value.encoding && isFormMediaType(String(key)))
    lose('encoding', '3.0 ignores "encoding" outside a request body.');
  if (kind === 'Encoding' && isMultipart(parent?.key)) {
    const ignored = STYLE_FIELDS.filter((name) => value[name] !== undefined);
    const names = ignored.map((name) => `"${name}"`).join(' and ');
    if (ignored[0]) lose(ignored[0], `3.0 ignores ${names} in a multipart body. From 3.1 it counts.`);
  }
}

/**
 * From 3.1, a part whose schema is a string is text unless its encoding says otherwise, so files get one.
 * https://spec.openapis.org/oas/v3.1.2#encoding-object
 */
export function withFileEncodings(document: OpenApiDocument): OpenApiDocument {
  const edits: [string, string][] = [];
  eachPart(document, (schemas, encoding) => {
    const file = schemas.find(({ value }) => value.format === 'binary' && value.type !== undefined);
    const hasEncoding = ['contentType', ...STYLE_FIELDS].some((field) => encoding.value[field] !== undefined);
    if (file && !hasEncoding)
      edits.push([`${encoding.pointer}/contentType`, String(file.value.contentMediaType ?? BYTES)]);
  });
  return setAll(document, edits);
}

/** From 3.1, a part whose schema has no type is a file. 3.0 has to be told so. */
export function withBinaryParts(document: OpenApiDocument, losses: Loss[]): OpenApiDocument {
  let sharedForms: Set<unknown> | undefined;
  const edits: [string, unknown][] = [];
  eachPart(document, (schemas, encoding, form) => {
    const { contentType = BYTES } = encoding.value;
    const [own] = schemas;
    const saysNoType = (key: string) =>
      isAnnotation(key) || ['$ref', 'contentMediaType', 'maxLength'].includes(key);
    const isRaw = schemas.every(({ value }) => Object.keys(value).every(saysNoType));
    const isText = /json/i.test(String(contentType)) || STYLE_FIELDS.some((field) => field in encoding.value);
    if (!own || !isRaw || isText || schemas.at(-1)?.value.$ref !== undefined) return;
    sharedForms ??= schemasOfOtherBodies(document);
    const shown = [own.value.example, own.value.examples, own.value.default].flat();
    if (sharedForms.has(form) || shown.some((value) => value !== undefined && typeof value !== 'string')) {
      const message =
        'From 3.1 a part without a type is a file. 3.0 has no such rule, and this schema holds other values too.';
      losses.push({ pointer: own.pointer, message });
    } else edits.push([`${own.pointer}/type`, 'string'], [`${own.pointer}/format`, 'binary']);
  });
  return setAll(document, edits);
}

function schemasOfOtherBodies(document: OpenApiDocument): Set<unknown> {
  const schemas = new Set<unknown>();
  walk(document, {
    MediaType(node) {
      if (!isMultipart(node.key))
        for (const { value } of withBranches(document, child(node, 'schema'))) schemas.add(value);
    },
  });
  return schemas;
}

/** Visits each part of each multipart body, with the schemas that describe it or its items, and its encoding. */
function eachPart(
  document: OpenApiDocument,
  visit: (schemas: Located<JsonObject>[], encoding: Located<JsonObject>, form: JsonObject) => void,
): void {
  walk(document, {
    MediaType(node) {
      if (!isMultipart(node.key) || node.parent?.kind !== 'RequestBody') return;
      for (const form of withBranches(document, child(node, 'schema'))) {
        for (const name of Object.keys(asObject(form.value.properties))) {
          const schemas = withBranches(document, child(form, 'properties', name));
          const list = schemas.find(({ value }) => value.items !== undefined);
          const { value, pointer } = child(node, 'encoding', name);
          const ofPart = list ? withBranches(document, child(list, 'items')) : schemas;
          visit(ofPart, { value: asObject(value), pointer }, form.value);
        }
      }
    },
  });
}

const child = ({ value, pointer }: Located, ...keys: string[]): Located => ({
  value: keys.reduce(getOwn, value),
  pointer: joinPointer(pointer, ...keys),
});

/** A schema, and all that it takes in by `$ref` and by composition. */
function withBranches(document: OpenApiDocument, start: Located): Located<JsonObject>[] {
  const found = new Map(referenceChain(document, start).map((link) => [link.value, link]));
  for (const schema of found.values()) {
    for (const keyword of ['allOf', 'anyOf', 'oneOf']) {
      for (const index of Object.keys(schema.value[keyword] ?? [])) {
        for (const link of referenceChain(document, child(schema, keyword, index)))
          found.set(link.value, link);
      }
    }
  }
  return [...found.values()];
}
