/** Repairs a value from the outside in, trying first what changes the least. */

import { asList, isContainer, isObject, type JsonObject } from '../../document/json.js';
import type { Checker } from '../../schema/checker.js';
import { certainParts } from '../../schema/parts.js';
import type { Direction } from '../../schema/scope.js';
import { chooseBranches } from './alternatives.js';
import { repairArray } from './arrays.js';
import { repairObject } from './objects.js';
import { renameWithin } from './renames.js';
import { countValues, lossOf, type Repaired, type Repairer, type Subject, unchanged } from './repairs.js';
import { equivalentValues, otherLevels, otherValues, singleChanges } from './replacements.js';
import type { Spelled } from './spelled.js';

export type Generate = (
  schemas: readonly unknown[],
  name: string,
  direction?: Direction,
  status?: number,
) => Spelled | undefined;

interface RepairerOptions {
  readonly checker: Checker;
  readonly direction: Direction | undefined;
  /** Given if repairs may change the meaning. */
  readonly generate?: Generate;
  readonly isLastResort?: boolean;
}

const MOST_CHOICES = 6;
/** Alternatives within alternatives multiply. After this many steps for each value, only the closest is tried. */
const STEPS_PER_VALUE = 40;
/** A schema that is a list of itself would take wrapping without end. */
const MOST_NESTED_REPLACEMENTS = 5;

/** A repairer serves one example. */
export function createRepairer(
  example: unknown,
  { checker, direction, generate, isLastResort = false }: RepairerOptions,
): Repairer {
  const { dialect } = checker;
  const all = generate !== undefined;
  const repairer: Repairer = {
    dialect,
    direction,
    all,
    isLastResort,
    fits,
    isOnlyAmbiguous,
    repair,
    generate: (schemas, name) => generate?.(schemas, name, direction),
  };
  const idOf = createNumbering();
  const results = new Map<string, Repaired>();
  let nesting = 0;
  let stepsLeft = STEPS_PER_VALUE * (countValues(example) + 10);

  function check({ value, spelling }: Spelled, schemas: readonly unknown[]) {
    return checker.check({ value: allOf(schemas), pointer: '' }, { value, spelling, direction });
  }

  function fits(value: Spelled, schemas: readonly unknown[]): boolean {
    return schemas.length === 0 || check(value, schemas).status !== 'invalid';
  }

  function isOnlyAmbiguous(value: Spelled, schemas: readonly unknown[]): boolean {
    return check(value, schemas).violations.every(({ keyword, scope }) => {
      if (keyword !== 'oneOf' || !scope || isContainer(scope.value)) return false;
      return asList(scope.schema.oneOf).some((branch) => fits({ value: scope.value }, [branch]));
    });
  }

  /** The branches of an alternative often give a property the same schema, so each result is kept. */
  function repair(subject: Subject, schemas: readonly unknown[]): Repaired {
    if (!isContainer(subject.value) || schemas.includes(false)) return repairAfresh(subject, schemas);
    const key = `${[subject.value, ...certainParts(schemas, dialect).filter(saysMoreThanRef)].map(idOf)} ${subject.pointer}`;
    const result = results.get(key) ?? repairAfresh(subject, schemas);
    results.set(key, result);
    return result;
  }

  function repairAfresh(subject: Subject, schemas: readonly unknown[]): Repaired {
    stepsLeft--;
    if (fits(subject, schemas)) {
      const renamed = all ? renameWithin(subject, schemas, repairer) : unchanged(subject);
      return renamed.repairs.length === 0 || fits(renamed, schemas) ? renamed : unchanged(subject);
    }
    const inPlace = repairMembers(subject, schemas);
    let result = inPlace ?? unchanged(subject);
    if (nesting >= MOST_NESTED_REPLACEMENTS) return result;
    nesting++;
    for (const candidate of candidates(subject, schemas, inPlace)) {
      if (candidate.repairs.length === 0 || !fits(candidate, schemas)) continue;
      result = candidate;
      break;
    }
    nesting--;
    return result;
  }

  function* candidates(
    subject: Subject,
    schemas: readonly unknown[],
    inPlace?: Repaired,
  ): Generator<Repaired> {
    yield* equivalentValues(subject, schemas, repairer);
    if (all) yield* otherLevels(subject, schemas, repairer);
    if (inPlace) yield inPlace;
    // What cannot be repaired within an object or list is a mistake in the schema, and no reason to give up the rest.
    if (all && !inPlace && !isOnlyAmbiguous(subject, schemas)) yield* otherValues(subject, schemas, repairer);
    else if (inPlace && isLastResort) yield* singleChanges(subject, inPlace, schemas, repairer);
  }

  /** The best that comes of keeping an object or list as one, if the schemas allow its type. */
  function repairMembers(subject: Subject, schemas: readonly unknown[]): Repaired | undefined {
    if (!isContainer(subject.value)) return undefined;
    const tries: { repaired: Repaired; score: number; isValid: boolean }[] = [];
    for (const choice of chooseBranches(subject.value, schemas, repairer)) {
      const isSettled = tries.some(({ score, isValid }) => isValid && score > choice.score);
      if (isSettled || tries.length >= (stepsLeft > 0 ? MOST_CHOICES : 1)) break;
      const repaired = (isObject(subject.value) ? repairObject : repairArray)(subject, choice, repairer);
      const isValid = repaired.repairs.length > 0 && fits(repaired, schemas);
      tries.push({ repaired, score: choice.score, isValid });
    }
    const [best] = tries
      .filter(({ isValid }) => isValid)
      .map(({ repaired }) => repaired)
      .sort((a, b) => lossOf(a) - lossOf(b) || a.repairs.length - b.repairs.length);
    const [closest, next] = tries;
    if (best || !closest) return best;
    // Half a repair is right only if it is clear which alternative was meant.
    return next?.score === closest.score && !isLastResort ? unchanged(subject) : closest.repaired;
  }

  return repairer;
}

/** One schema that stands for several. */
export function allOf(schemas: readonly unknown[]): unknown {
  return schemas.length === 1 ? schemas[0] : { allOf: [true, ...schemas] };
}

/** Gives each object a number, so that several can make up one key. */
export function createNumbering(): (object: unknown) => number {
  const ids = new Map<unknown, number>();
  return (object) => ids.get(object) ?? ids.set(object, ids.size).size - 1;
}

function saysMoreThanRef(schema: JsonObject): boolean {
  return Object.keys(schema).some((keyword) => keyword !== '$ref');
}
