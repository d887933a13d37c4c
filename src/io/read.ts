import { readFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { resolve } from 'node:path';
import { isComponentName } from '../document/components.js';
import { asObject, isObject } from '../document/json.js';
import { OasmithError } from '../pipeline/error.js';
import { errorAt } from '../pipeline/findings.js';
import { toRef } from '../references/find.js';
import { describeFileError } from './file-errors.js';
import { MAX_FILE_BYTES } from './limits.js';
import { guarded } from './original.js';
import { fileTooLarge, formatOfPath, type ParsedFile } from './parse.js';
import { type ParseOptions, parseData, parseOpenApi, toSource } from './parse-document.js';
import type { DataSource, Source } from './source.js';

export { parseData, parseDocument } from './parse-document.js';

export interface ReadOptions {
  /**
   * The folder, or folders, that references may not leave. By default the working folder.
   * A document that lies outside may refer to its own folder too.
   */
  readonly root?: string | readonly string[];
  /**
   * Whether a `$ref` to a file is replaced by its content where OpenAPI allows no reference, as in a description,
   * an extension or an example, and a local `externalValue` by a `value`. By default it is.
   */
  readonly inline?: boolean;
  /** Told the absolute path of each file before it is read, so also when reading fails. For watching. */
  onFile?(path: string): void;
}

/** Reads an OpenAPI document and bundles the files that it refers to. */
export async function readDocument(path: string, options: ReadOptions = {}): Promise<Source> {
  return guarded(await readUnguarded(path, options));
}

/** Quicker than `readDocument`, for a document that nothing will change in place. */
export async function readUnguarded(path: string, options: ReadOptions): Promise<Source> {
  options.onFile?.(resolve(path));
  return withReferencedFiles(parseOpenApi(await readBytes(path), path), path, options);
}

/** Like `readDocument` for text that is in no file, such as stdin. References start at the working folder. */
export async function readDocumentFrom(
  input: string | Uint8Array,
  { file, ...options }: ParseOptions & ReadOptions = {},
): Promise<Source> {
  return guarded(await withReferencedFiles(parseOpenApi(input, file), undefined, options));
}

/** Reads any JSON or YAML file. An empty one gives `null`. */
export async function readData(path: string): Promise<DataSource> {
  return parseData(await readBytes(path), { file: path });
}

async function withReferencedFiles(
  parsed: ParsedFile,
  path: string | undefined,
  { root, inline = true, onFile }: ReadOptions,
): Promise<Source> {
  const source = toSource(parsed, path === undefined ? [] : [resolve(path)]);
  if (!mayReferElsewhere(parsed)) return source;
  const { bundle } = await import('./bundle/bundle.js');
  const bundled = bundle(parsed, path, { roots: [root ?? '.'].flat(), inline, onFile });
  return { ...source, ...bundled, files: [...source.files, ...bundled.files] };
}

/** A quick look that ignores where the keys are; the bundler tells references from data. */
function mayReferElsewhere({ syntax }: ParsedFile): boolean {
  const isElsewhere = (ref: unknown): ref is string => typeof ref === 'string' && !ref.startsWith('#');
  const mapsElsewhere = (ref: unknown) =>
    isElsewhere(ref) && (!isComponentName(ref) || formatOfPath(ref) !== undefined);
  const namesSchemeElsewhere = (requirement: unknown) =>
    Object.keys(asObject(requirement)).some((name) => isElsewhere(toRef('security', name)));
  return syntax.references.some((found) => {
    if (Array.isArray(found)) return found.some(namesSchemeElsewhere);
    if (!isObject(found)) return isElsewhere(found);
    return [...Object.values(asObject(found.mapping)), found.defaultMapping].some(mapsElsewhere);
  });
}

export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    const handle = await open(path);
    try {
      const stats = await handle.stat();
      if (stats.size > MAX_FILE_BYTES) throw fileTooLarge(path);
      // The promise form reads in small pieces, and parsing will block for longer anyway.
      if (stats.isFile()) return readFileSync(handle.fd);
      return await readStream(handle.createReadStream({ autoClose: false }), path);
    } finally {
      await handle.close();
    }
  } catch (cause) {
    if (cause instanceof OasmithError) throw cause;
    const message = `The file cannot be read: ${describeFileError(cause)}.`;
    const hint = /^https?:\/\//i.test(path) ? 'URLs are never fetched. Download the file first.' : undefined;
    throw new OasmithError([{ ...errorAt('', 'unreadable-file', message, hint), file: path }], { cause });
  }
}

/** All the bytes of a stream such as stdin. It stops at the size limit. */
export async function readStream(stream: AsyncIterable<Uint8Array>, file?: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > MAX_FILE_BYTES) throw fileTooLarge(file);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
