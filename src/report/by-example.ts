/** One bad example often has many violations. For a reader, they are one thing to mend. */
import { countOf, joinWords } from '../document/describe.js';
import { addTo } from '../document/groups.js';
import { examplePointerOf } from '../examples/sites.js';
import type { Finding } from '../pipeline/findings.js';
import type { FindingGroup } from './summary.js';

const MISSING = /^The required property (".*") is missing\.$/s;

/** A finding by itself, or all those of one code in one example. */
export interface Entry {
  /** The example's pointer, if it has several things to say. Their pointers are then relative to it. */
  readonly example?: string;
  readonly findings: readonly Finding[];
}

export function entriesOf({ findings }: FindingGroup): Entry[] {
  const examples = new Map<unknown, Finding[]>();
  for (const finding of findings) {
    const example = finding.code === 'repaired-example' ? undefined : examplePointerOf(finding.pointer);
    addTo(examples, example === undefined ? examples.size : `${finding.file} ${example}`, finding);
  }
  return [...examples.values()].map((all) => {
    const merged = all.length > 1 ? mergeRepeats(mergeMissing(all)) : all;
    const example = merged.length > 1 ? examplePointerOf((all[0] as Finding).pointer) : undefined;
    if (example === undefined) return { findings: merged };
    const relative = merged.map((each) => ({ ...each, pointer: each.pointer.slice(example.length) }));
    return { example, findings: relative };
  });
}

/** `606 errors in 198 examples`, or `3 errors` where each is an entry of its own. */
export function describeGroup({ findings, severity }: FindingGroup, entries: readonly Entry[]): string {
  const count = countOf(findings.length, severity);
  return entries.length < findings.length ? `${count} in ${countOf(entries.length, 'example')}` : count;
}

/** The properties that one object lacks, in one finding. */
function mergeMissing(findings: readonly Finding[]): Finding[] {
  const groups = new Map<unknown, Finding[]>();
  for (const finding of findings)
    addTo(groups, MISSING.test(finding.message) ? finding.pointer : groups.size, finding);
  return [...groups.values()].map((group) => {
    const [first] = group as [Finding];
    if (group.length === 1) return first;
    const names = group.map(({ message }) => MISSING.exec(message)?.[1] ?? '');
    const sentences = group.flatMap(({ hint = '' }, index) =>
      hint.replace('misspelling of it?', () => `misspelling of ${names[index]}?`).split(/(?<=[.?]) /),
    );
    // Each part of a composition requires its own, and one of them is enough to show where to look.
    const distinct = new Map(sentences.map((each) => [each.replace(/(?<=^The schema is at ).*/s, ''), each]));
    const message = `The required properties ${joinWords(names, 'and')} are missing.`;
    return { ...first, message, hint: [...distinct.values()].join(' ').trim() };
  });
}

/** The same violation in several items of a list, in one finding. */
function mergeRepeats(findings: readonly Finding[]): Finding[] {
  const groups = new Map<string, Finding[]>();
  for (const finding of findings) {
    const start = examplePointerOf(finding.pointer)?.length;
    const inAnyItem = finding.pointer.slice(start).replace(/\/\d+(?=\/|$)/g, '/*');
    addTo(groups, `${inAnyItem} ${finding.message}`, finding);
  }
  return [...groups.values()].map((group) => {
    const [first] = group as [Finding];
    const others = group.length - 1;
    return others > 0
      ? { ...first, message: `${first.message} The same in ${countOf(others, 'more item')}.` }
      : first;
  });
}
