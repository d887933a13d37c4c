import { dirname, resolve } from 'node:path';
import { isContainer } from '../../document/json.js';
import { isFileReference } from './files.js';

/** Whether a `$file` among these steps names one of the outputs, or the folder that holds one. */
export function readsAnyOf(steps: unknown, folder: string, outputs: readonly string[]): boolean {
  if (outputs.length === 0 || !isContainer(steps)) return false;
  if (!isFileReference(steps)) return Object.values(steps).some((each) => readsAnyOf(each, folder, outputs));
  const path = resolve(folder, steps.$file);
  return outputs.some((output) => [resolve(output), dirname(resolve(output))].includes(path));
}
