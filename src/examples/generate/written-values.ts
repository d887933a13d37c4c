/** Values that a schema's author wrote: examples, `const`, `enum` and defaults. */
import { toPlainJson } from '../../document/edit.js';
import { getOwn, isContainer, type JsonObject } from '../../document/json.js';
import { certainParts, possibleParts } from '../../schema/parts.js';
import { examplesOf, withoutOneWayProperties } from '../one-way.js';
import { type FlatSchema, rotate, type Search, type Site, sizeOf } from './site.js';

/** A written example is worth a little more budget than a generated one would get. */
const EXTRA_BUDGET = 12;
const LONGEST_TEXT = 2000;
/** Members of an `enum` that say that there is no value, or that something went wrong. */
const PLACEHOLDER =
  /^$|^null$|unspecified|unknown|undefined|^none$|^not_?set$|^invalid$|^fail|^cancel|^error$/i;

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
  const borrowed = property === undefined ? [] : (borrow?.(property, owner) ?? []);
  return [
    ...[...suggestions, ...examples].filter(isSmall),
    ...(own === undefined ? [] : [own]),
    ...[...defaults, ...preferred, ...rotate(borrowed, site.variant)].filter(isSmall),
  ].map((value) => withoutOneWayProperties(value, parts, search.direction, search.checker));
}

/** The only values that the flat schema allows, if it lists them. */
export function listedValues({ parts }: FlatSchema, { variant }: Site): unknown[] | undefined {
  const constant = parts.find((part) => part.const !== undefined);
  if (constant) return [toPlainJson(constant.const)];
  const lists = parts.map((part) => part.enum).filter(Array.isArray);
  const [shortest] = lists.sort((a, b) => a.length - b.length);
  if (!shortest) return undefined;
  const isPlaceholder = (value: unknown) => !isContainer(value) && PLACEHOLDER.test(String(value));
  const telling = shortest.filter((value) => !isPlaceholder(value));
  return [...rotate(telling, variant), ...shortest.filter(isPlaceholder)].map(toPlainJson);
}

/** The example of a base schema lacks the properties that another part adds. */
function coversAllParts(part: JsonObject, parts: readonly JsonObject[], { dialect }: Search): boolean {
  const covered = possibleParts([part], dialect);
  const isBase = (other: JsonObject) => part.discriminator && certainParts([other], dialect).includes(part);
  return parts.every(
    (other) => covered.includes(other) || !(other.properties || (other.allOf && isBase(other))),
  );
}

function showsSomething(value: unknown): boolean {
  return isContainer(value) ? sizeOf(value) > 1 : value !== undefined && value !== null && value !== '';
}
