/** Finds the keys of an example that a schema now calls otherwise. */

import { renameKeys } from '../../document/edit.js';
import { addTo } from '../../document/groups.js';
import { asObject, asStrings, getOwn, isContainer, isObject, type JsonObject } from '../../document/json.js';
import { joinPointer } from '../../document/pointer.js';
import { walk } from '../../document/walk.js';
import { declarationsIn, isDeclaredIn } from '../../schema/declarations.js';
import { lettersOf } from '../../schema/misspelling.js';
import { oncePerSchema, possibleParts, propertyNamesOf, schemasForKey } from '../../schema/parts.js';
import type { Dialect } from '../../schema/scope.js';
import { chooseBranches } from './alternatives.js';
import { isMisspelling, wordsOf } from './names.js';
import {
  childOf,
  countValues,
  lossOf,
  type Repair,
  type Repaired,
  type Repairer,
  type Subject,
  unchanged,
} from './repairs.js';
import { type Spelled, setSpelled } from './spelled.js';

/** Comparing each undeclared key with each absent property stops at this many pairs. */
const MOST_PAIRS = 5000;

const namesBySpelling = oncePerSchema((schema, dialect) => {
  const names = new Map<string, string[]>();
  for (const name of propertyNamesOf(schema, dialect))
    for (const key of spellingsOf(name)) addTo(names, key, name);
  return names;
});

function spellingsOf(name: string): string[] {
  return [lettersOf(name), ` ${wordsOf(name).join(' ')}`];
}

/** Renames keys at any depth of a value that fits: an open object is valid with a key that has been renamed since. */
export function renameWithin(subject: Subject, schemas: readonly unknown[], repairer: Repairer): Repaired {
  const { value } = subject;
  const { dialect } = repairer;
  if (!isContainer(value) || schemas.length === 0) return unchanged(subject);
  const known = possibleParts(schemas, dialect);
  const [choice] = chooseBranches(value, schemas, repairer);
  const parts = choice?.parts ?? [];
  const { object, names, repairs } = withRenames(subject, parts, known, repairer, true);
  const edits: [string, Spelled][] = [];
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    const name = names.get(String(key));
    if (name === undefined && !isContainer(getOwn(value, key))) continue;
    const child = childOf(subject, key);
    const repaired =
      name === undefined
        ? renameWithin(child, schemasForKey(known, key, dialect), repairer)
        : repairer.repair({ ...child, name }, schemasForKey(parts, name, dialect));
    if (repaired.repairs.length > 0) edits.push([joinPointer('', name ?? key), repaired]);
    for (const each of repaired.repairs) repairs.push(each);
  }
  return { ...setSpelled(isObject(value) ? object : value, edits), repairs };
}

/** The object with its keys under the names that `parts` now give them. A valid one needs more evidence. */
export function withRenames(
  subject: Subject,
  parts: readonly JsonObject[],
  known: readonly JsonObject[],
  repairer: Repairer,
  isValid = false,
) {
  const written = asObject(subject.value);
  const accepts = (key: string, name: string) => {
    const schemas = declarationsIn(parts, name);
    const repaired = repairer.repair({ ...childOf(subject, key), name }, schemas);
    if (isValid && Array.isArray(repaired.value) !== Array.isArray(written[key])) return false;
    // A name that other schemas use is spelled right, and the typo may well be in this schema.
    const isTypo = isValid && !spellingsOf(key).some((each) => spellingsOf(name).includes(each));
    if (isTypo && allPropertyNames(repairer.dialect).has(key)) return false;
    return repairer.fits(repaired, schemas) && lossOf(repaired) * 2 <= countValues(written[key]);
  };
  const names = repairer.all
    ? findRenames(written, parts, known, accepts, repairer)
    : new Map<string, string>();
  const repairs = [...names].map(
    ([key, name]): Repair => ({
      pointer: joinPointer(subject.pointer, key),
      message: `Renamed "${key}" to "${name}".`,
      loss: 0,
    }),
  );
  const object = names.size > 0 ? renameKeys(written, (key) => names.get(key) ?? key) : written;
  return { object, names, repairs };
}

/**
 * The new name for each key that has exactly one. `parts` give the new names, and `known` are all the schemas that
 * may declare the old ones. `accepts` tells whether a key's value could stand under a name.
 */
function findRenames(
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
  const declared = isMap ? [] : parts.map((part) => propertyNamesOf(part, dialect));
  const pairs = undeclared.length * declared.reduce((count, names) => count + names.length, missing.size);
  const compared = pairs <= MOST_PAIRS ? [...missing, ...declared.flat().filter(isAbsent)] : [];

  const keysByName = new Map<string, string[]>();
  for (const key of undeclared) {
    const searches = [
      ...spellingsOf(key).map(
        (each) => () => parts.flatMap((part) => namesBySpelling(part, dialect).get(each) ?? []),
      ),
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
    [...keysByName].flatMap(([name, [key, otherKey]]) =>
      key !== undefined && otherKey === undefined ? [[key, name]] : [],
    ),
  );
}

function isDeclared(key: string, parts: readonly JsonObject[], dialect: Dialect): boolean {
  if (isDeclaredIn(parts, key)) return true;
  const patterned = parts.map(({ patternProperties }) => ({ patternProperties }));
  return (
    schemasForKey(patterned, key, dialect).length > 0 ||
    parts.some((part) => requiredBy(part, dialect).has(key))
  );
}

const namesInDocument = oncePerSchema((document) => {
  const names = new Set<string>();
  walk(document, { Schema: ({ field, key }) => field === 'properties' && names.add(String(key)) });
  return names;
});

function allPropertyNames(dialect: Dialect): ReadonlySet<string> {
  return namesInDocument(asObject(dialect.resolver.resourceOf({}).value), dialect);
}

const requiredBy = oncePerSchema((schema) => new Set(asStrings(schema.required)));

/** `name` and `full_name`: one has all the words of the other, and one more. */
function sharesWords(key: string, name: string): boolean {
  const [fewer = [], more = []] = [wordsOf(key), wordsOf(name)].sort((a, b) => a.length - b.length);
  return fewer.length > 0 && more.length === fewer.length + 1 && fewer.every((word) => more.includes(word));
}
