import { quote } from '../document/describe.js';
import { isContainer } from '../document/json.js';
import type { Change } from '../pipeline/changes.js';
import type { Step } from '../pipeline/run.js';

const MARKS = { added: '+', removed: '-', replaced: '~' } as const;

/** A line for each step, and with `explain` one for each of its changes. */
export function describeSteps(steps: readonly Step[], explain: boolean): string[] {
  const width = Math.max(0, ...steps.map((step) => step.name.length));
  return steps.flatMap(({ name, changes }) => [
    `  ${name.padEnd(width)}  ${countChanges(changes)}`,
    ...(explain ? changes.map((change) => `    ${describeChange(change)}`) : []),
  ]);
}

function countChanges(changes: readonly Change[]): string {
  const counts = Object.keys(MARKS).map((kind) => [
    changes.filter((change) => change.kind === kind).length,
    kind,
  ]);
  return (
    counts
      .filter(([count]) => count)
      .map((words) => words.join(' '))
      .join(', ') || 'no changes'
  );
}

function describeChange({ kind, pointer, before, after }: Change): string {
  const isSmall = kind === 'replaced' && !isContainer(before) && !isContainer(after);
  return `${MARKS[kind]} ${pointer || '/'}${isSmall ? `  ${quote(before)} → ${quote(after)}` : ''}`;
}
