import { readdir } from 'node:fs';
import { relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { asObject } from '../../document/json.js';
import type { Loader } from '../../io/modules/loader.js';
import { throwIfErrors } from '../../pipeline/error.js';
import { errorAt, type Finding } from '../../pipeline/findings.js';
import { checkOptionNames } from '../core/refuse.js';
import { copyWith, STATE } from '../core/state.js';
import type { Class } from '../schemas/declarations.js';
import { isDocumented } from './classes.js';
import type { Part } from './compile.js';
import { loadersByFile, loadFailure, scannedFolders } from './loading.js';

export interface ScanOptions {
  /** The folder that the patterns start from. The default is the working directory. */
  readonly cwd?: string;
  /** Patterns of files to leave alone, besides `node_modules` and type declarations. */
  readonly ignore?: readonly string[];
}

/**
 * Imports, and so runs, the modules that match. The part that it returns holds the decorated and
 * self-describing classes that they export, ordered by file and then by exported name.
 */
export async function scan(patterns: string | readonly string[], options: ScanOptions = {}): Promise<Part> {
  checkOptionNames('scan', options, ['cwd', 'ignore']);
  const callers = new Error().stack ?? '';
  const cwd = resolve(options.cwd ?? '.');
  const files = await findModules([patterns].flat(), cwd, options.ignore);
  const load = await loaderFor(callers, cwd);
  const findings: Finding[] = [];
  const filesByClass = new Map<Class, string>();
  // The module that awaits this scan has not finished, so importing it would wait for ever.
  for (const file of files.filter((each) => !isOnStack(each, callers))) {
    try {
      const classes = exportsOf(await unlessStuck(load(file, file))).filter(isDocumented);
      for (const type of classes) if (!filesByClass.has(type)) filesByClass.set(type, relative(cwd, file));
    } catch (error) {
      findings.push(loadFailure(error, relative('.', file)));
    }
  }
  throwIfErrors(findings);
  return function scanned(api) {
    let result = api;
    for (const [type, file] of filesByClass) result = copyWith(result, { origin: file }).addClasses(type);
    return copyWith(result, { origin: api[STATE].origin });
  };
}

async function findModules(
  patterns: string[],
  cwd: string,
  ignore: readonly string[] = [],
): Promise<string[]> {
  const { glob } = await import('tinyglobby');
  const fs = { readdir: announceAndRead as typeof readdir };
  const found = await glob(patterns, { cwd, fs, absolute: true, ignore: ['**/node_modules/**', ...ignore] });
  const modules = found.filter((file) => /(?<!\.d)\.[cm]?[jt]sx?$/.test(file));
  if (modules.length === 0) {
    const message = `No module in ${cwd} matches ${patterns.join(' or ')}.`;
    const hint =
      'Patterns start from the working folder, not from the module that scans. Name another with "cwd".';
    throwIfErrors([errorAt('', 'unmatched-name', message, hint)]);
  }
  return modules.sort().map((file) => resolve(file));
}

/** A new match can only appear in a folder that was searched, so those are what a watcher needs. */
function announceAndRead(...given: Parameters<typeof readdir>): void {
  scannedFolders.publish(resolve(String(given[0])));
  readdir(...given);
}

function isOnStack(file: string, stack: string): boolean {
  return [file, pathToFileURL(file).href].some(
    (name) => stack.includes(`${name}:`) || stack.includes(`${name}?`),
  );
}

let sharingLoader: Loader | undefined;

/** A class must be the same one whether it is scanned or imported, so a scan loads modules as its caller does. */
async function loaderFor(callers: string, cwd: string): Promise<Loader> {
  for (const [file, loader] of loadersByFile()) if (isOnStack(file, callers)) return loader;
  const { createLoader } = await import('../../io/modules/loader.js');
  sharingLoader ??= createLoader(resolve(cwd, 'index.ts'), { isShared: () => true });
  return sharingLoader;
}

/** A module that imports the one that awaits the scan never arrives, and Node would exit without a word. */
function unlessStuck(loading: Promise<object>): Promise<object> {
  return new Promise((resolveModule, reject) => {
    const giveUp = () =>
      reject(new Error('it waits for the module that scans it. Leave it out with "ignore".'));
    process.once('beforeExit', giveUp);
    loading.then(resolveModule, reject).finally(() => process.off('beforeExit', giveUp));
  });
}

/** A CommonJS module has its exports under `default`. */
function exportsOf(module: { default?: unknown }): unknown[] {
  const all: Record<string, unknown> = { ...module, ...asObject(module.default) };
  return Object.keys(all)
    .sort()
    .map((name) => all[name]);
}
