/** Examples that hold their value inside something else, which an open schema lets pass. */

import { asStrings, isContainer, isExtension, isObject } from '../../document/json.js';
import { isReference } from '../../references/resolve.js';
import { isDeclaredIn } from '../../schema/declarations.js';
import { possibleParts, referencedSchema } from '../../schema/parts.js';
import type { Dialect } from '../../schema/scope.js';
import { readJson } from './json-text.js';
import { memberOf } from './repairs.js';
import type { Spelled } from './spelled.js';

const EXAMPLE_OBJECT_FIELDS = ['summary', 'description', 'value', 'dataValue'];

/**
 * The value behind an Example Object, a reference to one, or JSON text for a schema that lacks its `type`.
 * `unknown` is for a reference that leads to no value here, and that a repair would only throw away.
 */
export function valueMeantBy(
  example: unknown,
  schemas: readonly unknown[],
  dialect: Dialect,
): Spelled | 'unknown' | undefined {
  const isJsonText = typeof example === 'string' && /^\s*[[{]/.test(example);
  const fields = isObject(example) ? Object.keys(example).filter((key) => !isExtension(key)) : [];
  if (!isJsonText && !fields.some((field) => /^(value|dataValue|\$ref)$/.test(field))) return undefined;
  const parts = possibleParts(schemas, dialect);
  const isListed = parts.some((part) => isContainer(part.properties) || part.items !== undefined);
  if (isJsonText)
    return isListed && !parts.some((part) => part.type !== undefined) ? readJson(example)[0] : undefined;

  const types = parts.flatMap((part) => part.type ?? []);
  const isFreeForm = !isListed && (types.length === 0 || types.includes('object'));
  const isDeclared = (field: string) =>
    isDeclaredIn(parts, field) || parts.some((part) => asStrings(part.required).includes(field));
  // A map of objects may well have an entry called `value`, but hardly one beside a `summary` that is text.
  const mayBeData =
    isFreeForm &&
    !(
      parts.some((part) => isObject(part.additionalProperties)) &&
      isObject(example) &&
      typeof example.summary === 'string' &&
      isContainer(example.value)
    );
  if (mayBeData || ['value', 'dataValue', '$ref'].some(isDeclared)) return undefined;
  if (!isReference(example)) return valueIn(example, fields);
  const target = example.$ref.startsWith('#/components/examples/')
    ? referencedSchema(example, dialect)
    : undefined;
  return (isObject(target) && valueIn(target, [])) || 'unknown';
}

function valueIn(exampleObject: unknown, fields: readonly string[]): Spelled | undefined {
  if (!fields.every((field) => EXAMPLE_OBJECT_FIELDS.includes(field))) return undefined;
  return ['dataValue', 'value']
    .map((field) => memberOf(exampleObject, field))
    .find(({ value }) => value !== undefined);
}
