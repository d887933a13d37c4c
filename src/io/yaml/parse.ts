import type { JsonContainer } from '../../document/json.js';
import { indentationAt, lastAtMost } from '../lines.js';
import {
  type BlockScalar,
  type Member,
  type Span,
  type Spelled,
  type Syntax,
  spelledAt,
  TextError,
  type YamlStyle,
  type YamlSyntax,
} from '../syntax.js';
import { type Composed, compose } from './compose.js';
import { CHOMPING_MODE, COLLECTION_STYLE, EVENT_ID } from './event-kinds.js';
import type { EventList, NodeEvent } from './event-list.js';
import { readEvents } from './events.js';
import { isBlockScalar, type Layout, measureLayout, skipYamlTrivia, startOfContent } from './layout.js';
import { detectStyle } from './style.js';

/** Parses one YAML 1.2 document. Places are worked out when asked for. */
export function parseYaml(text: string): Syntax {
  const { events, warnings } = readEvents(text);
  const composed = compose(events);
  for (const warning of warnings) composed.warnings.push(warning);
  const syntax = new ParsedYaml(events, composed);
  if (hasContentFrom(events, composed.next)) {
    const hint = 'Keep one document in each file.';
    const offset = skipYamlTrivia(text, syntax.root().end);
    throw new TextError(offset, 'syntax-error', 'A second YAML document starts here.', hint);
  }
  return syntax;
}

/** A `---` at the very end starts a document with nothing in it, which does no harm. */
function hasContentFrom(events: EventList, first: number): boolean {
  for (let id = first; id < events.length; id++) {
    const type = events.typeOf(id);
    if (type !== EVENT_ID.POP && type !== EVENT_ID.DOCUMENT && events.startOf(id) >= 0) return true;
  }
  return false;
}

/** A class, as a bundle may have thousands, and most are never asked for a place. */
class ParsedYaml implements Syntax, YamlSyntax {
  readonly format = 'yaml';
  readonly yaml: YamlSyntax = this;
  readonly text: string;
  readonly value: unknown;
  readonly warnings: readonly TextError[];
  readonly references: readonly unknown[];
  readonly hasTags: boolean;
  readonly #events: EventList;
  readonly #composed: Composed;
  #anchorsAndAliases: number[] | undefined;
  #measured: Layout | undefined;

  constructor(events: EventList, composed: Composed) {
    this.#events = events;
    this.#composed = composed;
    this.text = events.text;
    this.value = composed.value;
    this.warnings = composed.warnings;
    this.references = composed.references;
    this.hasTags = composed.hasTags;
  }

  root(): Span {
    if (this.#events.length > 0) return this.#spanOf(1, this.#composed);
    const start = startOfContent(this.text);
    return { kind: 'scalar', id: 0, start, open: start, end: start, value: null };
  }

  membersOf(parent: Span): Member[] {
    const members: Member[] = [];
    if (parent.kind === 'scalar' || parent.kind === 'alias') return members;
    const events = this.#events;
    const { values, targets, merges } = this.#composed;
    const { memberStarts, afterMarks, open } = this.#layout;
    open(parent.id);
    const isMapping = events.typeOf(parent.id) === EVENT_ID.MAPPING;
    for (let first = parent.id + 1; events.typeOf(first) !== EVENT_ID.POP; ) {
      const id = isMapping ? events.after(first) : first;
      const keyId = targets.get(first) ?? first;
      const key = isMapping ? events.textOf(keyId) : String(members.length);
      const isMerge = merges.has(first);
      const content = isMerge ? (values.get(id) as Spelled) : spelledAt(parent.value as JsonContainer, key);
      members.push({
        key,
        start: memberStarts[first] as number,
        afterMark: afterMarks[id] || undefined,
        keySpan: isMapping ? this.#spanOf(first, values.get(keyId) ?? { value: key }) : undefined,
        span: this.#spanOf(id, content),
        isMerge,
      });
      first = events.after(id);
    }
    return members;
  }

  skipTrivia(offset: number): number {
    return skipYamlTrivia(this.text, offset);
  }

  targetOf(alias: Span): Span {
    const id = this.#composed.targets.get(alias.id) as number;
    return this.#spanOf(id, this.#composed.values.get(id) as Spelled);
  }

  holdsAnchors({ id }: Span): boolean {
    const { values, targets } = this.#composed;
    this.#anchorsAndAliases ??= [...values.keys(), ...targets.keys()].sort((left, right) => left - right);
    const ids = this.#anchorsAndAliases;
    return ids.length > 0 && (ids[lastAtMost(ids, this.#events.after(id) - 1)] ?? -1) > id;
  }

  finalBlockScalar(span: Span): BlockScalar | undefined {
    let id = this.#events.after(span.id) - 1;
    while (this.#events.typeOf(id) === EVENT_ID.POP) id--;
    const event = this.#events.at(id);
    if (event.type !== EVENT_ID.SCALAR || !isBlockScalar(event)) return undefined;
    const indent =
      event.indent >= 0
        ? event.indent
        : indentationAt(this.text, this.#layout.opens[id] as number).length + 1;
    return { indent, keepsBlankLines: event.chomping === CHOMPING_MODE.KEEP };
  }

  style(): YamlStyle {
    return detectStyle(this.#events);
  }

  get #layout(): Layout {
    // An alias can lead into any collection, opened or not.
    this.#measured ??= measureLayout(this.#events, this.#composed.targets.size === 0);
    return this.#measured;
  }

  #spanOf(id: number, { value, spelling, tag }: Spelled): Span {
    const { opens, memberStarts, ends } = this.#layout;
    const event = this.#events.at(id);
    const kind = kindOf(event, this.text);
    const open = (kind === 'pair' ? memberStarts : opens)[id] as number;
    const anchor = event.anchorStart < 0 ? undefined : this.text.slice(event.anchorStart, event.anchorEnd);
    let start = anchor === undefined ? open : event.anchorStart - 1;
    if (event.type !== EVENT_ID.ALIAS && event.tagStart >= 0) start = Math.min(start, event.tagStart);
    return { kind, id, start, open, end: ends[id] as number, value, spelling, tag, anchor };
  }
}

function kindOf(event: NodeEvent, text: string): Span['kind'] {
  if (event.type === EVENT_ID.ALIAS) return 'alias';
  if (event.type === EVENT_ID.SCALAR) return 'scalar';
  if (event.style === COLLECTION_STYLE.BLOCK) return 'block';
  return event.type === EVENT_ID.MAPPING && text[event.start] !== '{' ? 'pair' : 'flow';
}
