/** Repairs one example, and checks the result against every place that uses it. */
import { toPlainJson } from '../../document/edit.js';
import type { Checker } from '../../schema/checker.js';
import { checkExample, type ExampleResult, type ExampleValue, type Setting } from '../check-example.js';
import { readText } from '../serialized.js';
import { listUndeclared } from '../undeclared.js';
import { createRepairer, type Generate } from './repairer.js';
import {
  after,
  changed,
  countValues,
  lossOf,
  memberOf,
  type Repair,
  type Repaired,
  removal,
  type Subject,
} from './repairs.js';
import { type Spelled, setSpelled } from './spelled.js';
import { writeLike } from './text.js';
import { valueMeantBy } from './wrappers.js';

export interface ExampleUse {
  readonly setting: Setting;
  readonly checker: Checker;
  /** What the example is of, which generated values should suit. */
  readonly name?: string;
  /** Given if repairs may change the meaning. */
  readonly generate?: Generate;
  /** Given if keys that none of these schemas declares are to be dropped. */
  readonly declaring?: readonly unknown[];
}

export interface WrittenExample extends ExampleValue {
  readonly sourceText?: string;
}

/** A shared example is repaired for some of its uses at once, or else for one. It is checked against all. */
const MOST_TRIED_TOGETHER = 16;
const MOST_TRIED_ALONE = 4;
const MOST_ROUNDS = 5;

/** Nothing unless something could be repaired without making any use worse. */
export function repairExample(written: WrittenExample, uses: readonly ExampleUse[]): Repaired | undefined {
  if (written.form === 'external') return undefined;
  let example = { ...written, value: toPlainJson(written.value) };
  const check = ({ value, spelling }: Spelled) =>
    uses.map(({ setting, checker }) => checkExample({ ...written, value, spelling }, setting, checker));
  let before = check(example);
  let repairs: readonly Repair[] = [];

  // One repair may clear the way for another, and a second run must find nothing to do.
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const failing = uses.filter((_, index) => before[index]?.status === 'invalid');
    const groups = [uses, ...(uses.length > 1 ? failing.slice(0, MOST_TRIED_ALONE).map((use) => [use]) : [])];
    const start = repairs;
    for (const group of groups) {
      const repaired = attempt(example, group, failing.length > 0);
      const after = repaired && check(repaired);
      if (!repaired || !after?.every((each, index) => isNoWorse(each, before[index]))) continue;
      if (failing.length > 0 && countViolations(after) >= countViolations(before)) continue;
      example = { ...example, value: repaired.value, spelling: repaired.spelling, sourceText: undefined };
      [before, repairs] = [after, [...repairs, ...repaired.repairs]];
      break;
    }
    if (repairs === start) break;
  }
  return repairs.length > 0 ? { value: example.value, spelling: example.spelling, repairs } : undefined;
}

function attempt(
  example: WrittenExample,
  uses: readonly ExampleUse[],
  isInvalid: boolean,
): Repaired | undefined {
  const [first] = uses;
  if (!first) return undefined;
  const { setting, checker } = first;
  const { value, form, pointer } = example;
  let reading: ReturnType<typeof readText> = 'itself';
  try {
    if (typeof value === 'string' && form !== 'data')
      reading = readText(value, form === 'serialized', setting, checker);
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
  if (reading === 'unreadable') return undefined;
  // The schemas of another document cannot be applied together with these.
  const alike = uses.filter((use) => use.checker === checker);
  if (reading === 'itself') return repairData(example, first, alike, isInvalid);

  const perItem = { ...first, setting: { ...setting, schema: undefined, itemSchema: setting.schema } };
  const use = reading.isSchemaPerItem && !setting.itemSchema ? perItem : first;
  const repaired = repairData({ pointer, ...reading }, use, [use], isInvalid);
  const text = repaired && writeLike(example, setting.medium ?? '', repaired);
  // No pointer leads into a string.
  return text && { ...text, repairs: repaired.repairs.map((repair) => ({ ...repair, pointer })) };
}

function repairData(
  example: WrittenExample,
  first: ExampleUse,
  uses: readonly ExampleUse[],
  isInvalid: boolean,
): Repaired | undefined {
  const { checker, generate, name = '' } = first;
  const schemas = uses
    .slice(0, MOST_TRIED_TOGETHER)
    .flatMap(({ setting }) => schemasOf(setting, example.value));
  const meant = valueMeantBy(example.value, schemas, checker.dialect);
  if (meant === 'unknown' || (!isInvalid && !meant && !generate)) return undefined;

  const isOneWay = uses.every(({ setting }) => setting.direction === first.setting.direction);
  const direction = isOneWay ? first.setting.direction : undefined;
  const subject = { ...example, name };
  const repair = (isLastResort: boolean) => {
    const repairer = createRepairer(example.value, { checker, direction, generate, isLastResort });
    const repaired = meant
      ? after(changed(subject, meant), repairer.repair({ pointer: example.pointer, name, ...meant }, schemas))
      : repairer.repair(subject, schemas);
    const fits = (!isInvalid && !meant) || repairer.fits(repaired, schemas);
    return { ...repaired, fits, isRight: fits || repairer.isOnlyAmbiguous(repaired, schemas) };
  };
  const repaired = repair(false);
  const forced = generate && !repaired.isRight ? repair(true) : undefined;
  // To fit a schema that contradicts itself, at most half of the values are given up.
  if (forced?.fits && (lossOf(forced) - lossOf(repaired)) * 2 <= countValues(forced.value) + lossOf(forced))
    return forced;
  if (repaired.repairs.length > 0) return repaired.fits || !meant ? repaired : undefined;
  return repaired.fits ? withoutUndeclared(subject, uses) : undefined;
}

function schemasOf({ schema, itemSchema }: Setting, value: unknown): unknown[] {
  const own = schema ? [schema.value] : [];
  if (!itemSchema) return own;
  return Array.isArray(value) || schema ? [...own, { items: itemSchema.value }] : [itemSchema.value];
}

function withoutUndeclared(subject: Subject, uses: readonly ExampleUse[]): Repaired | undefined {
  const [first] = uses;
  if (!first || uses.some(({ declaring }) => !declaring)) return undefined;
  const schemas = uses.flatMap(({ declaring = [] }) => declaring);
  const undeclared = [...listUndeclared(subject.value, schemas, first.checker.dialect)];
  const { value } = setSpelled(
    subject.value,
    undeclared.map(({ pointer }) => [pointer, { value: undefined }]),
  );
  // An example with no declared key at all is kept, since nothing would be left of it.
  if (undeclared.length === 0 || countValues(value) === 0) return undefined;
  const repairs = undeclared.map(({ pointer, name, object }) =>
    removal({ ...memberOf(object, name), pointer: subject.pointer + pointer, name }, name),
  );
  return { value, repairs };
}

function isNoWorse(now: ExampleResult, before: ExampleResult | undefined): boolean {
  if (now.status === 'valid') return true;
  const known = new Set(before?.violations.map(({ message }) => message));
  return (
    before?.status !== 'valid' &&
    now.violations.length <= (before?.violations.length ?? 0) &&
    now.violations.every(({ message }) => known.has(message))
  );
}

function countViolations(results: readonly ExampleResult[]): number {
  return results.reduce((count, { violations }) => count + violations.length, 0);
}
