import { mapValues } from '../../src/document/edit.js';
import { getOwn, isContainer } from '../../src/document/json.js';
import type { ErrorPreset, PresetReference, PresetResponse } from './preset.js';
import { titleOf } from './statuses.js';

/** A preset's response for a status or for its range. Any other status gets one in the preset's usual shape. */
export function responseFor(preset: ErrorPreset, status: string): PresetResponse | PresetReference {
  const key = status === 'default' ? status : status.toUpperCase();
  return (
    preset.responses[key] ??
    preset.responses[`${status[0]}XX`] ?? {
      description: `${titleOf(key)}.`,
      example: /^\d+$/.test(status) ? exampleFor(preset, status) : undefined,
    }
  );
}

/**
 * Without an example, a 410 would show that of its schema, which says 404. So this takes another status's
 * example, and changes its number and its sentences. There is none if anything else tells statuses apart.
 */
function exampleFor({ responses }: ErrorPreset, status: string): unknown {
  const examples = Object.entries(responses).flatMap(([code, response]) =>
    '$ref' in response || response.schema || response.example === undefined
      ? []
      : { code, value: response.example },
  );
  const model = examples.find(({ code }) => code === '404') ?? examples[0];
  const other = examples.findLast((each) => each !== model);
  let isAdapted = true;
  const adapt = (value: unknown, otherValue: unknown): unknown => {
    if (Array.isArray(value)) return value.map((item, index) => adapt(item, getOwn(otherValue, index)));
    if (isContainer(value)) return mapValues(value, (child, key) => adapt(child, getOwn(otherValue, key)));
    if (String(value) === model?.code) return typeof value === 'number' ? Number(status) : status;
    if (value === otherValue) return value;
    isAdapted &&= typeof value === 'string' && value.includes(' ');
    return titleOf(status);
  };
  const example = model && adapt(model.value, other?.value);
  return isAdapted ? example : undefined;
}
