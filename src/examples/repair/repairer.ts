/** Repairs a value from the outside in, trying first what changes the least. */
import { isContainer, isObject, type JsonContainer, type JsonObject } from '../../document/json.js';
import { joinPointer } from '../../document/pointer.js';
import type { Checker } from '../../schema/checker.js';
import { possibleParts, schemasForKey } from '../../schema/parts.js';
import type { Direction } from '../../schema/scope.js';
import { readingsOf } from './alternatives.js';
import { repairArray } from './arrays.js';
import { approximations, equivalents } from './conversions.js';
import { repairObject, withRenames } from './objects.js';
import { listOf, type Spelled, setSpelled } from './spelled.js';
import {
  childOf,
  countValues,
  type Repair,
  type Repaired,
  type Repairer,
  type Subject,
  show,
  unchanged,
} from './types.js';

export type Generate = (
  schemas: readonly unknown[],
  name: string,
  direction?: Direction,
) => Spelled | undefined;

const MOST_READINGS = 6;
/** Alternatives within alternatives multiply. After this many steps for each value, only the closest is tried. */
const STEPS_PER_VALUE = 40;

/** For one example. With `generate`, repairs may change the meaning. */
export function createRepairer(
  example: unknown,
  checker: Checker,
  direction: Direction | undefined,
  generate?: Generate,
): Repairer {
  const { dialect } = checker;
  const all = generate !== undefined;
  const repairer: Repairer = {
    dialect,
    direction,
    all,
    fits,
    repair,
    generate: (schemas, name) => generate?.(schemas, name, direction),
  };
  let stepsLeft = STEPS_PER_VALUE * (countValues(example) + 10);
  /** A schema that is a list of itself would take wrapping without end. */
  const wrapping: string[] = [];

  function check({ value, spelling }: Spelled, schemas: readonly unknown[]) {
    return checker.check({ value: allOf(schemas), pointer: '' }, { value, spelling, direction });
  }

  function fits(value: Spelled, schemas: readonly unknown[]): boolean {
    return schemas.length === 0 || check(value, schemas).status !== 'invalid';
  }

  function repair(subject: Subject, schemas: readonly unknown[]): Repaired {
    stepsLeft--;
    if (fits(subject, schemas)) {
      const renamed = all ? renameWithin(subject, schemas) : unchanged(subject);
      return renamed.repairs.length === 0 || fits(renamed, schemas) ? renamed : unchanged(subject);
    }
    const inPlace = repairMembers(subject, schemas);
    if (inPlace && fits(inPlace, schemas) && inPlace.repairs.every(({ loss }) => loss === 0)) return inPlace;
    for (const candidate of candidates(subject, schemas, inPlace))
      if (fits(candidate, schemas)) return candidate;
    return inPlace ?? unchanged(subject);
  }

  function* candidates(
    subject: Subject,
    schemas: readonly unknown[],
    inPlace?: Repaired,
  ): Generator<Repaired> {
    const { value, pointer } = subject;
    const parts = possibleParts(schemas, dialect);
    const changed = (to: Spelled, loss = 0): Repaired => {
      const message = `${loss > 0 ? 'Replaced' : 'Changed'} ${subject.sourceText ?? show(subject)} ${loss > 0 ? 'with' : 'to'} ${show(to)}.`;
      return { value: to.value, spelling: to.spelling, repairs: [{ pointer, message, loss }] };
    };
    const converted = (to: Spelled): Repaired => {
      const inner = isContainer(to.value) ? repair({ ...subject, ...to }, schemas) : unchanged(to);
      return changed(inner, lossOf(inner));
    };
    const isEmpty = isContainer(value) && Object.keys(value).length === 0;
    // `[]` for `{}` and back again would never end.
    for (const other of equivalents(subject, parts)) yield isEmpty ? changed(other) : converted(other);
    if (inPlace) yield inPlace;
    // What could not be repaired within is the schema's fault, and no reason to give up the rest.
    if (!all || inPlace) return;

    for (const other of approximations(subject, parts)) yield converted(other);
    if (Array.isArray(value) && value.length > 0) {
      const first = repair(childOf(subject, 0), schemas);
      yield changed(first, lossOf(first) + countValues(value.slice(1)));
    }
    if (
      !isEmpty &&
      value !== null &&
      parts.some(isList) &&
      wrapping.filter((each) => each === pointer).length < 2
    ) {
      yield* wrapped(subject, schemas, parts, (list) => changed(list, lossOf(list)));
    }
    const generated = subject.suggest?.() ?? repairer.generate(schemas, subject.name);
    if (generated) yield changed(generated, Math.max(1, countValues(value)));
  }

  function* wrapped(
    subject: Subject,
    schemas: readonly unknown[],
    parts: readonly JsonObject[],
    report: (list: Repaired) => Repaired,
  ) {
    const { value, pointer } = subject;
    // `a,b` is how a list of names or numbers is written in a URL.
    const isJoined = typeof value === 'string' && /^[\w.:@-]+(,[\w.:@-]+)+$/.test(value);
    const items = isJoined ? value.split(',').map((each) => ({ value: each })) : [subject];
    const item = { ...subject, suggest: undefined };
    wrapping.push(pointer);
    const first = isJoined
      ? undefined
      : repair(item, schemasForKey(parts.filter(isList).slice(0, 1), 0, dialect));
    const list = repairMembers(
      { ...item, value: listOf(first ? [first] : items), spelling: undefined },
      schemas,
    );
    wrapping.pop();
    if (list) yield report({ ...list, repairs: [...(first?.repairs ?? []), ...list.repairs] });
  }

  /** The best that comes of keeping an object or list as one, if the schemas allow its type. */
  function repairMembers(subject: Subject, schemas: readonly unknown[]): Repaired | undefined {
    if (!isContainer(subject.value)) return undefined;
    const results: { repaired: Repaired; score: number; isValid: boolean }[] = [];
    for (const reading of readingsOf(subject.value, schemas, repairer)) {
      const isSettled = results.some(({ score, isValid }) => isValid && score > reading.score);
      if (isSettled || results.length >= (stepsLeft > 0 ? MOST_READINGS : 1)) break;
      const repaired = (isObject(subject.value) ? repairObject : repairArray)(subject, reading, repairer);
      results.push({ repaired, score: reading.score, isValid: fits(repaired, schemas) });
    }
    const [best] = results
      .filter(({ isValid }) => isValid)
      .map(({ repaired }) => repaired)
      .sort((a, b) => lossOf(a) - lossOf(b) || a.repairs.length - b.repairs.length);
    const [closest, next] = results;
    if (best || !closest) return best;
    // Half a repair is right only if it is clear which alternative was meant.
    return next?.score === closest.score ? unchanged(subject) : closest.repaired;
  }

  /** An open object is valid with a key that has been renamed since. */
  function renameWithin(subject: Subject, schemas: readonly unknown[]): Repaired {
    if (!isContainer(subject.value) || schemas.length === 0) return unchanged(subject);
    const known = possibleParts(schemas, dialect);
    const [reading] = isObject(subject.value) ? readingsOf(subject.value, schemas, repairer) : [];
    const { object, names, repairs } = reading
      ? withRenames(subject, reading.parts, known, repairer)
      : { object: subject.value as JsonContainer, names: new Map<string, string>(), repairs: [] as Repair[] };
    const edits: [string, Spelled][] = [];
    for (const key of Array.isArray(subject.value) ? subject.value.keys() : Object.keys(subject.value)) {
      const name = names.get(String(key));
      const child = childOf(subject, key);
      if (name === undefined && !isContainer(child.value)) continue;
      const repaired =
        name === undefined
          ? renameWithin(child, schemasForKey(known, key, dialect))
          : repair({ ...child, name }, schemasForKey(reading?.parts ?? [], name, dialect));
      if (repaired.repairs.length > 0) edits.push([joinPointer('', name ?? key), repaired]);
      for (const each of repaired.repairs) repairs.push(each);
    }
    return { ...setSpelled(object, edits), repairs };
  }

  return repairer;
}

/** One schema that stands for several. */
export function allOf(schemas: readonly unknown[]): unknown {
  return schemas.length === 1 ? schemas[0] : { allOf: [true, ...schemas] };
}

function isList({ type, items }: JsonObject): boolean {
  return [type].flat().includes('array') || items !== undefined;
}

function lossOf({ repairs }: Repaired): number {
  return repairs.reduce((sum, { loss }) => sum + loss, 0);
}
