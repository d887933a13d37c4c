/** @see https://json-schema.org/draft/2020-12/json-schema-core#section-10.3.2 */
import { asList, asObject, getOwn, isObject } from '../../document/json.js';
import { mayBeAbsent } from '../direction.js';
import { unusablePattern } from '../findings.js';
import { Subschema } from '../lazy.js';
import {
  addInPlace,
  addNested,
  type Evaluator,
  type KeywordCheck,
  type Outcome,
  type Scope,
} from '../scope.js';

/** The value's own property names. One set to `undefined` would not be written, so it is absent. */
function namesIn({ value }: Scope): string[] {
  return isObject(value) ? Object.keys(value).filter((name) => value[name] !== undefined) : [];
}

const properties: KeywordCheck = (scope, outcome, evaluator) => {
  for (const key of namesIn(scope)) {
    const target = new Subschema(scope, 'properties', key);
    if (target.value === undefined) continue;
    outcome.recognized++;
    addNested(outcome, key, evaluator.apply(scope, target, { key }));
  }
};

const patternProperties: KeywordCheck = (scope, outcome, evaluator) => {
  for (const pattern of Object.keys(asObject(scope.schema.patternProperties))) {
    const target = new Subschema(scope, 'patternProperties', pattern);
    for (const key of namesIn(scope)) {
      const result = evaluator.dialect.patterns(pattern, key);
      if (result === true) {
        outcome.recognized++;
        addNested(outcome, key, evaluator.apply(scope, target, { key }));
      } else if (result !== false)
        outcome.schemaFindings.push(unusablePattern(result, pattern, target.pointer));
    }
  }
};

function applyToRest(keyword: string, keys: string[], scope: Scope, outcome: Outcome, evaluator: Evaluator) {
  const target = new Subschema(scope, keyword);
  for (const key of keys) {
    if (target.value !== false) addNested(outcome, key, evaluator.apply(scope, target, { key }));
    else {
      outcome.failedKeywords.push({ keyword: 'additionalProperties', scope, key });
      outcome.evaluatedKeys?.add(key);
    }
  }
}

const additionalProperties: KeywordCheck = (scope, outcome, evaluator) => {
  const patterns = Object.keys(asObject(scope.schema.patternProperties));
  const isAdditional = (key: string) =>
    getOwn(scope.schema.properties, key) === undefined &&
    patterns.every((pattern) => evaluator.dialect.patterns(pattern, key) === false);
  applyToRest('additionalProperties', namesIn(scope).filter(isAdditional), scope, outcome, evaluator);
};

const unevaluatedProperties: KeywordCheck = (scope, outcome, evaluator) => {
  // A part that could not be checked might have evaluated any property.
  if (outcome.schemaFindings.length > 0) return;
  const keys = namesIn(scope).filter((key) => !outcome.evaluatedKeys?.has(key));
  applyToRest('unevaluatedProperties', keys, scope, outcome, evaluator);
};

const propertyNames: KeywordCheck = (scope, outcome, evaluator) => {
  const target = new Subschema(scope, 'propertyNames');
  for (const name of namesIn(scope)) {
    const { failedKeywords, schemaFindings } = evaluator.apply(scope, target, { name });
    const [expected] = failedKeywords;
    if (expected) outcome.failedKeywords.push({ keyword: 'propertyNames', scope, key: name, expected });
    outcome.schemaFindings.push(...schemaFindings);
  }
};

function requireAll(names: unknown, scope: Scope, outcome: Outcome, { dialect }: Evaluator): void {
  for (const name of asList(names)) {
    if (typeof name !== 'string' || getOwn(scope.value, name) !== undefined) continue;
    if (!mayBeAbsent(name, scope, dialect))
      outcome.failedKeywords.push({ keyword: 'required', scope, expected: [name] });
  }
}

const required: KeywordCheck = (scope, outcome, evaluator) => {
  if (isObject(scope.value)) requireAll(scope.schema.required, scope, outcome, evaluator);
};

const dependentRequired: KeywordCheck = (scope, outcome, evaluator) => {
  for (const name of namesIn(scope)) {
    requireAll(getOwn(scope.schema.dependentRequired, name), scope, outcome, evaluator);
  }
};

const dependentSchemas: KeywordCheck = (scope, outcome, evaluator) => {
  for (const name of namesIn(scope)) {
    const target = new Subschema(scope, 'dependentSchemas', name);
    if (target.value !== undefined) addInPlace(outcome, evaluator.apply(scope, target));
  }
};

export const OBJECT_KEYWORDS: Record<string, KeywordCheck> = {
  required,
  properties,
  patternProperties,
  additionalProperties,
  unevaluatedProperties,
  propertyNames,
  dependentRequired,
  dependentSchemas,
};
