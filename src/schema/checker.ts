import { toPlainJson } from '../document/edit.js';
import type { JsonObject } from '../document/json.js';
import type { Located } from '../document/pointer.js';
import { joinPointer } from '../document/pointer.js';
import { createResolver } from '../references/resolver.js';
import { createEvaluator, type Subject } from './evaluator.js';
import { hintFor } from './hints.js';
import { dialectOf } from './parts.js';
import { createPatternTester } from './patterns.js';
import type { Dialect, FailedKeyword, SchemaFinding, Scope } from './scope.js';
import { describeViolation } from './wording.js';

/** One thing that is wrong with a value. */
export interface Violation {
  readonly keyword: string;
  /** The offending part, relative to the value that was checked. */
  readonly pointer: string;
  /** The schema that objects to it. */
  readonly schemaPointer: string;
  readonly key?: string | number;
  readonly message: string;
  readonly hint?: string;
  /** Which of several alternatives this is about, and why. */
  readonly note?: string;
  /** That schema and the offending part themselves. */
  readonly scope?: Scope;
}

export interface Verdict {
  readonly status: 'valid' | 'invalid' | 'unchecked';
  /** Worded when first read. */
  readonly violations: readonly Violation[];
  readonly schemaFindings: readonly SchemaFinding[];
  /** Each schema that applies to the value or to a part of it. Branches that do not fit are left out. */
  readonly scopes: readonly Scope[];
}

/** Checks values against the schemas of one document. */
export interface Checker {
  readonly dialect: Dialect;
  check(schema: Located, subject: Subject): Verdict;
}

export function createChecker(document: object, { formats = true }: { formats?: boolean } = {}): Checker {
  return checkerFor(dialectOf(document), formats);
}

const standAloneCheckers = new WeakMap<JsonObject, Checker>();

/** Checks a value against a stand-alone JSON Schema: 2020-12, or draft 4 if it says so. */
export function checkAgainstSchema(value: unknown, schema: JsonObject): readonly Violation[] {
  let checker = standAloneCheckers.get(schema);
  if (!checker) {
    const isLegacy = String(schema.$schema).includes('draft-04');
    checker = checkerFor(
      { isLegacy, resolver: createResolver(schema, 'Schema'), patterns: createPatternTester() },
      false,
    );
    standAloneCheckers.set(schema, checker);
  }
  return checker.check({ value: schema, pointer: '' }, { value }).violations;
}

function checkerFor(dialect: Dialect, checksFormats: boolean): Checker {
  const evaluate = createEvaluator(dialect, checksFormats);
  return {
    dialect,
    check(schema, subject) {
      const { failedKeywords, schemaFindings, scopes } = evaluate(schema, {
        ...subject,
        value: toPlainJson(subject.value),
      });
      let violations: Violation[] | undefined;
      return {
        status: failedKeywords.length > 0 ? 'invalid' : schemaFindings.length > 0 ? 'unchecked' : 'valid',
        schemaFindings,
        scopes,
        get violations() {
          violations ??= toViolations(failedKeywords, dialect);
          return violations;
        },
      };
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
    violations.set(identity, {
      keyword,
      pointer,
      schemaPointer: scope.schemaPointer,
      key,
      message,
      hint,
      note,
      scope,
    });
  }
  return [...violations.values()];
}
