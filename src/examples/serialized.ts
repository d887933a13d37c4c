/** Decides what a string in an example stands for: itself, the value that it spells out, or nothing checkable. */
import type { JsonObject } from '../document/json.js';
import { parseJsonText } from '../document/json-text.js';
import { isJsonMediaType } from '../document/media-type.js';
import type { Located } from '../document/pointer.js';
import type { Checker } from '../schema/checker.js';
import { parseJsonContainer } from '../schema/parse-json.js';
import { admitsString, declaresProperty, partsOf, possibleParts } from '../schema/parts.js';
import { parseEventStream, parseJsonLines } from './parse-stream.js';
import {
  containerTypeOf,
  type Parsed,
  parseForm,
  parseParameter,
  parseScalar,
  styleOf,
} from './parse-text.js';

const FORM = /^application\/x-www-form-urlencoded\b/i;
const JSON_LINES = /[/+-](ndjson|jsonl|jsonlines|json-lines|json-seq)\b/i;
const EVENT_STREAM = /^text\/event-stream\b/i;
const NEVER_READ = /^multipart\/|[/+]xml\b/i;

/** The schemas and the serialization of an example. */
export interface Content {
  readonly schema?: Located;
  /** 3.2's schema for each item of a stream. */
  readonly itemSchema?: Located;
  /** The media type, or `parameter` for a value that is serialized by style. Unset for a schema's own example. */
  readonly medium?: string;
  /** The media type, parameter or header, which says how a value is written as text. */
  readonly holder?: JsonObject;
}

export interface Reading extends Parsed {
  /** Set where the value is the items of a stream, and `schema` describes one of them. */
  readonly isSchemaPerItem?: boolean;
  /** Why a value that fits is unchecked all the same. */
  readonly uncheckedBecause?: string;
}

/** It throws where the media type wants JSON, and the text is none. */
export function readText(
  text: string,
  isSerialized: boolean,
  { schema, itemSchema, medium, holder = {} }: Content,
  checker: Checker,
): Reading | 'itself' | 'unreadable' {
  const { dialect } = checker;
  if (medium !== undefined && isJsonMediaType(medium) && !JSON_LINES.test(medium))
    return isSerialized ? parseJsonText(text) : schema ? 'itself' : 'unreadable';
  if (medium === undefined) {
    const isXml = text.startsWith('<') && partsOf(schema?.value, dialect).some((part) => part.xml);
    return isXml && !admitsString(schema?.value, dialect) ? 'unreadable' : 'itself';
  }
  if (NEVER_READ.test(medium)) return 'unreadable';
  const type = containerTypeOf(schema?.value, checker);

  if (medium === 'parameter' && schema) {
    // JSON text is no style of parameter. As itself, it gets the hint to write the value.
    const fitsAsItIs = () => checker.check(schema, { value: text }).status !== 'invalid';
    if (!isSerialized && (type ? parseJsonContainer(text) : fitsAsItIs())) return 'itself';
    const { style, explode } = styleOf(holder);
    const isAmbiguous = type === 'array' && style === 'form' && explode && /^[^=&]*,[^=&]*$/.test(text);
    const uncheckedBecause =
      'This list has commas, but without "explode: false" its items are sent one by one';
    const parsed = parseParameter(text, holder, checker);
    return parsed.value === text
      ? 'itself'
      : { ...parsed, uncheckedBecause: isAmbiguous ? uncheckedBecause : undefined };
  }
  if (JSON_LINES.test(medium) && (itemSchema || type))
    return { value: parseJsonLines(text), isSchemaPerItem: type === 'object' };
  if (EVENT_STREAM.test(medium) && (itemSchema || listsEvents(schema?.value, checker)))
    return { value: parseEventStream(text) };
  if (FORM.test(medium) && type === 'object') {
    const isForm = !parseJsonContainer(text) && (text === '' || text.includes('='));
    return isForm ? parseForm(text, schema?.value, holder.encoding, checker) : 'itself';
  }
  if (!schema || type) return 'unreadable';
  const parsed = parseScalar(text, schema.value, checker);
  return parsed.value === text ? 'itself' : parsed;
}

/** Before 3.2 had `itemSchema`, a schema for an event stream might describe the events or only their data. */
function listsEvents(schema: unknown, { dialect }: Checker): boolean {
  const items = partsOf(schema, dialect).map((part) => part.items);
  const parts = possibleParts(items, dialect);
  return declaresProperty(parts, 'data') && declaresProperty(parts, 'event');
}
