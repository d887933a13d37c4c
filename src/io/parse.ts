import { isContainer } from '../document/json.js';
import { splitPointer } from '../document/pointer.js';
import { OasmithError } from '../pipeline/error.js';
import { errorAt, type Finding, warningAt } from '../pipeline/findings.js';
import { decode, type Encoding } from './encoding.js';
import { parseJson } from './json/parse.js';
import { skipJsonTrivia } from './json/scan.js';
import { MAX_FILE_BYTES, TOO_LARGE } from './limits.js';
import { Lines } from './lines.js';
import { createLocator } from './locate.js';
import type { Format, Position } from './source.js';
import { findStrayText } from './stray-text.js';
import { type Syntax, TextError } from './syntax.js';
import { parseYaml } from './yaml/parse.js';

/** One file, decoded and parsed. */
export interface ParsedFile {
  readonly file?: string;
  readonly syntax: Syntax;
  readonly encoding: Encoding;
  readonly hasBom: boolean;
  readonly findings: readonly Finding[];
  locate(pointer: string): Position;
  lineText(line: number): string | undefined;
}

export function formatOfPath(path: string): Format | undefined {
  if (/\.jsonc?$/i.test(path)) return 'json';
  return /\.ya?ml$/i.test(path) ? 'yaml' : undefined;
}

export function fileTooLarge(file?: string): OasmithError {
  return new OasmithError([
    { ...errorAt('', 'limit-exceeded', TOO_LARGE), ...(file !== undefined && { file }) },
  ]);
}

/** `file` names the text in positions. The content decides the format; the name only settles doubts. */
export function parseFile(input: string | Uint8Array, file?: string): ParsedFile {
  if (input.length > MAX_FILE_BYTES) throw fileTooLarge(file);
  const { text, encoding, hasBom, warning, error } = decode(input);
  const lines = new Lines(text, file);
  try {
    if (error) throw error;
    const syntax = parseText(text, formatOfPath(file ?? ''));
    let offsetOf: ReturnType<typeof createLocator> | undefined;
    const warnings = warning ? [warning, ...syntax.warnings] : syntax.warnings;
    const findings = warnings.map((each) => toFinding(each, lines, warningAt));
    const locate = (pointer: string) => {
      offsetOf ??= createLocator(syntax);
      return lines.positionAt(offsetOf(splitPointer(pointer)));
    };
    return { file, syntax, encoding, hasBom, findings, locate, lineText: (line) => lines.textOf(line) };
  } catch (failure) {
    if (!(failure instanceof TextError)) throw failure;
    const mayBeStray = failure.code === 'syntax-error' || failure.code === 'duplicate-key';
    const stray = mayBeStray ? findStrayText(text, failure.offset) : undefined;
    throw new OasmithError([toFinding(stray ?? failure, lines, errorAt)]);
  }
}

export function toFinding(error: TextError, lines: Lines, create: typeof errorAt): Finding {
  return {
    ...create(error.pointer, error.code, error.message, error.hint),
    ...lines.positionAt(error.offset),
  };
}

function parseText(text: string, named?: Format): Syntax {
  const start = skipJsonTrivia(text, 0);
  const hasBracket = text[start] === '{' || text[start] === '[';
  if (!hasBracket && named !== 'json') return parseYaml(text);
  try {
    return parseJson(text);
  } catch (jsonError) {
    const isSyntaxError = jsonError instanceof TextError && jsonError.code === 'syntax-error';
    // Broken JSON is often valid YAML that says something else, so only a file's name can say that it is YAML.
    const looksLikeJson = named === undefined && text[skipJsonTrivia(text, start + 1)] === '"';
    if (hasBracket && (named === 'json' || looksLikeJson || !isSyntaxError || start > text.search(/\S/)))
      throw jsonError;
    // YAML's flow style starts with a bracket too, and a .json file may hold YAML.
    try {
      const parsed = parseYaml(text);
      if (isContainer(parsed.value) || parsed.value === null) return parsed;
    } catch (yamlError) {
      if (!hasBracket || text[skipJsonTrivia(text, start + 1)] !== '"') throw yamlError;
    }
    throw jsonError;
  }
}
