import { plainText } from './escape.js';

const MOST_BEFORE = 50;
const MOST_SHOWN = 90;
const TAB = '  ';
const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{EPres}\u3000-\u303f\u30fc\uff01-\uff60]/gu;
const WITHOUT_WIDTH = /[\p{Mn}\p{Cf}]/gu;

/** The part of a line around a column, safe to print, and how many cells lie before that column. */
export function excerptAround(line: string, column: number): { text: string; indent: number } {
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
