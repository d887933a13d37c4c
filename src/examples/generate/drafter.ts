/** Builds a value from the inside out. Each part is checked as it is made, so a wrong guess costs little. */
import { isEqualJson } from '../../document/equal.js';
import type { SchemaType } from '../../document/schema-types.js';
import type { Checker, Verdict } from '../../schema/checker.js';
import { possibleParts } from '../../schema/parts.js';
import type { Direction } from '../../schema/scope.js';
import { arraysFor } from './arrays.js';
import { componentName } from './discriminators.js';
import { numbersFor } from './numbers.js';
import { objectsFor } from './objects.js';
import { shapesOf } from './shapes.js';
import { type Drafter, type Shape, type Site, sizeOf } from './site.js';
import { stringsFor } from './strings.js';
import { createTrail } from './trail.js';
import { typesOf } from './types.js';
import { booleanFor, tellingName } from './vocabulary.js';
import { listedValues, writtenValues } from './written.js';

/** Work is bounded by counting, since a clock would make the result depend on the machine. */
const MAX_STEPS = 50_000;

export interface Attempt extends Drafter {
  /** Why the last site that got no value got none. */
  explain(): string;
}

export function createDrafter(checker: Checker, direction: Direction): Attempt {
  const { dialect } = checker;
  const trail = createTrail(dialect);
  const drafter: Attempt = { dialect, direction, draft, isFutile: trail.isFutile, giveUp, explain };
  let steps = 0;
  let problem: { pointer: string; cause: string | Verdict } = { pointer: '', cause: 'No value fits.' };

  function draft(schemas: readonly unknown[], site: Site): unknown {
    if (trail.isEndless(schemas)) return giveUp(site, 'Required values are nested without end.');
    return trail.enter(schemas, site, (inner) => search(schemas, inner));
  }

  function search(schemas: readonly unknown[], site: Site): unknown {
    const schema = { value: schemas.length === 1 ? schemas[0] : { allOf: [true, ...schemas] }, pointer: '' };
    const check = (value: unknown) => checker.check(schema, { value, direction, lacksSpellings: true });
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
        steps += sizeOf(value) * (1 + shape.rivals.length);
        if (verdict.status === 'unchecked' || !objection) objection = verdict;
        // What stands in the checker's way would do so for the next value of this shape too.
        if (verdict.status === 'unchecked') break;
      }
    }
    const forNull = check(null);
    // As the whole example, `null` would only hide that the schema is at fault.
    const hidesFault = site.pointer === '' && (objection !== undefined || problem !== before);
    if (isFree(null) && forNull.status === 'valid' && mayShowNull(schemas) && !hidesFault) return null;
    if (objection || problem === before) {
      const lack = site.taken?.length ? 'Too few values differ from each other.' : 'It allows no type.';
      problem = {
        pointer: site.pointer,
        cause: objection ?? (forNull.obstacles.length > 0 ? forNull : lack),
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
    const components = shape.parts.flatMap((part) => componentName(part, dialect) ?? []);
    for (const type of typesOf(shape.parts, site)) {
      const name = type === 'string' ? tellingName([site.name, ...components], shape.parts) : site.name;
      yield* valuesOfType(type, shape, { ...site, name: name || (components[0] ?? '') });
    }
  }

  function valuesOfType(type: SchemaType, shape: Shape, site: Site): Iterable<unknown> {
    if (type === 'object') return objectsFor(shape, site, drafter);
    if (type === 'array') return arraysFor(shape, site, drafter);
    if (type === 'string') return stringsFor(shape, site, drafter);
    if (type === 'boolean') return [booleanFor(site), !booleanFor(site)];
    return numbersFor(shape, site, type === 'integer');
  }

  function giveUp({ pointer }: Site, cause: string): undefined {
    problem = { pointer, cause };
  }

  function explain(): string {
    if (steps > MAX_STEPS) return 'No value that fits was found within the limit of the search.';
    const { pointer, cause } = problem;
    const place = pointer && ` at ${pointer}`;
    if (typeof cause === 'string') return `No value fits${place}. ${cause}`;
    if (cause.status === 'unchecked')
      return `No value can be checked${place}. ${cause.obstacles[0]?.message}`;
    return `No value was found that fits${place}. ${cause.faults[0]?.message ?? ''}`.trim();
  }

  return drafter;
}
