/** The parser tells where scalars are and where collections start. This finds the rest. */
import type { ScalarEvent } from 'js-yaml';
import { endOfLine, isLineBreak, startOfLine } from '../lines.js';
import { CHOMPING_MODE, COLLECTION_STYLE, EVENT_ID, SCALAR_STYLE } from './event-kinds.js';
import type { CollectionEvent, EventList } from './event-list.js';

/** Offsets by the index of a node's event. */
export interface Layout {
  readonly opens: Int32Array;
  readonly ends: Int32Array;
  /** For a key or an item: where its member starts. */
  readonly memberStarts: Int32Array;
  /** For a value or an item: just after its colon or dash, or 0. */
  readonly afterMarks: Int32Array;
  /** Call this before asking about a collection's members. */
  open(id: number): void;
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

/** An edit enters few of a large file's collections, so with `isLazy` their insides wait until they are opened. */
export function measureLayout(events: EventList, isLazy: boolean): Layout {
  const { text } = events;
  const table = () => new Int32Array(events.length);
  const [opens, ends, memberStarts, afterMarks] = [table(), table(), table(), table()];
  const unopened = new Set<number>();
  let next = 1;

  const isIndicator = (offset: number, mark: string) =>
    text[offset] === mark && !(text.charCodeAt(offset + 1) > 32);

  /** Measures the next node, which starts at or after `from`, and returns its end. */
  function measure(from: number): number {
    const id = next++;
    const event = events.at(id);
    if (event.type === EVENT_ID.ALIAS) {
      opens[id] = event.anchorStart - 1;
      ends[id] = event.anchorEnd;
    } else if (event.type === EVENT_ID.SCALAR) {
      measureScalar(id, event, Math.max(from, event.anchorEnd, event.tagEnd));
    } else {
      opens[id] = event.start;
      const end = isLazy ? evidentEnd(id) : undefined;
      if (end !== undefined) unopened.add(id);
      ends[id] = end ?? measureCollection(event, from);
    }
    next = events.after(id);
    return ends[id] as number;
  }

  /** Block collections end where their last scalar does, if its event alone tells that. */
  function evidentEnd(id: number): number | undefined {
    let last = events.after(id) - 1;
    for (; events.typeOf(last) === EVENT_ID.POP; last--) {
      if (events.styleOf(events.startOf(last)) !== COLLECTION_STYLE.BLOCK) return undefined;
    }
    const event = events.at(last);
    if (event.type !== EVENT_ID.SCALAR || event.valueStart < 0) return undefined;
    if (!isBlockScalar(event)) return event.valueEnd + Number(event.style !== SCALAR_STYLE.PLAIN);
    return event.indent < 0 ? undefined : endOfBlockScalar(event);
  }

  function open(id: number): void {
    if (!unopened.delete(id)) return;
    next = id + 1;
    measureCollection(events.at(id) as CollectionEvent, opens[id] as number);
  }

  function measureScalar(id: number, event: ScalarEvent, from: number): void {
    const { style, valueStart, valueEnd } = event;
    if (isBlockScalar(event)) {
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

  function measureCollection(event: CollectionEvent, from: number): number {
    const isMapping = event.type === EVENT_ID.MAPPING;
    const isBlock = event.style === COLLECTION_STYLE.BLOCK;
    const hasBrackets = !isBlock && (!isMapping || text[event.start] === '{');
    let cursor = isBlock || hasBrackets ? event.start + Number(hasBrackets) : from;
    const skipSeparator = () => {
      const offset = skipYamlTrivia(text, cursor);
      return hasBrackets && text[offset] === ',' ? skipYamlTrivia(text, offset + 1) : offset;
    };
    while (events.typeOf(next) !== EVENT_ID.POP) {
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
  return { opens, ends, memberStarts, afterMarks, open };
}

export function isBlockScalar({ style }: ScalarEvent): boolean {
  const { LITERAL_BLOCK, FOLDED_BLOCK } = SCALAR_STYLE;
  return style === LITERAL_BLOCK || style === FOLDED_BLOCK;
}

/** After comments, directives and `---`. */
export function startOfContent(text: string): number {
  let offset = skipYamlTrivia(text, 0);
  while (text[offset] === '%') offset = skipYamlTrivia(text, endOfLine(text, offset));
  return /^---(\s|$)/.test(text.slice(offset, offset + 4)) ? skipYamlTrivia(text, offset + 3) : offset;
}
