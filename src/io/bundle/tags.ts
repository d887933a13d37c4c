import { asList, asStrings, getOwn } from '../../document/json.js';
import { childOf, type Place } from './places.js';
import type { Plan } from './plan.js';

/** The Tag Objects that operations of other files use, and that only their own documents declare. */
export function findImportedTags(plan: Plan, operations: readonly Place[]): Place[] {
  const { file: mainFile } = plan.main.place;
  const declared = new Map<Place['file'], Map<unknown, Place>>();
  const imported = new Map<string, Place>();

  function tagsOf(file: Place['file']): Map<unknown, Place> {
    if (!declared.has(file)) {
      const list = plan.lookUp(file, '/tags');
      const tags = asList(list?.value).map(
        (_, index) => plan.lookUp(file, `/tags/${index}`) ?? childOf(list as Place, index),
      );
      declared.set(file, new Map(tags.map((tag) => [getOwn(tag.value, 'name'), tag])));
    }
    return declared.get(file) as Map<unknown, Place>;
  }

  function bring(name: unknown, file: Place['file']): void {
    if (typeof name !== 'string' || imported.has(name) || tagsOf(mainFile).has(name)) return;
    const home = plan.documentsFor(file).find((document) => tagsOf(document).has(name));
    const tag = home && tagsOf(home).get(name);
    if (!tag) return;
    imported.set(name, tag);
    bring(getOwn(tag.value, 'parent'), home);
  }

  for (const { file, value } of operations) {
    if (file !== mainFile) for (const name of asStrings(getOwn(value, 'tags'))) bring(name, file);
  }
  return [...imported.values()];
}
