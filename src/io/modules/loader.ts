/** Runs a project's own JavaScript and TypeScript modules, and leaves its packages to the runtime. */
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileModule, type Runtime } from './compile.js';
import { canRequireTypeScript, isUnsupported, loadNatively } from './native.js';
import { isTypeScript, openProject, readJson } from './project.js';

interface LoaderOptions {
  /** Whether the runtime gets to load this file, if it can, so that other code shares the module. */
  isShared(file: string, isEsm: boolean): boolean;
  /** Hears of each file of the project that is read. */
  onFile?(path: string): void;
}

/** Imports a specifier as the file `parent` would. */
export type Loader = (specifier: string, parent: string) => Promise<object>;

interface LoadedModule {
  exports: unknown;
  /** Settles when the module has run. */
  done?: unknown;
}

/** A loader runs each module once. Nothing of them outlives it. */
export function createLoader(entry: string, { isShared, onFile = () => {} }: LoaderOptions): Loader {
  const project = openProject(entry, onFile);
  const modules = new Map<string, LoadedModule>();

  /** `importers` are the modules that wait for this one. In a cycle, they get its exports unfinished. */
  async function importFrom(
    specifier: string,
    parent: string,
    importers: readonly string[],
    names: readonly string[] = [],
  ): Promise<unknown> {
    const file = project.resolve(specifier, parent);
    if (file !== undefined && importers.includes(file)) return modules.get(file)?.exports;
    const exports = await (file === undefined
      ? loadNatively(specifier, parent, project.isEsm(parent))
      : importFile(file, importers));
    const missing = names.find((name) => name !== 'default' && !(name in Object(exports)));
    if (missing === undefined || !project.isEsm(parent)) return exports;
    throw new SyntaxError(`"${specifier}" has no export named "${missing}", which ${parent} imports.`);
  }

  async function importFile(file: string, importers: readonly string[]): Promise<unknown> {
    const isEsm = project.isEsm(file);
    if (mayShare(file, isEsm)) {
      try {
        return await loadNatively(file, file, isEsm);
      } catch (error) {
        if (!isUnsupported(error)) throw error;
      }
    }
    const module = modules.get(file) ?? start(file, [...importers, file]);
    await module.done;
    return module.exports;
  }

  function requireFrom(specifier: string, parent: string): unknown {
    const file = project.resolve(specifier, parent);
    if (file === undefined) return createRequire(parent)(specifier);
    try {
      if (mayShare(file, false)) return createRequire(parent)(file);
    } catch (error) {
      if (!isUnsupported(error)) throw error;
    }
    return (modules.get(file) ?? start(file)).exports;
  }

  function mayShare(file: string, isEsm: boolean): boolean {
    return (
      !modules.has(file) &&
      isShared(file, isEsm) &&
      (isEsm || !isTypeScript(file) || canRequireTypeScript(file))
    );
  }

  /** Without `importers` the module is required, and has run when this returns. */
  function start(file: string, importers?: readonly string[]): LoadedModule {
    if (file.endsWith('.json')) {
      const module = { exports: readJson(file) };
      modules.set(file, module);
      return module;
    }
    const { run, usedNames } = compileModule(file, project.optionsOf(file), importers !== undefined);
    const require = Object.assign((specifier: string) => requireFrom(specifier, file), createRequire(file));
    const resolve = (specifier: string) =>
      pathToFileURL(project.resolve(specifier, file) ?? require.resolve(specifier)).href;
    const __runtime: Runtime = {
      link: (specifier) =>
        importers ? importFrom(specifier, file, importers, usedNames.get(specifier)) : require(specifier),
      import: async (specifier) => asNamespace(await importFrom(String(specifier), file, [])),
      meta: { url: pathToFileURL(file).href, filename: file, dirname: dirname(file), resolve },
    };
    const exports = {};
    const module: LoadedModule = Object.assign({ exports }, { require, id: file, filename: file });
    modules.set(file, module);
    try {
      module.done = run({ exports, require, module, __filename: file, __dirname: dirname(file), __runtime });
    } catch (error) {
      modules.delete(file);
      throw error;
    }
    return module;
  }

  return async (specifier, parent) => asNamespace(await importFrom(specifier, parent, []));
}

/** What `import()` gives. A CommonJS module's exports are its default. */
function asNamespace(exports: unknown): object {
  return Object(exports).__esModule ? Object(exports) : { ...Object(exports), default: exports };
}
