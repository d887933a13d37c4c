/** Tells whether a file or folder has changed. What is missing or unreadable has a state too. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';

/** What editors and atomic writes leave beside a file. */
const SCRATCH_NAME = /^[.#]|~$|\.(?:tmp|sw.)$/;

export interface FileState {
  /** Differs after any save of a file, and when a folder gains or loses an entry. */
  readonly stamp: string;
  /** In milliseconds; 0 if it is missing. */
  readonly changedAt: number;
}

export function stateOf(path: string): FileState {
  try {
    const stats = statSync(path);
    const { ino, size, mtimeMs, ctimeMs } = stats;
    const parts = stats.isDirectory() ? namesIn(path) : [size, mtimeMs, ctimeMs];
    return { stamp: [ino, ...parts].join('/'), changedAt: ctimeMs };
  } catch {
    return { stamp: 'missing', changedAt: 0 };
  }
}

/** Differs only when the content does. */
export function digestOf(path: string): string {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) return namesIn(path).join('/');
    // Reading a named pipe would wait for ever.
    return stats.isFile() ? createHash('sha256').update(readFileSync(path)).digest('hex') : 'special';
  } catch {
    return 'missing';
  }
}

function namesIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => !SCRATCH_NAME.test(name))
    .sort();
}
