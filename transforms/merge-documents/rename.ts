import {
  componentAt,
  componentPointer,
  componentRef,
  createNamer,
  listComponents,
  SECTIONS,
} from '../../src/document/components.js';
import { renameKeys, setAll } from '../../src/document/edit.js';
import { asObject } from '../../src/document/json.js';
import { joinPointer, parentPointer, valueAt } from '../../src/document/pointer.js';
import type { OpenApiDocument } from '../../src/document/types.js';
import { listReferences } from '../../src/references/list.js';
import { moveAll, retarget } from '../../src/references/rewrite.js';
import { listDiscriminators } from '../../src/schema/subtypes.js';
import { findCounterparts } from './equal-components.js';

/** The old and the new pointer of each component that gets another name. */
type Renames = ReadonlyMap<string, string>;

/** Renames the components of `guest` until each name that it shares with `host` means the same in both. */
export function renameClashes(
  host: OpenApiDocument,
  guest: OpenApiDocument,
  sections = SECTIONS,
): OpenApiDocument {
  const renames = planRenames(host, guest, sections);
  if (renames.size === 0) return guest;
  const pinned = pinDiscriminators(guest, renames);
  const retargeted = retarget(pinned, listReferences(pinned), moveAll(renames));
  const touched = [...new Set([...renames.keys()].map(parentPointer))];
  return setAll(
    retargeted,
    touched.map((section) => [
      section,
      renameKeys(
        asObject(valueAt(retargeted, section)),
        (name) => componentAt(renames.get(joinPointer(section, name)) ?? '')?.name ?? name,
      ),
    ]),
  );
}

function planRenames(host: OpenApiDocument, guest: OpenApiDocument, sections: readonly string[]): Renames {
  const clashing = listComponents(guest).filter(
    ({ section, pointer }) => sections.includes(section) && valueAt(host, pointer) !== undefined,
  );
  const renames = new Map<string, string>();
  if (clashing.length === 0) return renames;
  const counterparts = findCounterparts(host, guest);
  const freeName = createNamer(host, guest);
  const claimed = new Set(listComponents(guest).map(({ pointer }) => pointer));
  for (const { section, name, pointer } of clashing) {
    const equals = [...(counterparts.get(pointer) ?? [])];
    if (equals.includes(pointer)) continue;
    const home =
      equals.find((each) => !claimed.has(each)) ?? componentPointer(section, freeName(section, name));
    claimed.add(home);
    renames.set(pointer, home);
  }
  return renames;
}

/** Without a mapping, a schema's name is the value that picks it. That value must survive the renaming. */
function pinDiscriminators(document: OpenApiDocument, renames: Renames): OpenApiDocument {
  const edits = listDiscriminators(document).flatMap(({ pointer, unmapped }) =>
    unmapped
      .filter((name) => renames.has(componentPointer('schemas', name)))
      .map((name) => [joinPointer(pointer, 'mapping', name), componentRef('schemas', name)] as const),
  );
  return setAll(document, edits);
}
