import type { AliasEvent, Event, MappingEvent, ScalarEvent, SequenceEvent } from 'js-yaml';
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
import { duplicateKey, mayHoldReference, noteOrderIfLost, type Spelled, TextError } from '../syntax.js';
import { type ExpandedSize, Expansion } from './expansion.js';
import { mergeInto } from './merge.js';
import jsYaml from './packages.cjs';
import { resolvePlain, resolveTagged, standardTagName } from './scalars.js';

export type NodeEvent = AliasEvent | MappingEvent | ScalarEvent | SequenceEvent;

const NO_BREAK_SPACE = 0xa0;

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
export function compose(text: string, events: readonly Event[]): Composed {
  const { EVENT_ID, SCALAR_STYLE, getScalarValue } = jsYaml();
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

  const errorFor = (event: NodeEvent, code: FindingCode, message: string, hint?: string) =>
    new TextError(offsetOf(event), code, message, hint, joinPointer('', ...path));

  function readNode(): unknown {
    const id = next++;
    const event = events[id] as NodeEvent;
    if (event.type === EVENT_ID.ALIAS) return readAlias(event, id);
    if (event.anchorStart < 0) return readContent(event);
    const anchor: { id: number; size?: ExpandedSize } = { id };
    anchors.set(text.slice(event.anchorStart, event.anchorEnd), anchor);
    anchor.size = expansion.measure(path.length, () =>
      values.set(id, { value: readContent(event), spelling, tag }),
    );
    return values.get(id)?.value;
  }

  function readAlias(event: AliasEvent, id: number): unknown {
    const name = text.slice(event.anchorStart, event.anchorEnd);
    const anchor = anchors.get(name);
    if (!anchor) {
      const message = `Invalid YAML: the alias *${name} has no anchor above it.`;
      throw errorFor(event, 'syntax-error', message, 'Quote a value that starts with "*".');
    }
    if (!anchor.size) {
      const message = `The alias *${name} is inside its own anchor, which JSON cannot express.`;
      throw errorFor(event, 'cyclic-document', message, 'Write recursion with $ref.');
    }
    expansion.addAlias(anchor.size, path.length, offsetOf(event));
    targets.set(id, anchor.id);
    const target = values.get(anchor.id) as Spelled;
    spelling = target.spelling;
    tag = target.tag;
    return target.value;
  }

  function readContent(event: Exclude<NodeEvent, AliasEvent>): unknown {
    expansion.values++;
    const tagName = event.tagStart < 0 ? undefined : readTag(event);
    const value = event.type === EVENT_ID.SCALAR ? readScalar(event, tagName) : readCollection(event);
    tag = event.tagStart < 0 || tagName ? undefined : text.slice(event.tagStart, event.tagEnd);
    // A named handle such as `!e!` means nothing without the `%TAG` line of its own file.
    if (tag !== undefined && /^![\w-]+!/.test(tag)) tag = undefined;
    return value;
  }

  function readCollection(event: MappingEvent | SequenceEvent): unknown {
    expansion.reach(path.length + 1, event.start);
    const collection = event.type === EVENT_ID.MAPPING ? readMapping() : readSequence();
    next++;
    spelling = undefined;
    return collection;
  }

  function readTag(event: Exclude<NodeEvent, AliasEvent>): string | undefined {
    const written = text.slice(event.tagStart, event.tagEnd);
    const name = standardTagName(written);
    if (name !== undefined) return name;
    hasTags = true;
    const message = `The tag ${written} means nothing in OpenAPI, so the value was read without it. YAML output keeps it, and JSON cannot.`;
    warnings.push(errorFor(event, 'syntax-error', message, 'Quote a value that starts with "!".'));
    return undefined;
  }

  function readScalar(event: ScalarEvent, tagName?: string): unknown {
    const string = getScalarValue(text, event);
    expansion.characters += string.length;
    let resolved: Spelled | undefined;
    if (tagName !== undefined) {
      resolved = resolveTagged(string, tagName);
      if (!resolved)
        throw errorFor(event, 'syntax-error', `Invalid YAML: ${quote(string)} is no !!${tagName}.`);
    } else if (event.style === SCALAR_STYLE.PLAIN) resolved = resolvePlain(string);
    spelling = resolved?.spelling;
    sourceText =
      typeof resolved?.value === 'number' && string !== (spelling ?? String(resolved.value))
        ? string
        : undefined;
    if (typeof resolved?.value === 'number' && !spelling && !Number.isFinite(resolved.value)) {
      const message = `JSON has no ${string}, so in JSON output this becomes null.`;
      warnings.push(errorFor(event, 'lossy-conversion', message, 'For "no limit", leave the bound out.'));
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
    while (events[next]?.type !== EVENT_ID.POP) {
      path.push(list.length);
      list.push(readNode());
      path.pop();
      noteHowWritten(list, list.length - 1);
      if (spelling !== undefined) noteSpelling(list, list.length - 1, spelling);
    }
    return list;
  }

  /** A key is its text: `200` and `1.10` are not numbers here. */
  function readKey(event: NodeEvent): string {
    if (event.type === EVENT_ID.SCALAR && event.anchorStart < 0) {
      if (text.charCodeAt(event.valueStart) === NO_BREAK_SPACE && event.style === SCALAR_STYLE.PLAIN) {
        const message = 'Invalid YAML: this line is indented with a no-break space.';
        throw errorFor(event, 'syntax-error', message, 'Use ordinary spaces.');
      }
      next++;
      expansion.characters += event.valueEnd - event.valueStart;
      return getScalarValue(text, event);
    }
    const id = next;
    if (!isContainer(readNode())) return getScalarValue(text, events[targets.get(id) ?? id] as ScalarEvent);
    const hint = 'Quote text that starts with "{" or "[".';
    throw errorFor(event, 'syntax-error', 'A key must be text, not a list or a mapping.', hint);
  }

  function readMapping(): object {
    const object: Record<string, unknown> = {};
    let order: string[] | undefined;
    let inherited: Set<string> | undefined;
    const willAdd = (key: string) => {
      if (!order && isIndexLike(key)) order = Object.keys(readyForStatuses(object));
      order?.push(key);
    };
    while (events[next]?.type !== EVENT_ID.POP) {
      const keyId = next;
      const event = events[keyId] as NodeEvent;
      const key = readKey(event);
      const isMerge = key === '<<' && event.type === EVENT_ID.SCALAR && event.style === SCALAR_STYLE.PLAIN;
      if (isMerge ? inherited : Object.hasOwn(object, key) && !inherited?.delete(key)) {
        throw duplicateKey(offsetOf(event), key, joinPointer('', ...path, key));
      }
      path.push(key);
      const value = readNode();
      path.pop();
      if (isMerge) {
        merges.add(keyId);
        values.set(keyId + 1, { value });
        inherited = mergeInto(object, value, willAdd);
        if (inherited) continue;
        throw errorFor(event, 'syntax-error', 'Invalid YAML: "<<" takes a mapping or a list of mappings.');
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
  const { SCALAR_STYLE } = jsYaml();
  const isQuoted = event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED;
  return Math.max(0, event.valueStart - Number(isQuoted), event.tagStart);
}
