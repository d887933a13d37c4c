/** Applies schemas to a value, going only as far into them as the value reaches. */
import { getOwn, isContainer, isObject, type JsonObject } from '../document/json.js';
import { spellingOf } from '../document/notation.js';
import type { Located } from '../document/pointer.js';
import { escapeToken } from '../document/pointer.js';
import { listedSubtypes } from './discriminator.js';
import { tooDeep, unknownDialect } from './findings.js';
import { ARRAY_KEYWORDS } from './keywords/arrays.js';
import { COMPOSITION_KEYWORDS } from './keywords/compositions.js';
import { OBJECT_KEYWORDS } from './keywords/objects.js';
import { REFERENCE_KEYWORDS } from './keywords/references.js';
import { VALUE_KEYWORDS } from './keywords/values.js';
import { ignoresRefSiblings } from './parts.js';
import type { Application, Dialect, Direction, Evaluator, KeywordCheck, Outcome, Scope } from './scope.js';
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

export interface Subject {
  readonly value: unknown;
  readonly direction?: Direction;
  /** The spelling of the value, if it is a number. */
  readonly spelling?: string;
  /** For a draft, whose long integers get their digits only later: they are compared as rounded. */
  readonly lacksSpellings?: boolean;
}

export type Evaluate = (schema: Located, subject: Subject) => Outcome & { readonly scopes: readonly Scope[] };

export function createEvaluator(dialect: Dialect, checksFormats: boolean): Evaluate {
  const plans = new Map<JsonObject, KeywordCheck[]>();
  const memo = new Map<JsonObject, Map<string, Outcome>>();
  const evaluator: Evaluator = { dialect, checksFormats, apply, knowsDigits: () => !current.lacksSpellings };
  let steps = 0;
  let allowance: number | undefined;
  let current: Subject;
  let scopes: Scope[] = [];

  function apply(parent: Scope | undefined, target: Located, how: Application = {}): Outcome {
    const scope = enter(parent, target, how, current);
    const outcome: Outcome = {
      failedKeywords: [],
      schemaFindings: [],
      evaluatedKeys: scope.tracksKeys ? new Set() : undefined,
      recognized: 0,
    };
    const { value: schema, pointer } = target;
    if (schema === false) outcome.failedKeywords.push({ keyword: 'false', scope });
    else if (!isObject(schema)) {
      if (schema !== true) outcome.schemaFindings.push(notASchema(schema, pointer));
    } else if (scope.depth > MAX_SCHEMA_DEPTH) {
      outcome.schemaFindings.push(tooDeep(pointer));
    } else return isRunningAway() ? recall(scope, outcome) : check(scope, outcome);
    return outcome;
  }

  function isRunningAway(): boolean {
    if (++steps <= STEPS_BEFORE_MEMO) return false;
    allowance ??= STEPS_PER_VALUE * countValues(current.value);
    return steps > allowance;
  }

  function check(scope: Scope, outcome: Outcome): Outcome {
    let plan = plans.get(scope.schema);
    if (!plan) {
      plan = planChecks(scope, dialect);
      plans.set(scope.schema, plan);
    }
    const before = scopes.length;
    scopes.push(scope);
    for (const checkKeyword of plan) checkKeyword(scope, outcome, evaluator);
    if (outcome.failedKeywords.length > 0) scopes.length = before;
    return outcome;
  }

  function recall(scope: Scope, blank: Outcome): Outcome {
    // What such a parent demands depends on the way to it.
    if (listedSubtypes(scope.schema, dialect).size > 0) return check(scope, blank);
    const outcomes = memo.get(scope.schema) ?? new Map<string, Outcome>();
    memo.set(scope.schema, outcomes);
    const { direction, tracksKeys, pointer, value } = scope;
    const key = `${direction} ${tracksKeys} ${pointer} ${isContainer(value) ? '' : value}`;
    const outcome = outcomes.get(key) ?? withoutRepeats(check(scope, blank));
    outcomes.set(key, outcome);
    return outcome;
  }

  return (schema, subject) => {
    current = subject;
    steps = 0;
    allowance = undefined;
    scopes = [];
    try {
      return Object.assign(apply(undefined, schema), { scopes });
    } catch (error) {
      // How much of the stack is left depends on the caller.
      if (!(error instanceof RangeError)) throw error;
      return {
        failedKeywords: [],
        schemaFindings: [tooDeep(schema.pointer)],
        evaluatedKeys: undefined,
        recognized: 0,
        scopes: [],
      };
    } finally {
      memo.clear();
      current = { value: undefined };
    }
  };
}

function enter(parent: Scope | undefined, target: Located, how: Application, subject: Subject): Scope {
  const { key, name, isLiteral } = how;
  const schema = isObject(target.value) ? target.value : {};
  const from = parent ?? {
    value: subject.value,
    spelling: subject.spelling,
    direction: subject.direction,
    pointer: '',
    tracksKeys: false,
    depth: 0,
  };
  const closesOver = schema.unevaluatedProperties !== undefined || schema.unevaluatedItems !== undefined;
  return {
    schema,
    schemaPointer: target.pointer,
    value: key === undefined ? (name ?? from.value) : getOwn(from.value, key),
    pointer: key === undefined ? from.pointer : `${from.pointer}/${escapeToken(key)}`,
    spelling: key === undefined ? from.spelling : spellingAt(from.value, key),
    parent,
    key,
    direction: isLiteral ? undefined : from.direction,
    tracksKeys: closesOver || (key === undefined && from.tracksKeys),
    depth: from.depth + 1,
  };
}

function spellingAt(container: unknown, key: string | number): string | undefined {
  return typeof getOwn(container, key) === 'number' ? spellingOf(container as JsonObject, key) : undefined;
}

/** The checks that a schema calls for. A broken keyword is an schema finding, and the others still apply. */
function planChecks({ schema, schemaPointer }: Scope, dialect: Dialect): KeywordCheck[] {
  const foreign = dialect.isLegacy ? undefined : unknownDialect(schema.$schema, `${schemaPointer}/$schema`);
  if (foreign) return [(_, outcome) => outcome.schemaFindings.push(foreign)];
  const keywords = ignoresRefSiblings(schema, dialect) ? ['$ref'] : Object.keys(schema);
  const checks = new Set<KeywordCheck>();
  const finalChecks: KeywordCheck[] = [];
  for (const keyword of keywords) {
    const checkKeyword = schema[keyword] === undefined ? undefined : KEYWORDS.get(keyword);
    if (!checkKeyword) continue;
    const schemaFinding = brokenKeyword(keyword, { value: schema, pointer: schemaPointer }, dialect.isLegacy);
    if (schemaFinding) checks.add((_, outcome) => outcome.schemaFindings.push(schemaFinding));
    else if (keyword.startsWith('unevaluated')) finalChecks.push(checkKeyword);
    else checks.add(checkKeyword);
  }
  return [...checks, ...finalChecks];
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
