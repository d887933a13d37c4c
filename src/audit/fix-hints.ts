/** Says of each finding that `--fix` would mend that it would, by trying the repair. */

import { cached } from '../document/cached.js';
import { canonicalJson } from '../document/equal.js';
import { getOwn, isContainer } from '../document/json.js';
import { ancestorsOf } from '../document/pointer.js';
import type { ExampleValue, Setting } from '../examples/check-example.js';
import { repairExample } from '../examples/repair/repair-example.js';
import type { ExampleSite } from '../examples/sites.js';
import type { Finding } from '../pipeline/findings.js';
import type { Checker, Violation } from '../schema/checker.js';
import { oncePerSchema } from '../schema/parts.js';

const FIX_HINT = 'Run with --fix to mend this.';

/** Large documents repeat their mistakes, so each result is kept: by schema and value, or by parameter. */
const resultsFor = oncePerSchema(() => new Map<string, boolean>());
const resultsByParameter = new WeakMap<Checker, Map<string, boolean>>();

export const isFixable = ({ hint = '' }: Finding): boolean => hint.endsWith(FIX_HINT);

/**
 * The pointers at which `--fix` would change an example that has these violations, or that is suspect and has none.
 * Trying a large example as a whole would take longer than the audit, so a value within one is tried by itself.
 */
function listMendable(
  { example, setting }: ExampleSite,
  violations: readonly Violation[],
  checker: Checker,
): string[] {
  if (!('value' in example)) return [];
  const attempt = (part: ExampleValue, partSetting: Setting) =>
    repairExample(part, [{ setting: partSetting, checker }])?.repairs.map(({ pointer }) => pointer) ?? [];
  const isWrapped = ['value', 'dataValue', '$ref'].some((key) => getOwn(example.value, key) !== undefined);
  const { medium, direction, holder } = setting;
  if (medium === 'parameter' && holder?.examples === undefined && !isContainer(example.value)) {
    const known = cached(resultsByParameter, checker, () => new Map<string, boolean>());
    const text = `${direction} ${example.spelling} ${canonicalJson(holder)}`;
    return cached(known, text, () => attempt(example, setting).length > 0) ? [example.pointer] : [];
  }
  if (!isContainer(example.value) || isWrapped) return attempt(example, setting);

  return violations.flatMap(({ keyword, pointer, schemaPointer, scope }) => {
    if (!scope || scope.value === null || !/^(type|enum|format)$/.test(keyword)) return [];
    if (isContainer(scope.value) && Object.keys(scope.value).length > 0) return [];
    const { value, spelling, schema } = scope;
    const partSetting = { schema: { value: schema, pointer: schemaPointer }, direction: 'either' } as const;
    const isMended = () => attempt({ value, spelling, pointer }, partSetting).includes(pointer);
    const text = spelling ?? JSON.stringify(value);
    return cached(resultsFor(schema, checker.dialect), text, isMended) ? [pointer] : [];
  });
}

/** The findings of one use of an example, with a hint on each that `--fix` would mend. */
export function withFixHints(
  findings: Finding[],
  site: ExampleSite,
  violations: readonly Violation[],
  checker: Checker,
): Finding[] {
  if (findings.length === 0) return findings;
  const mendable = new Set(listMendable(site, violations, checker));
  return findings.map((finding) =>
    mendable.size > 0 && ancestorsOf(finding.pointer).some((pointer) => mendable.has(pointer))
      ? { ...finding, hint: finding.hint ? `${finding.hint} ${FIX_HINT}` : FIX_HINT }
      : finding,
  );
}
