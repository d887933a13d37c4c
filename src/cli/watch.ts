import { dirname } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { scannedFolders } from '../builder/documentation/loading.js';
import { findingsOfFailure } from '../serve/build-document.js';
import { collectGarbageSoon } from './garbage.js';
import { digestOf, type FileState, stateOf } from './preview/file-state.js';
import { createFolderWatcher } from './preview/folder-watcher.js';
import { printFindings } from './terminal.js';

/** Lets an editor finish saving, and a checkout write its other files. */
const SETTLE_MS = 60;

/** File times come from a coarser clock than `Date.now()`. */
const CLOCK_LAG_MS = 20;

/** It adds to `touched` each file or folder that it reads or looks for, and to `written` each that it writes. */
export type WatchedAction = (touched: Set<string>, written: Set<string>) => Promise<void>;

interface Snapshot extends FileState {
  readonly digest: string;
}

/**
 * Runs an action, and again whenever something that it touched changes. Events only say when to look:
 * what decides is how the files compare with the snapshots of the last run, so no change is lost
 * between two runs or during one.
 */
export async function watchAndRerun(action: WatchedAction): Promise<{ close(): Promise<void> }> {
  let snapshots = new Map<string, Snapshot>();
  let lastComplete: ReadonlySet<string> = new Set();
  let isStale = true;
  let hasRetried = false;
  let isClosed = false;
  let isQueued = false;
  let queue = Promise.resolve();
  const folders = createFolderWatcher(lookSoon, printFailure);

  function lookSoon(): void {
    if (isQueued || isClosed) return;
    isQueued = true;
    queue = queue
      .then(() => delay(SETTLE_MS))
      .then(look)
      .catch(printFailure);
  }

  async function look(): Promise<void> {
    isQueued = false;
    if (isClosed) return;
    const mustRun = isStale || [...snapshots].some(([path, { stamp }]) => stateOf(path).stamp !== stamp);
    if (mustRun) await runAction();
    const hasMoved = await folders.cover([...snapshots.keys()]);
    // A change made before a folder was watched has sent no event.
    if (mustRun || hasMoved) lookSoon();
  }

  async function runAction(): Promise<void> {
    const before = takeSnapshots(snapshots.keys(), snapshots);
    const [touched, written] = [new Set<string>(), new Set<string>()];
    const startedAt = Date.now();
    const noteFolder = (folder: unknown) => touched.add(String(folder));
    scannedFolders.subscribe(noteFolder);
    try {
      await action(touched, written);
      lastComplete = touched;
    } catch (error) {
      await printFailure(error);
      // It stopped early, and may have failed on a name that it could not resolve: a new file can mend that.
      for (const path of lastComplete) touched.add(path);
      for (const path of [...touched]) touched.add(dirname(path));
    }
    scannedFolders.unsubscribe(noteFolder);
    collectGarbageSoon();
    snapshots = takeSnapshots(touched, before);
    const saved = [...snapshots].filter(([path, { stamp, changedAt }]) => {
      if (written.has(path)) return false;
      return before.has(path) ? before.get(path)?.stamp !== stamp : changedAt >= startedAt - CLOCK_LAG_MS;
    });
    const isEdited = saved.some(([path, { digest }]) => before.get(path)?.digest !== digest);
    // A file saved with the same content may have been read half written, which earns one more run.
    // Only one: if it happens again, the action itself is the writer.
    isStale = isEdited || (saved.length > 0 && !hasRetried);
    hasRetried = isStale && !isEdited;
  }

  queue = look();
  await queue;
  return {
    async close() {
      isClosed = true;
      await queue;
      await folders.close();
    },
  };
}

/** Only what has changed since the earlier snapshots is read again. */
function takeSnapshots(
  paths: Iterable<string>,
  earlier: ReadonlyMap<string, Snapshot>,
): Map<string, Snapshot> {
  return new Map(
    [...paths].map((path) => {
      const [state, known] = [stateOf(path), earlier.get(path)];
      return [path, known?.stamp === state.stamp ? known : { ...state, digest: digestOf(path) }];
    }),
  );
}

function printFailure(error: unknown): Promise<void> {
  return printFindings(findingsOfFailure(error));
}
