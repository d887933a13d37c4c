/** Keywords that look at a value without applying another schema. */
import { canonicalJson, isEqualJson } from '../../document/equal.js';
import { asList, type JsonType, jsonTypeOf } from '../../document/json.js';
import { meets, STRING_FORMATS } from '../ajv.js';
import { fitsRange, INTEGER_FORMATS, isMultipleOf } from '../numbers.js';
import { patternObstacle } from '../obstacles.js';
import type { KeywordCheck, Scope } from '../scope.js';

function hasType(value: unknown, type: unknown): boolean {
  return type === 'integer' ? Number.isInteger(value) : jsonTypeOf(value) === type;
}

const type: KeywordCheck = (scope, { failures }, { dialect }) => {
  const { schema, value } = scope;
  if (hasType(value, schema.type) || asList(schema.type).some((each) => hasType(value, each))) return;
  const isNullable = dialect.isLegacy && schema.nullable === true;
  if (value === null && isNullable) return;
  failures.push({ keyword: 'type', scope, expected: [schema.type, isNullable ? 'null' : []].flat() });
};

function oneOfValues(allowedBy: (scope: Scope) => readonly unknown[]): KeywordCheck {
  return (scope, { failures }) => {
    const expected = allowedBy(scope);
    if (!expected.some((each) => isEqualJson(each, scope.value)))
      failures.push({ keyword: 'enum', scope, expected });
  };
}

function limit(keyword: string, appliesTo: JsonType): KeywordCheck {
  return (scope, { failures }) => {
    const expected = scope.schema[keyword];
    if (jsonTypeOf(scope.value) !== appliesTo || typeof expected !== 'number') return;
    // In 3.0, `exclusiveMinimum: true` changes the meaning of `minimum`.
    const exclusive = EXCLUSIVE_FORMS.get(keyword);
    const effective = exclusive && scope.schema[exclusive] === true ? exclusive : keyword;
    if (!meets(effective, expected, scope.value)) failures.push({ keyword: effective, scope, expected });
  };
}

const EXCLUSIVE_FORMS = new Map([
  ['minimum', 'exclusiveMinimum'],
  ['maximum', 'exclusiveMaximum'],
]);

const multipleOf: KeywordCheck = (scope, { failures }, evaluator) => {
  const { value, schema } = scope;
  if (typeof value !== 'number' || isMultipleOf(value, Number(schema.multipleOf), evaluator.spelling(scope)))
    return;
  failures.push({ keyword: 'multipleOf', scope });
};

const pattern: KeywordCheck = (scope, { failures, obstacles }, { dialect }) => {
  if (typeof scope.value !== 'string') return;
  const source = String(scope.schema.pattern);
  const result = dialect.patterns(source, scope.value);
  if (result === false) failures.push({ keyword: 'pattern', scope });
  else if (result !== true) obstacles.push(patternObstacle(result, source, `${scope.schemaPointer}/pattern`));
};

const format: KeywordCheck = (scope, { failures }, evaluator) => {
  if (!evaluator.checksFormats) return;
  const { value } = scope;
  const name = String(scope.schema.format);
  const range = INTEGER_FORMATS.get(name);
  const fits =
    typeof value === 'number'
      ? !range || fitsRange(value, range, evaluator.spelling(scope))
      : typeof value !== 'string' || !STRING_FORMATS.has(name) || meets('format', name, value);
  if (!fits) failures.push({ keyword: 'format', scope });
};

const uniqueItems: KeywordCheck = (scope, { failures }) => {
  if (scope.schema.uniqueItems !== true) return;
  const seen = new Set<string>();
  for (const [key, item] of asList(scope.value).entries()) {
    const text = canonicalJson(item);
    if (seen.has(text)) failures.push({ keyword: 'uniqueItems', scope, key });
    seen.add(text);
  }
};

export const VALUE_KEYWORDS: Record<string, KeywordCheck> = {
  type,
  enum: oneOfValues(({ schema }) => asList(schema.enum)),
  const: oneOfValues(({ schema }) => [schema.const]),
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
