/** Left alone, V8 lets the garbage of rebuilds grow to several times what is in use before it collects any. */

/** A preview first serves the page that reloads. */
const DELAY_MS = 500;
const ALLOWED_GROWTH = 1.5;

let heapInUse = 0;
let isPlanned = false;

/** Collects garbage between two rebuilds, once enough of it has gathered. */
export function collectGarbageSoon(): void {
  if (isPlanned) return;
  isPlanned = true;
  setTimeout(async () => {
    // A runtime without an inspector collects in its own time.
    if (process.memoryUsage().heapUsed > heapInUse * ALLOWED_GROWTH) await collectGarbage().catch(() => {});
    isPlanned = false;
  }, DELAY_MS).unref();
}

/** A session within the process opens no port, and needs no flag. */
async function collectGarbage(): Promise<void> {
  const session = new (await import('node:inspector/promises')).Session();
  session.connect();
  await session.post('HeapProfiler.collectGarbage').finally(() => session.disconnect());
  heapInUse = process.memoryUsage().heapUsed;
}
