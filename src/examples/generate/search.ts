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
import { allowedValues, narrowestListing, writtenValues } from './written-values.js';

/** Work is bounded by counting, since a clock would make the result depend on the machine. */
const MAX_STEPS = 50_000;
/** Each choice among alternatives multiplies the flat schemas. */
const MAX_COMBINATIONS = 48;

/** The scalars that earlier searches found: by their property's schemas, then by all else that they depend on. */
export type Scalars = WeakMap<object, Map<string, { value: unknown; isGuess: boolean; steps: number }>>;

export function createSearch(
  checker: Checker,
  direction: Direction,
  options: Search['options'],
  scalars: Scalars,
) {
  const { dialect } = checker;
  const recursion = trackRecursion(dialect);
  const { shouldSkip } = recursion;
  const guesses = new Set<string>();
  const search: Search = { checker, dialect, direction, options, guesses, valueFor, shouldSkip, giveUp };
  let steps = 0;
  let problem: { pointer: string; cause: string | Verdict } = { pointer: '', cause: 'No value fits.' };

  function valueFor(schemas: readonly unknown[], site: Site): unknown {
    if (recursion.isEndless(schemas)) return giveUp(site, 'Required values are nested without end.');
    const find = () => recursion.enter(schemas, site, (inner) => firstValid(schemas, inner));
    if (!site.isScalar || site.taken || site.preferred || site.status || options.keepsExamples) return find();

    // A schema appears in many others, and its scalars are most of the work.
    const found = scalars.get(schemas) ?? new Map();
    const key = `${site.variant} ${site.kinds}: ${site.owner}`;
    const known = found.get(key);
    if (known) {
      // Counting the same steps keeps an example from depending on those before it.
      steps += known.steps;
      guesses[known.isGuess ? 'add' : 'delete'](site.pointer);
      return steps > MAX_STEPS ? undefined : known.value;
    }
    const before = steps;
    const value = find();
    const isGuess = guesses.has(site.pointer);
    if (value !== undefined) scalars.set(schemas, found.set(key, { value, isGuess, steps: steps - before }));
    return value;
  }

  function firstValid(schemas: readonly unknown[], site: Site): unknown {
    const schema = { value: schemas.length === 1 ? schemas[0] : { allOf: [true, ...schemas] }, pointer: '' };
    const check = (value: unknown) => checker.check(schema, { value, direction, lacksSpellings: true });
    const isFree = (value: unknown) => !site.taken?.some((each) => isEqualJson(each, value));
    let rejection: Verdict | undefined;
    let combinations = 0;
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
      if (++combinations === MAX_COMBINATIONS) break;
    }
    const forNull = check(null);
    // As the whole example, `null` would only hide that the schema contradicts itself.
    const hidesContradiction = site.pointer === '' && (rejection !== undefined || problem !== before);
    if (isFree(null) && forNull.status === 'valid' && mayShowNull(schemas) && !hidesContradiction)
      return null;
    if (rejection || problem === before) {
      const lack = site.taken?.length ? 'Too few values differ from each other.' : 'It allows no type.';
      const cause = rejection ?? (forNull.schemaFindings.length > 0 ? forNull : lack);
      problem = { pointer: site.pointer, cause };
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
    guesses.delete(site.pointer);
    yield* writtenValues(flat, site, search);
    const listing = narrowestListing(flat.parts);
    if (listing) return yield* allowedValues(listing, site, search);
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
    return numbersFor(flat, site, type === 'integer', search);
  }

  function giveUp({ pointer }: Site, cause: string): undefined {
    problem = { pointer, cause };
  }

  /** Why the last site that got no value got none. */
  function explain(): string {
    if (steps > MAX_STEPS) return 'No value that fits was found within the limit of the search.';
    const { pointer, cause } = problem;
    const place = pointer && ` at ${pointer}`;
    if (typeof cause === 'string') return `No value fits${place}. ${cause}`;
    if (cause.status === 'unchecked')
      return `No value can be checked${place}. ${cause.schemaFindings[0]?.message}`;
    return `No value was found that fits${place}. ${cause.violations[0]?.message ?? ''}`.trim();
  }

  return { valueFor, explain };
}
