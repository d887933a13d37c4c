/** Renames components until each name means the same in all the documents that have it. */

import { componentAt, listComponents } from '../../src/document/components.js';
import { createNameFinder } from '../../src/document/free-names.js';
import { compareText } from '../../src/document/order.js';
import { joinPointer, parentPointer } from '../../src/document/pointer.js';
import { warningAt } from '../../src/pipeline/findings.js';
import { renameComponentsAt } from '../../src/references/rename-components.js';
import { MergedComponents, type Summaries, summarize, withoutNumber } from './equal-components.js';
import { withPrefix } from './prefixes.js';
import { causedBy, type Report, type Source } from './source.js';

/** The old and the new pointer of each component that gets another name. */
type Renames = Map<string, string>;

/** With `section`, only that section of `components` is looked at. */
export function renameClashes(
  sources: readonly Source[],
  report: Report,
  section?: 'securitySchemes',
): readonly Source[] {
  const partOf = ({ document }: Source) =>
    section
      ? { ...document, paths: {}, components: { [section]: document.components?.[section] } }
      : document;
  const pointers = sources.flatMap((source) => listComponents(partOf(source)).map(({ pointer }) => pointer));
  if (new Set(pointers).size === pointers.length) return sources;

  const prefixedNames = new Set(
    sources.flatMap(({ document, namePrefix }) =>
      Object.keys(document.components?.schemas ?? {})
        .map(withoutNumber)
        .flatMap((name) => (namePrefix ? `${name} ${withPrefix(namePrefix, name)}` : [])),
    ),
  );
  const textIds = new Map<string, number>();
  // Documents with a prefix go last, in an order of their own.
  const summaries = new Map(
    sources
      .toSorted((left, right) => compareText(sortKey(left), sortKey(right)))
      .map((source) => [source, summarize(partOf(source), prefixedNames, textIds)]),
  );
  const plan = planRenames(summaries, new Set());

  return sources.map((source) => {
    const renames = [...(plan.get(source) ?? [])];
    for (const [from, to] of renames) {
      if (to === prefixed(source, from)) continue;
      const message = `${source.label} has a different "${nameAt(from)}", which became "${nameAt(to)}".`;
      const hint =
        'For a name that does not depend on the order of documents, give it a "name" in "prefixes".';
      report(
        causedBy(source, from, warningAt(to, 'name-clash', message, source.namePrefix ? undefined : hint)),
      );
    }
    const names = new Map(renames.map(([from, to]) => [from, nameAt(to)]));
    return { ...source, document: renameComponentsAt(source.document, names) };
  });
}

/** `clashing` has the names that no document with a prefix may take, not even the first to ask. */
function planRenames(
  documents: ReadonlyMap<Source, Summaries>,
  clashing: ReadonlySet<string>,
): Map<Source, Renames> {
  const merged = new MergedComponents();
  const freeName = createNameFinder();
  const plan = new Map<Source, Renames>();
  const found = new Set(clashing);

  for (const [source, summaries] of documents) {
    const mustMove = (pointer: string) =>
      merged.has(pointer) || (!!source.namePrefix && clashing.has(pointer));
    const namesOf = (pointer: string) => [...new Set([prefixed(source, pointer), pointer])];
    const equals = merged.findEquals(summaries, namesOf, mustMove);
    const taken = new Set(summaries.keys());
    const renames: Renames = new Map();
    for (const pointer of summaries.keys()) {
      if (!mustMove(pointer) || equals.get(pointer)?.has(pointer)) continue;
      const wanted = prefixed(source, pointer);
      const equal = [...(equals.get(pointer) ?? [])].find(
        (each) => each.startsWith(wanted) && !taken.has(each),
      );
      renames.set(pointer, equal ?? freeName(wanted, (each) => merged.has(each) || taken.has(each)));
      taken.add(renames.get(pointer) ?? pointer);
      if (source.namePrefix) found.add(pointer);
    }
    const moved = (pointer: string) => renames.get(pointer) ?? pointer;
    for (const [pointer, { fingerprint, targets, subtypes }] of summaries) {
      if (merged.has(moved(pointer))) continue;
      const movedSubtypes = new Map([...subtypes].map(([tag, target]) => [tag, moved(target)]));
      merged.add(moved(pointer), { fingerprint, targets: targets.map(moved), subtypes: movedSubtypes });
    }
    plan.set(source, renames);
  }
  return found.size > clashing.size ? planRenames(documents, found) : plan;
}

function sortKey({ namePrefix, option }: Source): string {
  return namePrefix ? `${namePrefix} ${option}` : '';
}

function prefixed({ namePrefix }: Source, pointer: string): string {
  return namePrefix ? joinPointer(parentPointer(pointer), withPrefix(namePrefix, nameAt(pointer))) : pointer;
}

function nameAt(pointer: string): string {
  return componentAt(pointer)?.name ?? '';
}
