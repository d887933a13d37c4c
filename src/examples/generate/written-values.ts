/** Values that a schema's author wrote: examples, `const`, `enum` and defaults. */
import { toPlainJson } from '../../document/edit.js';
import { asList, asStrings, getOwn, isContainer, type JsonObject } from '../../document/json.js';
import { certainParts, oncePerSchema, possibleParts } from '../../schema/parts.js';
import { examplesOf, withoutOneWayProperties } from '../one-way.js';
import { describedBy } from './descriptions.js';
import { asNumber, type FlatSchema, rotate, type Search, type Site, sizeOf } from './site.js';
import { textsFor } from './suggest.js';
import { toPhrase } from './words.js';

/** A written example is worth a little more budget than a generated one would get. */
const EXTRA_BUDGET = 12;
const LONGEST_TEXT = 2000;
const LONG_ENUM = 6;

/** Members of an `enum` that say that there is no value, or that something went wrong. */
const PLACEHOLDER =
  /^(|null|none|not_?(set|defined)|invalid|error|fail.*|cancel.*)$|unspecified|unknown|undefined/i;

/** Many properties may share one long `enum`, so it is read once. */
export const membersOf = oncePerSchema((schema) => {
  const all = asList(schema.enum).map(toPlainJson);
  const telling = all.filter((value) => isContainer(value) || !PLACEHOLDER.test(String(value)));
  return { all, telling, byPhrase: new Map(asStrings(telling).map((text) => [toPhrase(text), text])) };
});

/** The values that need no inventing, in order. An example must be small enough, and show all of the schema. */
export function writtenValues({ parts }: FlatSchema, site: Site, search: Search): unknown[] {
  const examples = parts.flatMap((part) => {
    const own = examplesOf(part).map(toPlainJson);
    return own.length > 0 && coversAllParts(part, parts, search) ? rotate(own, site.variant) : [];
  });
  const defaults = parts.map((part) => toPlainJson(part.default)).filter(showsSomething);
  const { values = {}, borrow, keepsExamples } = search.options;
  const { property, owner, suggestions = [], preferred = [] } = site;
  const isSmall = (value: unknown) =>
    keepsExamples ||
    (sizeOf(value) <= site.budget + EXTRA_BUDGET && JSON.stringify(value).length <= LONGEST_TEXT);
  const own = property === undefined ? undefined : toPlainJson(getOwn(values, property));
  const mayBorrow = borrow && property !== undefined && describedBy(parts).named.length === 0;
  const borrowed = mayBorrow ? borrow(property, owner) : [];
  // Without a `type`, a text would be valid for a schema with properties, and is not what it means.
  const isObjectLike = parts.some((part) => part.properties !== undefined && part.type === undefined);
  const retyped = property === undefined ? [] : examples.flatMap(asOtherTypes);
  return [
    ...[...suggestions, ...examples].filter(isSmall),
    ...(own === undefined ? [] : [own]),
    ...[
      ...defaults,
      ...(isObjectLike ? [] : preferred),
      ...retyped,
      ...rotate(borrowed, site.variant),
    ].filter(isSmall),
  ].map((value) => withoutOneWayProperties(value, parts, search.direction, search.checker));
}

export function narrowestListing(parts: readonly JsonObject[]): JsonObject | undefined {
  const size = (part: JsonObject) => (part.const === undefined ? asList(part.enum).length : -1);
  const listings = parts.filter((part) => part.const !== undefined || Array.isArray(part.enum));
  return listings.sort((a, b) => size(a) - size(b))[0];
}

/** The values that a `const` or an `enum` allows, the most fitting first. */
export function* allowedValues(schema: JsonObject, site: Site, { dialect }: Search): Generator<unknown> {
  if (schema.const !== undefined) return yield toPlainJson(schema.const);
  const { all, telling, byPhrase } = membersOf(schema, dialect);
  // Of all countries, the one that goes with the city. Of the types of a thing, the one that it is named after.
  const usual = all.length > LONG_ENUM ? textsFor(site).slice(0, 1).map(toPhrase) : [];
  const owner = /^(type|kind)$/i.test(site.name) ? toPhrase(site.owner) : '';
  yield* [...usual, owner, ...owner.split(' ')].flatMap((phrase) => (phrase && byPhrase.get(phrase)) || []);
  for (const index of telling.keys()) yield telling[(index + site.variant) % telling.length];
  yield* all.filter((value) => !isContainer(value) && PLACEHOLDER.test(String(value)));
}

/** The example of a base schema lacks the properties that another part adds. */
function coversAllParts(part: JsonObject, parts: readonly JsonObject[], { dialect }: Search): boolean {
  const covered = possibleParts([part], dialect);
  const isBase = (other: JsonObject) => part.discriminator && certainParts([other], dialect).includes(part);
  return parts.every(
    (other) => covered.includes(other) || !(other.properties || (other.allOf && isBase(other))),
  );
}

/** An example of the wrong type still says what the author had in mind: `5` for `"5"`, or an item for its list. */
function asOtherTypes(example: unknown): unknown[] {
  if (isContainer(example)) return Array.isArray(example) ? example.slice(0, 1) : [];
  return showsSomething(example) ? [String(example), asNumber(example) ?? example, [example]] : [];
}

function showsSomething(value: unknown): boolean {
  return isContainer(value) ? sizeOf(value) > 1 : value !== undefined && value !== null && value !== '';
}
