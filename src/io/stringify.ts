/** Turns data into text. It needs nothing of Node, so it runs in a browser too. */
import type { DocumentInput } from '../document/types.js';
import { OasmithError } from '../pipeline/error.js';
import { errorAt } from '../pipeline/findings.js';
import { BOM, type Encoding } from './encoding.js';
import { DEFAULT_JSON_STYLE, emitJson } from './json/emit.js';
import { originalOf } from './original.js';
import { reconcile } from './reconcile.js';
import type { DataSource, Format, Source } from './source.js';
import { splice } from './splice/splice.js';
import { emitYaml } from './yaml/emit.js';
import { DEFAULT_YAML_STYLE } from './yaml/style.js';

export interface WriteOptions<Like = Source> {
  /** By default that of `like`, or else YAML. */
  readonly format?: Format;
  /** The source whose text is kept wherever the data is the same. */
  readonly like?: Like;
}

export function stringifyDocument(document: DocumentInput, options: WriteOptions = {}): string {
  return render(document, options).pieces.join('');
}

/** Like `stringifyDocument`, for any JSON value. */
export function stringifyData(value: unknown, options: WriteOptions<DataSource | Source> = {}): string {
  return render(value, options).pieces.join('');
}

/** The text in pieces, and the encoding of the file that it is like. */
export function render(
  input: unknown,
  options: WriteOptions<DataSource | Source>,
): { pieces: string[]; encoding: Encoding } {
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
  const value = reconcile(
    isBundled ? reconcile(input, like.document) : input,
    original?.syntax.value,
    isBundled,
  );
  if (original?.syntax.format === format) {
    const { syntax, hasBom, encoding } = original;
    return { pieces: [hasBom ? BOM : '', ...splice(syntax, value)], encoding };
  }
  const text =
    format === 'json'
      ? `${emitJson({ value }, DEFAULT_JSON_STYLE, '\n')}\n`
      : emitYaml({ value }, DEFAULT_YAML_STYLE);
  return { pieces: [text], encoding: 'utf-8' };
}
