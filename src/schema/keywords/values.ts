/**
 * Keywords that look at a value without applying another schema.
 * @see https://json-schema.org/draft/2020-12/json-schema-validation#section-6
 */
import { canonicalJson, isEqualJson } from '../../document/equal.js';
import { asList, getOwn, type JsonContainer, type JsonType, jsonTypeOf } from '../../document/json.js';
import { carrySpelling, spellingOf } from '../../document/notation.js';
import { hasFormat, meets } from '../ajv.js';
import { isInEnum } from '../enums.js';
import { unusablePattern } from '../findings.js';
import { exactInteger, fitsRange, INTEGER_FORMATS, isMultipleOf } from '../numbers.js';
import type { Evaluator, KeywordCheck, Scope } from '../scope.js';

function hasType(value: unknown, type: unknown): boolean {
  if (typeof value !== 'number') return jsonTypeOf(value) === type;
  return type === 'integer' ? Number.isInteger(value) : type === 'number' && Number.isFinite(value);
}

const type: KeywordCheck = (scope, { failedKeywords }, { dialect }) => {
  const { schema, value } = scope;
  if (hasType(value, schema.type) || asList(schema.type).some((each) => hasType(value, each))) return;
  const isNullable = dialect.isLegacy && schema.nullable === true;
  if (value === null && isNullable) return;
  failedKeywords.push({ keyword: 'type', scope, expected: [schema.type, isNullable ? 'null' : []].flat() });
};

/** For two integers that have been rounded to the same number: how far apart they are as written. */
function exactDifference(scope: Scope, container: JsonContainer, key: string | number, evaluator: Evaluator) {
  const { value } = scope;
  if (getOwn(container, key) !== value || Number.isSafeInteger(value) || !evaluator.knowsDigits()) return 0;
  const [own, other] = [exactInteger(value, scope.spelling), exactInteger(value, spellingOf(container, key))];
  return own === undefined || other === undefined ? 0 : Number(own - other);
}

function equalsEntry(
  scope: Scope,
  container: JsonContainer,
  key: string | number,
  evaluator: Evaluator,
): boolean {
  return (
    isEqualJson(getOwn(container, key), scope.value) &&
    exactDifference(scope, container, key, evaluator) === 0
  );
}

const enumeration: KeywordCheck = (scope, { failedKeywords }, evaluator) => {
  const expected = asList(scope.schema.enum);
  const isLong = Number.isInteger(scope.value) && !Number.isSafeInteger(scope.value);
  const fits = isLong
    ? expected.some((_, index) => equalsEntry(scope, expected, index, evaluator))
    : isInEnum(scope.value, expected);
  if (!fits) failedKeywords.push({ keyword: 'enum', scope, expected });
};

const constant: KeywordCheck = (scope, { failedKeywords }, evaluator) => {
  const { schema } = scope;
  if (equalsEntry(scope, schema, 'const', evaluator)) return;
  failedKeywords.push({
    keyword: 'enum',
    scope,
    expected: carrySpelling(schema, 'const', [schema.const], 0),
  });
};

function limit(keyword: string, appliesTo: JsonType): KeywordCheck {
  return (scope, { failedKeywords }, evaluator) => {
    const expected = scope.schema[keyword];
    if (jsonTypeOf(scope.value) !== appliesTo || typeof expected !== 'number') return;
    // In 3.0, `exclusiveMinimum: true` changes the meaning of `minimum`.
    const exclusive = EXCLUSIVE_FORMS.get(keyword);
    const effective = exclusive && scope.schema[exclusive] === true ? exclusive : keyword;
    const difference = exactDifference(scope, scope.schema, keyword, evaluator);
    if (difference === 0 ? meets(effective, expected, scope.value) : meets(effective, 0, difference)) return;
    failedKeywords.push({
      keyword: effective,
      scope,
      expected: spellingOf(scope.schema, keyword) ?? expected,
    });
  };
}

const EXCLUSIVE_FORMS = new Map([
  ['minimum', 'exclusiveMinimum'],
  ['maximum', 'exclusiveMaximum'],
]);

const multipleOf: KeywordCheck = (scope, { failedKeywords }) => {
  const { value, schema } = scope;
  if (typeof value !== 'number' || isMultipleOf(value, Number(schema.multipleOf), scope.spelling)) return;
  failedKeywords.push({ keyword: 'multipleOf', scope });
};

const pattern: KeywordCheck = (scope, { failedKeywords, schemaFindings }, { dialect }) => {
  if (typeof scope.value !== 'string') return;
  const source = String(scope.schema.pattern);
  const result = dialect.patterns(source, scope.value);
  if (result === false) failedKeywords.push({ keyword: 'pattern', scope });
  else if (result !== true)
    schemaFindings.push(unusablePattern(result, source, `${scope.schemaPointer}/pattern`));
};

const format: KeywordCheck = (scope, { failedKeywords }, evaluator) => {
  if (!evaluator.checksFormats) return;
  const { value } = scope;
  const name = String(scope.schema.format);
  const range = INTEGER_FORMATS.get(name);
  const fits =
    typeof value === 'number'
      ? !range || fitsRange(value, range, scope.spelling)
      : typeof value !== 'string' || hasFormat(value, name);
  if (!fits) failedKeywords.push({ keyword: 'format', scope });
};

const uniqueItems: KeywordCheck = (scope, { failedKeywords }) => {
  if (scope.schema.uniqueItems !== true) return;
  const seen = new Set<string>();
  const items = asList(scope.value);
  for (const [key, item] of items.entries()) {
    const text = canonicalJson(carrySpelling(items, key, [item], 0));
    if (seen.has(text)) failedKeywords.push({ keyword: 'uniqueItems', scope, key });
    seen.add(text);
  }
};

export const VALUE_KEYWORDS: Record<string, KeywordCheck> = {
  type,
  enum: enumeration,
  const: constant,
  minimum: limit('minimum', 'number'),
  maximum: limit('maximum', 'number'),
  exclusiveMinimum: limit('exclusiveMinimum', 'number'),
  exclusiveMaximum: limit('exclusiveMaximum', 'number'),
  minLength: limit('minLength', 'string'),
  maxLength: limit('maxLength', 'string'),
  minItems: limit('minItems', 'array'),
  maxItems: limit('maxItems', 'array'),
  minProperties: limit('minProperties', 'object'),
  maxProperties: limit('maxProperties', 'object'),
  multipleOf,
  pattern,
  format,
  uniqueItems,
};
