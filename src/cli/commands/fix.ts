/** Repairs examples in the files where they are written, and changes nothing else in those. */

import { resolve } from 'node:path';
import { countOf } from '../../document/describe.js';
import { isEqualJson } from '../../document/equal.js';
import { groupBy } from '../../document/groups.js';
import { valueAt } from '../../document/pointer.js';
import { repairExample } from '../../examples/repair/repair-example.js';
import { type Spelled, setSpelled } from '../../examples/repair/spelled.js';
import { writeFilesAtomic } from '../../io/atomic.js';
import type { Origin, SourceFile } from '../../io/origins.js';
import { isDataPath } from '../../io/text-file.js';
import { type Finding, warningAt } from '../../pipeline/findings.js';
import { type Build, lineTextOf } from '../job.js';
import { withSeverities } from '../severity.js';
import { printFindings, sayAll, showProgress } from '../terminal.js';
import { type AuthoredExample, listAuthoredExamples } from './fix/examples.js';

export async function fix(builds: readonly Build[], { all }: { all: boolean }): Promise<void> {
  showProgress('Repairing examples');
  const edits = new Map<string, { file: SourceFile; values: [string, Spelled][] }>();
  const findings: Finding[][] = [];
  const unwritten: AuthoredExample[] = [];

  for (const group of groupByOrigin(builds.flatMap((build) => listAuthoredExamples(build, all)))) {
    const [first] = group;
    const uses = group.flatMap((each) => each.uses);
    const repaired = first && repairExample(first.example, uses);
    if (!repaired) continue;
    const origin = writableOrigin(first);
    // A file that was read as text can hold nothing but a string.
    if (!origin || (isTextFile(origin) && typeof repaired.value !== 'string')) {
      unwritten.push(first);
      continue;
    }
    const path = pathOf(origin);
    const entry = edits.get(path) ?? { file: origin.file, values: [] };
    edits.set(path, entry);
    entry.values.push([origin.pointer, repaired]);
    const found = repaired.repairs.map(({ pointer, message }) =>
      first.locate(warningAt(pointer, 'repaired-example', message)),
    );
    findings.push(withSeverities(found, first.build.job));
  }

  await writeFilesAtomic(
    [...edits].map(([path, { file, values }]) => {
      const { value, spelling } = setSpelled(file.value, values);
      return { path: file.name ?? path, data: spelling === undefined ? file.encode(value) : `${spelling}\n` };
    }),
  );
  await printFindings(findings.flat(), { lineText: lineTextOf(builds) });
  sayAll([
    ...(edits.size > 0
      ? [`Repaired ${countOf(findings.length, 'example')} in ${countOf(edits.size, 'file')}.`]
      : []),
    ...describeUnwritten(unwritten, all),
    ...(edits.size + unwritten.length === 0 ? ['No example was changed.'] : []),
  ]);
}

/** Several jobs, and several places of one bundled document, may show the same text. */
function groupByOrigin(examples: readonly AuthoredExample[]): Iterable<AuthoredExample[]> {
  return groupBy(examples, (each) => {
    const origin = writableOrigin(each);
    return origin ? `${pathOf(origin)}#${origin.pointer}` : each;
  }).values();
}

/** Nothing unless the file has the very value: reading may have converted it, or put it together from several. */
function writableOrigin({ example, originOf }: AuthoredExample): Origin | undefined {
  const origin = originOf(example.pointer);
  return origin?.file.name !== undefined &&
    isEqualJson(valueAt(origin.file.value, origin.pointer), example.value)
    ? origin
    : undefined;
}

function isTextFile({ file }: Origin): boolean {
  return typeof file.value === 'string' && !isDataPath(file.name ?? '');
}

function pathOf({ file }: Origin): string {
  return resolve(file.name ?? '');
}

function describeUnwritten(examples: readonly AuthoredExample[], all: boolean): string[] {
  const isRepairedLater = ({ steps }: Build) => steps.some(({ name }) => name === 'repairExamples');
  const own = examples.filter(({ isInjected, build }) => !isInjected && !isRepairedLater(build)).length;
  const injected = examples.filter(({ isInjected }) => isInjected).length;
  const step = all ? '"repairExamples: { all: true }"' : 'repairExamples';
  return [
    own > 0 &&
      `${countOf(own, 'example')} of the document can be repaired, but not in a file that --fix can change. Add ${step} to the transforms.`,
    injected > 0 &&
      `${countOf(injected, 'example')} for injectExamples can be repaired, but not in code. Move them to a YAML or JSON file.`,
  ].filter((line) => line !== false);
}
