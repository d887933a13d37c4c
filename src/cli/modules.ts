import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { loadersByFile, loadFailure, scannedFolders } from '../builder/documentation/loading.js';
import { asObject, getOwn } from '../document/json.js';
import { OasmithError } from '../pipeline/error.js';
import { errorAt, type Finding, warningAt } from '../pipeline/findings.js';
import { packageFolder } from './version.js';

export function isModulePath(path: string): boolean {
  return /\.[cm]?[jt]s$/i.test(path);
}

/** Runs a JavaScript or TypeScript module afresh, and gives its default export, or else its only one. */
export async function importValue(path: string, touched?: Set<string>): Promise<unknown> {
  const absolute = resolve(path);
  const fail = (message: string) =>
    new OasmithError([{ ...errorAt('', 'module-failed', message), file: path }]);
  touched?.add(absolute);
  if (!existsSync(absolute)) throw fail('The module cannot be loaded: there is no such file.');

  let exports: object;
  try {
    exports = await importTracked(pathToFileURL(absolute).href, absolute, touched);
  } catch (error) {
    if (error instanceof OasmithError) {
      throw new OasmithError(error.findings.map((finding) => ({ ...finding, file: finding.file ?? path })));
    }
    throw new OasmithError([loadFailure(error, path)]);
  }
  const value = exportedValue(exports);
  if (value === undefined) throw fail('The module has no default export.');
  return value;
}

const imported = new Set<string>();

/** Imports a specifier as the file `parent` would, and notes the project's own files among those it loads. */
export async function importTracked(
  specifier: string,
  parent: string,
  touched?: Set<string>,
): Promise<object> {
  const { createLoader } = await import('../io/modules/loader.js');
  // Only a watcher listens for scans.
  const runsOnce = !scannedFolders.hasSubscribers && !imported.has(specifier);
  imported.add(specifier);
  const load = createLoader(parent, {
    isShared: (file, isEsm) => isOwnCode(file) || (runsOnce && isPlainJavaScript(file, isEsm)),
    onFile(path) {
      if (isOwnCode(path)) return;
      touched?.add(path);
      loadersByFile().set(path, load);
    },
  });
  return load(specifier, parent);
}

/**
 * JavaScript that needs no compiler is best left to Node. A package that loads the project's files itself,
 * such as routes or entities, then gets the same modules.
 */
function isPlainJavaScript(file: string, isEsm: boolean): boolean {
  if (!/\.[cm]?js$/i.test(file)) return false;
  const text = readFileSync(file, 'utf8');
  const mayLoadTypeScript = /\bimport\s*\(|\.[cm]?tsx?['"`]/.test(text);
  return !mayLoadTypeScript && (isEsm || !/^\s*(?:import|export)\b/m.test(text));
}

/** An oasmith that is linked, or runs from its source, lies outside node_modules but is no part of the project. */
function isOwnCode(file: string): boolean {
  const folders = import.meta.url.endsWith('.ts') ? ['src', 'transforms'] : ['dist'];
  return folders.some((folder) => file.startsWith(join(packageFolder(), folder, sep)));
}

export function exportedValue(exports: object): unknown {
  // TypeScript that was compiled to CommonJS has its exports wrapped in one more default.
  const inner = getOwn(exports, 'default');
  const { default: main, ...named } = asObject(getOwn(inner, '__esModule') ? inner : exports);
  return main ?? (Object.keys(named).length === 1 ? Object.values(named)[0] : undefined);
}

/** Modules are compiled one by one, and the metadata of decorators needs the types of the whole project. */
export async function decoratorMetadataWarnings(input: unknown): Promise<Finding[]> {
  if (typeof input !== 'string' || !/\.[cm]?ts$/i.test(input)) return [];
  const { nearestFile, readTsconfig } = await import('../io/modules/tsconfig.js');
  if (!readTsconfig(nearestFile(dirname(resolve(input)), 'tsconfig.json')).options.emitDecoratorMetadata)
    return [];
  const message =
    'The tsconfig sets "emitDecoratorMetadata", but oasmith compiles each file alone and runs no compiler plugin. ' +
    'Bodies, parameters and schemas that depend on an imported enum or type, or on a plugin, may be wrong or missing.';
  const hint =
    'Compile the project first, with tsc or "nest build", and name the compiled .js file as the input.';
  return [{ ...warningAt('', 'suspect-definition', message, hint), file: input }];
}
