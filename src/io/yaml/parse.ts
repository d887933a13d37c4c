import type { Event, ScalarEvent } from 'js-yaml';
import type { JsonContainer } from '../../document/json.js';
import { indentationAt, lastAtMost } from '../lines.js';
import { type Member, type Span, type Spelled, type Syntax, spelledAt, TextError } from '../syntax.js';
import { type Composed, compose, type NodeEvent } from './compose.js';
import { readEvents } from './events.js';
import { isBlockScalar, type Layout, measureLayout, skipYamlTrivia, startOfContent } from './layout.js';
import jsYaml from './packages.cjs';
import { detectStyle } from './style.js';

const SMALL_FILE_CHARACTERS = 50_000;

/** Parses one YAML 1.2 document. Places are worked out when asked for. */
export function parseYaml(text: string): Syntax {
  const { events, warnings } = readEvents(text);
  const composed = compose(text, events);
  for (const warning of warnings) composed.warnings.push(warning);
  const syntax = yamlSyntax(text, eventsOnDemand(text, events), composed);
  if (events.slice(composed.next).some(hasContent)) {
    const hint = 'Keep one document in each file.';
    const offset = skipYamlTrivia(text, syntax.root().end);
    throw new TextError(offset, 'syntax-error', 'A second YAML document starts here.', hint);
  }
  return syntax;
}

/** A `---` at the very end starts a document with nothing in it, which does no harm. */
function hasContent(event: Event): boolean {
  return 'valueStart' in event ? event.valueStart >= 0 : 'anchorStart' in event;
}

/** Events take far more memory than data, and most small files of a bundle are never asked for a place. */
function eventsOnDemand(text: string, events?: readonly Event[]): () => readonly Event[] {
  if (text.length < SMALL_FILE_CHARACTERS) events = undefined;
  return () => {
    events ??= readEvents(text).events;
    return events;
  };
}

function yamlSyntax(text: string, events: () => readonly Event[], composed: Composed): Syntax {
  const { EVENT_ID, COLLECTION_STYLE, CHOMPING_MODE, getScalarValue } = jsYaml();
  const { values, targets, merges } = composed;
  let anchorsAndAliases: number[] | undefined;
  let layout: Layout | undefined;

  function measured(): Layout {
    // An alias can lead into any collection, opened or not.
    layout ??= measureLayout(text, events(), targets.size === 0);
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
    const event = events()[id] as NodeEvent;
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
    const isMapping = events()[parent.id]?.type === EVENT_ID.MAPPING;
    for (let first = parent.id + 1; events()[first]?.type !== EVENT_ID.POP; ) {
      const id = isMapping ? read('nexts', first) : first;
      const keyId = targets.get(first) ?? first;
      const key = isMapping ? getScalarValue(text, events()[keyId] as ScalarEvent) : String(members.length);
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
      first = read('nexts', id);
    }
    return members;
  }

  function root(): Span {
    if (events().length > 0) return spanOf(1, composed);
    const start = startOfContent(text);
    return { kind: 'scalar', id: 0, start, open: start, end: start, value: null };
  }

  function finalBlockScalar(span: Span) {
    let id = read('nexts', span.id) - 1;
    while (events()[id]?.type === EVENT_ID.POP) id--;
    const event = events()[id];
    if (event?.type !== EVENT_ID.SCALAR || !isBlockScalar(event)) return undefined;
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
          (anchorsAndAliases[lastAtMost(anchorsAndAliases, read('nexts', id) - 1)] ?? -1) > id
        );
      },
      finalBlockScalar,
      style: () => detectStyle(text, events()),
    },
  };
}
