import { dirname } from 'node:path';
import type { DocumentInput } from '../document/types.js';
import { writeFileAtomic } from './atomic.js';
import { binariesOf, rebaseBinaries } from './bundle/binaries.js';
import { type Encoding, WINDOWS_1252 } from './encoding.js';
import { fileNameOf } from './original.js';
import { formatOfPath } from './parse.js';
import type { DataSource, Format, Source } from './source.js';
import { render, type WriteOptions } from './stringify.js';

export { stringifyData, stringifyDocument } from './stringify.js';
export { formatOfPath };

/** The format that a path's extension asks for. JSON is YAML too, so from one YAML file to another it stays. */
export function formatForOutput(path: string, like?: DataSource | Source): Format | undefined {
  const named = formatOfPath(path);
  const isJsonInYamlFile = like?.format === 'json' && formatOfPath(fileNameOf(like) ?? '') === 'yaml';
  return named === 'yaml' && isJsonInYamlFile ? 'json' : named;
}

/** Writes a document whole or not at all. Unless `format` is given, the extension picks it. */
export async function writeDocument(
  path: string,
  document: DocumentInput,
  options: WriteOptions = {},
): Promise<void> {
  const format = options.format ?? formatForOutput(path, options.like);
  await writeFileAtomic(path, encodeDocument(document, { ...options, format, path }));
}

/** The bytes that `writeDocument` writes: in the format of `like`, they have its encoding too. */
export function encodeDocument(
  document: DocumentInput,
  { path, ...options }: WriteOptions & { readonly path?: string } = {},
): Uint8Array {
  const binaries = new Map([...binariesOf(options.like?.document), ...binariesOf(document)]);
  return encodeData(
    path === undefined ? document : rebaseBinaries(document, dirname(path), binaries),
    options,
  );
}

/** Like `encodeDocument`, for any JSON value. */
export function encodeData(value: unknown, options: WriteOptions<DataSource | Source> = {}): Uint8Array {
  const { pieces, encoding } = render(value, options);
  return encode(pieces, encoding);
}

/** Text that Windows-1252 cannot hold is written as UTF-8. */
export function encode(pieces: readonly string[], encoding: Encoding): Uint8Array {
  if (encoding === 'utf-8') {
    // Room for the worst case spares a pass that counts the bytes. What stays unused is never touched.
    const room = Buffer.allocUnsafeSlow(pieces.reduce((sum, piece) => sum + piece.length * 3, 0));
    let size = 0;
    for (const piece of pieces) size += room.write(piece, size);
    return room.subarray(0, size);
  }
  const text = pieces.join('');
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  const latin1 = text.replace(/[\x80-\x9f\u0100-\uffff]/g, (character) => {
    const index = WINDOWS_1252.indexOf(character);
    return index < 0 ? '\uFFFD' : String.fromCharCode(0x80 + index);
  });
  return latin1.includes('\uFFFD') ? Buffer.from(text) : Buffer.from(latin1, 'latin1');
}
