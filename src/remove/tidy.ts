import { mapItems, removeKeys, setAll, setKey } from '../document/edit.js';
import { isContainer } from '../document/json.js';
import { parentPointer, valueAt } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';

export function isEmpty(value: unknown): boolean {
  return isContainer(value) && Object.keys(value).length === 0;
}

/** The edits that remove the values at these pointers. */
function removals(pointers: Iterable<string>): [string, undefined][] {
  return [...pointers].map((pointer) => [pointer, undefined]);
}

/** Removes values, and the lists and maps that this empties, so that no `parameters: []` is left behind. */
export function removeAll(
  document: OpenApiDocument,
  pointers: ReadonlySet<string>,
  mayGo: (container: string) => boolean = () => true,
): OpenApiDocument {
  const emptied = [...countByParent(pointers)]
    .filter(([parent, count]) => count === Object.keys(valueAt(document, parent) ?? {}).length)
    .map(([parent]) => parent)
    .filter((parent) => parent !== '' && parent !== '/paths' && mayGo(parent));
  const result = setAll(document, removals([...pointers, ...emptied]));
  if (result === document) return document;
  const isEmptied = isEmpty(result.components) && result.components !== document.components;
  return withRequiredField(isEmptied ? removeKeys(result, 'components') : result, document);
}

function countByParent(pointers: Iterable<string>): Map<string, number> {
  const counts = new Map<string, number>();
  for (const pointer of pointers) {
    const parent = parentPointer(pointer);
    counts.set(parent, (counts.get(parent) ?? 0) + 1);
  }
  return counts;
}

/** From 3.1 a document needs no `paths`, but it does need one of these three. */
function withRequiredField(document: OpenApiDocument, before: OpenApiDocument): OpenApiDocument {
  const fieldOf = (each: OpenApiDocument) =>
    (['paths', 'webhooks', 'components'] as const).find((field) => each[field] !== undefined);
  const lost = fieldOf(document) ? undefined : fieldOf(before);
  return lost ? setKey(document, lost, {}) : document;
}

/** A list without these names, or nothing if that empties it. */
export function withoutNames(list: unknown, names: ReadonlySet<unknown>): unknown {
  return editList(list, (name) => (names.has(name) ? undefined : name));
}

/** Changes the items of what should be a list. Nothing is returned for one that this empties. */
export function editList(list: unknown, change: (item: unknown) => unknown): unknown {
  const edited = Array.isArray(list) ? mapItems(list, change) : list;
  return edited !== list && isEmpty(edited) ? undefined : edited;
}
