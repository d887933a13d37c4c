import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { ROOT } from '../support/documents.js';
import { clientOf } from './servers.js';

const COMMAND = ['--import', import.meta.resolve('tsx'), join(ROOT, 'src/cli/main.ts')];

/** Waits until `probe` gives something truthy, and returns that. */
export async function until(probe) {
  for (let tries = 0; tries < 800; tries++) {
    const result = await probe();
    if (result) return result;
    await delay(25);
  }
  throw new Error(`Gave up waiting for ${probe}`);
}

/** Runs the command from its source in a folder, until it exits or is stopped. */
export const startCommand = (folder, ...words) => startNode(folder, ...COMMAND, ...words);

export const startPreview = (folder, ...words) =>
  whenListening(startCommand(folder, 'preview', '--port', '0', ...words));

export function startNode(folder, ...args) {
  const child = spawn(process.execPath, args, {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const command = {
    stderr: '',
    exited: once(child, 'close').then(([code]) => code),
    save: (name, text) => writeFileSync(join(folder, name), text),
    stop: () => child.kill() && command.exited,
  };
  child.stderr.on('data', (chunk) => {
    command.stderr += chunk;
  });
  return command;
}

export async function whenListening(command) {
  try {
    const [origin] = await until(() => /http:\/\/127\.0\.0\.1:\d+/.exec(command.stderr));
    return Object.assign(command, { ask: clientOf(origin) });
  } catch (cause) {
    await command.stop();
    throw new Error(`The preview did not start:\n${command.stderr}`, { cause });
  }
}
