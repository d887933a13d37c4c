/** Reads the text of a stream as the list of its items. */
import type { JsonObject } from '../document/json.js';
import { parseJsonText } from '../document/json-text.js';

/**
 * JSON Lines, and JSON text sequences, whose items each start with a record separator. It throws at bad JSON.
 * @see https://spec.openapis.org/oas/v3.2.0#sequential-media-types
 */
export function parseJsonLines(text: string): unknown[] {
  const items = text.split(text.includes('\x1e') ? '\x1e' : '\n').filter((item) => item.trim() !== '');
  for (const item of items) JSON.parse(item);
  return parseJsonText(`[${items.join(',')}]`).value as unknown[];
}

/** @see https://html.spec.whatwg.org/multipage/server-sent-events.html#event-stream-interpretation */
export function parseEventStream(text: string): JsonObject[] {
  return text
    .replace(/\r\n?/g, '\n')
    .split(/\n{2,}/)
    .map((block) => {
      const event: Record<string, string | number> = {};
      for (const [, field = '', value = ''] of block.matchAll(/^(event|data|id|retry)(?:: ?(.*))?$/gm)) {
        if (field === 'data') event.data = event.data === undefined ? value : `${event.data}\n${value}`;
        else if (field !== 'retry') event[field] = value;
        else if (/^\d+$/.test(value)) event.retry = Number(value);
      }
      return event;
    })
    .filter((event) => Object.keys(event).length > 0);
}
