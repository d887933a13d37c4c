import { mkdir, open, readlink, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { OasmithError } from '../pipeline/error.js';
import { errorAt } from '../pipeline/findings.js';
import { codeOf, describeFileError } from './file-errors.js';

const STREAM_PATH = /^\/(?:dev|proc\/self)\/(?:(stdout|fd\/1)|stderr|fd\/2)$/;

let writes = 0;

/** Writes a file whole or not at all: a failed or killed write leaves what was there. */
export async function writeFileAtomic(path: string, data: string | Uint8Array): Promise<void> {
  try {
    const stream = STREAM_PATH.exec(path);
    if (stream) await writeToStream(stream[1] ? process.stdout : process.stderr, data);
    else await writeToPath(path, data);
  } catch (cause) {
    // The reader of a pipe has seen enough.
    if (codeOf(cause) === 'EPIPE') return;
    const finding = errorAt(
      '',
      'unwritable-file',
      `The file cannot be written: ${describeFileError(cause)}.`,
    );
    throw new OasmithError([{ ...finding, file: path }], { cause });
  }
}

/** Opening /dev/stdout anew fails on a socket, and would truncate a file that the shell appends to. */
function writeToStream(stream: NodeJS.WriteStream, data: string | Uint8Array): Promise<void> {
  return new Promise((done, fail) => {
    stream.once('error', fail);
    stream.write(data, (error) => {
      if (error) return fail(error);
      stream.off('error', fail);
      done();
    });
  });
}

async function writeToPath(path: string, data: string | Uint8Array): Promise<void> {
  const existing = await stat(path).catch((error) => {
    if (codeOf(error) !== 'ENOENT') throw error;
  });
  // A device or a named pipe cannot be replaced, and a folder gives its own error.
  if (existing && !existing.isFile()) return writeFile(path, data);
  const target = existing ? await realpath(path) : await followDanglingLinks(path);
  await mkdir(dirname(target), { recursive: true });
  const name = `.${basename(target).slice(0, 50)}.${process.pid}.${Date.now()}.${writes++}.tmp`;
  const temporary = join(dirname(target), name);
  const handle = await open(temporary, 'wx', existing?.mode);
  try {
    try {
      await handle.writeFile(data);
      if (existing) {
        // Only some users may give a file away; for the others it becomes their own.
        await handle.chown(existing.uid, existing.gid).catch(() => {});
        await handle.chmod(existing.mode);
      }
      await handle.datasync();
    } finally {
      await handle.close();
    }
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}

async function followDanglingLinks(path: string): Promise<string> {
  const link = await readlink(path).catch(() => undefined);
  return link === undefined ? path : followDanglingLinks(resolve(await realpath(dirname(path)), link));
}
