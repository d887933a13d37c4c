/** Says of each finding that `--fix` would mend that it would, by trying the repair. */
import { ancestorsOf } from '../document/pointer.js';
import { repairExample } from '../examples/repair/repair-example.js';
import type { ExampleSite } from '../examples/sites.js';
import type { Finding } from '../pipeline/findings.js';
import type { Checker } from '../schema/checker.js';

const FIX_HINT = 'Run with --fix to mend this.';

export function isFixable({ hint }: Finding): boolean {
  return hint?.endsWith(FIX_HINT) ?? false;
}

/** Each of `examples` is given as the places that use it. */
export function withFixHints(
  findings: Finding[],
  examples: readonly ExampleSite[][],
  checker: Checker,
): Finding[] {
  const mended = new Set<string>();
  for (const sites of examples) {
    const example = sites[0]?.example;
    if (!example || !('value' in example)) continue;
    const uses = sites.map(({ setting }) => ({ setting, checker }));
    for (const { pointer } of repairExample(example, uses)?.repairs ?? []) mended.add(pointer);
  }
  return findings.map((finding) => {
    const { code, pointer, hint } = finding;
    const isMended =
      /^(invalid|suspect)-example$/.test(code) && ancestorsOf(pointer).some((each) => mended.has(each));
    return isMended ? { ...finding, hint: hint ? `${hint} ${FIX_HINT}` : FIX_HINT } : finding;
  });
}
