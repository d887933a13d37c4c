/** Builds a value from the inside out. Each part is checked as it is made, so a wrong guess costs little. */
import { isEqualJson } from '../../document/equal.js';
import type { SchemaType } from '../../document/schema-types.js';
import type { Checker, Verdict } from '../../schema/checker.js';
import { possibleParts } from '../../schema/parts.js';
import type { Direction } from '../../schema/scope.js';
import { arraysFor } from './arrays.js';
import { flatten } from './flatten.js';
import { schemaName, titleOf } from './names.js';
import { numbersFor } from './numbers.js';
import { objectsFor } from './objects.js';
import { trackRecursion } from './recursion.js';
import { type FlatSchema, type Search, type Site, sizeOf } from './site.js';
import { stringsFor } from './strings.js';
import { booleanFor, clearestName } from './suggest.js';
import { typesOf } from './types.js';
import { isMeaningless } from './words.js';
import { listedValues, writtenValues } from './written-values.js';

/** Work is bounded by counting, since a clock would make the result depend on the machine. */
const MAX_STEPS = 50_000;

export interface Attempt extends Search {
  /** Why the last site that got no value got none. */
  explain(): string;
}

export function createSearch(checker: Checker, direction: Direction, options: Search['options']): Attempt {
  const { dialect } = checker;
  const recursion = trackRecursion(dialect);
  const search: Attempt = {
    checker,
    options,
    guesses: new Set(),
    dialect,
    direction,
    valueFor,
    shouldSkip: recursion.shouldSkip,
    giveUp,
    explain,
  };
  let steps = 0;
  let problem: { pointer: string; cause: string | Verdict } = { pointer: '', cause: 'No value fits.' };

  function valueFor(schemas: readonly unknown[], site: Site): unknown {
    if (recursion.isEndless(schemas)) return giveUp(site, 'Required values are nested without end.');
    return recursion.enter(schemas, site, (inner) => firstValid(schemas, inner));
  }

  function firstValid(schemas: readonly unknown[], site: Site): unknown {
    const schema = { value: schemas.length === 1 ? schemas[0] : { allOf: [true, ...schemas] }, pointer: '' };
    const check = (value: unknown) => checker.check(schema, { value, direction, lacksSpellings: true });
    const isFree = (value: unknown) => !site.taken?.some((each) => isEqualJson(each, value));
    let rejection: Verdict | undefined;
    const before = problem;

    for (const flat of flatten(schemas, dialect)) {
      if (++steps > MAX_STEPS) return undefined;
      for (const value of candidates(flat, site)) {
        if (!isFree(value)) continue;
        if (++steps > MAX_STEPS) return undefined;
        const verdict = check(value);
        if (verdict.status === 'valid') return value;
        steps += sizeOf(value) * (1 + flat.excluded.length);
        if (verdict.status === 'unchecked' || !rejection) rejection = verdict;
        // What stands in the checker's way would do so for the next value of this flat schema too.
        if (verdict.status === 'unchecked') break;
      }
    }
    const forNull = check(null);
    // As the whole example, `null` would only hide that the schema is at violation.
    const hidesViolation = site.pointer === '' && (rejection !== undefined || problem !== before);
    if (isFree(null) && forNull.status === 'valid' && mayShowNull(schemas) && !hidesViolation) return null;
    if (rejection || problem === before) {
      const lack = site.taken?.length ? 'Too few values differ from each other.' : 'It allows no type.';
      problem = {
        pointer: site.pointer,
        cause: rejection ?? (forNull.schemaFindings.length > 0 ? forNull : lack),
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

  function* candidates(flat: FlatSchema, site: Site): Generator<unknown> {
    yield* writtenValues(flat, site, search);
    const listed = listedValues(flat, site);
    if (listed) return yield* listed;
    const component = schemaName(flat.parts, dialect);
    const named =
      component && isMeaningless(site.name) && !site.property ? { ...site, name: component } : site;
    for (const type of typesOf(flat.parts, site)) {
      const name =
        type === 'string' ? clearestName(named, component ? [component] : [], flat.parts) : named.name;
      yield* valuesOfType(type, flat, { ...site, name: name || (titleOf(flat.parts) ?? '') });
    }
  }

  function valuesOfType(type: SchemaType, flat: FlatSchema, site: Site): Iterable<unknown> {
    if (type === 'object') return objectsFor(flat, site, search);
    if (type === 'array') return arraysFor(flat, site, search);
    if (type === 'string') return stringsFor(flat, site, search);
    if (type === 'boolean') return [booleanFor(site), !booleanFor(site)];
    return numbersFor(flat, site, type === 'integer');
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
      return `No value can be checked${place}. ${cause.schemaFindings[0]?.message}`;
    return `No value was found that fits${place}. ${cause.violations[0]?.message ?? ''}`.trim();
  }

  return search;
}
