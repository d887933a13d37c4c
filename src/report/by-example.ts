/** One bad example often has many violations. For a reader, they are one thing to mend. */
import { countOf, joinWords } from '../document/describe.js';
import { groupBy } from '../document/groups.js';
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
  const examples = groupFindingsBy(findings, ({ code, file, pointer }) => {
    const example = code === 'repaired-example' ? undefined : examplePointerOf(pointer);
    return example && `${file} ${example}`;
  });
  return examples.map((all) => {
    const merged = all.length > 1 ? mergeRepeats(mergeMissing(all)) : all;
    const example = merged.length > 1 ? examplePointerOf(all[0].pointer) : undefined;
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
  const groups = groupFindingsBy(findings, ({ message, pointer }) =>
    MISSING.test(message) ? pointer : undefined,
  );
  return groups.map((group) => {
    const [first] = group;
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
  const groups = groupFindingsBy(findings, ({ pointer, message }) => {
    const withinExample = pointer.slice(examplePointerOf(pointer)?.length);
    return `${withinExample.replace(/\/\d+(?=\/|$)/g, '/*')} ${message}`;
  });
  return groups.map(([first, ...others]) => {
    const message = `${first.message} The same in ${countOf(others.length, 'more item')}.`;
    return others.length > 0 ? { ...first, message } : first;
  });
}

/** A finding without a key is a group by itself. */
function groupFindingsBy(findings: readonly Finding[], keyOf: (finding: Finding) => string | undefined) {
  const groups = groupBy(findings, (finding) => keyOf(finding) ?? Symbol());
  return [...groups.values()] as [Finding, ...Finding[]][];
}
