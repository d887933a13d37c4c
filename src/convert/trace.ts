/** Finds where a part of a converted document was written before, for findings and for the writer. */
import { asList, asObject, getOwn, type JsonObject } from '../document/json.js';
import { ancestorsOf, joinPointer, splitPointer, valueAt } from '../document/pointer.js';

/** From a pointer after a conversion to the one before it. For a new part, nothing is at the result. */
export type Trace = (pointer: string) => string;

/** The names that a field may have had. */
const FORMER_NAMES = new Map([
  ['webhooks', ['x-webhooks']],
  ['x-webhooks', ['webhooks']],
  ['nullable', ['x-nullable']],
  ['example', ['x-example']],
  ['prefixItems', ['items']],
  ['anyOf', ['oneOf']],
  ['enum', ['const']],
  ['contentMediaType', ['format']],
  ['contentEncoding', ['format']],
  ['format', ['contentEncoding', 'contentMediaType']],
  ['value', ['dataValue', 'serializedValue']],
  ['x-displayName', ['summary']],
]);

/** Traces a conversion that changes fields within their objects, by going down both documents at once. */
export function traceFields(before: object, after: object): Trace {
  return (pointer) => {
    const keys = splitPointer(pointer);
    let [source, old, now]: [string, unknown, unknown] = ['', before, after];
    while (keys.length > 0 && old !== now) {
      const [key = '', index] = keys;
      const object = asObject(old);
      const item = index === undefined ? undefined : formerItem(object, asObject(now), key, Number(index));
      const former = joinPointer('', ...(item ?? formerField(object, key)));
      now = keys.splice(0, item ? 2 : 1).reduce(getOwn, now);
      old = valueAt(old, former);
      source += former;
    }
    return joinPointer(source, ...keys);
  };
}

/** The pointer, or else its nearest ancestor at which the document has a value. */
export function nearestExisting(document: object, pointer: string): string {
  return ancestorsOf(pointer).find((each) => valueAt(document, each) !== undefined) ?? '';
}

function formerField(old: JsonObject, field: string): (string | number)[] {
  if (Object.hasOwn(old, field)) return [field];
  if (field === 'example' && Array.isArray(old.examples)) return ['examples', 0];
  if (field === 'nullable' && Array.isArray(old.type)) return ['type', old.type.indexOf('null')];
  return [FORMER_NAMES.get(field)?.find((name) => old[name] !== undefined) ?? field];
}

/** Where an item of the list in `field` was, if that was not at the same index of the same list. */
function formerItem(
  old: JsonObject,
  now: JsonObject,
  field: string,
  index: number,
): (string | number)[] | undefined {
  const item = asList(getOwn(now, field))[index];
  if (item === undefined) return undefined;
  const { type, name, allOf, oneOf } = asObject(item);
  if (field === 'examples' && index === asList(old.examples).length) return ['example'];
  if (field === 'tags' && name !== undefined && name !== valueAt(old, `/tags/${index}/name`))
    return ['tags', indexOfTag(asList(old.tags), name)];
  if (old.nullable === true && (type ?? item) === 'null' && field !== 'enum') return ['nullable'];
  if (field === 'allOf' && old.$ref !== undefined && now.$ref === undefined)
    return index === 0 ? [] : ['allOf', index - 1];
  // A schema that is nullable by way of `anyOf` has its own rules in the first branch.
  const isWrapped = field === 'anyOf' && old.nullable === true && !old.anyOf && (!old.oneOf || oneOf);
  if (!isWrapped) return undefined;
  return asList(old.allOf).length === 1 && !allOf ? ['allOf', 0] : [];
}

const tagIndexes = new WeakMap<object, Map<unknown, number>>();

function indexOfTag(tags: readonly unknown[], name: unknown): number {
  const indexes = tagIndexes.get(tags) ?? new Map(tags.map((tag, index) => [asObject(tag).name, index]));
  tagIndexes.set(tags, indexes);
  return indexes.get(name) ?? -1;
}
