import { createRequire } from 'node:module';
import { dirname, isAbsolute, resolve } from 'node:path';
import { BUILT_IN_PRESETS } from '../../../transforms/presets/resolve.js';
import { setKey } from '../../document/edit.js';
import { isObject } from '../../document/json.js';
import { didYouMean } from '../../document/nearest-name.js';
import { OasmithError } from '../../pipeline/error.js';
import { errorAt } from '../../pipeline/findings.js';
import { exportedValue, importTracked } from '../modules.js';
import { type ConfigFiles, isFileReference, locateInConfig, readPath } from './files.js';

/** Loads a preset that is named by its file or npm package, and the one that it extends. `from` lists the files on the way. */
export async function loadPreset(
  preset: unknown,
  pointer: string,
  from: readonly string[],
  files: ConfigFiles,
): Promise<unknown> {
  const parent = from.at(-1) ?? '';
  const fail = (message: string, hint?: string) =>
    new OasmithError([
      { ...errorAt(pointer, 'invalid-option', message, hint), ...locateInConfig(files, pointer) },
    ]);

  if (typeof preset !== 'string' && !isFileReference(preset)) {
    if (!isObject(preset) || preset.extends === undefined) return preset;
    return setKey(preset, 'extends', await loadPreset(preset.extends, `${pointer}/extends`, from, files));
  }
  if (typeof preset === 'string' && Object.hasOwn(BUILT_IN_PRESETS, preset)) return preset;

  const name = typeof preset === 'string' ? preset : preset.$file;
  const isPath = typeof preset !== 'string' || isAbsolute(name) || /^[./]|^[^/]*\.(json|ya?ml)$/i.test(name);
  const path = isPath ? resolve(dirname(parent), name) : resolvePackage(name, parent);
  if (path === undefined) {
    // `require` cannot see a package that exports for `import` alone.
    const exports = await importTracked(name, parent).catch(() => undefined);
    if (exports) return loadPreset(exportedValue(exports), pointer, from, files);
    throw fail(
      `"${name}" is neither a built-in preset nor an installed package.`,
      didYouMean(name, Object.keys(BUILT_IN_PRESETS)),
    );
  }
  if (from.includes(path)) throw fail(`The preset "${name}" extends itself.`);
  return loadPreset(await readPath(path, pointer, files), pointer, [...from, path], files);
}

function resolvePackage(name: string, parent: string): string | undefined {
  try {
    return createRequire(parent).resolve(name);
  } catch {
    return undefined;
  }
}
