/** Where drafts are written: a folder with a file per name, or one file with a key per name. */
import { existsSync, statSync } from 'node:fs';
import { mkdir, readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describeValue } from '../../../document/describe.js';
import { addTo } from '../../../document/groups.js';
import { isObject } from '../../../document/json.js';
import { joinPointer, valueAt } from '../../../document/pointer.js';
import { setSpelled } from '../../../examples/repair/spelled.js';
import { writeFileAtomic } from '../../../io/atomic.js';
import { describeFileError } from '../../../io/file-errors.js';
import { readData } from '../../../io/read.js';
import type { Spelled } from '../../../io/syntax.js';
import { encodeData, formatForOutput, formatOfPath } from '../../../io/write.js';
import { nameOfFile } from '../../config/files.js';
import { usageError } from '../../exit.js';
import { say } from '../../terminal.js';

export interface Draft extends Spelled {
  /** The schema or operation that it is for, as it is written, then any other name that it goes by. */
  readonly names: readonly [string, ...string[]];
  /** Its place within that name's entry. */
  readonly pointer: string;
}

export function isFolder(path: string): boolean {
  return existsSync(path) ? statSync(path).isDirectory() : formatOfPath(path) === undefined;
}

/** Creates an empty destination if there is none. */
export async function createDestination(path: string): Promise<void> {
  if (isFolder(path)) {
    await mkdir(path, { recursive: true }).catch((error) => {
      throw usageError(`The folder ${path} cannot be created: ${describeFileError(error)}.`);
    });
  } else if (!existsSync(path)) await writeFileAtomic(path, formatOfPath(path) === 'json' ? '{}\n' : '');
}

/** Writes the drafts whose places are free, and returns how many those were. */
export async function addDrafts(path: string, drafts: readonly Draft[]): Promise<number> {
  await createDestination(path);
  return isFolder(path) ? addToFolder(path, drafts) : addToFile(path, drafts);
}

async function addToFile(path: string, drafts: readonly Draft[]): Promise<number> {
  const source = await readData(path);
  const examples = source.value ?? {};
  if (!isObject(examples) || examples.openapi !== undefined || examples.swagger !== undefined) {
    const found = isObject(examples) ? 'an OpenAPI document' : describeValue(examples);
    throw usageError(`${path} should map names to examples, but it holds ${found}.`);
  }
  const edits = drafts.map((draft) => {
    const name = draft.names.find((each) => Object.hasOwn(examples, each)) ?? draft.names[0];
    return [joinPointer('', name) + draft.pointer, draft] as const;
  });
  const free = edits.filter(([pointer]) => valueAt(examples, pointer) === undefined);
  const options = { format: formatForOutput(path, source), like: source };
  if (free.length > 0) await writeFileAtomic(path, encodeData(setSpelled(examples, free).value, options));
  return free.length;
}

async function addToFolder(folder: string, drafts: readonly Draft[]): Promise<number> {
  const files = await readdir(folder);
  const formats = new Set(files.map(formatOfPath));
  const format = formats.has('json') && !formats.has('yaml') ? 'json' : 'yaml';
  const existing = new Map(files.map((file) => [nameOfFile(file), file]));
  const byName = new Map<string, Draft[]>();
  for (const draft of drafts)
    addTo(byName, draft.names.find((name) => existing.has(name)) ?? draft.names[0], draft);

  let count = 0;
  for (const [name, own] of byName) {
    const path = join(folder, existing.get(name) ?? `${fileNameFor(name)}.${format}`);
    if (existing.has(name)) {
      count += await addToEntry(path, own);
      continue;
    }
    const { value, spelling } = withDrafts({}, own);
    // `wx` refuses an existing file or link, such as one that differs only in case.
    const data = spelling === undefined ? encodeData(value, { format }) : `${spelling}\n`;
    await writeFile(path, data, { flag: 'wx' }).then(
      () => (count += own.length),
      (error) => say(`${path} was not written: ${describeFileError(error)}.`),
    );
  }
  // Git keeps no empty folder, and a config that points at it would fail after a checkout.
  if (files.length + count === 0) await writeFileAtomic(join(folder, '.gitkeep'), '');
  return count;
}

/** The file of an operation may lack some of its bodies. */
async function addToEntry(path: string, drafts: readonly Draft[]): Promise<number> {
  if (drafts.every(({ pointer }) => pointer === '') || isFolder(path)) return 0;
  const like = await readData(path);
  const entry = like.value ?? {};
  const free = drafts.filter(({ pointer }) => isObject(entry) && valueAt(entry, pointer) === undefined);
  if (free.length > 0) await writeFileAtomic(path, encodeData(withDrafts(entry, free).value, { like }));
  return free.length;
}

function withDrafts(entry: unknown, drafts: readonly Draft[]): Spelled {
  const edits = drafts.map((draft) => [draft.pointer, draft] as const);
  return setSpelled(entry, edits);
}

/** With separators and a leading dot encoded, no name can leave the folder or hide in it. */
function fileNameFor(name: string): string {
  return name.replace(/^\.|[^\w.-]/gu, (character) =>
    Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&'),
  );
}
