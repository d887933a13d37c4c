import { removeKeys, setKeys } from '../../src/document/edit.js';
import { asObject, getOwn } from '../../src/document/json.js';
import { didYouMean } from '../../src/document/nearest-name.js';
import { joinPointer } from '../../src/document/pointer.js';
import type { Schema } from '../../src/document/schema-types.js';
import type { OperationSelector } from '../../src/document/selector.js';
import type { Header, Reference } from '../../src/document/types.js';
import { throwIfErrors } from '../../src/pipeline/error.js';
import { errorAt, type Finding, type FindingCode } from '../../src/pipeline/findings.js';
import { checkOptions, closedObject } from '../../src/pipeline/options.js';
import { CHANGES_FIELDS, CONTENT_FIELDS, PRESET_SCHEMA } from './preset-schema.js';

/** A team's error responses, as plain data. */
export interface ErrorPreset<Entry = PresetResponse | PresetReference> {
  /** The media type of the bodies. Default: `application/json`. `false` is no body. */
  mediaType?: string | false;
  /** Component schemas, added where they are used. They may `$ref` each other. */
  schemas?: Record<string, Schema>;
  /** The name of the body's schema. Default: the first of `schemas`. */
  schema?: string;
  /** By status: `404`, a range such as `5XX`, or `default`. */
  responses: Record<string, Entry>;
  /** The catalogue of business errors, by name. An operation gets one by its `when`, or by `x-errors`. */
  errors?: Record<string, BusinessError>;
}

export interface PresetResponse {
  description: string;
  /** Its name under `components.responses`. Default: the status's own, such as `NotFound`. */
  name?: string;
  /** The media type of its body, if not the preset's. `false` is no body. */
  mediaType?: string | false;
  /** Its body's schema or the name of that, if not the preset's. */
  schema?: string | Schema;
  example?: unknown;
  headers?: Record<string, Header | Reference>;
  /** The operations that get it. Default: all. */
  when?: OperationSelector;
  /** Add it only when `codes` names it. */
  optIn?: boolean;
}

/** A response that the document has. */
export interface PresetReference extends Pick<PresetResponse, 'when' | 'optIn'> {
  $ref: string;
}

/** One cause of a status. It becomes a named example of that status's response. */
export interface BusinessError {
  status: number | string;
  summary: string;
  description?: string;
  /** What differs from the status's own example. */
  example?: unknown;
  /** The operations that get it, besides those that name it in `x-errors`. */
  when?: OperationSelector;
}

export interface PresetChanges extends Omit<ErrorPreset, 'responses' | 'errors'> {
  /** A new status is added, the given fields of a known one are replaced, and `null` drops one. */
  responses?: Record<string, Partial<PresetResponse | PresetReference> | null>;
  /** Changes to the catalogue, in the same way. */
  errors?: Record<string, Partial<BusinessError> | null>;
}

/** A new preset: `base` with statuses and errors added, changed or dropped, and schemas added or replaced. */
export function extendPreset(base: ErrorPreset, changes: PresetChanges): ErrorPreset {
  throwIfErrors([...checkPreset(base), ...checkOptions(changes, closedObject(CHANGES_FIELDS))]);
  const { schemas = {}, responses = {}, errors, ...settings } = changes;
  const preset = {
    ...base,
    ...settings,
    schemas: setKeys(base.schemas ?? {}, Object.entries(schemas)),
    responses: applyChanges(base.responses, responses),
    ...(errors && { errors: applyChanges(base.errors ?? {}, errors) }),
  };
  const dropsOf = (section: object = {}) =>
    Object.keys(section).filter((key) => getOwn(section, key) === null);
  throwIfErrors([
    ...dropsOf(responses).flatMap((status) => unknownStatus(status, base, `/responses/${status}`)),
    ...dropsOf(errors).flatMap((name) =>
      unknownError(name, base, joinPointer('/errors', name), 'invalid-option'),
    ),
    ...checkPreset(preset),
  ]);
  return preset;
}

function applyChanges<Entries extends object>(
  entries: Entries,
  changes: Record<string, object | null>,
): Entries {
  const changed = Object.entries(changes).map(([key, change]) => {
    if (!change) return [key, undefined] as const;
    // A reference and a response of the preset's own take each other's place.
    const hasContent = Object.keys(change).some((field) => field in CONTENT_FIELDS);
    const replaced = '$ref' in change ? Object.keys(CONTENT_FIELDS) : hasContent ? ['$ref'] : [];
    return [
      key,
      setKeys(removeKeys(asObject(getOwn(entries, key)), ...replaced), Object.entries(change)),
    ] as const;
  });
  return setKeys(entries, changed);
}

export function checkPreset(preset: unknown): Finding[] {
  return checkOptions(preset, PRESET_SCHEMA);
}

export function unknownStatus(status: string, preset: ErrorPreset, pointer: string): Finding[] {
  if (getOwn(preset.responses, status) !== undefined) return [];
  const hint = `It has: ${Object.keys(preset.responses).join(', ')}.`;
  return [errorAt(pointer, 'invalid-option', `The preset has no status ${status}.`, hint)];
}

export function unknownError(
  name: string,
  { errors = {} }: ErrorPreset,
  pointer: string,
  code: FindingCode,
  known: readonly string[] = Object.keys(errors),
): Finding[] {
  if (getOwn(errors, name) !== undefined) return [];
  return [errorAt(pointer, code, `The preset has no error named "${name}".`, didYouMean(name, known))];
}
