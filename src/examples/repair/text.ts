/** Writes a repaired value back as the text that its example was given in. */
import { isContainer, isObject } from '../../document/json.js';
import { isJsonMediaType } from '../../document/media-type.js';
import type { ExampleValue } from '../check-example.js';
import { stringifyJsonText } from './json-text.js';
import { memberOf } from './repairs.js';
import type { Spelled } from './spelled.js';

/** Where text cannot show the value, the example becomes data if it may. The caller checks the result. */
export function writeLike(written: ExampleValue, medium: string, repaired: Spelled): Spelled | undefined {
  const text = String(written.value);
  const { value, spelling } = repaired;
  const end = text.slice(text.trimEnd().length);
  if (/event-stream/i.test(medium)) return undefined;
  if (/jsonl|ndjson|json-(lines|seq)/i.test(medium) && Array.isArray(value)) {
    const start = text.includes('\x1e') ? '\x1e' : '';
    return { value: value.map((item) => start + stringifyJsonText(item)).join('\n') + end };
  }
  if (isJsonMediaType(medium)) return { value: (spelling ?? stringifyJsonText(value)) + end };
  const form = /urlencoded/i.test(medium) && isObject(value) ? toForm(value) : undefined;
  if (form !== undefined) return { value: form + end };
  if (written.form !== 'serialized') return repaired;
  return isContainer(value) ? undefined : { value: textOf(repaired) };
}

function toForm(object: object): string | undefined {
  const fields = Object.entries(object).flatMap(([name, value]) =>
    (Array.isArray(value) ? value.map((_, index) => memberOf(value, index)) : [memberOf(object, name)]).map(
      (field) => ({ name, field }),
    ),
  );
  if (fields.some(({ field }) => isContainer(field.value))) return undefined;
  return String(
    new URLSearchParams(fields.map(({ name, field }): [string, string] => [name, textOf(field)])),
  );
}

function textOf({ value, spelling }: Spelled): string {
  return spelling ?? String(value ?? '');
}
