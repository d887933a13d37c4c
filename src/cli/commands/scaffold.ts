/** Drafts the missing examples of component schemas where `injectExamples` reads them. It never overwrites. */

import { existsSync, statSync } from 'node:fs';
import { mkdir, readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { audit } from '../../audit/audit.js';
import { componentAt, componentPointer } from '../../document/components.js';
import { countOf, describeValue } from '../../document/describe.js';
import { setKeys } from '../../document/edit.js';
import { isObject } from '../../document/json.js';
import { noteSpelling } from '../../document/notation.js';
import { valueAt } from '../../document/pointer.js';
import { createGenerator } from '../../examples/generate/generator.js';
import { writeFileAtomic } from '../../io/atomic.js';
import { describeFileError } from '../../io/file-errors.js';
import { readData } from '../../io/read.js';
import type { Spelled } from '../../io/syntax.js';
import { encodeData, formatForOutput, formatOfPath } from '../../io/write.js';
import { type Finding, warningAt } from '../../pipeline/findings.js';
import { createChecker } from '../../schema/checker.js';
import { nameOfFile } from '../config/files.js';
import { EXIT, type ExitCode, usageError } from '../exit.js';
import { type Build, lineTextOf } from '../job.js';
import { printFindings, say, showProgress } from '../terminal.js';

/** A folder with a file per schema, or one file with a key per schema. */
interface Destination {
  readonly names: ReadonlySet<string | undefined>;
  /** Returns how many drafts were written. */
  add(drafts: ReadonlyMap<string, Spelled>): Promise<number>;
}

export async function scaffold(path: string, prepare: () => Promise<Build[]>): Promise<ExitCode> {
  const isFolder = existsSync(path) ? statSync(path).isDirectory() : formatOfPath(path) === undefined;
  // The config may already point at it, so it has to exist before the config is read.
  const destination = await (isFolder ? openFolder(path) : openFile(path));
  const builds = await prepare();

  showProgress('Drafting examples');
  const drafts = new Map<string, Spelled>();
  const failures = builds.flatMap((build) => build.locate(draftMissing(build, destination.names, drafts)));
  await printFindings(failures, { lineText: lineTextOf(builds) });
  const count = await destination.add(drafts);
  say(
    count > 0
      ? `Wrote ${countOf(count, 'draft')} to ${path}. Read them before you commit.`
      : 'There is nothing to draft.',
  );
  return EXIT.success;
}

function draftMissing(
  { document, job }: Build,
  taken: Destination['names'],
  drafts: Map<string, Spelled>,
): Finding[] {
  const generator = createGenerator(createChecker(document));
  const { findings } = audit(document, { ...job.audit, scope: ['schemas'], baseline: undefined });
  const failures: Finding[] = [];
  for (const { code, pointer } of findings) {
    const name = code === 'missing-example' ? componentAt(pointer)?.name : undefined;
    if (name === undefined || taken.has(name) || drafts.has(name)) continue;
    const draft = generator.generate(
      { value: valueAt(document, pointer), pointer: componentPointer('schemas', name) },
      { name },
    );
    if ('value' in draft) drafts.set(name, draft);
    else
      failures.push(
        warningAt(pointer, 'ungenerated-example', `No example could be drafted for "${name}".`, draft.reason),
      );
  }
  return failures;
}

async function openFile(path: string): Promise<Destination> {
  const format = formatOfPath(path);
  if (!existsSync(path)) await writeFileAtomic(path, format === 'json' ? '{}\n' : '');
  const source = await readData(path);
  const examples = source.value ?? {};
  if (!isObject(examples) || examples.openapi !== undefined) {
    const found = isObject(examples) ? 'an OpenAPI document' : describeValue(examples);
    throw usageError(`${path} should map schema names to examples, but it holds ${found}.`);
  }
  return {
    names: new Set(Object.keys(examples)),
    async add(drafts) {
      const all = setKeys(
        examples,
        [...drafts].map(([name, { value }]) => [name, value]),
      );
      for (const [name, { spelling }] of drafts)
        if (spelling !== undefined) noteSpelling(all, name, spelling);
      if (drafts.size > 0)
        await writeFileAtomic(path, encodeData(all, { format: formatForOutput(path, source), like: source }));
      return drafts.size;
    },
  };
}

async function openFolder(folder: string): Promise<Destination> {
  await mkdir(folder, { recursive: true }).catch((error) => {
    throw usageError(`The folder ${folder} cannot be created: ${describeFileError(error)}.`);
  });
  const files = await readdir(folder);
  const format =
    files.some((file) => formatOfPath(file) === 'json') &&
    !files.some((file) => formatOfPath(file) === 'yaml')
      ? 'json'
      : 'yaml';
  return {
    names: new Set(files.map(nameOfFile)),
    async add(drafts) {
      let count = 0;
      for (const [name, { value, spelling }] of drafts) {
        const path = join(folder, `${fileNameFor(name)}.${format}`);
        // `wx` refuses an existing file or link, such as one that differs only in case.
        await writeFile(path, spelling === undefined ? encodeData(value, { format }) : `${spelling}\n`, {
          flag: 'wx',
        }).then(
          () => count++,
          (error) => say(`${path} was not written: ${describeFileError(error)}.`),
        );
      }
      return count;
    },
  };
}

/** With separators and a leading dot encoded, no name can leave the folder or hide in it. */
function fileNameFor(name: string): string {
  return name.replace(/^\.|[^\w.-]/gu, (character) =>
    Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&'),
  );
}
