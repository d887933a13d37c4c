/// <reference lib="es2024.string" />
/**
 * Finds the events of everyday YAML several times as fast as js-yaml does. It gives up on everything else, such as
 * anchors, tags, brackets over several lines and any mistake. js-yaml then reads the text, and has the last word.
 */
import type { Event, ScalarEvent } from 'js-yaml';
import { MAX_DEPTH } from '../../document/limits.js';
import { endOfLine, isLineBreak } from '../lines.js';
import jsYaml from './packages.cjs';

const UNPRINTABLE = /[^\t\n\r -~\xa0-\ufefe\uff00-\ufffd]/;
/** @see https://yaml.org/spec/1.2.2/#733-plain-style */
const PLAIN_START = /(?!(?:---|\.\.\.)(?!\S))(?:[^\s\-?:,[\]{}#&*!|>'"%@`]|[-?:][^\s,[\]{}])/y;
const PLAIN_END = /:(?!\S)|(?<= )#|[\t\r\n]/g;
const PLAIN_IN_BRACKETS = /[^\t\r\n,[\]{}:#]*/y;
const SINGLE_QUOTED = /'[^']*(?:''[^']*){0,9999}'(?!')/y;
const DOUBLE_QUOTED =
  /"[^"\\]*(?:\\(?:[0abtnvfreNLP_ "/\\\r\n]|(?:x|u[\da-fA-F]{2}|U000[\da-fA-F]{3})[\da-fA-F]{2})[^"\\]*){0,9999}"/y;
const BLOCK_HEADER = /[|>]([1-9]?)([-+]?) *\r?\n(?=[\r\n]*( *)\S)/y;
const LONGEST_KEY = 1000;

export function scanEvents(text: string): Event[] | undefined {
  if (UNPRINTABLE.test(text) || !text.isWellFormed() || (text.includes('\r') && /\r(?!\n)/.test(text)))
    return undefined;
  const { EVENT_ID, SCALAR_STYLE, COLLECTION_STYLE, CHOMPING_MODE } = jsYaml();
  const explicitStart = /^---\r?\n/.test(text);
  const events: Event[] = [{ type: EVENT_ID.DOCUMENT, explicitStart, explicitEnd: false, directives: [] }];
  let offset = explicitStart ? 3 : 0;
  let lineStart = 0;
  /** The column of `offset`, or -1 once there is no more to read. */
  let column = 0;
  let depth = 0;
  let hasGivenUp = false;

  function giveUp(): void {
    [hasGivenUp, offset, column] = [true, text.length, -1];
  }

  /** Where the next match ends, or -1. */
  function endOf(pattern: RegExp): number {
    pattern.lastIndex = offset;
    return pattern.test(text) ? pattern.lastIndex : -1;
  }

  function afterSpaces(start: number): number {
    let end = start;
    while (end < text.length && text.charCodeAt(end) === 32) end++;
    return end;
  }

  function isAt(mark: string): boolean {
    return text[offset] === mark && !(text.charCodeAt(offset + 1) > 32);
  }

  /** Skips spaces, comments and line breaks. Returns whether it has left the line. */
  function skipTrivia(): boolean {
    const before = lineStart;
    for (offset = afterSpaces(offset); offset < text.length; offset = afterSpaces(offset)) {
      if (isLineBreak(text.charCodeAt(offset))) lineStart = ++offset;
      else if (text[offset] === '#' && !(text.charCodeAt(offset - 1) > 32)) offset = endOfLine(text, offset);
      else break;
    }
    column = offset < text.length ? offset - lineStart : -1;
    return lineStart > before || column < 0;
  }

  function open(isMapping: boolean, start: number, isBlock: boolean): void {
    const type = isMapping ? EVENT_ID.MAPPING : EVENT_ID.SEQUENCE;
    const style = isBlock ? COLLECTION_STYLE.BLOCK : COLLECTION_STYLE.FLOW;
    events.push({ type, start, anchorStart: -1, anchorEnd: -1, tagStart: -1, tagEnd: -1, style });
    if (++depth > MAX_DEPTH) giveUp();
  }

  function close(): void {
    events.push({ type: EVENT_ID.POP });
    depth--;
  }

  /** `fast` says that the text is the value. */
  function scalar(
    valueStart: number,
    valueEnd: number,
    style: ScalarEvent['style'],
    fast: boolean,
  ): ScalarEvent {
    // biome-ignore format: it would take twelve lines
    return {
      type: EVENT_ID.SCALAR, valueStart, valueEnd, anchorStart: -1, anchorEnd: -1, tagStart: -1, tagEnd: -1,
      style, chomping: CHOMPING_MODE.CLIP, indent: -1, fast,
    };
  }

  /** Reads a node in the collection whose keys or dashes are in the column `outer`, and the trivia after it. */
  function readNode(outer: number, canBeBlock: boolean): void {
    const start = offset;
    const first = text[offset];
    if (canBeBlock && isAt('-')) readSequence(column);
    else if (first === '|' || first === '>') readBlockScalar(outer);
    else if (first === '[' || first === '{') {
      readFlowNode();
      if (!skipTrivia()) giveUp();
    } else {
      const event = readScalar(false);
      if (canBeBlock && isAt(':')) readMapping(column, start, event);
      else finishScalar(event, outer);
    }
  }

  /** Reads what follows the colon or dash at `offset`. A list may stand in the column of its key. */
  function readValue(outer: number, isItem: boolean): void {
    offset++;
    const isBelow = skipTrivia();
    if (!isBelow || column > outer) readNode(outer, isBelow || isItem);
    else if (!isItem && column === outer && isAt('-')) readSequence(column);
    else events.push(scalar(-1, -1, SCALAR_STYLE.PLAIN, false));
  }

  function readSequence(indent: number): void {
    open(false, offset, true);
    while (column === indent && isAt('-')) readValue(indent, true);
    close();
  }

  function readMapping(indent: number, start: number, firstKey: ScalarEvent): void {
    open(true, start, true);
    for (let key = firstKey; ; key = readScalar(false)) {
      if (!isAt(':') || !key.fast || offset - key.valueStart > LONGEST_KEY) giveUp();
      else {
        events.push(key);
        readValue(indent, false);
      }
      if (column !== indent) break;
    }
    close();
  }

  /** Reads a quoted scalar, or the first line of a plain one. */
  function readScalar(isInBrackets: boolean): ScalarEvent {
    const start = offset;
    const first = text[start];
    if (first === '"' || first === "'") {
      const end = endOf(first === '"' ? DOUBLE_QUOTED : SINGLE_QUOTED) - 1;
      const content = text.slice(start + 1, end);
      if (end < 0 || (isInBrackets && content.includes('\n'))) giveUp();
      else offset = afterSpaces(end + 1);
      const isVerbatim = !content.includes(first === '"' ? '\\' : "'") && !content.includes('\n');
      const style = first === '"' ? SCALAR_STYLE.DOUBLE_QUOTED : SCALAR_STYLE.SINGLE_QUOTED;
      return scalar(start + 1, end, style, isVerbatim);
    }
    if (endOf(PLAIN_START) < 0 || (isInBrackets && first === ':')) giveUp();
    return scalar(start, readPlainLine(isInBrackets), SCALAR_STYLE.PLAIN, true);
  }

  /** Returns where its text ends. */
  function readPlainLine(isInBrackets: boolean): number {
    offset = isInBrackets ? endOf(PLAIN_IN_BRACKETS) : endOf(PLAIN_END) - 1;
    if (offset < 0) offset = text.length;
    let end = offset;
    while (text[end - 1] === ' ') end--;
    return end;
  }

  /** Takes in the later lines of a plain scalar, and checks those of a quoted one. */
  function finishScalar(event: ScalarEvent, outer: number): void {
    events.push(event);
    const isPlain = event.style === SCALAR_STYLE.PLAIN;
    if (!event.fast && !isIndented(text.slice(event.valueStart, event.valueEnd + 1), outer)) giveUp();
    while (skipTrivia()) {
      if (!isPlain || column <= outer || text.slice(event.valueEnd, offset).includes('#')) return;
      event.valueEnd = readPlainLine(false);
      event.fast = false;
    }
    giveUp();
  }

  /** @see https://yaml.org/spec/1.2.2/#81-block-scalar-styles */
  function readBlockScalar(outer: number): void {
    BLOCK_HEADER.lastIndex = offset;
    const [header = '', digit, chomping, spaces = ''] = BLOCK_HEADER.exec(text) ?? [];
    const indent = digit ? outer + Number(digit) : spaces.length;
    if (header === '' || indent <= outer) giveUp();
    const start = offset + header.length;
    const style = header[0] === '|' ? SCALAR_STYLE.LITERAL_BLOCK : SCALAR_STYLE.FOLDED_BLOCK;
    const event = scalar(start, start, style, false);
    if (chomping === '-') event.chomping = CHOMPING_MODE.STRIP;
    if (chomping === '+') event.chomping = CHOMPING_MODE.KEEP;
    for (offset = start; offset < text.length; offset = text.indexOf('\n', offset) + 1 || text.length) {
      const end = afterSpaces(offset);
      if (end - offset < indent + Number(end === text.length) && !isLineBreak(text.charCodeAt(end))) break;
    }
    event.indent = indent;
    event.valueEnd = lineStart = offset;
    events.push(event);
    skipTrivia();
  }

  function readFlowNode(): void {
    const end = text[offset] === '{' ? '}' : text[offset] === '[' ? ']' : undefined;
    if (end === undefined) events.push(readScalar(true));
    else {
      open(end === '}', offset, false);
      for (
        offset = afterSpaces(offset + 1);
        !hasGivenUp && text[offset] !== end;
        offset = afterSpaces(offset)
      ) {
        if (end === '}') {
          events.push(readScalar(true));
          if (text.startsWith(': ', offset)) offset = afterSpaces(offset + 1);
          else giveUp();
        }
        readFlowNode();
        offset = afterSpaces(offset);
        if (text[offset] === ',') offset++;
        else if (text[offset] !== end) giveUp();
      }
      if (!hasGivenUp) offset++;
      close();
    }
  }

  skipTrivia();
  readNode(-1, true);
  close();
  return hasGivenUp || column >= 0 || events[1]?.type === EVENT_ID.SCALAR ? undefined : events;
}

/** Whether the later lines of a quoted text are blank or to the right of the column `outer`. */
function isIndented(quoted: string, outer: number): boolean {
  const columns = quoted.split('\n').map((line) => line.search(/[^ \r]/));
  return columns.slice(1).every((column) => column < 0 || column > outer);
}
