/** Leaves a module to the runtime, which loads it once and keeps it. */
import Module, { createRequire } from 'node:module';
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import memoize from 'lodash-es/memoize.js';
import { codeOf } from '../file-errors.js';

/** `require` refuses a package that is made for `import` alone. */
const NEEDS_IMPORT = /^ERR_(?:REQUIRE_ESM|REQUIRE_ASYNC_MODULE|PACKAGE_PATH_NOT_EXPORTED)$/;
const UNRESOLVED = /MODULE_NOT_FOUND|^ERR_(?:UNKNOWN_FILE|UNSUPPORTED|IMPORT_A|VM_DYNAMIC)/;

/** Gives the exports of a package or file, as the file `parent` would get them in its own format. */
export async function loadNatively(specifier: string, parent: string, isEsm: boolean): Promise<unknown> {
  if (!isEsm) {
    try {
      return createRequire(parent)(specifier);
    } catch (error) {
      if (!NEEDS_IMPORT.test(codeOf(error) ?? '')) throw error;
    }
  }
  const namespace = await importerAt(parent)(
    isAbsolute(specifier) ? pathToFileURL(specifier).href : specifier,
  );
  const exports = Object.defineProperty({}, '__esModule', { value: true });
  for (const name of Object.keys(namespace).filter((each) => each !== '__esModule'))
    Object.defineProperty(exports, name, { enumerable: true, get: () => Reflect.get(namespace, name) });
  return exports;
}

/** `import()` resolves from the module that it is written in, so this makes one at the parent's place. */
const importerAt = memoize((parent: string): ((specifier: string) => Promise<object>) => {
  const module = new Module(parent) as Module & { _compile(code: string, file: string): void };
  module.filename = parent;
  module._compile('module.exports = (specifier) => import(specifier);', parent);
  return module.exports;
});

/** Whether `require` can take a TypeScript file: it has a hook for that, or is Jest's, which shows no hooks. */
export function canRequireTypeScript(file: string): boolean {
  const { extensions, cache } = createRequire(file);
  return '.ts' in extensions || !('.js' in extensions) || file in cache;
}

/** Whether the runtime failed to read a module, which is before any of its code has run. */
export function isUnsupported(error: unknown): boolean {
  return UNRESOLVED.test(codeOf(error) ?? '') || Object(error).name === 'SyntaxError';
}
