import type { JsonContainer } from '../../document/json.js';
import { indentationAt, lastAtMost } from '../lines.js';
import { type Member, type Span, type Spelled, type Syntax, spelledAt, TextError } from '../syntax.js';
import { type Composed, compose } from './compose.js';
import {CHOMPING_MODE,COLLECTION_STYLE,EVENT_ID} from './event-kinds.js';
import {type EventList,type NodeEvent} from './event-list.js';
import { readEvents } from './events.js';
import { isBlockScalar, type Layout, measureLayout, skipYamlTrivia, startOfContent } from './layout.js';
import { detectStyle } from './style.js';

/** Parses one YAML 1.2 document. Places are worked out when asked for. */
export function parseYaml(text: string): Syntax {
  const { events, warnings } = readEvents(text);
  const composed = compose(events);
  for (const warning of warnings) composed.warnings.push(warning);
  const syntax = yamlSyntax(events, composed);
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

function yamlSyntax(events: EventList, composed: Composed): Syntax {
  const { text } = events;
  const { values, targets, merges } = composed;
  let anchorsAndAliases: number[] | undefined;
  let layout: Layout | undefined;

  function measured(): Layout {
    // An alias can lead into any collection, opened or not.
    layout ??= measureLayout(events, targets.size === 0);
    return layout;
  }

  function read(table: Exclude<keyof Layout, 'open'>, id: number): number {
    return measured()[table][id] as number;
  }

  function kindOf(event: NodeEvent): Span['kind'] {
    if (event.type === EVENT_ID.ALIAS) return 'alias';
    if (event.type === EVENT_ID.SCALAR) return 'scalar';
    if (event.style === COLLECTION_STYLE.BLOCK) return 'block';
    return event.type === EVENT_ID.MAPPING && text[event.start] !== '{' ? 'pair' : 'flow';
  }

  function spanOf(id: number, { value, spelling, tag }: Spelled): Span {
    const event = events.at(id);
    const kind = kindOf(event);
    const open = read(kind === 'pair' ? 'memberStarts' : 'opens', id);
    const anchor = event.anchorStart < 0 ? undefined : text.slice(event.anchorStart, event.anchorEnd);
    let start = anchor === undefined ? open : event.anchorStart - 1;
    if (event.type !== EVENT_ID.ALIAS && event.tagStart >= 0) start = Math.min(start, event.tagStart);
    return { kind, id, start, open, end: read('ends', id), value, spelling, tag, anchor };
  }

  function membersOf(parent: Span): Member[] {
    const members: Member[] = [];
    if (parent.kind === 'scalar' || parent.kind === 'alias') return members;
    measured().open(parent.id);
    const isMapping = events.typeOf(parent.id) === EVENT_ID.MAPPING;
    for (let first = parent.id + 1; events.typeOf(first) !== EVENT_ID.POP; ) {
      const id = isMapping ? events.after(first) : first;
      const keyId = targets.get(first) ?? first;
      const key = isMapping ? events.textOf(keyId) : String(members.length);
      const isMerge = merges.has(first);
      members.push({
        key,
        start: read('memberStarts', first),
        afterMark: read('afterMarks', id) || undefined,
        keySpan: isMapping ? spanOf(first, values.get(keyId) ?? { value: key }) : undefined,
        span: spanOf(
          id,
          isMerge ? (values.get(id) as Spelled) : spelledAt(parent.value as JsonContainer, key),
        ),
        isMerge,
      });
      first = events.after(id);
    }
    return members;
  }

  function root(): Span {
    if (events.length > 0) return spanOf(1, composed);
    const start = startOfContent(text);
    return { kind: 'scalar', id: 0, start, open: start, end: start, value: null };
  }

  function finalBlockScalar(span: Span) {
    let id = events.after(span.id) - 1;
    while (events.typeOf(id) === EVENT_ID.POP) id--;
    const event = events.at(id);
    if (event.type !== EVENT_ID.SCALAR || !isBlockScalar(event)) return undefined;
    const indent = event.indent >= 0 ? event.indent : indentationAt(text, read('opens', id)).length + 1;
    return { indent, keepsBlankLines: event.chomping === CHOMPING_MODE.KEEP };
  }

  return {
    format: 'yaml',
    text,
    value: composed.value,
    warnings: composed.warnings,
    references: composed.references,
    root,
    membersOf,
    skipTrivia: (offset) => skipYamlTrivia(text, offset),
    yaml: {
      hasTags: composed.hasTags,
      targetOf(alias) {
        const id = targets.get(alias.id) as number;
        return spanOf(id, values.get(id) as Spelled);
      },
      holdsAnchors({ id }) {
        anchorsAndAliases ??= [...values.keys(), ...targets.keys()].sort((left, right) => left - right);
        return (
          anchorsAndAliases.length > 0 &&
          (anchorsAndAliases[lastAtMost(anchorsAndAliases, events.after(id) - 1)] ?? -1) > id
        );
      },
      finalBlockScalar,
      style: () => detectStyle(events),
    },
  };
}
