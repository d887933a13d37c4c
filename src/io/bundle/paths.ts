/** Finds the file that a reference names, and tells whether it may be read. */
import { lstatSync, realpathSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { cached } from '../../document/cached.js';
import { decodeFragment } from '../../document/pointer.js';
import { errorAt, type Finding } from '../../pipeline/findings.js';

export interface FoundFile {
  /** Absolute, with symbolic links resolved. */
  readonly path: string;
  readonly folder: string;
  /** Its path from the main file's folder, with forward slashes: the same on every machine. */
  readonly id: string;
  readonly stats?: Stats;
  /** Why there are no `stats`. */
  readonly error?: unknown;
  /** How it lies outside the project root, if it does. */
  readonly outside?: 'directly' | 'by link';
  /** Whether it, or a folder between it and the main file, has a name that starts with a dot. */
  readonly isHidden: boolean;
}

export interface FileFinder {
  /** What the main file's references are relative to. */
  readonly mainFolder: string;
  readonly mainPath?: string;
  find(address: string, folder: string): FoundFile;
}

/** pnpm keeps every package in a hidden folder. */
const HIDDEN = /(?:^|\/)(?!\.\.\/|(?<=node_modules\/)\.pnpm\/)\./;

/** Whether a reference names something that is not a file. A single letter before a colon is a drive. */
export function isRemote(ref: string): boolean {
  return /^(?!file:)[a-z][a-z\d+.-]+:|^\/\//i.test(ref);
}

/** `path` is that of the main file, and is absent for text that is in no file. */
export function createFileFinder(path: string | undefined, roots: readonly string[]): FileFinder {
  const givenFolder = dirname(path ?? '-');
  const realGivenFolder = realPathOf(givenFolder);
  const allowed = roots.map(realPathOf);
  // Where the path says it is counts too, or a linked folder would bring its surroundings along.
  const isInProject = roots.some((root) => isInside(resolve(givenFolder), resolve(root)));
  if (!isInProject && !allowed.some((root) => isInside(realGivenFolder, root))) allowed.push(realGivenFolder);
  const isAllowed = (file: string) => allowed.some((root) => isInside(file, root));
  const mainPath = path === undefined ? undefined : realPathOf(path);
  const mainFolder = mainPath !== undefined && isAllowed(mainPath) ? dirname(mainPath) : realGivenFolder;

  const realFolderOf = memoize(realPathOf);
  const factsOf = memoize((folder) => {
    const prefixFrom = (start: string) => relative(start, folder).replaceAll(sep, '/').replace(/.$/, '$&/');
    const prefix = prefixFrom(realGivenFolder);
    const isHidden = HIDDEN.test(prefix) && HIDDEN.test(prefixFrom(mainFolder));
    return { prefix, isHidden, isAllowed: isAllowed(folder) };
  });

  function inspect(wantedFolder: string, wantedName: string): FoundFile {
    let folder = realFolderOf(wantedFolder);
    let name = wantedName;
    let real = folder.endsWith(sep) ? folder + name : folder + sep + name;
    let stats: Stats | undefined;
    let error: unknown;
    try {
      const own = lstatSync(real);
      if (own.isSymbolicLink()) {
        real = realPathOf(real);
        [folder, name] = [dirname(real), basename(real)];
      }
      stats = own.isSymbolicLink() ? statSync(real) : own;
    } catch (failure) {
      error = failure;
    }
    const facts = factsOf(folder);
    const isOutside = !facts.isAllowed && real !== mainPath && !isAllowed(real);
    const isByLink = isOutside && isAllowed(join(wantedFolder, wantedName));
    const outside = isByLink ? 'by link' : isOutside ? 'directly' : undefined;
    const isHidden = real !== mainPath && (facts.isHidden || name.startsWith('.'));
    return { path: real, folder, id: facts.prefix + name, stats, error, outside, isHidden };
  }

  const filesIn = memoize((folder) => memoize((name) => inspect(folder, name)));
  // Working out a path takes longer than reading a small file, so it is done once for each way to a folder.
  const waysFrom = memoize((folder) => memoize((way) => filesIn(toPath(way, folder))));

  function find(address: string, from: string): FoundFile {
    const start = address.lastIndexOf('/') + 1;
    const name = address.slice(start);
    if (/^\w[\w.-]*$/.test(name)) return waysFrom(from)(address.slice(0, start))(name);
    const path = toPath(address, from);
    return filesIn(dirname(path))(basename(path));
  }

  return { mainFolder, mainPath, find };
}

export function refuseHidden(name: string): Finding {
  const message = `"${name}" is a hidden file, or is in a hidden folder, so it is not published.`;
  const hint = 'If it is documentation, give it a path without a leading dot.';
  return errorAt('', 'ref-outside-root', message, hint);
}

/** A relative path as a URI reference. */
export function toAddress(path: string): string {
  return path.split(/[/\\]/).map(encodeURIComponent).join('/');
}

function toPath(address: string, folder: string): string {
  // `fileURLToPath` throws on Windows for a URL without a drive.
  const path = address.replace(/^file:(?:\/\/(?=\/))?(?:\/(?=[a-z]:))?/i, '');
  return resolve(folder, decodeFragment(path).replaceAll('\\', '/'));
}

/** With links resolved as far as the path exists, so that a refusal does not tell what exists outside. */
export function realPathOf(path: string): string {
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

function memoize<Result>(compute: (key: string) => Result): (key: string) => Result {
  const results = new Map<string, Result>();
  return (key) => cached(results, key, compute);
}
