/** Which components of one document say the same as components of another. */

import { componentPointer, enclosingComponent, listComponents } from '../../src/document/components.js';
import { mapValues, setAll } from '../../src/document/edit.js';
import { isEqualJson } from '../../src/document/equal.js';
import { addTo } from '../../src/document/groups.js';
import { compareText } from '../../src/document/order.js';
import { valueAt } from '../../src/document/pointer.js';
import type { OpenApiDocument } from '../../src/document/types.js';
import { listReferences } from '../../src/references/list.js';
import { retarget } from '../../src/references/rewrite.js';
import { listDiscriminators, schemaNameOf } from '../../src/schema/subtypes.js';

/** A component, with its references cut down to what renaming cannot change. */
interface Outline {
  readonly value: unknown;
  /** The components that it refers to, in the order of the places that do. */
  readonly targets: string[];
  /** The schemas that its discriminators pick by name, whether or not a mapping spells that out. */
  readonly picks: Map<string, string>;
}

/**
 * For each component of `guest`, its equals in `host`: those of its name, or of its name with a number, as
 * an earlier merge leaves them. Equal text is not enough: what both refer to must be equal too.
 */
export function findCounterparts(host: OpenApiDocument, guest: OpenApiDocument): Map<string, Set<string>> {
  const [hosts, guests] = [outlinesOf(host), outlinesOf(guest)];
  const namesakes = new Map<string, string[]>();
  for (const pointer of hosts.keys()) {
    for (let end = withoutNumber(pointer).length; end <= pointer.length; end++) {
      addTo(namesakes, pointer.slice(0, end), pointer);
    }
  }

  const counterparts = new Map<string, Set<string>>();
  const users = new Map<string, string[]>();
  for (const [pointer, { value, targets, picks }] of guests) {
    const alike = (namesakes.get(pointer) ?? []).filter((each) => isEqualJson(hosts.get(each)?.value, value));
    counterparts.set(pointer, new Set(alike));
    for (const target of [...targets, ...picks.values()]) addTo(users, target, pointer);
  }

  // All pairs are presumed equal until a reference tells them apart, which lets equal cycles match.
  const agree = (ours: string, theirs = '') => counterparts.get(ours)?.has(theirs) ?? ours === theirs;
  const refersAlike = (ours?: Outline, theirs?: Outline) =>
    ours?.targets.every((target, index) => agree(target, theirs?.targets[index])) &&
    [...ours.picks].every(([name, target]) => {
      const picked = theirs?.picks.get(name) ?? componentPointer('schemas', name);
      return hosts.has(picked) ? agree(target, picked) : target === picked;
    });
  const queue = [...guests.keys()];
  for (const pointer of queue) {
    for (const candidate of counterparts.get(pointer) ?? []) {
      if (refersAlike(guests.get(pointer), hosts.get(candidate))) continue;
      counterparts.get(pointer)?.delete(candidate);
      for (const user of users.get(pointer) ?? []) queue.push(user);
    }
  }
  return counterparts;
}

function outlinesOf(original: OpenApiDocument): Map<string, Outline> {
  const { document, picks } = separatePicks(original);
  const pointers = new Set(listComponents(document).map(({ pointer }) => pointer));
  const uses = listReferences(document).filter((use) => pointers.has(enclosingComponent(use.pointer)));
  const unnumbered = retarget(document, uses, (pointer) => {
    const component = enclosingComponent(pointer);
    return pointers.has(component) ? withoutNumber(component) + pointer.slice(component.length) : pointer;
  });
  const outlines = new Map<string, Outline>();
  for (const pointer of pointers) {
    outlines.set(pointer, {
      value: valueAt(unnumbered, pointer),
      targets: [],
      picks: new Map(picks.get(pointer)),
    });
  }
  for (const { pointer, target = '' } of uses.sort((left, right) =>
    compareText(left.pointer, right.pointer),
  )) {
    outlines.get(enclosingComponent(pointer))?.targets.push(enclosingComponent(target));
  }
  return outlines;
}

/** Renaming adds mappings such as `Dog: Dog2`. They are set aside, so that they make no text differ. */
function separatePicks(document: OpenApiDocument) {
  const picks = new Map<string, [name: string, target: string][]>();
  const edits = listDiscriminators(document).map(({ pointer, mapping, unmapped }) => {
    const pick = (name: string, schema: string) =>
      addTo(picks, enclosingComponent(pointer), [name, componentPointer('schemas', schema)]);
    for (const name of unmapped) pick(name, name);
    const others = mapValues(mapping, (text, name) => {
      const schema = schemaNameOf(document, text);
      if (schema === undefined || withoutNumber(schema) !== withoutNumber(name)) return text;
      pick(name, schema);
      return undefined;
    });
    return [`${pointer}/mapping`, others] as const;
  });
  return { document: setAll(document, edits), picks };
}

function withoutNumber(pointer: string): string {
  return pointer.replace(/(?<=[^/])\d+$/, '');
}
