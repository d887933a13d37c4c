/** The text of a scalar that has several lines. Most files need no more of js-yaml, which is slow to load. */
import type { ScalarEvent } from 'js-yaml';
import { cached } from '../../document/cached.js';
import { CHOMPING_MODE, SCALAR_STYLE } from './event-kinds.js';
import jsYaml from './packages.cjs';

const BREAKS_AND_SPACES = /(?<![ \t])[ \t]*\n[ \t\n]*/g;
const LINE_BEFORE_TEXT = /(?<![^\n])([^ \t\n][^\n]*)\n(\n*)(?=[^ \t\n])/g;
const indentations = new Map<number, RegExp>();

export function scalarText(source: string, event: ScalarEvent): string {
  const { style, valueStart, valueEnd } = event;
  const written = source.slice(valueStart, valueEnd);
  const isEscaped = style === SCALAR_STYLE.DOUBLE_QUOTED && written.includes('\\');
  if (isEscaped || written.includes('\r') || written === '') return jsYaml().getScalarValue(source, event);
  if (style === SCALAR_STYLE.LITERAL_BLOCK || style === SCALAR_STYLE.FOLDED_BLOCK)
    return blockText(written, event);
  // https://yaml.org/spec/1.2.2/#65-line-folding
  const folded = written.replace(BREAKS_AND_SPACES, (gap) => gap.replace(/[ \t]/g, '').slice(1) || ' ');
  return style === SCALAR_STYLE.SINGLE_QUOTED ? folded.replaceAll("''", "'") : folded;
}

/** @see https://yaml.org/spec/1.2.2/#81-block-scalar-styles */
function blockText(written: string, { style, indent, chomping }: ScalarEvent): string {
  const indentation = cached(
    indentations,
    indent,
    () => new RegExp(`\n {0,${indent < 0 ? '' : indent}}`, 'g'),
  );
  let text = `\n${written}${written.endsWith('\n') ? '' : '\n'}`.replace(indentation, '\n').slice(1);
  if (style === SCALAR_STYLE.FOLDED_BLOCK)
    text = text.replace(LINE_BEFORE_TEXT, (_, line, blankLines) => line + (blankLines || ' '));
  if (chomping === CHOMPING_MODE.KEEP) return text;
  let end = text.length;
  while (text[end - 1] === '\n') end--;
  return text.slice(0, end > 0 && chomping === CHOMPING_MODE.CLIP ? end + 1 : end);
}
