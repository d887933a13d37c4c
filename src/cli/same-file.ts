import { realpathSync } from 'node:fs';
import { resolve, sep } from 'node:path';

/** Equal for two paths of one file, whichever links lead there. Windows also ignores case. */
export function fileKey(path: string): string {
  let key = resolve(path);
  try {
    key = realpathSync.native(key);
  } catch {
    // It does not exist yet.
  }
  return sep === '\\' ? key.toLowerCase() : key;
}

export function isAmong(path: string, others: Iterable<string>): boolean {
  const key = fileKey(path);
  return [...others].some((other) => fileKey(other) === key);
}
