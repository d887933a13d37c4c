/** Checks one example against what it has to fit. The audit and `injectExamples` both go through here. */
import { messageOf, quote } from '../document/describe.js';
import { getOwn, type JsonContainer, type JsonObject } from '../document/json.js';
import { isJsonMediaType } from '../document/media-type.js';
import { hasMissingFile, spellingOf } from '../document/notation.js';
import { joinPointer, type Located, splitPointer } from '../document/pointer.js';
import { type Checker, statusOf, type Violation } from '../schema/checker.js';
import type { Direction, SchemaFinding, Scope } from '../schema/scope.js';
import { type Content, readText } from './serialized.js';

/** What an example has to fit. */
export interface Setting extends Content {
  readonly direction: Direction;
}

export interface ExampleValue extends Located {
  /** `data` is never serialized, `serialized` always is, and `external` is a URL. Otherwise a string may be either. */
  readonly form?: 'data' | 'serialized' | 'external';
  readonly spelling?: string;
}

/** Pointers lead into the document. */
export interface ExampleResult {
  readonly status: 'valid' | 'invalid' | 'unchecked';
  readonly violations: readonly Violation[];
  readonly schemaFindings: readonly SchemaFinding[];
  readonly matches: readonly Match[];
}

/** The schemas that apply within an example, or within one item of a stream. */
export interface Match extends Located {
  readonly schema: unknown;
  /** Whether the value was read from a string, into which no pointer leads. */
  readonly isText: boolean;
  readonly scopes: readonly Scope[];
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
  form?: ExampleValue['form'],
): ExampleValue {
  const pointer = joinPointer(containerPointer, key);
  return { value: getOwn(container, key), pointer, spelling: spellingOf(container, key), form };
}

/** The value that an Example Object gives, if it gives one. */
export function valueOfExampleObject({
  value: example,
  pointer,
}: Located<JsonObject>): ExampleValue | undefined {
  const [field, form] = valueFieldOf(example) ?? [];
  return field && exampleAt(example, field, pointer, form);
}

/** The field that has an Example Object's value, and the form of that value. */
export function valueFieldOf(example: JsonObject) {
  const entry = EXAMPLE_FIELDS.find(([name]) => example[name] !== undefined);
  return entry?.[1] === 'external' && hasMissingFile(example) ? undefined : entry;
}

/** The setting that a media type, parameter or header gives its examples. */
export function settingOf(holder: Located<JsonObject>, medium: string, direction: Direction): Setting {
  const schemaAt = (field: string) =>
    holder.value[field] === undefined
      ? undefined
      : { value: holder.value[field], pointer: `${holder.pointer}/${field}` };
  return {
    schema: schemaAt('schema'),
    itemSchema: schemaAt('itemSchema'),
    medium,
    direction,
    holder: holder.value,
  };
}

export function checkExample(example: ExampleValue, setting: Setting, checker: Checker): ExampleResult {
  const { value, pointer, form } = example;
  const { schema, itemSchema, medium = '' } = setting;
  if (form === 'external') return unchecked(pointer, 'An externalValue is never fetched');
  let reading: ReturnType<typeof readText> = 'itself';
  try {
    if (typeof value === 'string' && form !== 'data')
      reading = readText(value, form === 'serialized', setting, checker);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const message = `Expected JSON text for ${medium}. ${messageOf(error)}.`;
    const violations = [{ keyword: 'json', pointer, schemaPointer: '', message }];
    return { status: 'invalid', violations, schemaFindings: [], matches: [] };
  }
  if (!schema && !itemSchema) return { status: 'unchecked', violations: [], schemaFindings: [], matches: [] };
  if (reading === 'itself') return checkData(example, setting, checker, false);
  if (reading === 'unreadable') {
    const what = medium.includes('/') ? `text for ${medium}` : 'serialized text';
    return unchecked(pointer, `This is ${what}, which a schema does not describe`);
  }

  const asRead =
    reading.isSchemaPerItem && !itemSchema ? { ...setting, schema: undefined, itemSchema: schema } : setting;
  const result = checkData({ ...reading, pointer }, asRead, checker, true);
  if (reading.uncheckedBecause && result.status === 'valid')
    return unchecked(pointer, reading.uncheckedBecause);
  // A violation in JSON text keeps the pointer that stored baselines have for it.
  if (isJsonMediaType(medium)) return result;
  return { ...result, violations: result.violations.map((violation) => inText(violation, pointer)) };
}

function checkData(
  example: ExampleValue,
  setting: Setting,
  checker: Checker,
  isText: boolean,
): ExampleResult {
  const { value, pointer } = example;
  const { schema, itemSchema, direction } = setting;
  const checks: [Located, ExampleValue][] = schema ? [[schema, example]] : [];
  if (itemSchema && Array.isArray(value)) {
    for (const index of value.keys()) checks.push([itemSchema, exampleAt(value, index, pointer)]);
  } else if (itemSchema && !schema) checks.push([itemSchema, example]);

  const violations: Violation[] = [];
  const schemaFindings: SchemaFinding[] = [];
  const matches: Match[] = [];
  for (const [against, subject] of checks) {
    const verdict = checker.check(against, { value: subject.value, spelling: subject.spelling, direction });
    for (const violation of verdict.violations)
      violations.push({ ...violation, pointer: subject.pointer + violation.pointer });
    for (const schemaFinding of verdict.schemaFindings) schemaFindings.push(schemaFinding);
    const place = isText ? pointer : subject.pointer;
    matches.push({
      value: subject.value,
      schema: against.value,
      pointer: place,
      isText,
      scopes: verdict.scopes,
    });
  }
  return { status: statusOf(violations, schemaFindings), violations, schemaFindings, matches };
}

/** A pointer cannot lead into a string, so the message says where in the text the violation is. */
function inText(violation: Violation, pointer: string): Violation {
  const steps = splitPointer(violation.pointer.slice(pointer.length)).map((key) =>
    /^\d+$/.test(key) ? `item ${Number(key) + 1}` : quote(key),
  );
  const message =
    steps.length > 0 ? `In ${steps.reverse().join(' of ')}: ${violation.message}` : violation.message;
  // Advice on quotes and brackets is for data.
  const hint = violation.keyword === 'type' ? undefined : violation.hint;
  return { ...violation, keyword: 'text', key: undefined, scope: undefined, pointer, message, hint };
}

function unchecked(pointer: string, reason: string): ExampleResult {
  const message = `${reason}, so the example is unchecked.`;
  const schemaFindings = [{ code: 'unchecked-example', pointer, message } as const];
  return { status: 'unchecked', violations: [], schemaFindings, matches: [] };
}
