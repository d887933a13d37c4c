import { setKeys } from '../../src/document/edit.js';
import { getOwn } from '../../src/document/json.js';
import type { Schema } from '../../src/document/schema-types.js';
import type { OperationSelector } from '../../src/document/selector.js';
import type { Header, Reference } from '../../src/document/types.js';
import { throwIfErrors } from '../../src/pipeline/error.js';
import { errorAt, type Finding } from '../../src/pipeline/findings.js';
import { COMPONENT_NAME, checkOptions, closedObject } from '../../src/pipeline/options.js';
import { selectorSchema } from '../../src/pipeline/select.js';

/** A team's error responses, as plain data. */
export interface ErrorPreset {
  /** The media type of the bodies. Default: `application/json`. */
  mediaType?: string;
  /** Component schemas, added where they are used. They may `$ref` each other. */
  schemas?: Record<string, Schema>;
  /** The name of the body's schema. Default: the first of `schemas`. */
  schema?: string;
  /** By status: `404`, a range such as `5XX`, or `default`. */
  responses: Record<string, PresetResponse>;
}

export interface PresetResponse {
  description: string;
  /** Its name under `components.responses`. Default: the status's own, such as `NotFound`. */
  name?: string;
  /** The name of its body's schema, if not the preset's. */
  schema?: string;
  example?: unknown;
  headers?: Record<string, Header | Reference>;
  /** The operations that get it. Default: all. */
  when?: OperationSelector;
  /** Add it only when `codes` names it. */
  optIn?: boolean;
}

export interface PresetChanges extends Omit<ErrorPreset, 'responses'> {
  /** A new status is added, the given fields of a known one are replaced, and `null` drops one. */
  responses?: Record<string, Partial<PresetResponse> | null>;
}

const RESPONSE_FIELDS = {
  description: { type: 'string' },
  name: { ...COMPONENT_NAME, description: 'Its name under components.responses.' },
  schema: { type: 'string', description: "The name of its body's schema, if not the preset's." },
  example: {},
  headers: { type: 'object', additionalProperties: { type: 'object' } },
  when: selectorSchema('The operations that get this response.'),
  optIn: { type: 'boolean', description: 'Add it only when "codes" names it.' },
};

function presetFields(response: object) {
  return {
    mediaType: { type: 'string' },
    schemas: { type: 'object', propertyNames: COMPONENT_NAME, additionalProperties: { type: 'object' } },
    schema: { type: 'string', description: "The name of the body's schema." },
    responses: {
      type: 'object',
      propertyNames: { pattern: '^([1-5]([0-9][0-9]|XX)|default)$' },
      additionalProperties: response,
    },
  };
}

export const CHANGES_FIELDS = presetFields({ ...closedObject(RESPONSE_FIELDS), type: ['object', 'null'] });

const PRESET_SCHEMA = closedObject(presetFields(closedObject(RESPONSE_FIELDS, ['description'])), [
  'responses',
]);

/** A new preset: `base` with statuses added, changed or dropped, and schemas added or replaced. */
export function extendPreset(base: ErrorPreset, changes: PresetChanges): ErrorPreset {
  throwIfErrors([...checkPreset(base), ...checkOptions(changes, closedObject(CHANGES_FIELDS))]);
  const { schemas = {}, responses = {}, ...settings } = changes;
  const changedResponses = Object.entries(responses).map(
    ([status, change]) =>
      [status, change ? setKeys(base.responses[status] ?? {}, Object.entries(change)) : undefined] as const,
  );
  const preset = {
    ...base,
    ...settings,
    schemas: setKeys(base.schemas ?? {}, Object.entries(schemas)),
    responses: setKeys(base.responses, changedResponses),
  };
  const drops = Object.keys(responses).filter((status) => responses[status] === null);
  throwIfErrors([
    ...drops.flatMap((status) => unknownStatus(status, base, `/responses/${status}`)),
    ...checkPreset(preset),
  ]);
  return preset;
}

export function checkPreset(preset: unknown): Finding[] {
  return checkOptions(preset, PRESET_SCHEMA);
}

export function unknownStatus(status: string, preset: ErrorPreset, pointer: string): Finding[] {
  if (getOwn(preset.responses, status) !== undefined) return [];
  const hint = `It has: ${Object.keys(preset.responses).join(', ')}.`;
  return [errorAt(pointer, 'invalid-option', `The preset has no status ${status}.`, hint)];
}
