import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { loadFailure } from '../builder/documentation/loading.js';
import { asObject, getOwn } from '../document/json.js';
import { nearestTsconfig } from '../io/tsconfig.js';
import { OasmithError } from '../pipeline/error.js';
import { errorAt } from '../pipeline/findings.js';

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

/** Imports a specifier as the file `parent` would, and notes the project's own files among those it loads. */
export async function importTracked(
  specifier: string,
  parent: string,
  touched?: Set<string>,
): Promise<object> {
  const { tsImport } = await import('tsx/esm/api');
  const note = (path: string) => path.includes(`${sep}node_modules${sep}`) || touched?.add(path);
  try {
    return await tsImport(specifier, {
      parentURL: pathToFileURL(parent).href,
      tsconfig: nearestTsconfig(dirname(parent)),
      onImport: touched && ((url) => url.startsWith('file:') && note(fileURLToPath(url))),
    });
  } finally {
    // What a CommonJS module requires is not announced.
    for (const key of Object.keys(createRequire(import.meta.url).cache))
      note(key.replace(/\?namespace=.*/, ''));
  }
}

export function exportedValue(exports: object): unknown {
  // TypeScript in a CommonJS package has its exports wrapped in one more default.
  const inner = getOwn(exports, 'default');
  const { default: main, ...named } = asObject(getOwn(inner, '__esModule') ? inner : exports);
  return main ?? (Object.keys(named).length === 1 ? Object.values(named)[0] : undefined);
}
