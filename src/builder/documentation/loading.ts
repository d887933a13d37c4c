/** What `scan` shares with the command, which loads modules too, and has its own copy of oasmith. */
import { channel } from 'node:diagnostics_channel';
import { messageOf } from '../../document/describe.js';
import { errorAt, type Finding } from '../../pipeline/findings.js';

/** Carries the path of each folder that a scan searches. */
export const scannedFolders = channel('oasmith.scan.folder');

type Loaders = Map<string, (specifier: string, parent: string) => Promise<object>>;

const LOADERS = Symbol.for('oasmith.loaders');

/** The command's latest loader for each file. A scan from that file uses it, and so finds the same classes. */
export function loadersByFile(): Loaders {
  const host = globalThis as { [LOADERS]?: Loaders };
  host[LOADERS] ??= new Map();
  return host[LOADERS];
}

/** Why a module did not load, on one line, and with imported functions under their own names. */
export function loadFailure(error: unknown, file: string): Finding {
  const cause = messageOf(error)
    .replace(/\s*\n\s*/g, ' ')
    .replace(/\(0 , [\w$]+_\d+\.([\w$]+)\)/g, '$1');
  return { ...errorAt('', 'module-failed', `The module cannot be loaded: ${cause}`), file };
}
