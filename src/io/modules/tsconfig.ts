import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { CompilerOptions } from 'typescript6';
import packages from './packages.cjs';

interface Tsconfig {
  /** The file and those that it extends. There are none if the folder has no tsconfig. */
  readonly files: readonly string[];
  readonly options: CompilerOptions;
}

/** The closest file of this name, in the folder or above it. */
export function nearestFile(folder: string, name: string): string | undefined {
  const path = join(folder, name);
  if (existsSync(path)) return path;
  return dirname(folder) === folder ? undefined : nearestFile(dirname(folder), name);
}

/** Options that the compiler does not know are passed over, since the project may use a newer one. */
export function readTsconfig(path: string | undefined): Tsconfig {
  if (path === undefined) return { files: [], options: {} };
  const ts = packages.typescript();
  const source = ts.readJsonConfigFile(path, ts.sys.readFile);
  const host = { ...ts.sys, readDirectory: () => [] };
  const { options } = ts.parseJsonSourceFileConfigFileContent(source, host, dirname(path), {}, path);
  return { files: [path, ...(source.extendedSourceFiles ?? [])], options };
}
