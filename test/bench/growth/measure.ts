import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../support/documents.js';
import { createProject } from '../../support/project.js';
import { median } from '../measure.js';

const PROGRAM = [
  '--require',
  join(ROOT, 'test/bench/growth/report-usage.cjs'),
  join(ROOT, 'dist/oasmith.cjs'),
];
const MOST_SECONDS = 90;

/**
 * Runs the command on fresh files, since some commands write to theirs. A run counts only if it did its work:
 * it exits with `exit`, prints what `prints` matches, and leaves the two files of `changes` different.
 */
function runOnce({ args, exit = 0, prints = /^/, changes }, files) {
  const folder = createProject(files);
  const read = (name) => readFileSync(join(folder, name));
  const before = changes && read(changes.from);
  const { status, error, stdout, stderr, output } = spawnSync(process.execPath, [...PROGRAM, ...args], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    timeout: MOST_SECONDS * 1000,
    killSignal: 'SIGKILL',
  });
  if (error) throw error;
  const said = `${stderr.slice(0, 600)}${stdout.slice(0, 600)}`;
  if (status !== exit) throw new Error(`It ended with ${status}, not ${exit}:\n${said}`);
  if (!prints.test(stderr + stdout)) throw new Error(`It did not print ${prints}:\n${said}`);
  if (changes && before.equals(read(changes.to))) throw new Error(`It changed nothing:\n${said}`);
  rmSync(folder, { recursive: true });
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(output[3]);
  return { seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 };
}

/** What each run spends before it reads anything. */
export function measureStartUp() {
  return median(Array.from({ length: 5 }, () => runOnce({ args: ['--version'] }, {}).seconds));
}

/** The medians at a case's size and at ten times that. CPU time, unlike the clock, holds on a busy machine. */
export function measureGrowth(work, rounds) {
  return [work.size, 10 * work.size].map((size) => {
    const files = work.files(size);
    const runs = Array.from({ length: rounds }, () => runOnce(work, files));
    return {
      seconds: median(runs.map((run) => run.seconds)),
      megabytes: median(runs.map((run) => run.megabytes)),
    };
  });
}
