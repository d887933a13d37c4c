import type { OpenApiDocument } from '../src/document/types.js';
import { repairExample } from '../src/examples/repair/repair-example.js';
import { setSpelled } from '../src/examples/repair/spelled.js';
import { generateWith, listUsedExamples } from '../src/examples/repair/uses.js';
import { defineTransform } from '../src/pipeline/define-transform.js';
import { warningAt } from '../src/pipeline/findings.js';
import { createChecker } from '../src/schema/checker.js';

export interface RepairExamplesOptions {
  /** Also rename, drop, add and replace values until each example fits. By default the meaning is kept. */
  all?: boolean;
}

/**
 * Repairs examples that do not fit their schemas, and reports each change. Schemas stay as they are.
 *
 * @example
 * // With `type: integer`, `example: '12'` becomes `example: 12`.
 * repairExamples()(document);
 */
export const repairExamples = defineTransform<RepairExamplesOptions>({
  name: 'repairExamples',
  options: {
    all: {
      description: 'Also rename, drop, add and replace values until each example fits.',
      type: 'boolean',
    },
  },
  apply(document, { all = false }, { report }) {
    const checker = createChecker(document);
    const examples = listUsedExamples(document, {
      checker,
      generate: all ? generateWith(checker) : undefined,
    });
    const edits = examples.flatMap(({ example, uses }) => {
      const repaired = repairExample(example, uses);
      for (const { pointer, message } of repaired?.repairs ?? [])
        report(warningAt(pointer, 'repaired-example', message));
      return repaired ? [[example.pointer, repaired] as const] : [];
    });
    return setSpelled(document, edits).value as OpenApiDocument;
  },
});
