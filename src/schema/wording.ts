/** Puts a violation into plain words: what was expected, and what was found. */
import { countOf, describeType, describeValue, joinWords, quote } from '../document/describe.js';
import { asList, asObject, asStrings, getOwn, type JsonType } from '../document/json.js';
import { spellingOf } from '../document/notation.js';
import { branchName } from './alternatives.js';
import { INTEGER_FORMATS } from './numbers.js';
import type { FailedKeyword } from './scope.js';

const MOST_LISTED = 8;

const BOUNDS: Record<string, string> = {
  minimum: 'at least',
  maximum: 'at most',
  exclusiveMinimum: 'more than',
  exclusiveMaximum: 'less than',
};

const MEASURES: Record<string, [singular: string, plural: string, measure: (value: never) => number]> = {
  Length: ['character', 'characters', (text: string) => [...text].length],
  Items: ['item', 'items', (list: unknown[]) => list.length],
  Properties: ['property', 'properties', (object: object) => Object.keys(object).length],
};

export function describeViolation(failed: FailedKeyword): string {
  const { keyword, expected, key, scope } = failed;
  const { schema, value, spelling } = scope;
  const found = () => spelling ?? quote(value);
  switch (keyword) {
    case 'type':
      return `Expected ${joinWords((expected as JsonType[]).map(describeType), 'or')}, found ${spelling ? `the number ${spelling}` : describeValue(value)}.`;
    case 'enum':
      return `Expected ${listValues(asList(expected))}, found ${found()}.`;
    case 'multipleOf':
      return `Expected a multiple of ${schema.multipleOf}, found ${found()}.`;
    case 'pattern':
      return `Expected a string that matches ${schema.pattern}, found ${found()}.`;
    case 'format':
      return `Expected ${describeFormat(String(schema.format))}, found ${found()}.`;
    case 'required':
      return asList(expected).length === 1
        ? `The required property ${listValues(asList(expected))} is missing.`
        : `One of the properties ${joinWords(asList(expected).map(quote), 'or')} is required.`;
    case 'additionalProperties':
      return `The property ${quote(key)} is not allowed here.`;
    case 'propertyNames':
      return `The name ${quote(key)} is not allowed here. ${describeViolation(expected as FailedKeyword)}`;
    case 'uniqueItems':
      return `Expected unique items, found ${quote(getOwn(value, key ?? 0))} a second time.`;
    case 'minContains':
    case 'maxContains':
      return `Expected ${limitWords(keyword)} ${countOf(Number(expected), 'item')} of the kind under "contains".`;
    case 'oneOf': {
      const names = (expected as number[]).map((index) => branchName(asList(schema.oneOf)[index], index));
      return `Expected exactly one alternative of "oneOf" to fit, but ${joinWords(names, 'and')} do.`;
    }
    case 'not':
      return describeNot(failed);
    case 'false':
      if (scope.key === undefined) return `No value is allowed here, found ${describeValue(value)}.`;
      return `The ${typeof scope.key === 'number' ? 'item at index' : 'property'} ${quote(scope.key)} is not allowed here.`;
    default:
      return describeLimit(failed);
  }
}

function describeLimit({ keyword, expected, scope: { value, spelling } }: FailedKeyword): string {
  const measured = MEASURES[keyword.slice('min'.length)];
  if (!measured) return `Expected ${BOUNDS[keyword]} ${expected}, found ${spelling ?? value}.`;
  const [singular, plural, measure] = measured;
  return `Expected ${limitWords(keyword)} ${countOf(Number(expected), singular, plural)}, found ${measure(value as never)}.`;
}

function limitWords(keyword: string): string {
  return keyword.startsWith('min') ? 'at least' : 'at most';
}

function listValues(values: readonly unknown[]): string {
  if (values.length === 0) return 'no value, as "enum" is empty';
  const shown = values.slice(0, MOST_LISTED).map((value, index) => spellingOf(values, index) ?? quote(value));
  if (values.length > MOST_LISTED) shown.push(`${values.length - MOST_LISTED} more`);
  return `${values.length > 2 ? 'one of ' : ''}${joinWords(shown, 'or')}`;
}

function describeFormat(format: string): string {
  const range = INTEGER_FORMATS.get(format);
  return range ? `an integer from ${range[0]} to ${range[1]} (${format})` : `the format "${format}"`;
}

/** `not: { required: […] }` is how schemas say that properties exclude each other. */
function describeNot({ scope: { schema, value } }: FailedKeyword): string {
  const { required, description: _, ...others } = asObject(schema.not);
  const names = asStrings(required).map(quote);
  if (names.length === 0 || Object.keys(others).length > 0) {
    return `The schema rules out ${Array.isArray(value) ? 'this combination of items' : describeValue(value)} with "not".`;
  }
  return names.length === 1
    ? `The property ${names[0]} is not allowed here.`
    : `The properties ${joinWords(names, 'and')} cannot be used together.`;
}
