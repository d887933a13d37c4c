/** A generated value often repeats numbers from its schema, which must keep their digits. */
import { mapItems, mapValues, shallowCopy } from '../../document/edit.js';
import { asList, getOwn, isContainer, type JsonContainer } from '../../document/json.js';
import { copyNotation, noteSpelling, spellingOf } from '../../document/notation.js';
import { possibleParts, schemasForKey } from '../../schema/parts.js';
import type { Dialect } from '../../schema/scope.js';

const SINGLE_VALUES = ['example', 'const', 'default', 'minimum', 'maximum'];

/** How one of these schemas writes this number, if JavaScript would write it otherwise. */
export function spellingInSchemas(value: unknown, schemas: readonly unknown[], dialect: Dialect) {
  if (typeof value !== 'number') return undefined;
  const places = possibleParts(schemas, dialect).flatMap((part): [JsonContainer, string | number][] => [
    ...[part.examples, part.enum]
      .map(asList)
      .map((list): [JsonContainer, number] => [list, list.indexOf(value)]),
    ...SINGLE_VALUES.map((keyword): [JsonContainer, string] => [part, keyword]),
  ]);
  const place = places.find(([container, key]) => getOwn(container, key) === value);
  return place && spellingOf(...place);
}

export function withSpellings(value: unknown, schemas: readonly unknown[], dialect: Dialect): unknown {
  if (!isContainer(value) || schemas.length === 0) return value;
  const parts = possibleParts(schemas, dialect);
  const spellings = new Map<string | number, string>();
  const visit = (child: unknown, key: string | number) => {
    if (typeof child !== 'number' && !isContainer(child)) return child;
    const below = schemasForKey(parts, key, dialect);
    const spelling =
      spellingOf(value, key) === undefined ? spellingInSchemas(child, below, dialect) : undefined;
    if (spelling !== undefined) spellings.set(key, spelling);
    return withSpellings(child, below, dialect);
  };
  const nested = Array.isArray(value) ? mapItems(value, visit) : mapValues(value, visit);
  if (spellings.size === 0) return nested;
  // The value may be a part of the document, whose own notes must stay as they are.
  const copy = Array.isArray(nested) ? copyNotation(nested, [...nested]) : shallowCopy(nested as never, '');
  for (const [key, spelling] of spellings) noteSpelling(copy, key, spelling);
  return copy;
}
