import type { OpenApiDocument } from '../document/types.js';
import type { Finding } from '../pipeline/findings.js';

export type Format = 'json' | 'yaml';

/** A place in a file. Lines and columns are counted from 1. */
export interface Position {
  /** The path as it was given; that of a referenced file is relative in the same way. */
  file?: string;
  line: number;
  column: number;
}

/** What documents and other data files have in common once they are read. */
export interface SourceText {
  readonly format: Format;
  /** What was noticed while reading, such as a legacy encoding. */
  readonly findings: readonly Finding[];
  /** Where the value at a pointer is written, or else its nearest ancestor. */
  locate(pointer: string): Position | undefined;
  /** The line at a position, without its line end. */
  lineText(position: Position): string | undefined;
}

/** Any JSON or YAML file: a config, a preset, examples. */
export interface DataSource extends SourceText {
  readonly value: unknown;
}

/** An OpenAPI document and the text that it came from. */
export interface Source extends SourceText {
  readonly document: OpenApiDocument;
  /** The absolute paths of all files that were read. */
  readonly files: readonly string[];
}
