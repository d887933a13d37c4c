/** What a project's package.json and tsconfig files say of its modules. */
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, isAbsolute, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import memoize from 'lodash-es/memoize.js';
import type { CompilerOptions } from 'typescript6';
import packages from './packages.cjs';
import { nearestFile, readTsconfig } from './tsconfig.js';

interface Project {
  /** The options of the tsconfig that is nearest to a file. */
  optionsOf(file: string): CompilerOptions;
  isEsm(file: string): boolean;
  /** The file that a specifier names, unless it is built in or a package's JavaScript, or cannot be found. */
  resolve(specifier: string, parent: string): string | undefined;
}

export const isTypeScript = (file: string): boolean => /\.[cm]?tsx?$/i.test(file);

/** As Node reads it, with or without a byte order mark. */
export const readJson = (file: string) => JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, ''));

const isInPackage = (file: string) => /[\\/]node_modules[\\/]/.test(file);

/** Each file is read once. The `paths` of the entry's tsconfig also serve modules that lie outside its folder. */
export function openProject(entry: string, onFile: (path: string) => void): Project {
  const optionsIn = memoize((path: string | undefined) => {
    const { files, options } = readTsconfig(path);
    for (const file of files) onFile(resolve(file));
    return options;
  });
  const optionsAt = memoize((folder: string) => optionsIn(nearestFile(folder, 'tsconfig.json')));
  const isEsmAt = memoize((folder: string) => {
    const path = nearestFile(folder, 'package.json');
    return path !== undefined && readJson(path)?.type === 'module';
  });
  const optionsOf = (file: string) => optionsAt(dirname(file));
  const isEsm = (file: string) =>
    /\.m[jt]s$/i.test(file) || (!/\.c[jt]s$/i.test(file) && isEsmAt(dirname(file)));

  function resolveUnder({ baseUrl, paths, pathsBasePath }: CompilerOptions, name: string, parent: string) {
    const ts = packages.typescript();
    const options = {
      ...{ baseUrl, paths, pathsBasePath },
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      customConditions: ['node'],
      resolveJsonModule: true,
      noDtsResolution: true,
    } as CompilerOptions;
    const format = isEsm(parent) ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS;
    const { resolvedModule } = ts.resolveModuleName(
      name,
      parent,
      options,
      ts.sys,
      undefined,
      undefined,
      format,
    );
    return resolvedModule?.resolvedFileName;
  }

  function find(name: string, parent: string): string | undefined {
    // JavaScript that names a file means that file, even if its TypeScript source lies beside it.
    const exact = resolve(dirname(parent), name);
    const isExact = isAbsolute(name) || (name.startsWith('.') && !isTypeScript(parent));
    if (isExact && /\.[cm]?[jt]sx?$/i.test(name) && existsSync(exact)) return exact;
    return (
      resolveUnder(optionsOf(parent), name, parent) ??
      resolveUnder(optionsOf(entry), name, parent) ??
      resolveForRequire(name, parent)
    );
  }

  return {
    optionsOf,
    isEsm,
    resolve(specifier, parent) {
      if (isBuiltin(specifier)) return undefined;
      const name = specifier.startsWith('file:') ? fileURLToPath(specifier) : specifier.replace(/\?.*/, '');
      const found = find(name, parent);
      if (found === undefined || !/\.(?:[cm]?[jt]sx?|json)$/i.test(found)) return undefined;
      const file = realpathSync(found);
      if (!isInPackage(file)) onFile(file);
      return !isInPackage(file) || isTypeScript(file) || file.endsWith('.json') ? file : undefined;
    },
  };
}

/** Under Yarn's Plug'n'Play, only the runtime knows where a workspace lies. */
function resolveForRequire(name: string, parent: string): string | undefined {
  try {
    return createRequire(parent).resolve(name);
  } catch {
    return undefined;
  }
}
