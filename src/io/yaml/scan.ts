/// <reference lib="es2024.string" />
/**
 * Finds the events of everyday YAML several times as fast as js-yaml does. It gives up on everything else, such as
 * anchors, tags, brackets over several lines and any mistake. js-yaml then reads the text, and has the last word.
 */
import { MAX_DEPTH } from '../../document/limits.js';
import { endOfLine, endOfMatch, isLineBreak } from '../lines.js';
import { CHOMPING_MODE, COLLECTION_STYLE, EVENT_ID, SCALAR_STYLE } from './event-kinds.js';
import { EventList, scalarEvent } from './event-list.js';

const UNPRINTABLE = /[^\t\n\r -~\xa0-\ufefe\uff00-\ufffd]/;
/** @see https://yaml.org/spec/1.2.2/#733-plain-style */
const PLAIN_START = /(?!(?:---|\.\.\.)(?!\S))(?=[^\s\-?:,[\]{}#&*!|>'"%@`]|[-?:][^\s,[\]{}])/;
/** Here and below, the counts bound the stack of the match. */
const PLAIN_LINE = /[^:#\t\r\n]*(?:(?::(?=\S)|(?<! )#)[^:#\t\r\n]*){0,9999}/y;
const PLAIN = new RegExp(PLAIN_START.source + PLAIN_LINE.source, 'y');
const PLAIN_IN_BRACKETS = new RegExp(String.raw`(?!:)${PLAIN_START.source}[^\t\r\n,[\]{}:#]*`, 'y');
const SPACES = / */y;
const SINGLE_QUOTED = /'[^']*(?:''[^']*){0,9999}'(?!')/y;
const DOUBLE_QUOTED =
  /"[^"\\]*(?:\\(?:[0abtnvfreNLP_ "/\\\r\n]|(?:x|u[\da-fA-F]{2}|U000[\da-fA-F]{3})[\da-fA-F]{2})[^"\\]*){0,9999}"/y;
const BLOCK_HEADER = /[|>]([1-9]?)([-+]?) *\r?\n(?=[\r\n]*( *)\S)/y;
const LONGEST_KEY = 1000;
const [SPACE, QUOTE, HASH, APOSTROPHE, DASH, COLON] = [32, 34, 35, 39, 45, 58];

export function scanEvents(text: string): EventList | undefined {
  if (UNPRINTABLE.test(text) || !text.isWellFormed() || (text.includes('\r') && /\r(?!\n)/.test(text)))
    return undefined;
  return new Scanner(text).readDocument();
}

class Scanner {
  private readonly events: EventList;
  private offset = 0;
  private lineStart = 0;
  /** The column of `offset`, or -1 once there is no more to read. */
  private column = 0;
  private depth = 0;
  private hasGivenUp = false;
  /** The scalar that was read last, and is not among the events yet. */
  private readonly scalar = scalarEvent(SCALAR_STYLE.PLAIN, -1, -1);

  constructor(private readonly text: string) {
    this.events = new EventList(text);
  }

  readDocument(): EventList | undefined {
    if (/^---\r?\n/.test(this.text)) this.offset = 3;
    this.events.open(EVENT_ID.DOCUMENT, 0, 0);
    this.skipTrivia();
    this.readNode(-1, true);
    this.events.close();
    const isRead = !this.hasGivenUp && this.column < 0 && this.events.typeOf(1) !== EVENT_ID.SCALAR;
    return isRead ? this.events : undefined;
  }

  private giveUp(): void {
    [this.hasGivenUp, this.offset, this.column] = [true, this.text.length, -1];
  }

  /** 0 at the end. Reading past it would make V8 give up its quick code. */
  private codeAt(offset: number): number {
    return offset < this.text.length ? this.text.charCodeAt(offset) : 0;
  }

  private afterSpaces(start: number): number {
    if (this.codeAt(start) !== SPACE) return start;
    return this.codeAt(start + 1) === SPACE ? endOfMatch(SPACES, this.text, start) : start + 1;
  }

  private isAt(mark: number): boolean {
    return this.codeAt(this.offset) === mark && this.codeAt(this.offset + 1) <= SPACE;
  }

  /** Skips spaces, comments and line breaks. Returns whether it has left the line. */
  private skipTrivia(): boolean {
    const { text, lineStart } = this;
    let offset = this.afterSpaces(this.offset);
    for (; offset < text.length; offset = this.afterSpaces(offset)) {
      const code = text.charCodeAt(offset);
      if (isLineBreak(code)) this.lineStart = ++offset;
      else if (code === HASH && (offset === 0 || this.codeAt(offset - 1) <= SPACE))
        offset = endOfLine(text, offset);
      else break;
    }
    this.offset = offset;
    this.column = offset < text.length ? offset - this.lineStart : -1;
    return this.lineStart > lineStart || this.column < 0;
  }

  private open(isMapping: boolean, start: number, isBlock: boolean): void {
    const type = isMapping ? EVENT_ID.MAPPING : EVENT_ID.SEQUENCE;
    this.events.open(type, isBlock ? COLLECTION_STYLE.BLOCK : COLLECTION_STYLE.FLOW, start);
    if (++this.depth > MAX_DEPTH) this.giveUp();
  }

  private close(): void {
    this.events.close();
    this.depth--;
  }

  /** Reads a node in the collection whose keys or dashes are in the column `outer`, and the trivia after it. */
  private readNode(outer: number, canBeBlock: boolean): void {
    const start = this.offset;
    const first = this.text[start];
    if (canBeBlock && this.isAt(DASH)) this.readSequence(this.column);
    else if (first === '|' || first === '>') this.readBlockScalar(outer);
    else if (first === '[' || first === '{') {
      this.readFlowNode();
      if (!this.skipTrivia()) this.giveUp();
    } else {
      this.readScalar(false);
      if (canBeBlock && this.isAt(COLON)) this.readMapping(this.column, start);
      else this.finishScalar(outer);
    }
  }

  /** Reads what follows the colon or dash at `offset`. A list may stand in the column of its key. */
  private readValue(outer: number, isItem: boolean): void {
    this.offset++;
    const isBelow = this.skipTrivia();
    if (!isBelow || this.column > outer) this.readNode(outer, isBelow || isItem);
    else if (!isItem && this.column === outer && this.isAt(DASH)) this.readSequence(outer);
    else this.events.addScalar(SCALAR_STYLE.PLAIN, -1, -1);
  }

  private readSequence(indent: number): void {
    this.open(false, this.offset, true);
    while (this.column === indent && this.isAt(DASH)) this.readValue(indent, true);
    this.close();
  }

  /** Its first key has been read. */
  private readMapping(indent: number, start: number): void {
    const { scalar: key } = this;
    for (this.open(true, start, true); ; this.readScalar(false)) {
      if (!this.isAt(COLON) || !key.fast || this.offset - key.valueStart > LONGEST_KEY) this.giveUp();
      else {
        this.addScalar();
        this.readValue(indent, false);
      }
      if (this.column !== indent) break;
    }
    this.close();
  }

  /** Reads a quoted scalar, or the first line of a plain one. */
  private readScalar(isInBrackets: boolean): void {
    const { text, offset: start, scalar } = this;
    const first = this.codeAt(start);
    if (first === QUOTE || first === APOSTROPHE) {
      const end = endOfMatch(first === QUOTE ? DOUBLE_QUOTED : SINGLE_QUOTED, text, start) - 1;
      const content = text.slice(start + 1, end);
      if (end < 0 || (isInBrackets && content.includes('\n'))) this.giveUp();
      else this.offset = this.afterSpaces(end + 1);
      scalar.style = first === QUOTE ? SCALAR_STYLE.DOUBLE_QUOTED : SCALAR_STYLE.SINGLE_QUOTED;
      scalar.valueStart = start + 1;
      scalar.valueEnd = end;
      scalar.fast = !content.includes(first === QUOTE ? '\\' : "'") && !content.includes('\n');
    } else {
      scalar.style = SCALAR_STYLE.PLAIN;
      scalar.valueStart = start;
      scalar.valueEnd = this.readPlainLine(isInBrackets ? PLAIN_IN_BRACKETS : PLAIN);
      scalar.fast = true;
    }
  }

  private addScalar(): void {
    const { style, valueStart, valueEnd, fast } = this.scalar;
    if (fast) this.events.addScalar(style, valueStart, valueEnd);
    else this.events.add(scalarEvent(style, valueStart, valueEnd));
  }

  /** Returns where its text ends. */
  private readPlainLine(pattern: RegExp): number {
    this.offset = endOfMatch(pattern, this.text, this.offset);
    if (this.offset < 0) this.giveUp();
    let end = this.offset;
    while (end > 0 && this.text.charCodeAt(end - 1) === SPACE) end--;
    return end;
  }

  /** Takes in the later lines of a plain scalar, and checks those of a quoted one. */
  private finishScalar(outer: number): void {
    const { text, scalar } = this;
    const isPlain = scalar.style === SCALAR_STYLE.PLAIN;
    if (!scalar.fast && !isIndented(text.slice(scalar.valueStart, scalar.valueEnd + 1), outer)) this.giveUp();
    for (;;) {
      if (!this.skipTrivia()) this.giveUp();
      if (!isPlain || this.column <= outer || text.slice(scalar.valueEnd, this.offset).includes('#')) break;
      scalar.valueEnd = this.readPlainLine(PLAIN_LINE);
      scalar.fast = false;
    }
    this.addScalar();
  }

  /** @see https://yaml.org/spec/1.2.2/#81-block-scalar-styles */
  private readBlockScalar(outer: number): void {
    const { text } = this;
    BLOCK_HEADER.lastIndex = this.offset;
    const [header = '', digit, chomping, spaces = ''] = BLOCK_HEADER.exec(text) ?? [];
    const indent = digit ? outer + Number(digit) : spaces.length;
    if (header === '' || indent <= outer) this.giveUp();
    const start = this.offset + header.length;
    let line = start;
    for (; line < text.length; line = text.indexOf('\n', line) + 1 || text.length) {
      const end = this.afterSpaces(line);
      if (end - line < indent + Number(end === text.length) && !isLineBreak(this.codeAt(end))) break;
    }
    const event = scalarEvent(
      header[0] === '|' ? SCALAR_STYLE.LITERAL_BLOCK : SCALAR_STYLE.FOLDED_BLOCK,
      start,
      line,
    );
    if (chomping === '-') event.chomping = CHOMPING_MODE.STRIP;
    if (chomping === '+') event.chomping = CHOMPING_MODE.KEEP;
    event.indent = indent;
    this.events.add(event);
    this.offset = this.lineStart = line;
    this.skipTrivia();
  }

  private readFlowNode(): void {
    const { text } = this;
    const end = text[this.offset] === '{' ? '}' : text[this.offset] === '[' ? ']' : undefined;
    if (end === undefined) {
      this.readScalar(true);
      this.addScalar();
      return;
    }
    this.open(end === '}', this.offset, false);
    this.offset = this.afterSpaces(this.offset + 1);
    while (!this.hasGivenUp && text[this.offset] !== end) {
      if (end === '}') {
        this.readScalar(true);
        this.addScalar();
        if (text.startsWith(': ', this.offset)) this.offset = this.afterSpaces(this.offset + 1);
        else this.giveUp();
      }
      this.readFlowNode();
      this.offset = this.afterSpaces(this.offset);
      if (text[this.offset] === ',') this.offset = this.afterSpaces(this.offset + 1);
      else if (text[this.offset] !== end) this.giveUp();
    }
    if (!this.hasGivenUp) this.offset++;
    this.close();
  }
}

/** Whether the later lines of a quoted text are blank or to the right of the column `outer`. */
function isIndented(quoted: string, outer: number): boolean {
  const columns = quoted.split('\n').map((line) => line.search(/[^ \r]/));
  return columns.slice(1).every((column) => column < 0 || column > outer);
}
