/** Documents and reports go to stdout, and talk goes to stderr. */

import { readFileSync, statSync } from 'node:fs';
import { isAbsolute, relative } from 'node:path';
import { type OutputFile, writeFilesAtomic } from '../io/atomic.js';
import type { Position } from '../io/source.js';
import type { Finding } from '../pipeline/findings.js';
import { plainText } from '../report/escape.js';
import type { ReportOptions } from '../report/options.js';

const CLEAR_LINE = '\r\u001b[K';
const MOST_BYTES_FOR_A_FRAME = 2 ** 21;

let isShowingProgress = false;

export function usesColors(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR === undefined
    ? stream.isTTY === true && TERM !== 'dumb'
    : !['0', 'false'].includes(FORCE_COLOR);
}

/** Says what is being worked on, in a line that the next output replaces. Only a terminal shows it. */
export function showProgress(activity: string): void {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
  const line = `${plainText(activity)}…`.slice(0, (process.stderr.columns || 80) - 1);
  process.stderr.write(CLEAR_LINE + line);
  isShowingProgress = true;
}

export function clearProgress(): void {
  if (isShowingProgress) process.stderr.write(CLEAR_LINE);
  isShowingProgress = false;
}

/** Writes all outputs or none. The path `-` is stdout. */
export function writeOutputs(outputs: readonly OutputFile[]): Promise<void> {
  clearProgress();
  return writeFilesAtomic(
    outputs.map(({ path, data }) => ({ path: path === '-' ? '/dev/stdout' : path, data })),
  );
}

export function printOutput(data: string): Promise<void> {
  return writeOutputs([{ path: '-', data }]);
}

export function say(...lines: string[]): void {
  sayAll(lines);
}

export function sayAll(lines: readonly string[]): void {
  clearProgress();
  if (lines.length > 0) process.stderr.write(`${lines.map(plainText).join('\n')}\n`);
}

export async function printFindings(
  findings: readonly Finding[],
  options: ReportOptions = {},
): Promise<void> {
  if (findings.length === 0) return;
  const { formatFindings } = await import('../report/text.js');
  clearProgress();
  process.stderr.write(
    `${formatFindings(findings, { lineText: lineOnDisk, ...options, colors: usesColors(process.stderr) })}\n`,
  );
}

/** For a code frame when reading failed, so that there is no source to ask. */
function lineOnDisk({ file, line }: Position): string | undefined {
  try {
    const isSmallFile =
      file !== undefined && statSync(file).isFile() && statSync(file).size < MOST_BYTES_FOR_A_FRAME;
    const text = isSmallFile ? readFileSync(file, 'utf8').replace(/^\ufeff/, '') : '\0';
    // A NUL means UTF-16, or no text at all.
    return text.includes('\0') ? undefined : text.split(/\r\n?|\n/, line)[line - 1];
  } catch {
    return undefined;
  }
}

/** A path as it is best shown: relative to the working folder. */
export function shortPath(path: string): string {
  return isAbsolute(path) ? relative(process.cwd(), path) || '.' : path;
}
