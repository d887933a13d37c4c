import { hasToJson } from '../document/equal.js';
import { getOwn } from '../document/json.js';
import type { OpenApiDocument } from '../document/types.js';
import { readDocument, readDocumentFrom, readStream, readUnguarded } from '../io/read.js';
import type { Source } from '../io/source.js';
import { vouchFor, whyUnreadable } from '../pipeline/accept.js';
import { OasmithError } from '../pipeline/error.js';
import { importValue, isModulePath } from './modules.js';

export interface InputSettings {
  readonly input: string | object;
  /** The folders that file references may reach. */
  readonly roots: readonly string[];
  readonly inline?: boolean;
  /** Whether a transform is a function or a module, rather than a built-in one by name. */
  readonly runsUserCode?: boolean;
}

export interface Input {
  readonly document: OpenApiDocument;
  /** Absent if the document came from code. */
  readonly source?: Source;
}

const STDIN_NAME = '<stdin>';

/** Several jobs may name stdin, which can be read only once. */
let stdin: Promise<Uint8Array> | undefined;

/** Built-in transforms are pure, so only a job that runs users' code needs to guard against changes in place. */
export async function readInput(
  { input, roots: root, inline, runsUserCode }: InputSettings,
  touched?: Set<string>,
): Promise<Input> {
  if (typeof input !== 'string') return { document: await documentFromCode(input) };
  if (isModulePath(input)) {
    const exported = await importValue(input, touched);
    try {
      return { document: await documentFromCode(exported) };
    } catch (error) {
      if (!(error instanceof OasmithError)) throw error;
      throw new OasmithError(error.findings.map((finding) => ({ file: input, ...finding })));
    }
  }

  const read = runsUserCode ? readDocument : readUnguarded;
  const source = await (input === '-'
    ? readStdin(root, inline)
    : read(input, { root, inline, onFile: (path) => touched?.add(path) }));
  if (!runsUserCode) vouchFor(source.document);
  return { document: source.document, source };
}

async function readStdin(root: readonly string[], inline?: boolean): Promise<Source> {
  stdin ??= readStream(process.stdin, STDIN_NAME);
  return readDocumentFrom(await stdin, { file: STDIN_NAME, root, inline });
}

/** A document, a builder or a documentation; or a promise of one, or a function that returns one. */
async function documentFromCode(given: unknown): Promise<OpenApiDocument> {
  const value: unknown = await (typeof given === 'function' ? given() : given);
  if (!Array.isArray(getOwn(value, 'parts'))) {
    const document = hasToJson(value) ? value.toJSON() : value;
    const finding = whyUnreadable(document);
    if (finding) throw new OasmithError([finding]);
    return document as OpenApiDocument;
  }
  const { compile } = await import('../builder/index.js');
  return compile(value as Parameters<typeof compile>[0]);
}
