/** A large file has a million events. As objects they would take ten times its size, so most are three numbers. */
import type { AliasEvent, Event, MappingEvent, ScalarEvent, SequenceEvent } from 'js-yaml';
import { CHOMPING_MODE, EVENT_ID } from './event-kinds.js';
import { scalarText } from './scalar-text.js';

export type NodeEvent = AliasEvent | MappingEvent | ScalarEvent | SequenceEvent;
export type CollectionEvent = MappingEvent | SequenceEvent;

/** The first number has an event's type in its lowest bits, then its style, then whether it has an object too. */
const [TYPE_MASK, STYLE_SHIFT, HAS_OBJECT] = [7, 3, 64];
const CHARACTERS_PER_EVENT = 12;

/** The events of a text. Each is known by its index, which is also the id of the node that it starts. */
export class EventList {
  length = 0;
  #numbers: Int32Array;
  readonly #objects = new Map<number, Event>();
  readonly #unclosed: number[] = [];

  constructor(readonly text: string) {
    this.#numbers = new Int32Array(3 * Math.ceil(1 + text.length / CHARACTERS_PER_EVENT));
  }

  static from(text: string, events: readonly Event[]): EventList {
    const list = new EventList(text);
    for (const event of events) list.add(event);
    return list;
  }

  add(event: Event): void {
    const id = this.length;
    if (event.type === EVENT_ID.POP) this.close();
    else if (event.type === EVENT_ID.DOCUMENT) this.open(event.type, 0, 0);
    else if (event.type === EVENT_ID.ALIAS) this.#push(event.type, 0, 0);
    else if (event.type === EVENT_ID.SCALAR) this.addScalar(event.style, event.valueStart, event.valueEnd);
    else this.open(event.type, event.style, event.start);
    if (!saysMoreThanNumbers(event)) return;
    this.#objects.set(id, event);
    this.#numbers[3 * id] = this.#read(id, 0) | HAS_OBJECT;
  }

  /** For a scalar whose text is its value. */
  addScalar(style: ScalarEvent['style'], start: number, end: number): void {
    this.#push(EVENT_ID.SCALAR | (style << STYLE_SHIFT), start, end);
  }

  open(type: Event['type'], style: number, start: number): void {
    this.#unclosed.push(this.length);
    this.#push(type | (style << STYLE_SHIFT), start, 0);
  }

  close(): void {
    const opener = this.#unclosed.pop() ?? 0;
    this.#push(EVENT_ID.POP, opener, 0);
    this.#numbers[3 * opener + 2] = this.length;
  }

  typeOf(id: number): number {
    return this.#read(id, 0) & TYPE_MASK;
  }

  styleOf(id: number): number {
    return (this.#read(id, 0) >> STYLE_SHIFT) & TYPE_MASK;
  }

  /** The offset of a collection or of a scalar's text. For the end of a collection, the id of that collection. */
  startOf(id: number): number {
    return this.#read(id, 1);
  }

  /** The id of the event that follows a node and all inside it. */
  after(id: number): number {
    const type = this.typeOf(id);
    return type === EVENT_ID.MAPPING || type === EVENT_ID.SEQUENCE ? this.#read(id, 2) : id + 1;
  }

  /** A scalar's value, before it is taken for a number or the like. */
  textOf(id: number): string {
    const event = this.objectOf(id);
    if (event?.type === EVENT_ID.SCALAR) return scalarText(this.text, event);
    return this.text.slice(this.#read(id, 1), this.#read(id, 2));
  }

  /** Only an alias, a node with an anchor or a tag, and a scalar with escapes or several lines have one. */
  objectOf(id: number): NodeEvent | undefined {
    return this.#read(id, 0) & HAS_OBJECT ? (this.#objects.get(id) as NodeEvent) : undefined;
  }

  /** A node's event as js-yaml has it. */
  at(id: number): NodeEvent {
    const type = this.typeOf(id);
    const style = this.styleOf(id);
    const start = this.startOf(id);
    return (
      this.objectOf(id) ??
      (type === EVENT_ID.SCALAR
        ? scalarEvent(style as ScalarEvent['style'], start, this.#read(id, 2), start >= 0)
        : ({
            type,
            start,
            anchorStart: -1,
            anchorEnd: -1,
            tagStart: -1,
            tagEnd: -1,
            style,
          } as CollectionEvent))
    );
  }

  #read(id: number, slot: number): number {
    return this.#numbers[3 * id + slot] ?? 0;
  }

  #push(first: number, second: number, third: number): void {
    const index = 3 * this.length++;
    if (index === this.#numbers.length) {
      const larger = new Int32Array(2 * index);
      larger.set(this.#numbers);
      this.#numbers = larger;
    }
    this.#numbers[index] = first;
    this.#numbers[index + 1] = second;
    this.#numbers[index + 2] = third;
  }
}

/** `fast` says that the text is the value. */
export function scalarEvent(
  style: ScalarEvent['style'],
  valueStart: number,
  valueEnd: number,
  fast = false,
): ScalarEvent {
  // biome-ignore format: it would take twelve lines
  return {
    type: EVENT_ID.SCALAR, valueStart, valueEnd, anchorStart: -1, anchorEnd: -1, tagStart: -1, tagEnd: -1,
    style, chomping: CHOMPING_MODE.CLIP, indent: -1, fast,
  };
}

function saysMoreThanNumbers(event: Event): boolean {
  if (event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) return false;
  if (event.type === EVENT_ID.ALIAS || event.anchorStart >= 0 || event.tagStart >= 0) return true;
  return event.type === EVENT_ID.SCALAR && !event.fast && event.valueStart >= 0;
}
