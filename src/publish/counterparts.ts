/** Which components of one document say the same as components of another. */
import { isEqualJson } from '../document/equal.js';
import { valueAt } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import { enclosingComponent, listComponents } from './components.js';
import { addTo } from './groups.js';
import { compareText } from './order.js';
import { retarget } from './retarget.js';
import { listUses } from './uses.js';

/** A component, with its references cut down to what renaming cannot change. */
interface Outline {
  readonly value: unknown;
  /** The components that it refers to, in the order of the places that do. */
  readonly targets: string[];
}

/**
 * For each component of `guest`, its equals in `host`: those of its name, or of its name with a number, as
 * an earlier merge leaves them. Equal text is not enough: what both refer to must be equal too.
 */
export function findCounterparts(host: OpenApiDocument, guest: OpenApiDocument): Map<string, Set<string>> {
  const [hosts, guests] = [outlinesOf(host), outlinesOf(guest)];
  const namesakes = new Map<string, string[]>();
  for (const pointer of hosts.keys()) addTo(namesakes, withoutNumber(pointer), pointer);

  const counterparts = new Map<string, Set<string>>();
  const users = new Map<string, string[]>();
  for (const [pointer, { value, targets }] of guests) {
    const alike = (namesakes.get(withoutNumber(pointer)) ?? []).filter(
      (each) => each.startsWith(pointer) && isEqualJson(hosts.get(each)?.value, value),
    );
    counterparts.set(pointer, new Set(alike));
    for (const target of targets) addTo(users, target, pointer);
  }

  // All pairs are presumed equal until a reference tells them apart, which lets equal cycles match.
  const agree = (ours: string, theirs = '') => counterparts.get(ours)?.has(theirs) ?? ours === theirs;
  const queue = [...guests.keys()];
  for (const pointer of queue) {
    for (const candidate of counterparts.get(pointer) ?? []) {
      const theirs = hosts.get(candidate)?.targets ?? [];
      if (guests.get(pointer)?.targets.every((target, index) => agree(target, theirs[index]))) continue;
      counterparts.get(pointer)?.delete(candidate);
      for (const user of users.get(pointer) ?? []) queue.push(user);
    }
  }
  return counterparts;
}

function outlinesOf(document: OpenApiDocument): Map<string, Outline> {
  const pointers = new Set(listComponents(document).map(({ pointer }) => pointer));
  const uses = listUses(document).filter((use) => pointers.has(enclosingComponent(use.pointer)));
  const unnumbered = retarget(document, uses, (pointer) => {
    const component = enclosingComponent(pointer);
    return pointers.has(component) ? withoutNumber(component) + pointer.slice(component.length) : pointer;
  });
  const outlines = new Map<string, Outline>();
  for (const pointer of pointers) outlines.set(pointer, { value: valueAt(unnumbered, pointer), targets: [] });
  for (const { pointer, target = '' } of uses.sort((left, right) =>
    compareText(left.pointer, right.pointer),
  )) {
    outlines.get(enclosingComponent(pointer))?.targets.push(enclosingComponent(target));
  }
  return outlines;
}

function withoutNumber(pointer: string): string {
  return pointer.replace(/(?<=[^/])\d+$/, '');
}
