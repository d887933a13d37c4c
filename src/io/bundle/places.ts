import { getOwn } from '../../document/json.js';
import { joinPointer } from '../../document/pointer.js';
import type { Finding } from '../../pipeline/findings.js';
import { isReference } from '../../references/resolve.js';
import type { BundledFile } from './files.js';

/** A value and where it is written. */
export interface Place {
  readonly file: BundledFile;
  readonly pointer: string;
  readonly value: unknown;
}

export function keyOf({ file, pointer }: Place): string {
  return `${file.id}#${pointer}`;
}

export function childOf({ file, pointer, value }: Place, key: string | number): Place {
  return { file, pointer: joinPointer(pointer, key), value: getOwn(value, key) };
}

export function topOf(file: BundledFile): Place {
  return { file, pointer: '', value: file.value };
}

export function hasOnlyRef(value: unknown): value is { $ref: string } {
  return isReference(value) && Object.keys(value).length === 1;
}

/** Gives a finding the position of a place, unless it has one. */
export function placed(finding: Finding, { file, pointer }: Place): Finding {
  return finding.file === undefined ? { ...finding, pointer, ...file.parsed.locate(pointer) } : finding;
}
