/** Values that a schema's author wrote: examples, `const`, `enum` and defaults. */
import { mapItems, mapValues, toPlainJson } from '../../document/edit.js';
import { asList, isContainer, type JsonObject } from '../../document/json.js';
import { certainParts, possibleParts, schemasForKey } from '../../schema/parts.js';
import { type Drafter, rotate, type Shape, type Site, sizeOf } from './site.js';

/** A written example is worth a little more room than a generated one would get. */
const EXTRA_ROOM = 12;
const LONGEST_TEXT = 2000;
/** Members of an `enum` that say that there is no value, or that something went wrong. */
const PLACEHOLDER =
  /^$|^null$|unspecified|unknown|undefined|^none$|^not_?set$|^invalid$|^fail|^cancel|^error$/i;
const FLAG_THAT_HIDES = { request: 'readOnly', response: 'writeOnly', either: undefined };

export function examplesOf({ example, examples }: JsonObject): unknown[] {
  return [...asList(examples), example].filter((each) => each !== undefined).map(toPlainJson);
}

/** The examples and defaults that are small enough, and that show the whole of the shape. */
export function writtenValues({ parts }: Shape, site: Site, drafter: Drafter): unknown[] {
  const examples = parts.flatMap((part) => {
    const own = examplesOf(part);
    return own.length > 0 && speaksForAll(part, parts, drafter) ? rotate(own, site.variant) : [];
  });
  const defaults = parts.map((part) => toPlainJson(part.default)).filter(showsSomething);
  return [...(site.suggestions ?? []), ...examples, ...defaults]
    .filter(
      (value) => sizeOf(value) <= site.room + EXTRA_ROOM && JSON.stringify(value).length <= LONGEST_TEXT,
    )
    .map((value) => withoutHidden(value, parts, drafter));
}

/** The only values that the shape allows, if it lists them. */
export function listedValues({ parts }: Shape, { variant }: Site): unknown[] | undefined {
  const constant = parts.find((part) => part.const !== undefined);
  if (constant) return [toPlainJson(constant.const)];
  const lists = parts.map((part) => part.enum).filter(Array.isArray);
  const [shortest] = lists.sort((a, b) => a.length - b.length);
  if (!shortest) return undefined;
  const isPlaceholder = (value: unknown) => !isContainer(value) && PLACEHOLDER.test(String(value));
  const telling = shortest.filter((value) => !isPlaceholder(value));
  return [...rotate(telling, variant), ...shortest.filter(isPlaceholder)].map(toPlainJson);
}

/** Whether a property with these schemas does not travel in the example's direction. */
export function isHidden(schemas: readonly unknown[], { dialect, direction }: Drafter): boolean {
  const flag = FLAG_THAT_HIDES[direction];
  return flag !== undefined && possibleParts(schemas, dialect).some((part) => part[flag] === true);
}

function withoutHidden(value: unknown, schemas: readonly unknown[], drafter: Drafter): unknown {
  if (drafter.direction === 'either' || !isContainer(value)) return value;
  const parts = possibleParts(schemas, drafter.dialect);
  const schemasAt = (key: string | number) => schemasForKey(parts, key, drafter.dialect);
  if (Array.isArray(value))
    return mapItems(value, (item, index) => withoutHidden(item, schemasAt(index), drafter));
  return mapValues(value, (child, key) =>
    isHidden(schemasAt(key), drafter) ? undefined : withoutHidden(child, schemasAt(key), drafter),
  );
}

/** The example of a base schema lacks the properties that another part adds. */
function speaksForAll(part: JsonObject, parts: readonly JsonObject[], { dialect }: Drafter): boolean {
  const covered = possibleParts([part], dialect);
  const isBase = (other: JsonObject) => part.discriminator && certainParts([other], dialect).includes(part);
  return parts.every(
    (other) => covered.includes(other) || !(other.properties || (other.allOf && isBase(other))),
  );
}

function showsSomething(value: unknown): boolean {
  return isContainer(value) ? sizeOf(value) > 1 : value !== undefined && value !== null && value !== '';
}
