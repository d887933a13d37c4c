import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { CORE_SCHEMA, load, mergeTag } from 'js-yaml';
import { acceptDocument } from '../pipeline/accept.js';
import type { DataSource, Source } from './source.js';

export function parseData(input: string | Uint8Array, _options: { file?: string } = {}): DataSource {
  const text = typeof input === 'string' ? input : new TextDecoder().decode(input);
  const format = /^\s*[{[]/.test(text) ? 'json' : 'yaml';
  const value = format === 'json' ? JSON.parse(text) : load(text, { schema: CORE_SCHEMA.withTags(mergeTag) });
  return { value, format, findings: [], locate: () => undefined, lineText: () => undefined };
}

export async function readData(path: string): Promise<DataSource> {
  return parseData(await readFile(path), { file: path });
}

export function parseDocument(input: string | Uint8Array, options: { file?: string } = {}): Source {
  const { value, ...rest } = parseData(input, options);
  return { ...rest, document: acceptDocument(value), files: [] };
}

export async function readDocument(path: string, _options: { root?: string } = {}): Promise<Source> {
  return { ...parseDocument(await readFile(path), { file: path }), files: [resolve(path)] };
}

export async function readDocumentFrom(
  input: string | Uint8Array,
  options: { file?: string; root?: string } = {},
): Promise<Source> {
  return parseDocument(input, options);
}
