/** @see https://json-schema.org/draft/2020-12/json-schema-core#section-10.2 */
import { asList } from '../../document/json.js';
import { explainAlternatives } from '../alternatives.js';
import { discriminatingPart, indexOfBranch, selectedSchema } from '../discriminator.js';
import { Subschema } from '../lazy.js';
import { listedSubtypes } from '../parts.js';
import {
  type Application,
  addInPlace,
  type Evaluator,
  isUnknown,
  isValid,
  type KeywordCheck,
  type Scope,
  schemasForSameValue,
} from '../scope.js';

/** Under `not` and `if`, `required` tests for a property, so `readOnly` and `writeOnly` must not excuse it. */
const LITERALLY: Application = { isLiteral: true };

function applyEach(keyword: string, scope: Scope, evaluator: Evaluator, how?: Application) {
  return asList(scope.schema[keyword]).map((_, index) =>
    evaluator.apply(scope, new Subschema(scope, keyword, index), how),
  );
}

const allOf: KeywordCheck = (scope, outcome, evaluator) => {
  for (const result of applyEach('allOf', scope, evaluator)) addInPlace(outcome, result);
};

const anyOf: KeywordCheck = (scope, outcome, evaluator) => {
  const results = applyEach('anyOf', scope, evaluator);
  const [valid, unknown] = [results.filter(isValid), results.filter(isUnknown)];
  const relevant = valid.length > 0 && !scope.tracksKeys ? valid.slice(0, 1) : [...valid, ...unknown];
  if (relevant.length === 0) relevant.push(explainAlternatives('anyOf', scope, results, evaluator.dialect));
  for (const result of relevant) addInPlace(outcome, result);
};

const oneOf: KeywordCheck = (scope, outcome, evaluator) => {
  let results = applyEach('oneOf', scope, evaluator);
  if (scope.direction && results.filter(isValid).length > 1) {
    // Excusing an absent property must not make a value ambiguous that otherwise fits one branch.
    const literal = applyEach('oneOf', scope, evaluator, LITERALLY);
    if (literal.filter(isValid).length === 1) results = literal;
  }
  const [valid, unknown] = [results.filter(isValid), results.filter(isUnknown)];
  if (valid.length > 1)
    outcome.failedKeywords.push({
      keyword: 'oneOf',
      scope,
      expected: results.flatMap((result, index) => (isValid(result) ? index : [])),
    });
  const relevant = [...valid, ...unknown];
  if (relevant.length === 0) relevant.push(explainAlternatives('oneOf', scope, results, evaluator.dialect));
  for (const result of relevant) addInPlace(outcome, result);
};

/**
 * JSON Schema gives no verdict for a parent that lists the children which extend it, as that never ends.
 * Here the parent's alternatives are settled once a child is being applied, and its discriminator picks that child.
 */
function withSubtypes(keyword: string, checkAlternatives: KeywordCheck): KeywordCheck {
  return (scope, outcome, evaluator) => {
    const { dialect } = evaluator;
    const subtypes = listedSubtypes(scope.schema, dialect);
    if (subtypes.size === 0) return checkAlternatives(scope, outcome, evaluator);
    const applied = schemasForSameValue(scope);
    if (applied.some((schema) => subtypes.has(schema))) return;
    const [subtype] = subtypes;
    const owner = discriminatingPart(scope.schema, dialect) ?? discriminatingPart(subtype, dialect);
    const selected = owner && selectedSchema(owner, scope.value, dialect)?.value;
    if (applied.some((schema) => schema === selected)) return;
    const index = selected ? indexOfBranch(asList(scope.schema[keyword]), selected, dialect) : -1;
    if (index < 0) checkAlternatives(scope, outcome, evaluator);
    else addInPlace(outcome, evaluator.apply(scope, new Subschema(scope, keyword, index)));
  };
}

const not: KeywordCheck = (scope, outcome, evaluator) => {
  const result = evaluator.apply(scope, new Subschema(scope, 'not'), LITERALLY);
  if (isValid(result)) outcome.failedKeywords.push({ keyword: 'not', scope });
  else if (isUnknown(result)) outcome.schemaFindings.push(...result.schemaFindings);
};

const conditional: KeywordCheck = (scope, outcome, evaluator) => {
  const condition = evaluator.apply(scope, new Subschema(scope, 'if'), LITERALLY);
  if (condition.failedKeywords.length === 0) addInPlace(outcome, condition);
  if (isUnknown(condition)) return;
  const consequence = new Subschema(scope, isValid(condition) ? 'then' : 'else');
  if (consequence.value !== undefined) addInPlace(outcome, evaluator.apply(scope, consequence));
};

export const COMPOSITION_KEYWORDS: Record<string, KeywordCheck> = {
  allOf,
  anyOf: withSubtypes('anyOf', anyOf),
  oneOf: withSubtypes('oneOf', oneOf),
  not,
  if: conditional,
};
