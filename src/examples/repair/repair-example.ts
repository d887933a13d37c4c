/** Repairs one example, and checks the result against every place that uses it. */
import { toPlainJson } from '../../document/edit.js';
import { isJsonMediaType } from '../../document/media-type.js';
import type { Checker } from '../../schema/checker.js';
import { admitsString } from '../../schema/parts.js';
import { type ExampleValue, type Judgement, judgeExample, type Setting } from '../check-example.js';
import { createRepairer, type Generate } from './repairer.js';
import type { Spelled } from './spelled.js';
import { type Repair, type Repaired, show } from './types.js';
import { valueMeantBy } from './wrappers.js';

export interface ExampleUse {
  readonly setting: Setting;
  readonly checker: Checker;
  /** What the example is of, which generated values should suit. */
  readonly name?: string;
  /** Given if repairs may change the meaning. */
  readonly generate?: Generate;
}

export interface WrittenExample extends ExampleValue {
  readonly sourceText?: string;
}

/** Of the uses of a shared example that disagree, this many are tried alone. */
const MOST_TRIED_ALONE = 4;
const MOST_ROUNDS = 4;

/** Nothing unless something could be repaired without making any use worse. */
export function repairExample(written: WrittenExample, uses: readonly ExampleUse[]): Repaired | undefined {
  if (written.form === 'external' || written.form === 'serialized') return undefined;
  let example = { ...written, value: toPlainJson(written.value) };
  const judge = ({ value, spelling }: Spelled) =>
    uses.map(({ setting, checker }) => judgeExample({ ...written, value, spelling }, setting, checker));
  let before = judge(example);
  let repairs: readonly Repair[] = [];

  // One repair may clear the way for another, and a second run must find nothing to do.
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const failing = uses.filter((_, index) => before[index]?.status === 'invalid');
    const groups = [uses, ...(uses.length > 1 ? failing.slice(0, MOST_TRIED_ALONE).map((use) => [use]) : [])];
    const start = repairs;
    for (const group of groups) {
      const repaired = attempt(example, group, failing.length > 0);
      const after = repaired && judge(repaired);
      if (!repaired || !after?.every((each, index) => isNoWorse(each, before[index]))) continue;
      if (failing.length > 0 && countFaults(after) >= countFaults(before)) continue;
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
  const { checker, name = '' } = first;
  // The schemas of another document cannot be applied together with these.
  const settings = uses.filter((use) => use.checker === checker).map(({ setting }) => setting);
  const schemas = settings.flatMap((setting) => schemasOf(setting, example.value));
  const generate = settings.some((setting) => isText(example, setting, checker)) ? undefined : first.generate;
  const meant = valueMeantBy(example.value, schemas, checker.dialect);
  if (!isInvalid && !meant && !generate) return undefined;

  const directions = new Set(settings.map(({ direction }) => direction));
  const repairer = createRepairer(
    example.value,
    checker,
    directions.size === 1 ? first.setting.direction : undefined,
    generate,
  );
  const subject = { ...example, name };
  if (meant === 'unknown') return undefined;
  if (meant) {
    const inner = repairer.repair({ ...subject, spelling: undefined, ...meant }, schemas);
    const message = `Changed ${show(example)} to ${show(inner)}.`;
    const isRepaired = repairer.fits(inner, schemas);
    return isRepaired
      ? { ...inner, repairs: [{ pointer: example.pointer, message, loss: 0 }, ...inner.repairs] }
      : undefined;
  }
  const repaired = repairer.repair(subject, schemas);
  return repaired.repairs.length > 0 ? repaired : undefined;
}

function schemasOf({ schema, itemSchema }: Setting, value: unknown): unknown[] {
  const own = schema ? [schema.value] : [];
  if (!itemSchema) return own;
  return Array.isArray(value) || schema ? [...own, { items: itemSchema.value }] : [itemSchema.value];
}

/** Whether a string shows how a value is sent, such as XML or a form. A generated value would not do for it. */
function isText({ value, form }: ExampleValue, { schema, medium }: Setting, { dialect }: Checker): boolean {
  if (typeof value !== 'string' || form === 'data' || !medium?.includes('/') || isJsonMediaType(medium))
    return false;
  return !schema || !admitsString(schema.value, dialect);
}

function isNoWorse(after: Judgement, before: Judgement | undefined): boolean {
  if (after.status === 'valid') return true;
  const known = new Set(before?.faults.map(({ message }) => message));
  return (
    before?.status !== 'valid' &&
    after.faults.length <= (before?.faults.length ?? 0) &&
    after.faults.every(({ message }) => known.has(message))
  );
}

function countFaults(judgements: readonly Judgement[]): number {
  return judgements.reduce((count, { faults }) => count + faults.length, 0);
}
