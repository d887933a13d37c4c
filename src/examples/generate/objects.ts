import { quote } from '../../document/describe.js';
import { objectFrom } from '../../document/edit.js';
import { asStrings, getOwn, isContainer } from '../../document/json.js';
import { joinPointer } from '../../document/pointer.js';
import { certainParts } from '../../schema/parts.js';
import { adjustValues, propertySites } from './in-context.js';
import { narrowToOneBranch } from './other-branches.js';
import { extraProperties, isMap, listProperties } from './properties.js';
import type { FlatSchema, Property, Search, Site } from './site.js';
import { lowerBound, MAX_SIZE, sizeOf, upperBound } from './site.js';

/** The most optional properties that one object shows. */
const MOST_OPTIONAL = 30;
/** The least and the most budget for an object or list within another. */
const LEAST_SHARE = 3;
const MOST_SHARE = 24;

/** Objects of a flat schema: a full one first, then others in case `oneOf` or `not` refuses that. */
export function* objectsFor(flat: FlatSchema, site: Site, search: Search): Generator<unknown> {
  const isHuge = lowerBound(flat, 'minProperties') > MAX_SIZE;
  if (isHuge) return search.giveUp(site, `It needs more than ${MAX_SIZE} properties.`);
  const properties = listProperties(flat, search);
  const full = build(properties, flat, site, search);
  if (!full) return;
  yield objectFrom(full);

  // The same as an earlier item of its list, it has to differ in one property.
  const earlier = site.taken ?? [];
  for (const [name] of earlier.length > 0 ? full : []) {
    const taken = earlier.map((item) => getOwn(item, name));
    const varied = properties.map((each) => (each.name === name ? { ...each, taken } : each));
    const other = build(varied, flat, site, search);
    if (other) yield objectFrom(other);
  }

  const required = new Set(properties.filter((each) => each.isRequired).map(({ name }) => name));
  const optional = full.filter(([name]) => !required.has(name));
  if (flat.excluded.length > 0) {
    const narrowed = narrowToOneBranch(properties, flat, site, search);
    const other = narrowed && build(narrowed, flat, site, search);
    if (other) yield objectFrom(other);
    for (const kept of optional)
      yield objectFrom(full.filter((each) => each === kept || required.has(each[0])));
  }
  if (optional.length > 0) yield objectFrom(full.filter(([name]) => required.has(name)));
}

function build(properties: readonly Property[], flat: FlatSchema, site: Site, search: Search) {
  const fewest = lowerBound(flat, 'minProperties');
  const most = upperBound(flat, 'maxProperties');
  const required = properties.filter((each) => each.isRequired);
  const optional = properties.filter((each) => !each.isRequired);
  const wanted = optional.filter((each) => !each.isUnwanted && !search.shouldSkip(each.schemas));
  const shown = wanted.slice(0, Math.max(0, Math.min(MOST_OPTIONAL, site.budget - required.length)));
  const siteOf = propertySites(properties, flat, site, search);
  const values = new Map<string, unknown>();
  let spare = site.budget - required.length - shown.length;
  let nestedLeft = [...required, ...shown].filter((each) => each.isNested).length;

  function add(property: Property, isNeeded: boolean): boolean {
    const { name, schemas, isNested } = property;
    if (values.has(name)) return true;
    const share = Math.max(LEAST_SHARE, Math.floor(spare / Math.max(1, isNested ? nestedLeft-- : 1)));
    const budget = Math.max(0, Math.min(share, spare, MOST_SHARE));
    if (!isNeeded && (values.size >= most || (isNested && budget === 0) || search.shouldSkip(schemas)))
      return false;
    const value = search.valueFor(schemas, siteOf(property, budget));
    if (value === undefined) return false;
    const isKeptWhole = search.options.keepsExamples || getOwn(search.options.values, name) !== undefined;
    const size = isKeptWhole ? Math.min(sizeOf(value), budget + 1) : sizeOf(value);
    if (!isNeeded && (size > Math.max(spare, 0) + 1 || isEmpty(value, property, search))) return false;
    values.set(name, value);
    spare -= size - 1;
    if (dependentsOf(name).every((each) => add(each, true))) return true;
    values.delete(name);
    return false;
  }

  function dependentsOf(name: string): Property[] {
    const names = flat.parts.flatMap((part) => asStrings(getOwn(part.dependentRequired, name)));
    return names.length > 0 ? properties.filter((each) => names.includes(each.name)) : [];
  }

  for (const property of required) {
    if (add(property, true) || property.mayBeAbsent) continue;
    if (property.schemas.includes(false)) {
      search.giveUp(site, `The property ${quote(property.name)} is required, and also not allowed.`);
    }
    return undefined;
  }
  for (const property of shown) add(property, false);
  if (site.budget > 0 && flat.parts.every((part) => part.dependentRequired === undefined))
    adjustValues(values, properties, site, siteOf, search);
  for (const property of [...wanted, ...optional]) if (values.size < fewest) add(property, true);

  // A map shows an entry, though it needs none.
  const isEmptyMap = properties.length === 0 && site.budget > 0 && isMap(flat, site);
  const size = Math.min(most, Math.max(fewest, Number(isEmptyMap)));
  if (values.size < size) {
    for (const property of extraProperties(flat, site, size, search)) {
      if (fewest > 0 || !search.shouldSkip(property.schemas)) add(property, values.size < fewest);
      if (values.size >= size) break;
    }
  }
  const isGuess = ([name, value]: [string, unknown]) =>
    /^key\d+$/.test(name) ||
    (typeof value !== 'number' && search.guesses.has(joinPointer(site.pointer, name)));
  search.guesses[values.size === 0 || [...values].some(isGuess) ? 'add' : 'delete'](site.pointer);
  const order = new Map(properties.map(({ name, position }) => [name, position]));
  return [...values].sort(([a], [b]) => (order.get(a) ?? order.size) - (order.get(b) ?? order.size));
}

/** A `null`, or an object or list that came out empty for want of budget, is not worth showing. */
function isEmpty(value: unknown, { schemas }: Property, { dialect }: Search): boolean {
  if (value === null) return !certainParts(schemas, dialect).some((part) => part.type === 'null');
  return isContainer(value) && sizeOf(value) === 1;
}
