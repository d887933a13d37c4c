/** Suits the properties of an object to each other, and to what the object is. */
import { getOwn, isContainer } from '../../document/json.js';
import { joinPointer } from '../../document/pointer.js';
import { errorStatusOf, errorValues, isStatusName } from './errors.js';
import { kindsOf, schemaName, titleOf } from './names.js';
import { changesForSiblings } from './siblings.js';
import type { FlatSchema, Property, Search, Site } from './site.js';
import { isMeaningless, toPhrase } from './words.js';

/** Longitude and latitude, as GeoJSON orders them. */
const POSITION = [-122.4194, 37.7749];
/** Of two such properties, the second takes another value than the first. */
const FIRST_OF_PAIR = /^(old|previous|from|source|sender|origin|home)\b/;
const SECOND_OF_PAIR = /^(new|to|target|destination|recipient|receiver|away)\b/;
/** With this many other values, an object does without an optional number that could only be guessed. */
const ENOUGH_VALUES = 4;

/** The site of each property, with what its object is called and whether that is an error. */
export function propertySites(
  properties: readonly Property[],
  { parts }: FlatSchema,
  site: Site,
  search: Search,
) {
  const names = properties.map(({ name }) => name);
  const own = schemaName(parts, search.dialect) ?? (isMeaningless(site.name) ? titleOf(parts) : site.name);
  // Links and paging are about the object that has them.
  const isAside = /\b(links?|pagination|paging)$|^(self|next|prev|first|last)$/.test(toPhrase(own ?? ''));
  const owner = (isAside ? site.owner : own) ?? site.owner;
  const found = kindsOf(names) + (isAside ? ' link' : '');
  const named = site.status ?? errorStatusOf(owner) ?? errorStatusOf(site.name);
  const status = named ?? (found.includes('error') ? 400 : undefined);
  const kinds = status ? `error ${found}` : found;
  const hasPair = names.some((each) => FIRST_OF_PAIR.test(toPhrase(each)));
  return ({ name, suggestions = [], taken, isNested }: Property, budget = 0): Site => {
    // The status of the response itself outranks the example or default of its property.
    const actual = search.options.status && isStatusName(name) ? [search.options.status] : [];
    return {
      name,
      property: name,
      owner,
      kinds,
      status,
      pointer: joinPointer(site.pointer, name),
      budget,
      isScalar: isNested === false,
      variant: site.variant + Number(hasPair && SECOND_OF_PAIR.test(toPhrase(name))),
      suggestions: [...actual, ...suggestions],
      preferred: status ? errorValues(name, status, names) : name === 'coordinates' ? [POSITION] : undefined,
      taken,
    };
  };
}

/** Makes the values agree with each other, and leaves out optional ones that would mislead. */
export function adjustValues(
  values: Map<string, unknown>,
  properties: readonly Property[],
  site: Site,
  siteOf: (property: Property) => Site,
  { options, guesses, valueFor }: Search,
): void {
  const byName = new Map(properties.map((each) => [each.name, each]));
  const omit = (name: string) => {
    if (!byName.get(name)?.isRequired && values.size > 1 && getOwn(options.values, name) === undefined)
      values.delete(name);
  };
  for (const [name, preferred] of changesForSiblings(values, siteOf({ name: '', schemas: [] }).kinds ?? '')) {
    const property = byName.get(name);
    if (preferred.length === 0) omit(name);
    else if (property && !isContainer(values.get(name))) {
      values.set(name, valueFor(property.schemas, { ...siteOf(property), preferred }) ?? values.get(name));
    }
  }
  if (!options.omitsGuesses) return;
  // A response is no example without what it carries.
  const isPayload = (name: string) => /^(data|items|results?)$/i.test(name) && isContainer(values.get(name));
  const guessed = [...values.keys()].filter((name) => guesses.has(joinPointer(site.pointer, name)));
  const numbers = new Set(guessed.filter((name) => typeof values.get(name) === 'number'));
  const known = values.size - guessed.length;
  if (known + numbers.size === 0) return;
  for (const name of guessed) if (numbers.has(name) ? known >= ENOUGH_VALUES : !isPayload(name)) omit(name);
}
