import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';
import { realPathOf } from '../../io/bundle/paths.js';

interface FolderWatcher {
  /** Watches for changes to these paths from now on. True if that took other folders than before. */
  cover(paths: readonly string[]): Promise<boolean>;
  close(): Promise<void>;
}

/** Watches the folders that hold files: a file may not exist yet, and an atomic save replaces it. */
export function createFolderWatcher(onEvent: () => void, onError: (error: unknown) => void): FolderWatcher {
  let watcher: FSWatcher | undefined;
  let covered = '';

  return {
    async cover(paths) {
      const files = new Set(paths.flatMap((path) => [resolve(path), realPathOf(path)]));
      const folders = new Map([...files].map(nearestFolder));
      // A folder that was deleted and made again has the same path, but its watch is gone.
      const wanted = JSON.stringify([[...files].sort(), [...folders].sort()]);
      if (wanted === covered) return false;
      covered = wanted;
      await watcher?.close();
      if (folders.size === 0) return true;
      const ignored = (path: string) => !files.has(resolve(path)) && !folders.has(resolve(path));
      const started = watch([...folders.keys()], { depth: 0, ignoreInitial: true, ignored });
      // Raw events also come for ignored names, such as a new file in a folder of examples.
      watcher = started.on('all', onEvent).on('raw', onEvent).on('error', onError);
      await new Promise<void>((ready) => started.once('ready', ready));
      return true;
    },
    close: async () => watcher?.close(),
  };
}

/** The path if it is a folder, or else the closest one above it that exists, and what identifies it. */
function nearestFolder(path: string): [path: string, identity: string] {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) return [path, `${stats.ino} ${stats.birthtimeMs}`];
  } catch {
    // It may be created later.
  }
  return dirname(path) === path ? [path, ''] : nearestFolder(dirname(path));
}
