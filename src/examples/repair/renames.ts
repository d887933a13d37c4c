/** Finds the keys of an example that a schema now calls otherwise. */
import { addTo } from '../../document/groups.js';
import { asObject, asStrings, getOwn, isObject, type JsonObject } from '../../document/json.js';
import { oncePerSchema, schemasForKey } from '../../schema/parts.js';
import { isMisspelling, lettersOf, wordsOf } from './names.js';
import type { Repairer } from './types.js';

/** Comparing each undeclared key with each absent property stops at this many pairs. */
const MOST_PAIRS = 2000;

const namesByKey = oncePerSchema((schema) => {
  const names = new Map<string, string[]>();
  for (const name of Object.keys(asObject(schema.properties)))
    for (const key of keysFor(name)) addTo(names, key, name);
  return names;
});

function keysFor(name: string): string[] {
  return [lettersOf(name), ` ${wordsOf(name).join(' ')}`];
}

/**
 * The new name for each key that has exactly one. `parts` give the new names, and `known` are all the schemas that
 * may declare the old ones. `accepts` tells whether a key's value could stand under a name.
 */
export function findRenames(
  object: JsonObject,
  parts: readonly JsonObject[],
  known: readonly JsonObject[],
  accepts: (key: string, name: string) => boolean,
  { dialect }: Repairer,
): Map<string, string> {
  const isAbsent = (name: string) => getOwn(object, name) === undefined;
  const undeclared = Object.keys(object).filter((key) => !isDeclared(key, known, dialect));
  if (undeclared.length === 0) return new Map();
  const missing = new Set(parts.flatMap((part) => asStrings(part.required)).filter(isAbsent));
  // The keys of a map are data, unless one stands where a required property is missing.
  const isMap = parts.some(
    ({ additionalProperties: rest }) => isObject(rest) && Object.keys(rest).length > 0,
  );
  const absent = isMap ? [...missing] : [...missing, ...parts.flatMap(propertyNames).filter(isAbsent)];
  const compared = undeclared.length * absent.length <= MOST_PAIRS ? absent : [];

  const keysByName = new Map<string, string[]>();
  for (const key of undeclared) {
    const searches = [
      ...keysFor(key).map((each) => () => parts.flatMap((part) => namesByKey(part, dialect).get(each) ?? [])),
      () => compared.filter((name) => isMisspelling(key, name)),
      () => compared.filter((name) => missing.has(name) && sharesWords(key, name)),
    ];
    for (const search of searches) {
      const [name, ...others] = new Set(search());
      if (name === undefined) continue;
      if (others.length === 0 && isAbsent(name) && (!isMap || missing.has(name)) && accepts(key, name))
        addTo(keysByName, name, key);
      break;
    }
  }
  return new Map(
    [...keysByName].flatMap(([name, [key, rival]]) =>
      key !== undefined && rival === undefined ? [[key, name]] : [],
    ),
  );
}

function isDeclared(key: string, parts: readonly JsonObject[], dialect: Repairer['dialect']): boolean {
  if (parts.some((part) => getOwn(part.properties, key) !== undefined)) return true;
  const patterned = parts.map(({ patternProperties }) => ({ patternProperties }));
  return (
    schemasForKey(patterned, key, dialect).length > 0 ||
    parts.some((part) => requiredBy(part, dialect).has(key))
  );
}

const requiredBy = oncePerSchema((schema) => new Set(asStrings(schema.required)));

function propertyNames({ properties }: JsonObject): string[] {
  return Object.keys(asObject(properties));
}

/** `name` and `full_name`: one has all the words of the other, and one more. */
function sharesWords(key: string, name: string): boolean {
  const [fewer = [], more = []] = [wordsOf(key), wordsOf(name)].sort((a, b) => a.length - b.length);
  return fewer.length > 0 && more.length === fewer.length + 1 && fewer.every((word) => more.includes(word));
}
