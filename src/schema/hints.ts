/** The usual causes of a violation, each with its remedy. */

import { cached } from '../document/cached.js';
import { quote } from '../document/describe.js';
import { asList, asObject, asStrings, getOwn, isContainer, isObject, jsonTypeOf } from '../document/json.js';
import { isReference } from '../references/resolve.js';
import { hasFormat, STRING_FORMATS } from './ajv.js';
import { discriminatingPart } from './discriminator.js';
import { isInEnum } from './enums.js';
import { likelyMeant } from './misspelling.js';
import { nullHint } from './null-hint.js';
import { parseJsonOrNothing } from './parse-json.js';
import { declaresProperty, possibleParts, suggestProperty } from './parts.js';
import { type Dialect, type FailedKeyword, type Scope, schemasForSameValue } from './scope.js';

export const REF_IS_DATA =
  'This $ref is data: in an example, only a lone $ref to an existing local file is followed.';
const REF_HINT = `${REF_IS_DATA} Write the value itself.`;

export function hintFor(failed: FailedKeyword, dialect: Dialect): string | undefined {
  const { keyword, scope, expected, key } = failed;
  const { value, schema } = scope;
  if (value === null && (keyword === 'type' || keyword === 'enum')) return nullHint(failed, dialect);
  switch (keyword) {
    case 'type':
      return typeHint(value, asStrings(expected));
    case 'enum':
      return enumHint(value, asList(expected));
    case 'format':
      return typeof value === 'string' ? formatHint(value, String(schema.format)) : undefined;
    case 'pattern':
      return patternHint(String(schema.pattern));
    case 'required':
      return isReference(value) ? REF_HINT : requiredHint(String(asList(expected)[0]), scope, dialect);
    case 'additionalProperties':
      return forbiddenHint(String(key), scope, dialect);
    case 'oneOf':
      return overlapHint(scope, asList(expected), dialect);
    default:
      return undefined;
  }
}

function typeHint(value: unknown, types: string[]): string | undefined {
  if (typeof value === 'string') {
    const parsed = parseJsonOrNothing(value);
    const fits =
      types.includes(jsonTypeOf(parsed)) || (types.includes('integer') && Number.isInteger(parsed));
    if (parsed !== undefined && fits)
      return isContainer(parsed)
        ? 'This is JSON encoded as a string. Write the value itself.'
        : 'Remove the quotes.';
    if (!types.includes('array')) return undefined;
    const items = value === '' ? [] : value.split(/,\s*/);
    return `Write it as a list, such as ${quote(/^\s*[[{]/.test(value) ? ['a', 'b'] : items)}.`;
  }
  if (!isContainer(value)) {
    if (types.includes('string')) return 'Put the value in quotes.';
  } else if (Object.keys(value).length === 0) {
    if (types.includes('object')) return 'Write {} for an empty object. PHP encodes an empty array as [].';
    if (types.includes('array')) return 'Write [] for an empty array.';
  }
  if (isReference(value)) return REF_HINT;
  if (Array.isArray(value) && value.every((item) => types.includes(jsonTypeOf(item))))
    return 'Show one item without the list, or make the schema an array.';
  return types.includes('array') ? 'If this is one item, put it in a list.' : undefined;
}

function enumHint(value: unknown, allowed: readonly unknown[]): string | undefined {
  if (isContainer(value)) return undefined;
  const meant = likelyMeant(String(value), allowed);
  if (typeof value === 'string') return meant && `Did you mean "${meant}"?`;
  return isInEnum(String(value), allowed) ? 'Put the value in quotes.' : undefined;
}

function formatHint(text: string, format: string): string {
  const fits = (other: string) => hasFormat(other, format);
  if (fits(text.replace(/([+-]\d\d)(\d\d)$/, '$1:$2'))) return 'Write the offset with a colon, as in +02:00.';
  if (format.endsWith('time') && fits(`${text}Z`))
    return 'Add the time zone: "Z" for UTC, or an offset such as +02:00.';
  if (format === 'uri' && text !== '') {
    if (/\{.*\}/.test(text) && hasFormat(text, 'uri-template'))
      return 'Fill in the {variables}, or give the schema the format "uri-template".';
    if (text.startsWith('/') && hasFormat(text, 'uri-reference'))
      return 'Add the scheme and host, or give the schema the format "uri-reference".';
  }
  return `A valid one looks like "${STRING_FORMATS.get(format)}".`;
}

function patternHint(pattern: string): string | undefined {
  const [match, flags] = /^\/.+\/([dgimsuxy]*)$/s.exec(pattern) ?? [];
  if (!match) return undefined;
  return `A pattern has no slashes around it: they are matched as text. Remove them${flags ? ' and the flags' : ''} in the schema.`;
}

/** Kept for each object, as each of its missing properties asks again. */
const undeclaredNames = new WeakMap<Scope, string[]>();

function requiredHint(name: string, scope: Scope, dialect: Dialect): string | undefined {
  const undeclared = cached(undeclaredNames, scope, () => {
    const parts = possibleParts(schemasForSameValue(scope), dialect);
    return Object.keys(asObject(scope.value)).filter((key) => !declaresProperty(parts, key));
  });
  const typo = likelyMeant(name, undeclared);
  return typo && `Is "${typo}" a misspelling of it?`;
}

function forbiddenHint(name: string, scope: Scope, dialect: Dialect): string | undefined {
  if (!declaresProperty(possibleParts(schemasForSameValue(scope), dialect), name))
    return suggestProperty(name, possibleParts([scope.schema], dialect), scope.value, dialect);
  if (scope.schema.additionalProperties !== false) return undefined;
  const remedy = dialect.isLegacy
    ? 'List the property beside it too, or remove it.'
    : 'Use "unevaluatedProperties: false" on the outermost schema instead.';
  return `"additionalProperties: false" sees only the "properties" beside it, not those that "allOf", "oneOf" or $ref bring in. ${remedy}`;
}

function overlapHint({ schema, value }: Scope, indexes: readonly unknown[], dialect: Dialect): string {
  const branches = indexes.map((index) => getOwn(schema.oneOf, Number(index)));
  if ([schema, ...branches].some((each) => discriminatingPart(each, dialect)))
    return 'A discriminator does not rule a branch out. The pinDiscriminators transform gives each subtype its tag, so that only one fits.';
  return isObject(value)
    ? 'Use "anyOf" if they may overlap. Or tell them apart by required properties, or by a discriminator and the pinDiscriminators transform.'
    : 'Use "anyOf" if they may overlap.';
}
