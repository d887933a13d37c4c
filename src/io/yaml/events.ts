import type { Event, YAMLException } from 'js-yaml';
import { MAX_DEPTH } from '../../document/limits.js';
import { TOO_DEEP } from '../limits.js';
import { endOfLine, indentationAt, lastAtMost, startOfLine } from '../lines.js';
import { TextProblem } from '../syntax.js';
import { yamlReader } from './libraries.js';

const UNDER_INDENTED = 'deficient indentation';
const OFFSET_FIELDS = ['start', 'valueStart', 'valueEnd', 'anchorStart', 'anchorEnd', 'tagStart', 'tagEnd'];

/** What makes the parser fail on the same line or a later one, for reasons that do not name it. */
const SLIPS = [
  [/^<{7} /m, 'this is the marker of an unresolved merge conflict'],
  [/^```/, 'this is a Markdown code fence'],
  [/\xa0(?<=^ *(?:-|[\w$]+:)?\xa0)/m, 'this is a no-break space, where an ordinary one belongs'],
] as const;

/** The parser's events for a text, or a problem in plain words. */
export function readEvents(text: string): Event[] {
  let outcome = tryParsing(text);
  let toOriginal = (offset: number) => offset;
  if (!Array.isArray(outcome) && outcome.reason === UNDER_INDENTED) {
    const { padded, insertions } = indentClosingBrackets(text);
    toOriginal = (offset) => offset - (lastAtMost(insertions, offset - 1) + 1);
    outcome = tryParsing(padded);
    if (Array.isArray(outcome)) for (const event of outcome) moveOffsets(event, toOriginal);
  }
  if (Array.isArray(outcome)) return outcome;
  throw explain(text, outcome.reason, Math.min(text.length, toOriginal(outcome.mark?.position ?? 0)));
}

function tryParsing(text: string): Event[] | YAMLException {
  const { parseEvents, YAMLException } = yamlReader();
  try {
    // The parser counts scalars as levels too; the exact limit is applied when composing.
    return parseEvents(text, { maxDepth: MAX_DEPTH + 4 });
  } catch (error) {
    if (error instanceof YAMLException) return error;
    throw error;
  }
}

/** People close a multi-line `[` or `{` right below its key. Most readers allow it; this parser does not. */
function indentClosingBrackets(text: string): { padded: string; insertions: number[] } {
  const insertions: number[] = [];
  const padded = text.replace(/^ *[\]}]/gm, (line, offset: number) => {
    // The first line of a block scalar sets its indentation.
    if (/\s[|>][+-]?\s*$/.test(text.slice(Math.max(0, offset - 80), offset))) return line;
    insertions.push(offset + line.length - 1 + insertions.length);
    return ` ${line}`;
  });
  return { padded, insertions };
}

function moveOffsets(event: object, move: (offset: number) => number): void {
  const offsets = event as Record<string, number | undefined>;
  for (const field of OFFSET_FIELDS) {
    const offset = offsets[field];
    if (offset !== undefined && offset > 0) offsets[field] = move(offset);
  }
}

function explain(text: string, reason: string, offset: number): TextProblem {
  const invalid = (at: number, cause: string, hint?: string) =>
    new TextProblem(at, 'syntax-error', `Invalid YAML: ${cause}.`, hint);
  if (reason.includes('maxDepth')) return new TextProblem(offset, 'limit-exceeded', TOO_DEEP);
  for (const [telltale, cause] of SLIPS) {
    const index = text.slice(0, endOfLine(text, offset)).search(telltale);
    if (index >= 0) return invalid(index, cause);
  }
  const tab = indentationAt(text, offset).indexOf('\t');
  if (tab >= 0) {
    return invalid(
      startOfLine(text, offset) + tab,
      'this line is indented with a tab',
      'Indent with spaces.',
    );
  }
  if (reason === UNDER_INDENTED) {
    return invalid(offset, 'a quote or bracket above is not closed, or this line is not indented enough');
  }
  if (text[offset] === '@' || text[offset] === '`')
    return invalid(offset, `a value cannot start with ${text[offset]}`, 'Put it in quotes.');
  if (reason.startsWith('missed comma')) {
    return invalid(
      offset,
      'a comma is missing here',
      'Within brackets, a value that holds { } [ ] or a comma needs quotes.',
    );
  }
  if (reason.startsWith('bad indentation') && text[offset] === ':') {
    const hint = 'Check the indentation, or quote the value if it contains ": ".';
    return invalid(offset, 'a key cannot start here', hint);
  }
  if (reason.startsWith('end of the stream or a document separator')) {
    return invalid(
      offset,
      'this does not fit the lines above',
      'Check the indentation, and the space after each colon.',
    );
  }
  return invalid(offset, reason);
}
