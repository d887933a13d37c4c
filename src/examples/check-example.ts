/** Judges one example in its setting. The audit and `injectExamples` both go through here. */
import { messageOf } from '../document/describe.js';
import { getOwn, type JsonContainer, type JsonObject } from '../document/json.js';
import { parseJsonText } from '../document/json-text.js';
import { isJsonMediaType, isPlainTextMediaType } from '../document/media-type.js';
import { spellingOf } from '../document/notation.js';
import type { Located } from '../document/pointer.js';
import { joinPointer } from '../document/pointer.js';
import type { Checker, Fault } from '../schema/checker.js';
import { admitsString, certainParts } from '../schema/parts.js';
import type { Direction, Obstacle } from '../schema/scope.js';

/** What an example has to fit. */
export interface Setting {
  readonly schema?: Located;
  /** 3.2's schema for each item of a stream. */
  readonly itemSchema?: Located;
  readonly direction: Direction;
  /** The media type, or `parameter` for a value that is serialized by style. Unset for a schema's own example. */
  readonly medium?: string;
}

export interface ExampleValue extends Located {
  /** `data` is never serialized, `serialized` always is, and `external` is a URL. Otherwise a string may be either. */
  readonly form?: 'data' | 'serialized' | 'external';
  readonly spelling?: string;
}

/** Pointers lead into the document. */
export interface Judgement {
  readonly status: 'valid' | 'invalid' | 'unchecked';
  readonly faults: readonly Fault[];
  readonly obstacles: readonly Obstacle[];
}

const EXAMPLE_FIELDS = [
  ['dataValue', 'data'],
  ['value', undefined],
  ['serializedValue', 'serialized'],
  ['externalValue', 'external'],
] as const;

export function exampleAt(
  container: JsonContainer,
  key: string | number,
  containerPointer: string,
): ExampleValue {
  const pointer = joinPointer(containerPointer, key);
  return { value: getOwn(container, key), pointer, spelling: spellingOf(container, key) };
}

/** The value that an Example Object gives, if it gives one. */
export function valueOfExampleObject({
  value: example,
  pointer,
}: Located<JsonObject>): ExampleValue | undefined {
  const [field, form] = EXAMPLE_FIELDS.find(([name]) => example[name] !== undefined) ?? [];
  return field && { ...exampleAt(example, field, pointer), form };
}

/** The setting that a media type, parameter or header gives its examples. */
export function settingOf(holder: Located<JsonObject>, medium: string, direction: Direction): Setting {
  const schemaAt = (field: string) =>
    holder.value[field] === undefined
      ? undefined
      : { value: holder.value[field], pointer: `${holder.pointer}/${field}` };
  return { schema: schemaAt('schema'), itemSchema: schemaAt('itemSchema'), medium, direction };
}

export function judgeExample(example: ExampleValue, setting: Setting, checker: Checker): Judgement {
  const { value, pointer, form } = example;
  const { schema, itemSchema, medium = '', direction } = setting;
  if (form === 'external') return unchecked(pointer, 'An externalValue is never fetched');
  if (form === 'serialized' && isJsonMediaType(medium)) return judgeJsonText(example, setting, checker);
  if (isOpaqueText(example, setting, checker)) {
    const what = medium.includes('/') ? `text for ${medium}` : 'serialized text';
    return unchecked(pointer, `This is ${what}, which a schema does not describe`);
  }

  const checks: [Located, ExampleValue][] = schema ? [[schema, example]] : [];
  if (itemSchema && Array.isArray(value)) {
    for (const index of value.keys()) checks.push([itemSchema, exampleAt(value, index, pointer)]);
  } else if (itemSchema && !schema) checks.push([itemSchema, example]);

  const faults: Fault[] = [];
  const obstacles: Obstacle[] = [];
  for (const [against, subject] of checks) {
    const verdict = checker.check(against, { value: subject.value, spelling: subject.spelling, direction });
    for (const fault of verdict.faults) faults.push({ ...fault, pointer: subject.pointer + fault.pointer });
    for (const obstacle of verdict.obstacles) obstacles.push(obstacle);
  }
  return {
    status: faults.length > 0 ? 'invalid' : obstacles.length > 0 ? 'unchecked' : 'valid',
    faults,
    obstacles,
  };
}

function judgeJsonText(example: ExampleValue, setting: Setting, checker: Checker): Judgement {
  const { pointer } = example;
  try {
    return judgeExample({ ...parseJsonText(String(example.value)), pointer, form: 'data' }, setting, checker);
  } catch (error) {
    const message = `Expected JSON text for ${setting.medium}. ${messageOf(error)}.`;
    return {
      status: 'invalid',
      faults: [{ keyword: 'json', pointer, schemaPointer: '', message }],
      obstacles: [],
    };
  }
}

/** Whether a string shows how the value is sent (XML, CSV, `a,b,c`), and so is not the value itself. */
function isOpaqueText({ value, form }: ExampleValue, setting: Setting, { dialect }: Checker): boolean {
  const { schema, itemSchema, medium } = setting;
  if (typeof value !== 'string' || form === 'data' || !(schema || itemSchema)) return false;
  if (form === 'serialized' || !schema) return true;
  if (medium !== undefined && isJsonMediaType(medium)) return false;
  const parts = certainParts([schema.value], dialect);
  const wantsData = !admitsString(schema.value, dialect);
  if (medium === undefined) return wantsData && value.startsWith('<') && parts.some((part) => part.xml);
  if (medium === 'parameter') return parts.some(({ type }) => type === 'array' || type === 'object');
  return wantsData || !(isPlainTextMediaType(medium) || medium === '*/*');
}

function unchecked(pointer: string, reason: string): Judgement {
  const message = `${reason}, so the example is unchecked.`;
  return { status: 'unchecked', faults: [], obstacles: [{ code: 'unchecked-example', pointer, message }] };
}
