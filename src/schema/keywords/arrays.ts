/** @see https://json-schema.org/draft/2020-12/json-schema-core#section-10.3.1 */
import { asList } from '../../document/json.js';
import { Subschema } from '../lazy.js';
import { itemKeywords } from '../parts.js';
import { addNested, isUnknown, isValid, type KeywordCheck } from '../scope.js';

/** Serves `prefixItems` and `items` together, since where one ends the other begins. */
const items: KeywordCheck = (scope, outcome, evaluator) => {
  const { tuple, rest } = itemKeywords(scope.schema);
  const tupleLength = asList(scope.schema[tuple]).length;
  const restSchema = new Subschema(scope, rest);
  for (const key of asList(scope.value).keys()) {
    const target = key < tupleLength ? new Subschema(scope, tuple, key) : restSchema;
    if (target.value === undefined) return;
    addNested(outcome, key, evaluator.apply(scope, target, { key }));
  }
};

const unevaluatedItems: KeywordCheck = (scope, outcome, evaluator) => {
  if (outcome.schemaFindings.length > 0) return;
  for (const key of asList(scope.value).keys()) {
    if (outcome.evaluatedKeys?.has(key)) continue;
    addNested(outcome, key, evaluator.apply(scope, new Subschema(scope, 'unevaluatedItems'), { key }));
  }
};

const contains: KeywordCheck = (scope, outcome, evaluator) => {
  const { schema, value } = scope;
  if (!Array.isArray(value)) return;
  const results = value.map((_, key) => evaluator.apply(scope, new Subschema(scope, 'contains'), { key }));
  for (const [key, result] of results.entries()) if (isValid(result)) outcome.evaluatedKeys?.add(key);

  const found = results.filter(isValid).length;
  const unknown = results.filter(isUnknown);
  const fewest = typeof schema.minContains === 'number' ? schema.minContains : 1;
  const most = typeof schema.maxContains === 'number' ? schema.maxContains : Number.POSITIVE_INFINITY;
  if (found + unknown.length < fewest)
    outcome.failedKeywords.push({ keyword: 'minContains', scope, expected: fewest });
  else if (found > most) outcome.failedKeywords.push({ keyword: 'maxContains', scope, expected: most });
  else outcome.schemaFindings.push(...unknown.flatMap((result) => result.schemaFindings));
};

export const ARRAY_KEYWORDS: Record<string, KeywordCheck> = {
  items,
  prefixItems: items,
  unevaluatedItems,
  contains,
};
