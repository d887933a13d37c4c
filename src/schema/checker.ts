import { cached } from '../document/cached.js';
import { toPlainJson } from '../document/edit.js';
import type { JsonObject } from '../document/json.js';
import { joinPointer, type Located } from '../document/pointer.js';
import { createResolver } from '../references/resolver.js';
import { createEvaluator } from './evaluator.js';
import { hintFor } from './hints.js';
import { dialectOf } from './parts.js';
import { createPatternTester } from './patterns.js';
import type { Dialect, FailedKeyword, Outcome, SchemaFinding, Scope, Subject } from './scope.js';
import { describeViolation } from './wording.js';

/** One thing that is wrong with a value. */
export interface Violation {
  readonly keyword: string;
  /** The offending part, relative to the value that was checked. */
  readonly pointer: string;
  /** The schema that has the keyword. */
  readonly schemaPointer: string;
  readonly key?: string | number;
  readonly message: string;
  readonly hint?: string;
  /** Which of several alternatives this is about, and why. */
  readonly note?: string;
  /** That schema and the offending part themselves. */
  readonly scope?: Scope;
}

export class Verdict {
  readonly status: 'valid' | 'invalid' | 'unchecked';
  readonly schemaFindings: readonly SchemaFinding[];
  #violations: readonly Violation[] | undefined;

  constructor(
    private readonly outcome: Outcome,
    /** Each schema that applies to the value or to a part of it. Branches that do not fit are left out. */
    readonly scopes: readonly Scope[],
    private readonly dialect: Dialect,
  ) {
    this.status = statusOf(outcome.failedKeywords, outcome.schemaFindings);
    this.schemaFindings = outcome.schemaFindings;
  }

  /** Worded when first read. */
  get violations(): readonly Violation[] {
    this.#violations ??=
      this.status === 'invalid' ? toViolations(this.outcome.failedKeywords, this.dialect) : [];
    return this.#violations;
  }
}

export function statusOf(violations: readonly unknown[], schemaFindings: readonly SchemaFinding[]) {
  return violations.length > 0 ? 'invalid' : schemaFindings.length > 0 ? 'unchecked' : 'valid';
}

/** Checks values against the schemas of one document. */
export interface Checker {
  readonly dialect: Dialect;
  check(schema: Located, subject: Subject): Verdict;
}

export function createChecker(
  document: object,
  { formats = true, sourcePointer }: { formats?: boolean } & Pick<Dialect, 'sourcePointer'> = {},
): Checker {
  return checkerFor({ ...dialectOf(document), sourcePointer }, formats);
}

const standAloneCheckers = new WeakMap<JsonObject, Checker>();

/** Checks a value against a stand-alone JSON Schema: 2020-12, or draft 4 if it says so. */
export function checkAgainstSchema(value: unknown, schema: JsonObject): readonly Violation[] {
  const checker = cached(standAloneCheckers, schema, () => {
    const isLegacy = String(schema.$schema).includes('draft-04');
    const resolver = createResolver(schema, 'Schema');
    return checkerFor({ isLegacy, resolver, patterns: createPatternTester() }, false);
  });
  return checker.check({ value: schema, pointer: '' }, { value }).violations;
}

function checkerFor(dialect: Dialect, checksFormats: boolean): Checker {
  const evaluate = createEvaluator(dialect, checksFormats);
  return {
    dialect,
    check(schema, { value, direction, spelling, lacksSpellings }) {
      const subject = { value: toPlainJson(value), direction, spelling, lacksSpellings };
      const { outcome, scopes } = evaluate(schema, subject);
      return new Verdict(outcome, scopes, dialect);
    },
  };
}

/** One violation for each real mistake: parts of a composition repeat each other, and a wrong type explains the rest. */
function toViolations(failedKeywords: readonly FailedKeyword[], dialect: Dialect): Violation[] {
  const violations = new Map<string, Violation>();
  const mistyped = new Set(
    failedKeywords.filter(({ keyword }) => keyword === 'type').map(({ scope }) => scope.pointer),
  );
  for (const failed of failedKeywords) {
    const { keyword, key, scope, note } = failed;
    if (keyword !== 'type' && mistyped.has(scope.pointer)) continue;
    const pointer = key === undefined ? scope.pointer : joinPointer(scope.pointer, key);
    const message = describeViolation(failed);
    const identity = `${pointer} ${keyword === 'type' ? keyword : message}`;
    if (violations.has(identity)) continue;
    const hint = hintFor(failed, dialect);
    const { schemaPointer } = scope;
    violations.set(identity, { keyword, pointer, schemaPointer, key, message, hint, note, scope });
  }
  return [...violations.values()];
}
