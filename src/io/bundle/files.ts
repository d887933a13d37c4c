/** Opens the files that references name, and only those inside the project. */
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decodeFragment } from '../../document/pointer.js';
import { OasmithError } from '../../pipeline/error.js';
import { errorAt, type Finding } from '../../pipeline/findings.js';
import { describeFileError } from '../file-errors.js';
import { MAX_FILE_BYTES } from '../limits.js';
import { fileTooLarge, type ParsedFile, parseFile } from '../parse.js';

export interface BundledFile {
  readonly parsed: ParsedFile;
  /** Its path from the main file's folder, with forward slashes: the same on every machine. */
  readonly id: string;
  /** What its references are relative to. */
  readonly folder: string;
}

export interface FileAccess {
  readonly roots: readonly string[];
  onFile?(path: string): void;
}

export interface ProjectFiles {
  readonly main: BundledFile;
  /** The other files that were read, by their real path. */
  readonly others: Map<string, BundledFile>;
  /** The file that a reference names, or why not. A finding without a file is about the reference. */
  open(address: string, from: BundledFile): BundledFile | Finding;
}

/** Whether a reference names something that is not a file. A single letter before a colon is a drive. */
export function isRemote(ref: string): boolean {
  return /^(?!file:)[a-z][a-z\d+.-]+:|^\/\//i.test(ref);
}

/** `path` is absent for text that is in no file. */
export function openProject(
  parsed: ParsedFile,
  path: string | undefined,
  { roots, onFile }: FileAccess,
): ProjectFiles {
  const givenFolder = dirname(path ?? '-');
  const folder = realPathOf(givenFolder);
  const allowed = roots.map(realPathOf);
  // Where the path says it is counts too, or a linked folder would bring its surroundings along.
  const isInProject = roots.some((root) => isInside(resolve(givenFolder), resolve(root)));
  if (!isInProject && !allowed.some((root) => isInside(folder, root))) allowed.push(folder);
  const isAllowed = (file: string) => allowed.some((root) => isInside(file, root));

  const mainPath = path === undefined ? undefined : realPathOf(path);
  const mainFolder = mainPath !== undefined && isAllowed(mainPath) ? dirname(mainPath) : folder;
  const main: BundledFile = { parsed, id: '', folder: mainFolder };
  const others = new Map<string, BundledFile>();
  const outcomes = new Map<string, BundledFile | Finding>();

  function load(wanted: string, address: string): BundledFile | Finding {
    const real = realPathOf(wanted);
    if (real === mainPath) return main;
    if (!isAllowed(real)) {
      const how = isAllowed(wanted) ? 'is a link to a file' : 'is';
      const message = `"${address}" ${how} outside the project root, so it was not read.`;
      return errorAt(
        '',
        'ref-outside-root',
        message,
        'Move the file into the project, or widen the root with --root.',
      );
    }
    onFile?.(real);
    const id = relative(folder, real);
    const name = join(givenFolder, id);
    try {
      const file = others.get(real) ?? {
        parsed: parseFile(readRegularFile(real, name), name),
        id: id.replaceAll(sep, '/'),
        folder: dirname(real),
      };
      others.set(real, file);
      return file;
    } catch (error) {
      if (error instanceof OasmithError) return error.findings[0] as Finding;
      return errorAt(
        '',
        'unreadable-file',
        `The file "${name}" cannot be read: ${describeFileError(error)}.`,
      );
    }
  }

  function open(address: string, from: BundledFile): BundledFile | Finding {
    const key = `${from.folder}\0${address}`;
    const outcome = outcomes.get(key) ?? load(toPath(address, from.folder), address);
    outcomes.set(key, outcome);
    return outcome;
  }

  return { main, others, open };
}

function toPath(address: string, folder: string): string {
  if (/^file:\/\/\/(?!.*%2f)/i.test(address))
    return fileURLToPath(address.replace(/%(?![\da-f]{2})/gi, '%25'));
  return resolve(folder, decodeFragment(address.replace(/^file:/i, '')).replaceAll('\\', '/'));
}

/** With links resolved as far as the path exists, so that a refusal does not tell what exists outside. */
function realPathOf(path: string): string {
  const absolute = resolve(path);
  try {
    return realpathSync.native(absolute);
  } catch {
    const parent = dirname(absolute);
    return parent === absolute ? absolute : join(realPathOf(parent), basename(absolute));
  }
}

function isInside(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

function readRegularFile(path: string, name: string): Uint8Array {
  const stats = statSync(path);
  if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
  if (stats.size > MAX_FILE_BYTES) throw fileTooLarge(name);
  return readFileSync(path);
}
