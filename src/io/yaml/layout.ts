/** The parser tells where scalars are and where collections start. This finds the rest. */
import type { Event, MappingEvent, ScalarEvent, SequenceEvent } from 'js-yaml';
import { endOfLine, isLineBreak, startOfLine } from '../lines.js';
import type { NodeEvent } from './compose.js';
import { yamlReader } from './libraries.js';

/** Offsets by the index of a node's event. */
export interface Layout {
  readonly opens: Int32Array;
  readonly ends: Int32Array;
  /** For a key or an item: where its member starts. */
  readonly memberStarts: Int32Array;
  /** For a value or an item: just after its colon or dash, or 0. */
  readonly afterMarks: Int32Array;
  /** The index of the event that follows the node and all inside it. */
  readonly nexts: Int32Array;
}

export function skipYamlTrivia(text: string, start: number): number {
  let offset = start;
  for (;;) {
    const code = text.charCodeAt(offset);
    if (code === 32 || code === 9 || isLineBreak(code)) offset++;
    else if (text[offset] === '#') offset = endOfLine(text, offset);
    else return offset;
  }
}

export function measureLayout(text: string, events: readonly Event[]): Layout {
  const { EVENT_ID, SCALAR_STYLE, COLLECTION_STYLE, CHOMPING_MODE } = yamlReader();
  const table = () => new Int32Array(events.length);
  const [opens, ends, memberStarts, afterMarks, nexts] = [table(), table(), table(), table(), table()];
  let next = 1;

  const isIndicator = (offset: number, mark: string) =>
    text[offset] === mark && !(text.charCodeAt(offset + 1) > 32);

  /** Measures the next node, which starts at or after `from`, and returns its end. */
  function measure(from: number): number {
    const id = next++;
    const event = events[id] as NodeEvent;
    if (event.type === EVENT_ID.ALIAS) {
      opens[id] = event.anchorStart - 1;
      ends[id] = event.anchorEnd;
    } else if (event.type === EVENT_ID.SCALAR) {
      measureScalar(id, event, Math.max(from, event.anchorEnd, event.tagEnd));
    } else {
      opens[id] = event.start;
      ends[id] = measureCollection(event, from);
    }
    nexts[id] = next;
    return ends[id] as number;
  }

  function measureScalar(id: number, event: ScalarEvent, from: number): void {
    const { style, valueStart, valueEnd } = event;
    if (style === SCALAR_STYLE.LITERAL_BLOCK || style === SCALAR_STYLE.FOLDED_BLOCK) {
      opens[id] = skipYamlTrivia(text, from);
      ends[id] = endOfBlockScalar(event);
    } else {
      const quote = style === SCALAR_STYLE.PLAIN ? 0 : 1;
      opens[id] = valueStart < 0 ? from : valueStart - quote;
      ends[id] = valueStart < 0 ? from : valueEnd + quote;
    }
  }

  /** The end of the last line that adds to its value. */
  function endOfBlockScalar({ valueStart, valueEnd, indent, chomping }: ScalarEvent): number {
    const beforeBreak = (offset: number) =>
      text.startsWith('\r\n', offset - 2)
        ? offset - 2
        : offset - Number(isLineBreak(text.charCodeAt(offset - 1)));
    let end = beforeBreak(valueEnd);
    while (chomping !== CHOMPING_MODE.KEEP && end >= valueStart) {
      const start = startOfLine(text, end);
      if (start < valueStart || (indent >= 0 && end - start > indent)) break;
      end = beforeBreak(start);
    }
    return end;
  }

  function measureCollection(event: MappingEvent | SequenceEvent, from: number): number {
    const isMapping = event.type === EVENT_ID.MAPPING;
    const isBlock = event.style === COLLECTION_STYLE.BLOCK;
    const hasBrackets = !isBlock && (!isMapping || text[event.start] === '{');
    let cursor = isBlock || hasBrackets ? event.start + Number(hasBrackets) : from;
    const skipSeparator = () => {
      const offset = skipYamlTrivia(text, cursor);
      return hasBrackets && text[offset] === ',' ? skipYamlTrivia(text, offset + 1) : offset;
    };
    while (events[next]?.type !== EVENT_ID.POP) {
      const start = skipSeparator();
      memberStarts[next] = start;
      if (isMapping) cursor = measureEntry(start, isBlock);
      else {
        if (isBlock) afterMarks[next] = start + 1;
        cursor = measure(start + Number(isBlock));
      }
    }
    next++;
    return hasBrackets ? skipSeparator() + 1 : cursor;
  }

  function measureEntry(start: number, isBlock: boolean): number {
    const keyEnd = measure(start + Number(isIndicator(start, '?')));
    const colon = skipYamlTrivia(text, keyEnd);
    if (isBlock ? !isIndicator(colon, ':') : text[colon] !== ':') return measure(keyEnd);
    afterMarks[next] = colon + 1;
    return measure(colon + 1);
  }

  if (events.length > 0) measure(startOfContent(text));
  return { opens, ends, memberStarts, afterMarks, nexts };
}

/** After comments, directives and `---`. */
export function startOfContent(text: string): number {
  let offset = skipYamlTrivia(text, 0);
  while (text[offset] === '%') offset = skipYamlTrivia(text, endOfLine(text, offset));
  return /^---(\s|$)/.test(text.slice(offset, offset + 4)) ? skipYamlTrivia(text, offset + 3) : offset;
}
