/** Writes named examples into the media types and parameters that hold them. */
import { keepIfEqual, mapValues, removeKeys, setKey, setKeys } from '../../src/document/edit.js';
import { asObject, canHoldKeys, getOwn, type JsonObject } from '../../src/document/json.js';
import { isJsonMediaType } from '../../src/document/media-type.js';
import { firstAvailableName } from '../../src/document/names.js';
import { carrySpelling, noteSpelling } from '../../src/document/notation.js';
import { joinPointer, type Located, splitPointer } from '../../src/document/pointer.js';
import { versionOf } from '../../src/document/version.js';
import {
  checkExample,
  type Setting,
  settingOf,
  valueOfExampleObject,
} from '../../src/examples/check-example.js';
import { errorAt, type Finding, isError } from '../../src/pipeline/findings.js';
import { dereference, isReference } from '../../src/references/resolve.js';
import type { Direction } from '../../src/schema/scope.js';
import { checkComponent } from '../../src/validate/validate.js';
import { type InjectContext, parseAndCheckExample, reportUnmatched } from './check.js';
import type { NamedExamples } from './types.js';

export function fillParameter(
  parameter: Located<JsonObject>,
  examples: NamedExamples,
  option: string,
  injection: InjectContext,
): JsonObject {
  if (parameter.value.content !== undefined)
    return fillContent(parameter, examples, 'request', option, injection);
  return addExamples(parameter, settingOf(parameter, 'parameter', 'request'), examples, option, injection);
}

/**
 * The examples must fit the first JSON media type, or else the first of all.
 * Other media types get them too where they fit as they are.
 */
export function fillContent(
  { value: body, pointer }: Located<JsonObject>,
  examples: NamedExamples,
  direction: Direction,
  option: string,
  injection: InjectContext,
): JsonObject {
  const content = asObject(body.content);
  const names = Object.keys(content);
  const primary = names.find(isJsonMediaType) ?? names[0];
  if (primary === undefined) {
    reportUnmatched(
      pointer,
      `This ${direction} has no content to give examples of.`,
      undefined,
      option,
      injection,
    );
    return body;
  }

  const filledContent = mapValues(content, (mediaType, name) => {
    const place = joinPointer(pointer, 'content', name);
    const target = { value: asObject(dereference(injection.input, mediaType)?.value), pointer: place };
    const setting = settingOf(target, name, direction);
    const findings: Finding[] = [];
    const report = name === primary ? injection.report : (finding: Finding) => findings.push(finding);
    const filled = addExamples(target, setting, examples, option, { ...injection, report });
    const isSuited = name === primary || (findings.length === 0 && (isJsonMediaType(name) || setting.schema));
    return isSuited && filled !== target.value ? filled : mediaType;
  });
  return setKey(body, 'content', filledContent);
}

function addExamples(
  { value: target, pointer }: Located<JsonObject>,
  setting: Setting,
  examples: NamedExamples,
  option: string,
  injection: InjectContext,
): JsonObject {
  if (!canHoldKeys(target.examples)) return target;
  const existing = asObject(target.examples);
  const accepted = Object.entries(examples).flatMap(([name, value]): [string, unknown][] => {
    const current = getOwn(existing, name);
    if (injection.keepExisting && current !== undefined) return [];
    const place = { value: value as JsonObject, pointer: joinPointer(pointer, 'examples', name) };
    const example = checkExampleObject(place, setting, joinPointer(option, name), injection);
    return example ? [[name, keepIfEqual(current, example)]] : [];
  });
  if (accepted.length === 0) return target;

  // `example` may not stand beside `examples`, so one that is to be kept joins them.
  if (injection.keepExisting && target.example !== undefined) {
    const name = firstAvailableName('default', (each) => !Object.hasOwn({ ...existing, ...examples }, each));
    accepted.unshift([name, carrySpelling(target, 'example', { value: target.example }, 'value')]);
  }
  return setKey(removeKeys(target, 'example'), 'examples', setKeys(existing, accepted));
}

function checkExampleObject(
  place: Located<JsonObject>,
  setting: Setting,
  option: string,
  injection: InjectContext,
): JsonObject | undefined {
  const { input, report } = injection;
  const { value: object, pointer } = place;
  const findings = isReference(object)
    ? checkReference(object.$ref, pointer, setting, injection)
    : checkComponent('examples', object, versionOf(input), pointer, 'invalid-example');
  for (const finding of findings) report({ ...finding, option });
  if (findings.some(isError)) return undefined;

  const given = valueOfExampleObject(place);
  if (!given) return object;
  const field = String(splitPointer(given.pointer).at(-1));
  const example = parseAndCheckExample(given, setting, `${option}/${field}`, injection);
  if (!example) return undefined;
  if (example.value === given.value) return object;
  const parsed = setKey(object, field, example.value);
  if (example.spelling !== undefined) noteSpelling(parsed, field, example.spelling);
  return parsed;
}

function checkReference(
  $ref: string,
  pointer: string,
  setting: Setting,
  { input, checker }: InjectContext,
): Finding[] {
  const target = dereference(input, { $ref });
  if (!target) return [errorAt(pointer, 'dangling-ref', `The reference "${$ref}" points at no example.`)];
  const example = valueOfExampleObject(target);
  const violations = example ? checkExample(example, setting, checker).violations : [];
  return violations.map((violation) =>
    errorAt(violation.pointer, 'invalid-example', violation.message, violation.hint),
  );
}
