import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const REPORTER = fileURLToPath(new URL('report-memory.cjs', import.meta.url));
/** npm installs this on Linux for x64 only. */
const INSTALLED_NODE = fileURLToPath(new URL('node_modules/n24/bin/node', import.meta.url));

/** The Node that every measured program runs on. */
export const NODE = existsSync(INSTALLED_NODE) ? INSTALLED_NODE : process.execPath;
export const NODE_VERSION = execFileSync(NODE, ['--version'], { encoding: 'utf8' }).trim();
if (!NODE_VERSION.startsWith('v24.'))
  console.error(
    `Measuring on Node ${NODE_VERSION}, since the benchmark installs Node 24 on Linux for x64 only.`,
    'For figures that compare with the published ones, start it with Node 24.',
  );

/** Runs a Node program once. `exits` lists the exit codes that mean it did its work. */
function runOnce({ args, exits = [0] }, folder) {
  const memoryFile = join(folder, 'peak-memory');
  rmSync(memoryFile, { force: true });
  const env = {
    ...process.env,
    REDOCLY_TELEMETRY: 'off',
    REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true',
    PEAK_MEMORY_FILE: memoryFile,
  };
  const start = performance.now();
  const { status, stderr } = spawnSync(NODE, ['--require', REPORTER, ...args], {
    cwd: folder,
    env,
    maxBuffer: 2 ** 30,
  });
  const seconds = (performance.now() - start) / 1000;
  if (!exits.includes(status)) throw new Error(`${args.join(' ')} ended with ${status}:\n${stderr}`);
  return { seconds, megabytes: Number(readFileSync(memoryFile, 'utf8')) / 1024 };
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
}

/**
 * Times whole processes in alternation, so that a change in the machine's load hits all alike.
 * `ratio` is the median, over the rounds, of a program's time divided by the first program's.
 */
export function compare(programs, folder, rounds) {
  const runs = programs.map(() => []);
  for (const program of programs) if (!program.once) runOnce(program, folder);
  for (let round = 0; round < rounds; round++) {
    for (const [index, program] of programs.entries()) {
      if (round === 0 || !program.once) runs[index].push(runOnce(program, folder));
    }
  }
  return programs.map(({ name }, index) => ({
    name,
    seconds: median(runs[index].map((run) => run.seconds)),
    megabytes: median(runs[index].map((run) => run.megabytes)),
    ratio: median(runs[index].map((run, round) => run.seconds / runs[0][round].seconds)),
  }));
}
