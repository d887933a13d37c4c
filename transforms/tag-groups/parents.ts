import { mapItems, setKey } from '../../src/document/edit.js';
import type { Tag } from '../../src/document/types.js';
import { warningAt } from '../../src/pipeline/findings.js';
import type { TransformContext } from '../../src/pipeline/transform.js';

/** The tags of each group, by the group's name. */
export type Groups = Map<string, Set<string>>;

/** Writes groups as 3.2 does: each is a tag of the kind `nav`, which its members name as their `parent`. */
export function nestUnderParents(
  tags: Tag[],
  groups: Groups,
  ungrouped: string | false,
  context: TransformContext,
): Tag[] {
  const indexes = new Map(tags.map((tag, index) => [tag?.name, index]));
  const parents = new Map(tags.map((tag) => [tag?.name, tag?.parent]));
  const filled = new Set<string>();

  for (const [group, members] of groups) {
    for (const name of members) {
      const parent = parents.get(name);
      const isLeftover = group === ungrouped;
      // A group may share its name with one of its tags, and no tag may become its own ancestor.
      if (!indexes.has(name) || lineage(group, parents).has(name) || (isLeftover && groups.has(name)))
        continue;
      if (parent === undefined || parent === group || parent === ungrouped) {
        parents.set(name, group);
        filled.add(group);
      } else if (!isLeftover) {
        const message = `The tag "${name}" keeps its parent "${parent}", and cannot be under "${group}" too.`;
        context.report(warningAt(`/tags/${indexes.get(name)}`, 'kept-existing', message));
      }
    }
  }

  const nested = mapItems(tags, (tag) => {
    if (typeof tag?.name !== 'string') return tag;
    const withParent = setKey(tag, 'parent', parents.get(tag.name));
    return filled.has(tag.name) ? setKey(withParent, 'kind', tag.kind ?? 'nav') : withParent;
  });
  const created = [...filled].filter((name) => !indexes.has(name)).map((name) => ({ name, kind: 'nav' }));
  return created.length > 0 ? [...nested, ...created] : nested;
}

/** A tag and its ancestors. */
function lineage(name: string, parents: ReadonlyMap<string, string | undefined>): Set<string | undefined> {
  const names = new Set<string | undefined>([name]);
  for (const each of names) if (each !== undefined) names.add(parents.get(each));
  return names;
}
