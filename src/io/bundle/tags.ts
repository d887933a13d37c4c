import { cached } from '../../document/cached.js';
import { asList, asStrings, getOwn } from '../../document/json.js';
import type { BundledFile } from './files.js';
import { childOf, type Place } from './places.js';
import type { Plan } from './plan.js';

/** The Tag Objects that operations of other files use, and that only their own documents declare. */
export function findImportedTags(plan: Plan, operations: Iterable<{ place: Place }>): Place[] {
  const { file: mainFile } = plan.main.place;
  const declared = new Map<BundledFile, Map<unknown, Place>>();
  const imported = new Map<string, Place>();

  const tagsOf = (file: BundledFile) =>
    cached(declared, file, () => {
      const list = plan.lookUp(file, '/tags');
      const tags = list
        ? asList(list.value).map((_, index) => plan.lookUp(file, `/tags/${index}`) ?? childOf(list, index))
        : [];
      return new Map(tags.map((tag) => [getOwn(tag.value, 'name'), tag]));
    });

  function importTag(name: unknown, file: BundledFile): void {
    if (typeof name !== 'string' || imported.has(name) || tagsOf(mainFile).has(name)) return;
    const home = plan.documentsFor(file).find((document) => tagsOf(document).has(name));
    const tag = home && tagsOf(home).get(name);
    if (!tag) return;
    imported.set(name, tag);
    importTag(getOwn(tag.value, 'parent'), home);
  }

  for (const { place } of operations) {
    if (place.file !== mainFile)
      for (const name of asStrings(getOwn(place.value, 'tags'))) importTag(name, place.file);
  }
  return [...imported.values()];
}
