/** Lines that YAML 1.2 wants further to the right, and that most readers take as they are. */
import { endOfLine, startOfNextLine } from '../lines.js';

/** A quoted text whose later lines are not indented. */
export interface UnindentedText {
  /** The offset of its opening quote. */
  readonly start: number;
  /** An offset for each space that is missing. */
  readonly gaps: readonly number[];
}

/** Indentation, dashes and a key, then the first character of a quoted text or a block scalar. */
const OPENING = /( *(?:- +)*)((?:"[^"\r\n]*"|'[^'\r\n]*'|[^\s"'#[{][^\r\n]*?): +)?(?:[&!]\S+ +)*(["'|>])/y;
const QUOTED = { '"': /"[^"\\]*(?:\\.[^"\\]*)*"/sy, "'": /'[^']*(?:''[^']*)*'/y };

/** People close a multi-line `[` or `{` right below its key. Returns an offset for each space that is missing. */
export function findUnindentedBrackets(text: string): number[] {
  // The first line of a block scalar sets its indentation.
  const startsBlock = (offset: number) =>
    /\s[|>][+-]?\s*$/.test(text.slice(Math.max(0, offset - 80), offset));
  return [...text.matchAll(/^ *[\]}]/gm)]
    .filter(({ index }) => !startsBlock(index))
    .map((line) => line.index + line[0].length - 1);
}

/** It goes by the look of each line, so the parser has to confirm that these are quoted texts. */
export function findUnindentedTexts(text: string): UnindentedText[] {
  const found: UnindentedText[] = [];
  let blockIndent = Number.POSITIVE_INFINITY;
  let outerIndent = 0;
  for (let offset = 0; offset < text.length; offset = startOfNextLine(text, offset)) {
    const indent = text.slice(offset, endOfLine(text, offset)).search(/\S/);
    if (indent < 0 || indent > blockIndent) continue;
    blockIndent = Number.POSITIVE_INFINITY;
    OPENING.lastIndex = offset;
    const [whole = '', lead = '', key, mark] = OPENING.exec(text) ?? [];
    // The column of the key or dash that the value belongs to, which may be on the line above.
    const column = key ? lead.length : lead.includes('-') ? lead.lastIndexOf('-') : outerIndent;
    outerIndent = indent;
    if (mark === '|' || mark === '>') blockIndent = column;
    if (mark !== '"' && mark !== "'") continue;
    const start = offset + whole.length - 1;
    QUOTED[mark].lastIndex = start;
    const quoted = QUOTED[mark].exec(text)?.[0];
    if (quoted === undefined) continue;
    const gaps = [...quoted.matchAll(/[\r\n]( *)(?=[^ \r\n])/g)].flatMap(({ index, 1: spaces = '' }) =>
      Array<number>(Math.max(0, column + 1 - spaces.length)).fill(start + index + 1),
    );
    offset = start + quoted.length;
    if (gaps.length > 0 && /^[ \t]*(?:#.*)?$/.test(text.slice(offset, endOfLine(text, offset))))
      found.push({ start, gaps });
  }
  return found;
}
