/** Turns text into a source. It needs nothing of Node, so it runs in a browser too. */
import type { OpenApiDocument } from '../document/types.js';
import { whyNotOpenApi } from '../pipeline/accept.js';
import { OasmithError } from '../pipeline/error.js';
import { indexLines } from './lines.js';
import { findNoise, findNoiseKeys } from './noise.js';
import { guarded, normalise, withOriginal } from './original.js';
import { type ParsedFile, parseFile } from './parse.js';
import { withPositions } from './positions.js';
import type { DataSource, Source, SourceText } from './source.js';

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
  const finding = whyNotOpenApi(parsed.syntax.value);
  const { text, value } = parsed.syntax;
  // An error page or a log may well be valid YAML.
  const noise = finding?.code === 'not-openapi' ? findNoise(text, 0) : undefined;
  if (finding && noise) {
    const position = indexLines(text).positionAt(noise.offset);
    throw new OasmithError([
      { ...finding, message: noise.message, hint: noise.hint, ...parsed.locate(''), ...position },
    ]);
  }
  if (finding) throw new OasmithError(withPositions([finding], parsed));
  return { ...parsed, findings: [...parsed.findings, ...withPositions(findNoiseKeys(value), parsed)] };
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
