import { stringify } from 'yaml';
import { writeFileAtomic } from './atomic.js';
import type { DataSource, Format, Source } from './source.js';

export function formatOfPath(path: string): Format | undefined {
  if (/\.json$/i.test(path)) return 'json';
  return /\.ya?ml$/i.test(path) ? 'yaml' : undefined;
}

export function stringifyData(value: unknown, options: { format?: Format; like?: DataSource | Source } = {}) {
  return (options.format ?? options.like?.format) === 'json'
    ? `${JSON.stringify(value, null, 2)}\n`
    : stringify(value, { aliasDuplicateObjects: false, compat: 'yaml-1.1', lineWidth: 0 });
}

export function stringifyDocument(
  document: object,
  options: { format?: Format; like?: Source } = {},
): string {
  return stringifyData(document, options);
}

export function encodeDocument(
  document: object,
  options: { format?: Format; like?: Source } = {},
): Uint8Array {
  return Buffer.from(stringifyDocument(document, options));
}

export async function writeDocument(
  path: string,
  document: object,
  options: { format?: Format; like?: Source } = {},
): Promise<void> {
  const format = options.format ?? formatOfPath(path);
  await writeFileAtomic(path, encodeDocument(document, { ...options, format }));
}
