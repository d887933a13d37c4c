/** Leads from a place in a source back to the file that it is written in, for changing that file. */
import { originalOf } from './original.js';
import type { ParsedFile } from './parse.js';
import { toDataSource } from './parse-document.js';
import type { SourceText } from './source.js';
import { encodeData } from './write.js';

/** A file that was read. There is one such object for each file of a source. */
export interface SourceFile {
  /** Its path as findings give it, relative to the working folder or absolute. */
  readonly name: string | undefined;
  /** What it holds, with its references as they are written. A string if it was read as text. */
  readonly value: unknown;
  /** The bytes of the file with another value, and the same text wherever the data is the same. */
  encode(value: unknown): Uint8Array;
}

export interface Origin {
  readonly file: SourceFile;
  /** Into `file.value`. */
  readonly pointer: string;
}

const sourceFiles = new WeakMap<object, SourceFile>();

/** Where the value at a pointer is written, or would be if it were added. */
export function originOf(source: SourceText, pointer: string): Origin | undefined {
  const parsed = originalOf(source);
  return parsed && { file: toSourceFile(parsed), pointer };
}

function toSourceFile(parsed: ParsedFile): SourceFile {
  const file = sourceFiles.get(parsed) ?? {
    name: parsed.file,
    value: parsed.syntax.value,
    encode: (value) => encodeData(value, { like: toDataSource(parsed) }),
  };
  sourceFiles.set(parsed, file);
  return file;
}
