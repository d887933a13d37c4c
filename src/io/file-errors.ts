import { messageOf } from '../document/describe.js';

const CAUSES: Record<string, string> = {
  EACCES: 'permission is denied',
  EEXIST: 'a part of its path is not a folder',
  EFBIG: 'it is larger than the system allows',
  EISDIR: 'it is a folder',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'its name is too long',
  ENOENT: 'it does not exist',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a part of its path is not a folder',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
};

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Why a file could not be read or written, to end a sentence about it. */
export function describeFileError(error: unknown): string {
  return CAUSES[codeOf(error) ?? ''] ?? messageOf(error);
}
