/** The usual causes of a failure. */

import { asList, asObject, asStrings, getOwn, isContainer, jsonTypeOf } from '../document/json.js';
import { nearestName } from '../document/names.js';
import { isReference } from '../references/resolve.js';
import { STRING_FORMATS } from './ajv.js';
import { possibleParts, suggestProperty } from './parts.js';
import { type Dialect, type Failure, schemasForSameValue } from './scope.js';

const REF_IS_DATA = 'A $ref inside an example is data, and is not followed.';

export function hintFor(failure: Failure, dialect: Dialect): string | undefined {
  const { keyword, scope, expected, key } = failure;
  const { value, schema } = scope;
  if (value === null && (keyword === 'type' || keyword === 'enum')) return nullHint(failure, dialect);
  if (keyword === 'type') return typeHint(value, asStrings(expected));
  if (keyword === 'required' && isReference(value)) return REF_IS_DATA;
  if (keyword === 'enum') return enumHint(value, asList(expected));
  if (keyword === 'format') {
    const sample = STRING_FORMATS.get(String(schema.format));
    return sample && `A valid one looks like "${sample}".`;
  }
  if (keyword !== 'required' && keyword !== 'additionalProperties') return undefined;
  if (keyword === 'additionalProperties')
    return suggestProperty(String(key), possibleParts([schema], dialect));
  const parts = possibleParts(schemasForSameValue(scope), dialect);
  const undeclared = Object.keys(asObject(value)).filter(
    (name) => !parts.some((part) => getOwn(part.properties, name)),
  );
  const typo = nearestName(String(asList(expected)[0]), undeclared);
  return typo && `Is "${typo}" a misspelling of it?`;
}

function nullHint({ keyword, scope }: Failure, { isLegacy }: Dialect): string | undefined {
  const saysNullable = schemasForSameValue(scope).some((schema) => getOwn(schema, 'nullable') === true);
  if (!saysNullable) return undefined;
  if (!isLegacy) return '"nullable" means nothing from OpenAPI 3.1. Add "null" to the list of types.';
  if (keyword === 'enum') return '"nullable" does not widen an "enum". Add null to its values.';
  return 'In OpenAPI 3.0, "nullable" works only beside "type", in the same schema, and not through $ref or allOf.';
}

function typeHint(value: unknown, types: string[]): string | undefined {
  if (typeof value === 'string') {
    const parsed = parseOrNothing(value);
    if (parsed === undefined) return undefined;
    if (!types.includes(jsonTypeOf(parsed)) && !(types.includes('integer') && Number.isInteger(parsed)))
      return undefined;
    return isContainer(parsed)
      ? 'This is JSON encoded as a string. Write the value itself.'
      : 'Remove the quotes.';
  }
  if (!isContainer(value)) {
    if (types.includes('string')) return 'Put the value in quotes.';
  } else if (Object.keys(value).length === 0) {
    if (types.includes('object')) return 'Write {} for an empty object. PHP encodes an empty array as [].';
    if (types.includes('array')) return 'Write [] for an empty array.';
  }
  if (isReference(value)) return REF_IS_DATA;
  return types.includes('array') ? 'If this is one item, put it in a list.' : undefined;
}

function enumHint(value: unknown, allowed: readonly unknown[]): string | undefined {
  if (typeof value !== 'string')
    return allowed.includes(JSON.stringify(value)) ? 'Put the value in quotes.' : undefined;
  const nearest = allowed.length > 1 ? nearestName(value, asStrings(allowed)) : undefined;
  return nearest && `Did you mean "${nearest}"?`;
}

function parseOrNothing(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
