import type { Finding } from '../pipeline/findings.js';
import { plainText } from './escape.js';
import type { ReportOptions } from './options.js';

const MOST_BEFORE = 50;
const MOST_SHOWN = 90;
const TAB = '  ';
const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{EPres}\u3000-\u303f\u30fc\uff01-\uff60]/gu;
const WITHOUT_WIDTH = /[\p{Mn}\p{Cf}]/gu;

interface Excerpt {
  /** Safe to print. */
  readonly text: string;
  /** How many cells lie before the finding's column. */
  readonly indent: number;
}

/** The part of a finding's line that lies around its column, if the line is known. */
export function excerptOf({ file, line, column = 1 }: Finding, options: ReportOptions): Excerpt | undefined {
  const source = line === undefined ? undefined : options.lineText?.({ file, line, column });
  return source === undefined ? undefined : excerptAround(source, column);
}

function excerptAround(line: string, column: number): Excerpt {
  const index = Math.min(Math.max(column - 1, 0), line.length);
  // A minified document is one line of many megabytes, so it is cut before anything else is done.
  const start = line.length > MOST_SHOWN ? characterStart(line, Math.max(index - MOST_BEFORE, 0)) : 0;
  const end = characterStart(line, start + MOST_SHOWN);
  const show = (text: string) => plainText(`${start > 0 ? '…' : ''}${text.replaceAll('\t', TAB)}`);
  return {
    text: `${show(line.slice(start, end).trimEnd())}${end < line.length ? '…' : ''}`,
    indent: widthOf(show(line.slice(start, index))),
  };
}

/** Steps back from the middle of a surrogate pair. */
function characterStart(text: string, index: number): number {
  return (text.codePointAt(index - 1) ?? 0) > 0xffff ? index - 1 : index;
}

function widthOf(text: string): number {
  return [...text.replace(WITHOUT_WIDTH, '').replace(WIDE, '  ')].length;
}
