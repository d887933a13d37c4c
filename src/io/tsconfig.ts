import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The tsconfig that governs a folder, as tsx takes it: a path, or `false` for none. */
export function nearestTsconfig(folder: string): string | false {
  const path = join(folder, 'tsconfig.json');
  if (existsSync(path)) return path;
  return dirname(folder) !== folder && nearestTsconfig(dirname(folder));
}
