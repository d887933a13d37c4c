import type { OpenApiDocument } from '../../src/document/types.js';
import type { Finding } from '../../src/pipeline/findings.js';

/** One of the documents that are merged. In a list of them, the input comes first. */
export interface Source {
  /** What messages call it. */
  readonly label: string;
  /** Where it is in the options, unless it is the input. */
  readonly option?: string;
  readonly document: OpenApiDocument;
  /** If it was converted: where its author wrote what is at a pointer of `document`. */
  readonly sourcePointer?: (pointer: string) => string;
  /** What goes before its clashing names. */
  readonly namePrefix?: string;
}

export type Report = (finding: Finding) => void;

/** The finding, with its cause at `pointer` in the source's own document. */
export function causedBy({ option, sourcePointer }: Source, pointer: string, finding: Finding): Finding {
  return option === undefined
    ? finding
    : { ...finding, option: option + (sourcePointer?.(pointer) ?? pointer) };
}
