/** When no branch of a `oneOf` or `anyOf` fits, this works out what the author most likely got wrong. */
import { asList, getOwn } from '../document/json.js';
import { isReference } from '../references/resolve.js';
import { discriminatingPart, indexOfBranch, selectedSchema } from './discriminator.js';
import type { Dialect, FailedKeyword, Outcome, Scope } from './scope.js';

export function explainAlternatives(
  keyword: string,
  scope: Scope,
  results: Outcome[],
  dialect: Dialect,
): Outcome {
  const branches = asList(scope.schema[keyword]);
  const showing = (result: Outcome, reason: string): Outcome => {
    const index = results.indexOf(result);
    const note = `${reason} ${branchName(branches[index], index)}.`;
    return { ...result, failedKeywords: result.failedKeywords.map((failed) => ({ note, ...failed })) };
  };
  const owner = discriminatingPart(scope.schema, dialect);
  const selected = owner && selectedSchema(owner, scope.value, dialect);
  const discriminated = selected && results[indexOfBranch(branches, selected.value, dialect)];
  if (discriminated) return showing(discriminated, 'The discriminator picks');

  // Each test rules branches out. If one would rule out all, their expectations merge into one violation.
  let candidates = results;
  for (const disqualifies of [isWrongType, isWrongValue, isWrongTag, isNoReference]) {
    const reasons = candidates.map(({ failedKeywords }) =>
      failedKeywords.find((failed) => disqualifies(failed, scope)),
    );
    const remaining = candidates.filter((_, index) => !reasons[index]);
    const merged = remaining.length === 0 ? merge(reasons, candidates) : undefined;
    if (merged) return merged;
    if (remaining.length > 0) candidates = remaining;
  }

  const ranked = candidates.toSorted(
    (a, b) => b.recognized - a.recognized || a.failedKeywords.length - b.failedKeywords.length,
  );
  const closest = ranked[0] as Outcome;
  const tied = ranked.filter(
    ({ recognized, failedKeywords }) => recognized === closest.recognized && failedKeywords.length === 1,
  );
  const missing = tied.map((each) => each.failedKeywords.find(({ keyword }) => keyword === 'required'));
  if (candidates.length === 1) return closest;
  return (tied.length > 1 && merge(missing, tied)) || showing(closest, 'No alternative fits; the closest is');
}

export function branchName(branch: unknown, index: number): string {
  const name = isReference(branch) ? branch.$ref.split('/').at(-1) : getOwn(branch, 'title');
  return typeof name === 'string' ? `"${name}"` : `number ${index + 1}`;
}

function isWrongType(failed: FailedKeyword, scope: Scope): boolean {
  return (failed.keyword === 'type' || failed.keyword === 'false') && failed.scope.pointer === scope.pointer;
}

function isWrongValue(failed: FailedKeyword, scope: Scope): boolean {
  return failed.keyword === 'enum' && failed.scope.pointer === scope.pointer;
}

/** A value without `$ref` was not meant for the branch that is a Reference Object. */
function isNoReference({ keyword, expected, scope: { pointer } }: FailedKeyword, scope: Scope): boolean {
  return keyword === 'required' && asList(expected)[0] === '$ref' && pointer === scope.pointer;
}

/** A property with one allowed value tells branches apart, as a discriminator would. */
function isWrongTag({ keyword, expected, scope: { pointer } }: FailedKeyword, scope: Scope): boolean {
  return (
    keyword === 'enum' && asList(expected).length === 1 && pointer.lastIndexOf('/') === scope.pointer.length
  );
}

/** One violation that expects any of the things that these expect, if all are about the same place. */
function merge(failedKeywords: (FailedKeyword | undefined)[], results: Outcome[]): Outcome | undefined {
  const [first] = failedKeywords;
  const isAlike = (each?: FailedKeyword) =>
    each?.keyword === first?.keyword && each?.scope.pointer === first?.scope.pointer;
  if (!first || !failedKeywords.every(isAlike)) return undefined;
  const expected = [...new Set(failedKeywords.flatMap((each) => asList(each?.expected)))];
  return {
    failedKeywords: [{ ...first, expected }],
    schemaFindings: [],
    evaluatedKeys: new Set(results.flatMap((result) => [...(result.evaluatedKeys ?? [])])),
    recognized: Math.max(...results.map((result) => result.recognized)),
  };
}
