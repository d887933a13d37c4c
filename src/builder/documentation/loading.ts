/** What `scan` shares with the command, which loads modules too. */
import { channel } from 'node:diagnostics_channel';
import { messageOf } from '../../document/describe.js';
import { errorAt, type Finding } from '../../pipeline/findings.js';

/** Carries the path of each folder that a scan searches. It is the same channel in every copy of oasmith. */
export const scannedFolders = channel('oasmith.scan.folder');

/** Why a module did not load, on one line and without the marks that tsx puts on its paths. */
export function loadFailure(error: unknown, file: string): Finding {
  const cause = messageOf(error)
    .replace(/\s*\n\s*/g, ' ')
    .replace(/\?(tsx-)?namespace=[\w-]+/g, '');
  const hint = /top-level await/i.test(cause) ? 'Name the file .mts, or set "type": "module".' : undefined;
  return { ...errorAt('', 'module-failed', `The module cannot be loaded: ${cause}`, hint), file };
}
