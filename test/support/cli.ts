import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { runProgram } from '../../src/cli/program.js';
import { ROOT } from './documents.js';

/** For `node --import`, from any folder. */
export const TSX = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;

/** Runs the command in a folder, within this process, which is far quicker than starting one. */
export async function oasmith(folder, ...args) {
  const printed = { stdout: '', stderr: '' };
  const home = process.cwd();
  const restorers = Object.keys(printed).map((name) => {
    const original = Object.getOwnPropertyDescriptor(process, name);
    const write = (data, _encoding, done) => {
      printed[name] += data.toString();
      done();
    };
    Object.defineProperty(process, name, { value: new Writable({ write }), configurable: true });
    return () => Object.defineProperty(process, name, original);
  });
  process.chdir(folder);
  try {
    return { code: await runProgram(args), ...printed };
  } finally {
    process.chdir(home);
    for (const restore of restorers) restore();
  }
}

/** Starts the command as a process of its own, for what depends on real pipes or a fresh module loader. */
export function spawnOasmith(folder, ...args) {
  const main = join(ROOT, 'src/cli/main.ts');
  const child = spawn(process.execPath, ['--import', TSX, main, ...args], {
    cwd: folder,
  });
  const printed = { stdout: '', stderr: '' };
  for (const name of Object.keys(printed)) {
    child[name].setEncoding('utf8').on('data', (text) => {
      printed[name] += text;
    });
  }
  return { child, finished: once(child, 'close').then(([code]) => ({ code, ...printed })) };
}
