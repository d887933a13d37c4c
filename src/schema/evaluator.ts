/** Applies schemas to a value, going only as far into them as the value reaches. */

import { cached } from '../document/cached.js';
import { isContainer, isObject, type JsonObject } from '../document/json.js';
import type { Located } from '../document/pointer.js';
import { tooDeep, unknownDialect } from './findings.js';
import { ARRAY_KEYWORDS } from './keywords/arrays.js';
import { COMPOSITION_KEYWORDS } from './keywords/compositions.js';
import { OBJECT_KEYWORDS } from './keywords/objects.js';
import { REFERENCE_KEYWORDS } from './keywords/references.js';
import { VALUE_KEYWORDS } from './keywords/values.js';
import { LazyScope } from './lazy.js';
import { ignoresRefSiblings, listedSubtypes } from './parts.js';
import {
  type Application,
  createOutcome,
  type Dialect,
  type Evaluator,
  type KeywordCheck,
  type Outcome,
  type SchemaFinding,
  type Scope,
  type Subject,
} from './scope.js';
import { brokenKeyword, notASchema } from './well-formed.js';

const KEYWORDS = new Map(
  Object.entries({
    ...VALUE_KEYWORDS,
    ...OBJECT_KEYWORDS,
    ...ARRAY_KEYWORDS,
    ...COMPOSITION_KEYWORDS,
    ...REFERENCE_KEYWORDS,
  }),
);

/** Schemas within schemas, references included. This many fit the stack. */
const MAX_SCHEMA_DEPTH = 800;
/**
 * Alternatives within alternatives can take exponential time. Once a check has taken this many steps,
 * and far more than its value's size explains, outcomes are reused. That costs too much memory to do always.
 */
const STEPS_BEFORE_MEMO = 20_000;
const STEPS_PER_VALUE = 100;

type Evaluate = (schema: Located, subject: Subject) => { outcome: Outcome; scopes: readonly Scope[] };

/** What a schema calls for, worked out when it is first applied. */
interface Plan {
  readonly schema: JsonObject;
  readonly checks: readonly KeywordCheck[];
  readonly hasUnevaluated: boolean;
}

const EMPTY_PLAN: Plan = { schema: {}, checks: [], hasUnevaluated: false };
const IN_PLACE: Application = {};

export function createEvaluator(dialect: Dialect, checksFormats: boolean): Evaluate {
  const plans = new Map<JsonObject, Plan>();
  const memo = new Map<JsonObject, Map<string, Outcome>>();
  const evaluator: Evaluator = { dialect, checksFormats, apply, knowsDigits: () => !current.lacksSpellings };
  let steps = 0;
  let allowance: number | undefined;
  let current: Subject;
  let scopes: Scope[] = [];

  function apply(parent: Scope | undefined, target: Located, how = IN_PLACE): Outcome {
    const schema = target.value;
    const plan = isObject(schema) ? (plans.get(schema) ?? addPlan(schema, target)) : EMPTY_PLAN;
    const scope = new LazyScope(parent, target, plan, how, current);
    const outcome = createOutcome(scope.tracksKeys);
    if (schema === false) outcome.failedKeywords.push({ keyword: 'false', scope });
    else if (plan === EMPTY_PLAN) {
      if (schema !== true) outcome.schemaFindings.push(notASchema(schema, target.pointer));
    } else if (scope.depth > MAX_SCHEMA_DEPTH) outcome.schemaFindings.push(tooDeep(target.pointer));
    else return needsMemo() ? checkOnce(scope, plan, outcome) : check(scope, plan, outcome);
    return outcome;
  }

  function addPlan(schema: JsonObject, place: Located): Plan {
    const hasUnevaluated =
      schema.unevaluatedProperties !== undefined || schema.unevaluatedItems !== undefined;
    const plan = { schema, checks: listChecks(schema, place, dialect), hasUnevaluated };
    plans.set(schema, plan);
    return plan;
  }

  function needsMemo(): boolean {
    if (++steps <= STEPS_BEFORE_MEMO) return false;
    allowance ??= STEPS_PER_VALUE * countValues(current.value);
    return steps > allowance;
  }

  function check(scope: Scope, { checks }: Plan, outcome: Outcome): Outcome {
    const before = scopes.length;
    scopes.push(scope);
    for (const checkKeyword of checks) checkKeyword(scope, outcome, evaluator);
    if (outcome.failedKeywords.length > 0) scopes.length = before;
    return outcome;
  }

  function checkOnce(scope: Scope, plan: Plan, blank: Outcome): Outcome {
    // The outcome of a parent that lists its subtypes depends on which schemas led to it.
    if (listedSubtypes(scope.schema, dialect).size > 0) return check(scope, plan, blank);
    const { schema, direction, tracksKeys, pointer, value } = scope;
    const outcomes = cached(memo, schema, () => new Map<string, Outcome>());
    const key = `${direction} ${tracksKeys} ${pointer} ${isContainer(value) ? '' : value}`;
    return cached(outcomes, key, () => withoutRepeats(check(scope, plan, blank)));
  }

  return (schema, subject) => {
    current = subject;
    steps = 0;
    allowance = undefined;
    scopes = [];
    try {
      return { outcome: apply(undefined, schema), scopes };
    } catch (error) {
      // How much of the stack is left depends on the caller.
      if (!(error instanceof RangeError)) throw error;
      return { outcome: { ...createOutcome(false), schemaFindings: [tooDeep(schema.pointer)] }, scopes: [] };
    } finally {
      if (memo.size > 0) memo.clear();
      current = { value: undefined };
    }
  };
}

/** A broken keyword is reported in place of its check, and the others still apply. */
function listChecks(schema: JsonObject, place: Located, dialect: Dialect): KeywordCheck[] {
  const reporting =
    (finding: SchemaFinding): KeywordCheck =>
    (_, outcome) =>
      outcome.schemaFindings.push(finding);
  const foreign = dialect.isLegacy ? undefined : unknownDialect(schema.$schema, place);
  if (foreign) return [reporting(foreign)];
  const checks: KeywordCheck[] = [];
  const finalChecks: KeywordCheck[] = [];
  for (const keyword of ignoresRefSiblings(schema, dialect) ? ['$ref'] : Object.keys(schema)) {
    const check = KEYWORDS.get(keyword);
    if (!check || schema[keyword] === undefined) continue;
    const broken = brokenKeyword(keyword, schema[keyword], place, dialect.isLegacy);
    if (broken) checks.push(reporting(broken));
    else if (keyword.startsWith('unevaluated')) finalChecks.push(check);
    // `items` and `prefixItems` share one check.
    else if (!checks.includes(check)) checks.push(check);
  }
  return checks.concat(finalChecks);
}

function withoutRepeats(outcome: Outcome): Outcome {
  return {
    ...outcome,
    failedKeywords: [...new Set(outcome.failedKeywords)],
    schemaFindings: [...new Set(outcome.schemaFindings)],
  };
}

function countValues(value: unknown): number {
  return isContainer(value)
    ? Object.values(value).reduce((sum: number, each) => sum + countValues(each), 1)
    : 1;
}
