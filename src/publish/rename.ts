import { renameKeys, setAll } from '../document/edit.js';
import { asList, asObject, getOwn, type JsonObject } from '../document/json.js';
import { joinPointer, parentPointer, valueAt } from '../document/pointer.js';
import {
  componentAt,
  componentPointer,
  componentRef,
  isReference,
  mappingToRef,
  resolveRef,
} from '../document/references.js';
import type { OpenApiDocument } from '../document/types.js';
import { walk } from '../document/walk.js';
import { dialectOf } from '../schema/parts.js';
import { createNamer, listComponents } from './components.js';
import { findCounterparts } from './counterparts.js';
import { findHeirs } from './heirs.js';
import { moveAll, retarget } from './retarget.js';
import { listUses } from './uses.js';

/** The old and the new pointer of each component that gets another name. */
type Renames = ReadonlyMap<string, string>;

/** Renames the components of `guest` until each name that it shares with `host` means the same in both. */
export function renameClashes(host: OpenApiDocument, guest: OpenApiDocument): OpenApiDocument {
  const renames = planRenames(host, guest);
  if (renames.size === 0) return guest;
  // A new mapping changes its schema, which may then clash in turn.
  const pinned = pinDiscriminators(guest, renames);
  if (pinned !== guest) return renameClashes(host, pinned);

  const retargeted = retarget(guest, listUses(guest), moveAll(renames));
  const sections = [...new Set([...renames.keys()].map(parentPointer))];
  return setAll(
    retargeted,
    sections.map((section) => [
      section,
      renameKeys(
        asObject(valueAt(retargeted, section)),
        (name) => componentAt(renames.get(joinPointer(section, name)) ?? '')?.name ?? name,
      ),
    ]),
  );
}

function planRenames(host: OpenApiDocument, guest: OpenApiDocument): Renames {
  const clashing = listComponents(guest).filter(({ pointer }) => valueAt(host, pointer) !== undefined);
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
  const heirs = findHeirs(document, dialectOf(document));
  const edits: [string, string][] = [];
  walk(document, {
    Discriminator({ value, pointer, parent }) {
      const schema = parent?.value ?? {};
      const mapped = Object.values(asObject(value.mapping)).map(
        (text) => resolveRef(document, mappingToRef(String(text)))?.pointer,
      );
      for (const name of [...(heirs.get(schema) ?? []), ...namedBranches(schema, document)]) {
        const target = componentPointer('schemas', name);
        const isImplicit = !mapped.includes(target) && getOwn(value.mapping, name) === undefined;
        if (isImplicit && renames.has(target)) {
          edits.push([joinPointer(pointer, 'mapping', name), componentRef('schemas', name)]);
        }
      }
    },
  });
  return setAll(document, edits);
}

function namedBranches(schema: JsonObject, document: OpenApiDocument): string[] {
  return [...asList(schema.oneOf), ...asList(schema.anyOf)].filter(isReference).flatMap(({ $ref }) => {
    const pointer = resolveRef(document, $ref)?.pointer ?? '';
    return parentPointer(pointer) === '/components/schemas' ? (componentAt(pointer)?.name ?? []) : [];
  });
}
