/** Leads from a place in a source back to the file that it is written in, for changing that file. */
import { BOM } from './encoding.js';
import { bundlingOf, originalOf } from './original.js';
import type { ParsedFile } from './parse.js';
import { toDataSource } from './parse-document.js';
import type { SourceText } from './source.js';
import type { TextFile } from './text-file.js';
import { encode, encodeData } from './write.js';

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
  const origin = bundlingOf(source)?.originOf(pointer) ?? { parsed: originalOf(source), pointer };
  return origin.parsed && { file: toSourceFile(origin.parsed), pointer: origin.pointer };
}

function toSourceFile(parsed: ParsedFile | TextFile): SourceFile {
  const file = sourceFiles.get(parsed) ?? {
    name: parsed.file,
    value: 'syntax' in parsed ? parsed.syntax.value : parsed.text,
    encode: (value) =>
      'syntax' in parsed
        ? encodeData(value, { like: toDataSource(parsed) })
        : encode([parsed.hasBom ? BOM : '', String(value)], parsed.encoding),
  };
  sourceFiles.set(parsed, file);
  return file;
}
