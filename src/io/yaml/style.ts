import { columnOf } from '../lines.js';
import type { YamlStyle } from '../syntax.js';
import { COLLECTION_STYLE, EVENT_ID, SCALAR_STYLE } from './event-kinds.js';
import type { EventList } from './event-list.js';

export const DEFAULT_YAML_STYLE: YamlStyle = { indent: 2, indentSeq: true, singleQuote: true };

const EVENTS_SAMPLED = 20_000;

/** The indentation and the quotes that a text mostly uses. */
export function detectStyle(events: EventList): YamlStyle {
  const mappingSteps: number[] = [];
  const listSteps: number[] = [];
  const quotes: number[] = [];
  /** For each open collection, its column if it is a block mapping. */
  const columns: (number | undefined)[] = [];
  for (let id = 0; id < Math.min(events.length, EVENTS_SAMPLED); id++) {
    const type = events.typeOf(id);
    const style = events.styleOf(id);
    if (type === EVENT_ID.POP) columns.pop();
    else if (type === EVENT_ID.SCALAR) {
      if (style === SCALAR_STYLE.SINGLE_QUOTED || style === SCALAR_STYLE.DOUBLE_QUOTED) quotes.push(style);
    } else if (type === EVENT_ID.MAPPING || type === EVENT_ID.SEQUENCE) {
      const isMapping = type === EVENT_ID.MAPPING;
      const column = style === COLLECTION_STYLE.BLOCK ? columnOf(events.text, events.startOf(id)) : undefined;
      const outer = columns.at(-1);
      if (column !== undefined && outer !== undefined)
        (isMapping ? mappingSteps : listSteps).push(column - outer);
      columns.push(isMapping ? column : undefined);
    }
  }
  const indent = commonest(mappingSteps) || DEFAULT_YAML_STYLE.indent;
  return {
    indent,
    indentSeq: (commonest(listSteps) ?? indent) >= indent,
    singleQuote: commonest(quotes) !== SCALAR_STYLE.DOUBLE_QUOTED,
  };
}

function commonest(numbers: readonly number[]): number | undefined {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort(([, left], [, right]) => right - left)[0]?.[0];
}
