import type { DocumentInput } from '../document/types.js';
import { OasmithError } from '../pipeline/error.js';
import { errorAt } from '../pipeline/findings.js';
import { writeFileAtomic } from './atomic.js';
import { BOM, type Encoding, encode } from './encoding.js';
import { DEFAULT_JSON_STYLE, emitJson } from './json/emit.js';
import { fileNameOf, originalOf } from './original.js';
import { formatOfPath } from './parse.js';
import { reconcile } from './reconcile.js';
import type { DataSource, Format, Source } from './source.js';
import { splice } from './splice/splice.js';
import { emitYaml } from './yaml/emit.js';
import { DEFAULT_YAML_STYLE } from './yaml/style.js';

export { formatOfPath };

export interface WriteOptions<Like = Source> {
  /** By default that of `like`, or else YAML. */
  readonly format?: Format;
  /** The source whose text is kept wherever the data is the same. */
  readonly like?: Like;
}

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
  await writeFileAtomic(path, encodeDocument(document, { ...options, format }));
}

export function stringifyDocument(document: DocumentInput, options: WriteOptions = {}): string {
  return render(document, options).text;
}

/** The bytes that `writeDocument` writes: in the format of `like`, they have its encoding too. */
export function encodeDocument(document: DocumentInput, options: WriteOptions = {}): Uint8Array {
  return encodeData(document, options);
}

/** Like `stringifyDocument`, for any JSON value. */
export function stringifyData(value: unknown, options: WriteOptions<DataSource | Source> = {}): string {
  return render(value, options).text;
}

/** Like `encodeDocument`, for any JSON value. */
export function encodeData(value: unknown, options: WriteOptions<DataSource | Source> = {}): Uint8Array {
  const { text, encoding } = render(value, options);
  return encode(text, encoding);
}

function render(
  input: unknown,
  options: WriteOptions<DataSource | Source>,
): { text: string; encoding: Encoding } {
  const { like, format = like?.format ?? 'yaml' } = options;
  if (format !== 'json' && format !== 'yaml') {
    const message = `The format must be "json" or "yaml", not ${JSON.stringify(format)}.`;
    throw new OasmithError([errorAt('/format', 'invalid-option', message)]);
  }
  const original = like && originalOf(like);
  if (like && !original) {
    const message = '"like" must be a source, as readDocument and parseDocument return it.';
    throw new OasmithError([errorAt('/like', 'invalid-option', message)]);
  }
  // A bundled document has notes from other files, which the main file's data lacks.
  const isBundled = like && 'document' in like && like.document !== original?.syntax.value;
  const value = reconcile(isBundled ? reconcile(input, like.document) : input, original?.syntax.value);
  if (original?.syntax.format === format) {
    return {
      text: (original.hasBom ? BOM : '') + splice(original.syntax, value),
      encoding: original.encoding,
    };
  }
  const text =
    format === 'json'
      ? `${emitJson({ value }, DEFAULT_JSON_STYLE, '\n')}\n`
      : emitYaml({ value }, DEFAULT_YAML_STYLE);
  return { text, encoding: 'utf-8' };
}
