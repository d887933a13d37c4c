/** Files that are read as one string: Markdown, code samples, XML. */
import { OasmithError } from '../pipeline/error.js';
import { errorAt, warningAt } from '../pipeline/findings.js';
import { decode } from './encoding.js';
import { Lines } from './lines.js';
import { formatOfPath, type ParsedFile, toFinding } from './parse.js';

export interface TextFile extends Omit<ParsedFile, 'syntax'> {
  readonly text: string;
}

/** Control characters that no text has. The start of a PDF may have none. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const BINARY = /^%PDF-|[\0-\x08\x0e-\x1a]/;

/** Whether a file's name says that it is JSON, YAML, or a kind of JSON such as `.geojson`. */
export function isDataPath(path: string): boolean {
  return formatOfPath(path) !== undefined || /\.(?:geojson|jsonld)$/i.test(path);
}

/** It throws if the bytes are not text. */
export function parseTextFile(bytes: Uint8Array, file: string): TextFile {
  const { text, encoding, hasBom, warning, error } = decode(bytes);
  if (error || BINARY.test(text)) {
    const message = `The file "${file}" is not text, or not in an encoding that oasmith reads.`;
    throw new OasmithError([errorAt('', 'unreadable-file', message, 'Save text as UTF-8.')]);
  }
  const lines = new Lines(text, file);
  const findings = warning ? [toFinding(warning, lines, warningAt)] : [];
  return {
    file,
    text,
    encoding,
    hasBom,
    findings,
    locate: () => lines.positionAt(0),
    lineText: (line) => lines.textOf(line),
  };
}
