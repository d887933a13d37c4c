/** Suits the properties of an object to each other, and to what the object is. */
import { getOwn, isContainer } from '../../document/json.js';
import { joinPointer } from '../../document/pointer.js';
import { errorStatusOf, errorValues, isStatusName } from './errors.js';
import { kindsOf, schemaName, titleOf } from './names.js';
import type { Property } from './properties.js';
import { changesForSiblings } from './siblings.js';
import type { FlatSchema, Search, Site } from './site.js';
import { isMeaningless, toPhrase } from './words.js';

/** Longitude and latitude, as GeoJSON orders them. */
const POSITION = [-122.4194, 37.7749];
/** Of two such properties, the second takes another value than the first. */
const FIRST_OF_PAIR = /^(old|previous|from|source|sender|origin|home)\b/;
const SECOND_OF_PAIR = /^(new|to|target|destination|recipient|receiver|away)\b/;
/** With this many other values, an object does without optional text that could only be guessed. */
const ENOUGH_VALUES = 4;

/** The site of each property, with what its object is called and whether that is an error. */
export function propertySites(
  properties: readonly Property[],
  { parts }: FlatSchema,
  site: Site,
  search: Search,
) {
  const names = properties.map(({ name }) => name);
  const owner =
    schemaName(parts, search.dialect) ??
    (isMeaningless(site.name) ? (titleOf(parts) ?? site.owner) : site.name);
  const found = kindsOf(names);
  const status =
    site.status ??
    errorStatusOf(owner) ??
    errorStatusOf(site.name) ??
    (found.includes('error') ? 400 : undefined);
  const kinds = status ? `error ${found}` : found;
  const hasPair = names.some((each) => FIRST_OF_PAIR.test(toPhrase(each)));
  return ({ name, suggestions = [], taken }: Property): Site => {
    // The status of the response itself outranks the example or default of its property.
    const actual = search.options.status && isStatusName(name) ? [search.options.status] : [];
    return {
      name,
      property: name,
      owner,
      kinds,
      status,
      pointer: joinPointer(site.pointer, name),
      budget: 0,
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
  siteOf: (property: Property) => Site,
  { options, guesses, valueFor }: Search,
): void {
  const byName = new Map(properties.map((each) => [each.name, each]));
  const omit = (name: string) => {
    if (!byName.get(name)?.isRequired && getOwn(options.values, name) === undefined) values.delete(name);
  };
  const [first] = properties;
  for (const [name, preferred] of changesForSiblings(values, (first && siteOf(first).kinds) ?? '')) {
    const property = byName.get(name);
    if (preferred.length === 0) omit(name);
    else if (property && !isContainer(values.get(name))) {
      values.set(name, valueFor(property.schemas, { ...siteOf(property), preferred }) ?? values.get(name));
    }
  }
  const guessed = [...values].filter(([, value]) => guesses.has(Array.isArray(value) ? value[0] : value));
  if (options.omitsGuesses && values.size - guessed.length >= ENOUGH_VALUES)
    for (const [name] of guessed) omit(name);
}
