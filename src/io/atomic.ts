/** Writes files whole or not at all: a failed or interrupted write leaves what was there. */
import * as fs from 'node:fs';
import { mkdir, readlink, realpath, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { OasmithError } from '../pipeline/error.js';
import { errorAt } from '../pipeline/findings.js';
import { codeOf, describeFileError } from './file-errors.js';

export interface OutputFile {
  readonly path: string;
  readonly data: string | Uint8Array;
}

const STREAM_PATH = /^\/(?:dev|proc\/self)\/(?:(stdout|fd\/1)|stderr|fd\/2)$/;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

let writes = 0;

export function writeFileAtomic(path: string, data: OutputFile['data']): Promise<void> {
  return writeFilesAtomic([{ path, data }]);
}

/** Each file is first written beside its target. None is renamed until all of them have been. */
export async function writeFilesAtomic(files: readonly OutputFile[]): Promise<void> {
  const staged = new Map<string, { target: string; path: string }>();
  const removeStaged = () => {
    for (const temporary of staged.keys()) fs.rmSync(temporary, { force: true });
  };
  const stopListening = beforeProcessEnds(removeStaged);
  try {
    const unstageable: OutputFile[] = [];
    for (const file of files) {
      await writing(file.path, async () => {
        const existing = STREAM_PATH.test(file.path) ? 'stream' : await statIfExists(file.path);
        if (existing === 'stream' || isDevice(existing)) return void unstageable.push(file);
        if (existing?.isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' });
        const target = existing ? await realpath(file.path) : await followDanglingLinks(file.path);
        await mkdir(dirname(target), { recursive: true });
        const name = `.${basename(target).slice(0, 50)}.${process.pid}.${Date.now()}.${writes++}.tmp`;
        const temporary = join(dirname(target), name);
        // Opened at once, so that no signal can come between creating the file and noting it.
        const descriptor = fs.openSync(temporary, 'wx', existing?.mode);
        staged.set(temporary, { target, path: file.path });
        await fill(descriptor, file.data, existing);
      });
    }
    for (const file of unstageable) await writing(file.path, () => writeDirectly(file));
    for (const [temporary, { target, path }] of staged) await writing(path, () => replace(target, temporary));
  } finally {
    removeStaged();
    // A signal that came during a rename is delivered on the next full turn of the event loop, to a listener or never.
    await setImmediate().then(() => setImmediate());
    stopListening();
  }
}

async function writing(path: string, write: () => Promise<void>): Promise<void> {
  try {
    await write();
  } catch (cause) {
    // The reader of a pipe has seen enough.
    if (codeOf(cause) === 'EPIPE') return;
    const message = `The file cannot be written: ${describeFileError(cause)}.`;
    throw new OasmithError([{ ...errorAt('', 'unwritable-file', message), file: path }], { cause });
  }
}

/** A signal still ends the process afterwards, unless the program that uses oasmith handles it. */
function beforeProcessEnds(cleanUp: () => void): () => void {
  const onSignal = (signal: NodeJS.Signals) => {
    if (process.listenerCount(signal) > 1) return;
    cleanUp();
    stop();
    process.kill(process.pid, signal);
  };
  const stop = () => {
    process.off('exit', cleanUp);
    for (const signal of SIGNALS) process.off(signal, onSignal);
  };
  process.on('exit', cleanUp);
  for (const signal of SIGNALS) process.prependListener(signal, onSignal);
  return stop;
}

/** It works on a descriptor because Yarn's Plug'n'Play leaves parts of `FileHandle` out. */
async function fill(descriptor: number, data: OutputFile['data'], replaced?: fs.Stats): Promise<void> {
  try {
    await promisify(fs.writeFile)(descriptor, data);
    if (replaced) {
      // Only some users may give a file away; for the others it becomes their own.
      await promisify(fs.fchown)(descriptor, replaced.uid, replaced.gid).catch(() => {});
      fs.fchmodSync(descriptor, replaced.mode);
    }
    await promisify(fs.fdatasync)(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Windows refuses while an editor, indexer or virus scanner has the target open, which rarely lasts. */
async function replace(target: string, temporary: string, delay = 10): Promise<void> {
  try {
    fs.renameSync(temporary, target);
  } catch (error) {
    const isBusy = sep === '\\' && ['EPERM', 'EACCES', 'EBUSY'].includes(codeOf(error) ?? '');
    if (!isBusy) throw error;
    if (delay > 1000) throw new Error('another program may have it open', { cause: error });
    await setTimeout(delay);
    await replace(target, temporary, delay * 2);
  }
}

/** Opening /dev/stdout anew fails on a socket, and would truncate a file that the shell appends to. */
async function writeDirectly({ path, data }: OutputFile): Promise<void> {
  const match = STREAM_PATH.exec(path);
  if (!match) return writeFile(path, data);
  const stream = match[1] ? process.stdout : process.stderr;
  // Node's stream for a redirected file writes once, and ignores how much of that the disk took.
  if (stream.fd !== undefined && fs.fstatSync(stream.fd).isFile()) return fs.writeFileSync(stream.fd, data);
  return new Promise((done, fail) => {
    stream.once('error', fail);
    stream.write(data, (error) => {
      if (error) return fail(error);
      stream.off('error', fail);
      done();
    });
  });
}

function statIfExists(path: string): Promise<fs.Stats | undefined> {
  return stat(path).catch((error) => (codeOf(error) === 'ENOENT' ? undefined : Promise.reject(error)));
}

/** A device or a named pipe cannot be replaced. */
function isDevice(stats: fs.Stats | undefined): boolean {
  return stats !== undefined && !stats.isFile() && !stats.isDirectory();
}

async function followDanglingLinks(path: string): Promise<string> {
  const link = await readlink(path).catch(() => undefined);
  return link === undefined ? path : followDanglingLinks(resolve(await realpath(dirname(path)), link));
}
