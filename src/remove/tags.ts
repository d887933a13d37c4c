import { setKey, setKeys } from '../document/edit.js';
import { asStrings, isObject } from '../document/json.js';
import { listTags } from '../document/tags.js';
import type { OpenApiDocument } from '../document/types.js';
import { listOperations } from '../references/operations.js';
import { editList, withoutNames } from './tidy.js';

/** Removes the tags that had operations before and have none now, and 3.2 parents that are left childless. */
export function removeEmptiedTags(before: OpenApiDocument, after: OpenApiDocument): OpenApiDocument {
  const parents = parentsOf(after);
  const withAncestors = (names: Iterable<unknown>) => {
    const all = new Set(names);
    for (const name of all) if (parents.has(name)) all.add(parents.get(name));
    return all;
  };
  const emptied = withAncestors(tagsInUse(before));
  const neverUsed = [...parents.keys()].filter((name) => !emptied.has(name));
  for (const name of withAncestors([...tagsInUse(after), ...neverUsed])) emptied.delete(name);
  return removeTags(after, emptied);
}

/** Takes tags out of the root's list and the tag groups. The children of one move up to its parent. */
export function removeTags(document: OpenApiDocument, names: ReadonlySet<unknown>): OpenApiDocument {
  const parents = parentsOf(document);
  const tags = editList(document.tags, (tag) => {
    if (!isObject(tag)) return tag;
    if (names.has(tag.name)) return undefined;
    const ancestors = new Set([tag.parent]);
    for (const name of ancestors) if (names.has(name)) ancestors.add(parents.get(name));
    const parent = [...ancestors].find((name) => !names.has(name));
    return setKey(tag, 'parent', parent);
  });
  const groups = editList(document['x-tagGroups'], (group) => {
    if (!isObject(group)) return group;
    const left = withoutNames(group.tags, names);
    return left === group.tags ? group : left && setKey(group, 'tags', left);
  });
  return setKeys(document, [
    ['tags', tags],
    ['x-tagGroups', groups],
  ]);
}

export function tagsInUse(document: OpenApiDocument): string[] {
  return listOperations(document).flatMap(({ operation }) => asStrings(operation.tags));
}

function parentsOf(document: OpenApiDocument): Map<unknown, unknown> {
  const children = listTags(document).filter(({ parent }) => parent !== undefined);
  return new Map(children.map(({ name, parent }) => [name, parent]));
}
