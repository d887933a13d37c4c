/** Names the targets of references, and points the references at those names. */
import { posix } from 'node:path';
import { componentPointer } from '../../document/components.js';
import { isContainer, type JsonObject, setOwn } from '../../document/json.js';
import { firstAvailableName } from '../../document/names.js';
import type { ComponentKind, ComponentSection } from '../../document/nodes.js';
import { parentPointer, pointerToRef, splitPointer, valueAt } from '../../document/pointer.js';
import type { Finding } from '../../pipeline/findings.js';
import { type Spelled, spelledAt } from '../syntax.js';
import { keyOf, type Place } from './places.js';

/** Something in another file that is to become a component. */
export interface Target {
  readonly place: Place;
  readonly kind: ComponentKind;
  readonly section: ComponentSection;
  /** Where the parts that were inlined into it come from, by their pointer within it. */
  readonly origins: Map<string, Place>;
  /** Its bundled content. Absent if the author has made it a component already. */
  body?: unknown;
}

/** A reference that waits for the name of its target. It has none if it leads back to the main file. */
export interface Link {
  readonly holder: JsonObject;
  readonly key: string;
  readonly place: Place;
  readonly target?: Target;
}

export interface Gathered {
  readonly document: JsonObject;
  /** New values for places that only a `$ref` gives a meaning to. */
  readonly edits: Map<string, unknown>;
  readonly targets: Map<string, Target>;
  /** The pointers of the author's own components, by the place of their content. */
  readonly homes: Map<string, string>;
  readonly links: Link[];
  readonly origins: Map<string, Place>;
  /** References that are no files. `failure` applies unless the bundle has a schema with that `$id`. */
  readonly remotes: { ref: string; writtenAt: Place; holder: object; failure?: Finding }[];
  readonly findings: Finding[];
}

/** Targets that want the same name and, as far as is known, say the same. */
interface Group {
  readonly wanted: string;
  readonly section: ComponentSection;
  readonly targets: readonly Target[];
  /** Whether they say the same as the author's component of that name. */
  readonly isAuthors: boolean;
}

/**
 * Returns the new components by pointer. Whether two targets are equal depends on whether what they refer
 * to is, so all of one name start as one group, and groups are split until none holds a difference.
 */
export function settleNames({ document, targets, homes, links }: Gathered): Map<string, Target> {
  const homeless = [...targets.values()].filter((target) => 'body' in target);
  homeless.sort((left, right) => compare(left.place, right.place));
  const authors = (section: ComponentSection, name: string) =>
    valueAt(document, componentPointer(section, name));
  let groups = groupBy(homeless, (target) => `${target.section} ${nameOf(target.place)}`).map(
    (members): Group => {
      const { section, place } = members[0] as Target;
      const wanted = nameOf(place);
      return { wanted, section, targets: members, isAuthors: authors(section, wanted) !== undefined };
    },
  );

  for (;;) {
    const pointers = assignPointers(groups, (section, name) => authors(section, name) !== undefined);
    for (const { holder, key, place, target } of links) {
      const pointer = target ? (pointers.get(target) ?? homes.get(keyOf(place))) : place.pointer;
      setOwn(holder, key, pointerToRef(pointer as string));
    }
    const finer = groups.flatMap((group) => split(group, authors(group.section, group.wanted)));
    if (
      finer.length === groups.length &&
      finer.every((group, index) => group.isAuthors === groups[index]?.isAuthors)
    ) {
      const firsts = groups.filter((group) => !group.isAuthors).map((group) => group.targets[0] as Target);
      return new Map(firsts.map((target) => [pointers.get(target) as string, target]));
    }
    groups = finer;
  }
}

function split(group: Group, authored: unknown): Group[] {
  if (group.targets.length === 1 && !group.isAuthors) return [group];
  const own = group.isAuthors ? signatureOf({ value: authored }) : undefined;
  const signature = (target: Target) => signatureOf({ value: target.body });
  return groupBy(group.targets, signature).map((targets) => ({
    ...group,
    targets,
    isAuthors: signature(targets[0] as Target) === own,
  }));
}

/** Every name goes to someone who wants it before any is given out with a number. */
function assignPointers(
  groups: readonly Group[],
  isAuthored: (section: ComponentSection, name: string) => boolean,
): Map<Target, string> {
  const wishes = new Set(groups.map(({ section, wanted }) => componentPointer(section, wanted)));
  const taken = new Set<string>();
  const pointers = new Map<Target, string>();
  for (const { section, wanted, targets, isAuthors } of groups) {
    const isAvailable = (name: string) => {
      const pointer = componentPointer(section, name);
      return !isAuthored(section, name) && !taken.has(pointer) && (name === wanted || !wishes.has(pointer));
    };
    const pointer = componentPointer(section, isAuthors ? wanted : firstAvailableName(wanted, isAvailable));
    taken.add(pointer);
    for (const target of targets) pointers.set(target, pointer);
  }
  return pointers;
}

/** The target's key, or the name of its file, in the characters that a component's name may have. */
export function nameOf({ file, pointer }: Place): string {
  const keys = [posix.parse(file.id).name, ...splitPointer(pointer)];
  const isItem = pointer !== '' && Array.isArray(valueAt(file.parsed.syntax.value, parentPointer(pointer)));
  const name = keys.slice(isItem ? -2 : -1).join('_');
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '');
  return plain.replace(/^[^\w.-]+|[^\w.-]+$/g, '').replace(/[^\w.-]+/g, '_') || 'Component';
}

/** Nearer files come first, so that a namesake added in a subfolder does not take a name away. */
function compare(left: Place, right: Place): number {
  const depth = ({ file }: Place) => file.id.split('/').length;
  return depth(left) - depth(right) || (keyOf(left) < keyOf(right) ? -1 : 1);
}

/** The same for values that say the same, in whatever order their keys are. */
function signatureOf({ value, spelling }: Spelled): string {
  if (!isContainer(value)) return spelling ?? JSON.stringify(value);
  const members = Object.keys(value).map(
    (key) => `${JSON.stringify(key)}:${signatureOf(spelledAt(value, key))}`,
  );
  return Array.isArray(value) ? `[${members}]` : `{${members.sort()}}`;
}

function groupBy<Item>(items: readonly Item[], keyFor: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyFor(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}
