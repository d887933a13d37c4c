/** Builds a value from the inside out. Each part is checked as it is made, so a wrong guess costs little. */
import { isEqualJson } from '../../document/equal.js';
import type { SchemaType } from '../../document/schema-types.js';
import type { Checker, Verdict } from '../checker.js';
import { possibleParts } from '../parts.js';
import type { Direction } from '../scope.js';
import { arraysFor } from './arrays.js';
import { componentName } from './discriminators.js';
import { numbersFor } from './numbers.js';
import { objectsFor } from './objects.js';
import { shapesOf } from './shapes.js';
import type { Drafter, Shape, Site } from './site.js';
import { stringsFor } from './strings.js';
import { typesOf } from './types.js';
import { booleanFor } from './vocabulary.js';
import { listedValues, writtenValues } from './written.js';

/** Work is bounded by counting, since a clock would make the result depend on the machine. */
const MAX_STEPS = 20_000;
const MAX_NESTING = 40;

export interface Attempt extends Drafter {
  /** Why the last site that got no value got none. */
  explain(): string;
}

export function createDrafter(checker: Checker, direction: Direction): Attempt {
  const { dialect } = checker;
  const underWay: (readonly unknown[])[] = [];
  const drafter: Attempt = { dialect, direction, draft, isWithin, giveUp, explain };
  let steps = 0;
  let problem: { pointer: string; cause: string | Verdict } = { pointer: '', cause: 'No value fits.' };

  function draft(schemas: readonly unknown[], site: Site): unknown {
    // Recursion gets one turn with nothing optional in it. If even that recurs, it has no end.
    const turns = underWay.filter(
      (outer) => schemas.length > 0 && schemas.every((each) => outer.includes(each)),
    );
    if (turns.length > 1 || underWay.length > MAX_NESTING) {
      return giveUp(site, 'Required values are nested without end.');
    }
    underWay.push(schemas);
    const value = search(schemas, turns.length > 0 ? { ...site, room: 0 } : site);
    underWay.pop();
    return value;
  }

  function search(schemas: readonly unknown[], site: Site): unknown {
    const schema = { value: schemas.length === 1 ? schemas[0] : { allOf: [true, ...schemas] }, pointer: '' };
    const check = (value: unknown) => checker.check(schema, { value, direction });
    const isFree = (value: unknown) => !site.taken?.some((each) => isEqualJson(each, value));
    let objection: Verdict | undefined;
    const before = problem;

    for (const shape of shapesOf(schemas, dialect)) {
      if (++steps > MAX_STEPS) return undefined;
      for (const value of candidates(shape, site)) {
        if (!isFree(value)) continue;
        if (++steps > MAX_STEPS) return undefined;
        const verdict = check(value);
        if (verdict.status === 'valid') return value;
        if (verdict.status === 'unchecked' || !objection) objection = verdict;
        // What stands in the checker's way would do so for the next value of this shape too.
        if (verdict.status === 'unchecked') break;
      }
    }
    const forNull = check(null);
    if (isFree(null) && forNull.status === 'valid' && mayShowNull(schemas)) return null;
    if (objection || problem === before) {
      problem = {
        pointer: site.pointer,
        cause: objection ?? (site.taken?.length ? 'Too few values differ.' : forNull),
      };
    }
    return undefined;
  }

  /** `null` fits any schema that names no type, but is an example only of one that provides for it. */
  function mayShowNull(schemas: readonly unknown[]): boolean {
    return possibleParts(schemas, dialect).some(
      ({ type, nullable }) => nullable === true || [type].flat().includes('null'),
    );
  }

  function* candidates(shape: Shape, site: Site): Generator<unknown> {
    yield* writtenValues(shape, site, drafter);
    const listed = listedValues(shape, site);
    if (listed) return yield* listed;
    const name = site.name || (shape.parts.map((part) => componentName(part, dialect)).find(Boolean) ?? '');
    for (const type of typesOf(shape.parts)) yield* valuesOfType(type, shape, { ...site, name });
  }

  function valuesOfType(type: SchemaType, shape: Shape, site: Site): Iterable<unknown> {
    if (type === 'object') return objectsFor(shape, site, drafter);
    if (type === 'array') return arraysFor(shape, site, drafter);
    if (type === 'string') return stringsFor(shape, site, drafter);
    if (type === 'boolean') return [booleanFor(site), !booleanFor(site)];
    return numbersFor(shape, site, type === 'integer');
  }

  function isWithin(schema: unknown): boolean {
    return typeof schema === 'object' && underWay.some((outer) => outer.includes(schema));
  }

  function giveUp({ pointer }: Site, cause: string): undefined {
    problem = { pointer, cause };
  }

  function explain(): string {
    if (steps > MAX_STEPS) return `No value that fits was found in ${MAX_STEPS} tries.`;
    const { pointer, cause } = problem;
    const place = pointer && ` at ${pointer}`;
    if (typeof cause === 'string') return `No value fits${place}. ${cause}`;
    if (cause.status === 'unchecked')
      return `No value can be checked${place}. ${cause.obstacles[0]?.message}`;
    return `No value was found that fits${place}. ${cause.faults[0]?.message ?? ''}`.trim();
  }

  return drafter;
}
