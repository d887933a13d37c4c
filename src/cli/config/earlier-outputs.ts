import { resolve } from 'node:path';
import { isContainer } from '../../document/json.js';
import { isFileReference } from './files.js';

/** Whether a `$file` among these steps names one of the paths: earlier outputs, and their folders. */
export function readsAnyOf(steps: unknown, folder: string, paths: ReadonlySet<string>): boolean {
  if (paths.size === 0 || !isContainer(steps)) return false;
  if (!isFileReference(steps)) return Object.values(steps).some((each) => readsAnyOf(each, folder, paths));
  return paths.has(resolve(folder, steps.$file));
}
