/** Turns text into a source. It needs nothing of Node, so it runs in a browser too. */
import type { OpenApiDocument } from '../document/types.js';
import { whyNotOpenApi } from '../pipeline/accept.js';
import { OasmithError } from '../pipeline/error.js';
import { Lines } from './lines.js';
import { guarded, normalise, withOriginal } from './original.js';
import { type ParsedFile, parseFile } from './parse.js';
import { withPositions } from './positions.js';
import type { DataSource, Source, SourceText } from './source.js';
import { findStrayText, warnOfStrayKeys } from './stray-text.js';

export interface ParseOptions {
  /** What to call the text in findings and positions. */
  readonly file?: string;
}

/** Parses an OpenAPI document. It reads no files, so references to them stay as they are. */
export function parseDocument(input: string | Uint8Array, { file }: ParseOptions = {}): Source {
  return guarded(toSource(parseOpenApi(input, file), []));
}

export function parseData(input: string | Uint8Array, { file }: ParseOptions = {}): DataSource {
  return guarded(toDataSource(parseFile(input, file)));
}

export function toDataSource(parsed: ParsedFile): DataSource {
  return withOriginal({ ...describeText(parsed), value: parsed.syntax.value }, parsed);
}

export function parseOpenApi(input: string | Uint8Array, file?: string): ParsedFile {
  const parsed = normalise(parseFile(input, file));
  const { text, value } = parsed.syntax;
  const finding = whyNotOpenApi(value);
  if (!finding)
    return { ...parsed, findings: [...parsed.findings, ...withPositions(warnOfStrayKeys(value), parsed)] };
  // An error page or a log may well be valid YAML.
  const stray = finding.code === 'not-openapi' ? findStrayText(text, 0) : undefined;
  if (!stray) throw new OasmithError(withPositions([finding], parsed));
  const { message, hint, offset } = stray;
  throw new OasmithError([{ ...finding, message, hint, ...new Lines(text, file).positionAt(offset) }]);
}

function describeText({ syntax, findings, file, locate, lineText }: ParsedFile): SourceText {
  return {
    format: syntax.format,
    findings,
    locate,
    lineText: (position) => ((position.file ?? file) === file ? lineText(position.line) : undefined),
  };
}

export function toSource(parsed: ParsedFile, files: readonly string[]): Source {
  const document = parsed.syntax.value as OpenApiDocument;
  return withOriginal({ ...describeText(parsed), document, files }, parsed);
}
