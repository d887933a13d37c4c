import type { AliasEvent } from 'js-yaml';
import { quote } from '../../document/describe.js';
import {
  isContainer,
  isIndexLike,
  type JsonContainer,
  readyForStatuses,
  setOwn,
} from '../../document/json.js';
import { noteSourceText, noteSpelling, noteTag } from '../../document/notation.js';
import { joinPointer } from '../../document/pointer.js';
import type { FindingCode } from '../../pipeline/findings.js';
import { mayHoldReference } from '../../references/find.js';
import { duplicateKey, noteOrderIfLost, type Spelled, TextError } from '../syntax.js';
import { EVENT_ID, SCALAR_STYLE } from './event-kinds.js';
import type { EventList, NodeEvent } from './event-list.js';
import { type ExpandedSize, Expansion } from './expansion.js';
import { mergeInto } from './merge.js';
import { resolvePlain, resolveTagged, standardTagName } from './scalars.js';

const NO_BREAK_SPACE = '\xa0';

/** Nodes are known by the index of their event. */
export interface Composed {
  readonly value: unknown;
  /** The spelling and the tag of the root. */
  readonly spelling?: string;
  readonly tag?: string;
  readonly hasTags: boolean;
  readonly warnings: TextError[];
  /** The values of anchored nodes and of what follows a `<<`. */
  readonly values: Map<number, Spelled>;
  /** The node that each alias stands for. */
  readonly targets: Map<number, number>;
  /** The `<<` keys. */
  readonly merges: Set<number>;
  readonly references: unknown[];
  /** The event after the first document's content. */
  readonly next: number;
}

