import type { Event } from 'js-yaml';
import { MAX_DEPTH } from '../../document/limits.js';
import { TOO_DEEP } from '../limits.js';
import { endOfLine, indentationAt, lastAtMost, startOfLine } from '../lines.js';
import { TextError } from '../syntax.js';
import { EventList } from './event-list.js';
import jsYaml from './packages.cjs';
import { scanEvents } from './scan.js';
import { findUnindentedBrackets, findUnindentedTexts, type UnindentedText } from './under-indented.js';

interface Failure {
  readonly reason: string;
  readonly offset: number;
}

const UNDER_INDENTED = 'deficient indentation';
const OFFSET_FIELDS = ['start', 'valueStart', 'valueEnd', 'anchorStart', 'anchorEnd', 'tagStart', 'tagEnd'];

/** Mistakes that the parser's own message does not name. It may notice them only on a later line. */
const HIDDEN_CAUSES = [
  [/^```/, 'this is a Markdown code fence'],
  [/\xa0(?<=^ *(?:-|[\w$]+:)?\xa0)/m, 'this is a no-break space, where an ordinary one belongs'],
] as const;

/** The parser's events for a text. What it throws is in plain words. */
export function readEvents(text: string): { events: EventList; warnings: TextError[] } {
  const scanned = scanEvents(text);
  if (scanned) return { events: scanned, warnings: [] };
  let outcome = tryParsing(text);
  if (isUnderIndented(outcome)) {
    const brackets = findUnindentedBrackets(text);
    outcome = tryWithSpaces(text, brackets);
    const texts = Array.isArray(outcome) ? [] : findUnindentedTexts(text);
    const events =
      texts.length > 0 && tryWithSpaces(text, [...brackets, ...texts.flatMap(({ gaps }) => gaps)]);
    if (Array.isArray(events)) {
      const scalars = new Set(events.map((event) => 'valueStart' in event && event.valueStart));
      if (texts.every(({ start }) => scalars.has(start + 1)))
        return { events: EventList.from(text, events), warnings: texts.map(warnOfUnindented) };
    }
  }
  if (Array.isArray(outcome)) return { events: EventList.from(text, outcome), warnings: [] };
  throw explain(text, outcome.reason, Math.min(text.length, outcome.offset));
}

function isUnderIndented(outcome: Event[] | Failure): boolean {
  return (
    !Array.isArray(outcome) &&
    (outcome.reason === UNDER_INDENTED || outcome.reason.includes('end of the document within'))
  );
}

function warnOfUnindented({ start }: UnindentedText): TextError {
  const message =
    'The later lines of this quoted text are not indented. It was read, but strict YAML readers refuse it.';
  return new TextError(start, 'lenient-syntax', message, 'Indent them, or write the text as a "|" block.');
}

function tryParsing(text: string): Event[] | Failure {
  const { parseEvents, YAMLException } = jsYaml();
  try {
    // The parser counts scalars as levels too; the exact limit is applied when composing.
    return parseEvents(text, { maxDepth: MAX_DEPTH + 4 });
  } catch (error) {
    if (error instanceof YAMLException) return { reason: error.reason, offset: error.mark?.position ?? 0 };
    throw error;
  }
}

/** Parses the text with a space put in at each of these offsets. All offsets in the result are the text's own. */
function tryWithSpaces(text: string, gaps: readonly number[]): Event[] | Failure {
  const sorted = gaps.toSorted((left, right) => left - right);
  const spaces = sorted.map((offset, index) => offset + index);
  const toOriginal = (offset: number) => offset - (lastAtMost(spaces, offset - 1) + 1);
  const outcome = tryParsing(
    [0, ...sorted].map((start, index) => text.slice(start, sorted[index])).join(' '),
  );
  if (!Array.isArray(outcome)) return { ...outcome, offset: toOriginal(outcome.offset) };
  for (const event of outcome) moveOffsets(event, toOriginal);
  return outcome;
}

function moveOffsets(event: object, move: (offset: number) => number): void {
  const offsets = event as Record<string, number | undefined>;
  for (const field of OFFSET_FIELDS) {
    const offset = offsets[field];
    if (offset !== undefined && offset > 0) offsets[field] = move(offset);
  }
}

function explain(text: string, reason: string, offset: number): TextError {
  const invalid = (at: number, cause: string, hint?: string) =>
    new TextError(at, 'syntax-error', `Invalid YAML: ${cause}.`, hint);
  if (reason.includes('maxDepth')) return new TextError(offset, 'limit-exceeded', TOO_DEEP);
  for (const [pattern, cause] of HIDDEN_CAUSES) {
    const index = text.slice(0, endOfLine(text, offset)).search(pattern);
    if (index >= 0) return invalid(index, cause);
  }
  const tab = indentationAt(text, offset).indexOf('\t');
  const lineStart = startOfLine(text, offset);
  if (tab >= 0) return invalid(lineStart + tab, 'this line is indented with a tab', 'Indent with spaces.');
  if (reason === UNDER_INDENTED) {
    return invalid(offset, 'a quote or bracket above is not closed, or this line is not indented enough');
  }
  if (text[offset] === '@' || text[offset] === '`')
    return invalid(offset, `a value cannot start with ${text[offset]}`, 'Put it in quotes.');
  if (reason.startsWith('missed comma')) {
    const hint = 'Within brackets, a value that holds { } [ ] or a comma needs quotes.';
    return invalid(offset, 'a comma is missing here', hint);
  }
  if (reason.startsWith('bad indentation') && text[offset] === ':') {
    const hint = 'Check the indentation, or quote the value if it contains ": ".';
    return invalid(offset, 'a key cannot start here', hint);
  }
  if (reason.startsWith('end of the stream or a document separator')) {
    const hint = 'Check the indentation, and the space after each colon.';
    return invalid(offset, 'this does not fit the lines above', hint);
  }
  return invalid(offset, reason);
}
