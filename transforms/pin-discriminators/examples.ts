import type { OpenApiDocument } from '../../src/document/types.js';
import { listNodes } from '../../src/document/walk.js';
import { checkExample } from '../../src/examples/check-example.js';
import { listExampleSites } from '../../src/examples/sites.js';
import { type Finding, warningAt } from '../../src/pipeline/findings.js';
import { createChecker } from '../../src/schema/checker.js';

/** Warns of each example that is invalid after pinning and was not before: its tag is not the pinned one. */
export function warnOfBrokenExamples(before: OpenApiDocument, after: OpenApiDocument): Finding[] {
  const invalid = findInvalidExamples(after);
  const known = invalid.size > 0 ? findInvalidExamples(before, invalid) : invalid;
  const hint = "Correct the example's tag, or add that tag to the discriminator's mapping.";
  return [...invalid]
    .filter(([pointer]) => !known.has(pointer))
    .map(([pointer, cause]) =>
      warningAt(pointer, 'invalid-example', `Pinning the tags made this example invalid. ${cause}`, hint),
    );
}

/** The first violation of each invalid example, by its pointer. `among` limits the search. */
function findInvalidExamples(document: OpenApiDocument, among?: ReadonlyMap<string, string>) {
  const checker = createChecker(document, { formats: false });
  const invalid = new Map<string, string>();
  for (const { example, setting } of listExampleSites(document, listNodes(document), checker.dialect)) {
    if (!('value' in example) || among?.has(example.pointer) === false) continue;
    const [violation] = checkExample(example, setting, checker).violations;
    if (violation) invalid.set(example.pointer, violation.message);
  }
  return invalid;
}