/** Builds the data of the first document. All uses of an anchor share one object. */
export function compose(events: EventList): Composed {
  const { text } = events;
  const warnings: TextError[] = [];
  const values = new Map<number, Spelled>();
  const targets = new Map<number, number>();
  const merges = new Set<number>();
  const references: unknown[] = [];
  const anchors = new Map<string, { id: number; size?: ExpandedSize }>();
  const path: (string | number)[] = [];
  const expansion = new Expansion();
  let next = 1;
  /** The spelling of the node read last, if it is a number. */
  let spelling: string | undefined;
  /** The tag of the node read last, unless YAML defines it. */
  let tag: string | undefined;
  let hasTags = false;
  /** The text of the number read last, if it is no JSON: `01234`, `+49`, `0x1F`. */
  let sourceText: string | undefined;

  const errorFor = (id: number, code: FindingCode, message: string, hint?: string) =>
    new TextError(offsetOf(events.at(id)), code, message, hint, joinPointer('', ...path));

  function readNode(): unknown {
    const id = next++;
    const event = events.objectOf(id);
    if (!event) return readContent(id);
    if (event.type === EVENT_ID.ALIAS) return readAlias(event, id);
    const writtenTag = event.tagStart < 0 ? undefined : text.slice(event.tagStart, event.tagEnd);
    if (event.anchorStart < 0) return readContent(id, writtenTag);
    const anchor: { id: number; size?: ExpandedSize } = { id };
    anchors.set(text.slice(event.anchorStart, event.anchorEnd), anchor);
    anchor.size = expansion.measure(path.length, () =>
      values.set(id, { value: readContent(id, writtenTag), spelling, tag }),
    );
    return values.get(id)?.value;
  }

  function readAlias(event: AliasEvent, id: number): unknown {
    const name = text.slice(event.anchorStart, event.anchorEnd);
    const anchor = anchors.get(name);
    if (!anchor) {
      const message = `Invalid YAML: the alias *${name} has no anchor above it.`;
      throw errorFor(id, 'syntax-error', message, 'Quote a value that starts with "*".');
    }
    if (!anchor.size) {
      const message = `The alias *${name} is inside its own anchor, which JSON cannot express.`;
      throw errorFor(id, 'cyclic-document', message, 'Write recursion with $ref.');
    }
    expansion.addAlias(anchor.size, path.length, offsetOf(event));
    targets.set(id, anchor.id);
    const target = values.get(anchor.id) as Spelled;
    spelling = target.spelling;
    tag = target.tag;
    return target.value;
  }

  function readContent(id: number, writtenTag?: string): unknown {
    expansion.values++;
    const tagName = writtenTag && readTag(id, writtenTag);
    const value = events.typeOf(id) === EVENT_ID.SCALAR ? readScalar(id, tagName) : readCollection(id);
    // A named handle such as `!e!` means nothing without the `%TAG` line of its own file.
    tag = !writtenTag || tagName || /^![\w-]+!/.test(writtenTag) ? undefined : writtenTag;
    return value;
  }

  function readCollection(id: number): unknown {
    expansion.reach(path.length + 1, events.startOf(id));
    const collection = events.typeOf(id) === EVENT_ID.MAPPING ? readMapping() : readSequence();
    next++;
    spelling = undefined;
    return collection;
  }

  function readTag(id: number, written: string): string | undefined {
    const name = standardTagName(written);
    if (name !== undefined) return name;
    hasTags = true;
    const message = `The tag ${written} means nothing in OpenAPI, so the value was read without it. YAML output keeps it, and JSON cannot.`;
    warnings.push(errorFor(id, 'syntax-error', message, 'Quote a value that starts with "!".'));
    return undefined;
  }

  function readScalar(id: number, tagName?: string): unknown {
    const string = events.textOf(id);
    expansion.characters += string.length;
    let resolved: Spelled | undefined;
    if (tagName !== undefined) {
      resolved = resolveTagged(string, tagName);
      if (!resolved) throw errorFor(id, 'syntax-error', `Invalid YAML: ${quote(string)} is no !!${tagName}.`);
    } else if (isPlain(id)) resolved = resolvePlain(string);
    spelling = resolved?.spelling;
    sourceText =
      typeof resolved?.value === 'number' && string !== (spelling ?? String(resolved.value))
        ? string
        : undefined;
    if (typeof resolved?.value === 'number' && !spelling && !Number.isFinite(resolved.value)) {
      const message = `JSON has no ${string}, so in JSON output this becomes null.`;
      warnings.push(errorFor(id, 'lossy-conversion', message, 'For "no limit", leave the bound out.'));
    }
    return resolved ? resolved.value : string;
  }

  /** For the node read last. */
  function noteHowWritten(container: JsonContainer, key: string | number): void {
    if (tag !== undefined) noteTag(container, key, tag);
    if (sourceText !== undefined) noteSourceText(container, key, sourceText);
    sourceText = undefined;
  }

  function readSequence(): unknown[] {
    const list: unknown[] = [];
    while (events.typeOf(next) !== EVENT_ID.POP) {
      path.push(list.length);
      list.push(readNode());
      path.pop();
      noteHowWritten(list, list.length - 1);
      if (spelling !== undefined) noteSpelling(list, list.length - 1, spelling);
    }
    return list;
  }

  /** A key is its text: `200` and `1.10` are not numbers here. */
  function readKey(id: number): string {
    if (events.typeOf(id) === EVENT_ID.SCALAR && (events.objectOf(id)?.anchorStart ?? -1) < 0) {
      const key = events.textOf(next++);
      if (key.startsWith(NO_BREAK_SPACE) && isPlain(id)) {
        const message = 'Invalid YAML: this line is indented with a no-break space.';
        throw errorFor(id, 'syntax-error', message, 'Use ordinary spaces.');
      }
      expansion.characters += key.length;
      return key;
    }
    if (!isContainer(readNode())) return events.textOf(targets.get(id) ?? id);
    const hint = 'Quote text that starts with "{" or "[".';
    throw errorFor(id, 'syntax-error', 'A key must be text, not a list or a mapping.', hint);
  }

  function isPlain(id: number): boolean {
    return events.typeOf(id) === EVENT_ID.SCALAR && events.styleOf(id) === SCALAR_STYLE.PLAIN;
  }

  function readMapping(): object {
    const object: Record<string, unknown> = {};
    let order: string[] | undefined;
    let inherited: Set<string> | undefined;
    const willAdd = (key: string) => {
      if (!order && isIndexLike(key)) order = Object.keys(readyForStatuses(object));
      order?.push(key);
    };
    while (events.typeOf(next) !== EVENT_ID.POP) {
      const id = next;
      const key = readKey(id);
      const isMerge = key === '<<' && isPlain(id);
      if (isMerge ? inherited : Object.hasOwn(object, key) && !inherited?.delete(key)) {
        throw duplicateKey(offsetOf(events.at(id)), key, joinPointer('', ...path, key));
      }
      path.push(key);
      const value = readNode();
      path.pop();
      if (isMerge) {
        merges.add(id);
        values.set(id + 1, { value });
        inherited = mergeInto(object, value, willAdd);
        if (inherited) continue;
        throw errorFor(id, 'syntax-error', 'Invalid YAML: "<<" takes a mapping or a list of mappings.');
      }
      if (mayHoldReference(key)) references.push(value);
      willAdd(key);
      setOwn(object, key, value);
      noteHowWritten(object, key);
      // An override replaces the spelling of the merged number too.
      if (spelling !== undefined || (inherited && typeof value === 'number')) {
        noteSpelling(object, key, spelling ?? String(value));
      }
    }
    if (order) noteOrderIfLost(object, order);
    return object;
  }

  const value = events.length > 0 ? readNode() : null;
  return { value, spelling, tag, hasTags, warnings, values, targets, merges, references, next };
}

/** Where a node's content starts, as far as its event tells. */
function offsetOf(event: NodeEvent): number {
  if ('start' in event) return event.start;
  if (!('valueStart' in event)) return event.anchorStart - 1;
  const isQuoted = event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED;
  return Math.max(0, event.valueStart - Number(isQuoted), event.tagStart);
}
