/** Names the new components, and points the references at those names. */
import { posix } from 'node:path';
import { isComponentName } from '../../document/components.js';
import { groupBy } from '../../document/groups.js';
import { isContainer } from '../../document/json.js';
import { tagOf } from '../../document/notation.js';
import {
  ancestorsOf,
  joinPointer,
  parentPointer,
  pointerToRef,
  splitPointer,
  valueAt,
} from '../../document/pointer.js';
import { setReferences } from '../../references/rewrite.js';
import { formatOfPath } from '../parse.js';
import { type Spelled, spelledAt } from '../syntax.js';
import { keyOf, type Place } from './places.js';
import { createPart, type Link, type Part, type Plan } from './plan.js';

/** Parts that would get the same name, and between which no difference has been found yet. */
interface Group {
  readonly wanted: string;
  readonly parts: readonly Part[];
  /** Tells it from other groups of that name. The group that holds the author's own component has just `wanted`. */
  readonly label: string;
}

/**
 * The pointer in the bundle of each part that has a body. Parts that say the same share one. Whether they do
 * depends on whether what they refer to does, so all of one name start as one group, and groups are split until
 * none holds a difference.
 */
export function assignPointers(plan: Plan, bodies: ReadonlyMap<Part, unknown>): Map<Part, string> {
  const document = bodies.get(plan.main);
  const byWantedPointer = groupBy(
    nearestFirst([...bodies.keys()].filter((part) => part !== plan.main)),
    ({ kind, place }) => joinPointer(plan.dialect.sectionOf(kind) as string, nameOf(place)),
  );
  const authored = authoredWithSameName(plan, document, byWantedPointer);
  const groupOf = new Map<Part, Group>();
  const toCompare = new Set<Group>();
  let labels = 0;

  function addGroup(wanted: string, parts: readonly Part[]): void {
    const group = {
      wanted,
      parts,
      label: parts[0] === authored.get(wanted) ? wanted : `${wanted} ${labels++}`,
    };
    for (const part of parts) groupOf.set(part, group);
    if (parts.length > 1) toCompare.add(group);
  }

  for (const [wanted, parts] of byWantedPointer) addGroup(wanted, [authored.get(wanted) ?? [], parts].flat());
  const uses = [...toCompare].flatMap(({ parts }) =>
    parts.flatMap((user) => user.links.map(({ to }) => ({ user, to }))),
  );
  const usesOf = groupBy(uses, ({ to }) => to.part);
  const labelOf = (part: Part) => groupOf.get(part)?.label ?? authoredPointerOf(plan, part);
  for (const group of toCompare) {
    toCompare.delete(group);
    if (groupOf.get(group.parts[0] as Part) !== group) continue;
    const finer = groupBy(group.parts, (part) =>
      signatureOf({ value: withLinks(bodies.get(part) ?? part.place.value, part.links, labelOf) }),
    );
    if (finer.size === 1) continue;
    for (const parts of finer.values()) addGroup(group.wanted, parts);
    for (const { user } of group.parts.flatMap((part) => usesOf.get(part) ?? [])) {
      const around = groupOf.get(user) as Group;
      if (around.parts.length > 1) toCompare.add(around);
    }
  }

  // A name with a number, such as `Pet2`, is only made up if no file or component has that name already.
  const pointers = new Map<Part, string>();
  const numbered = new Set<string>();
  for (const [wanted, parts] of byWantedPointer) {
    let number = authored.has(wanted) ? 2 : 1;
    const isTaken = (pointer: string) =>
      byWantedPointer.has(pointer) || numbered.has(pointer) || valueAt(document, pointer) !== undefined;
    for (const group of new Set(parts.map((part) => groupOf.get(part) as Group))) {
      let pointer = wanted;
      if (group.label !== wanted && number++ > 1) {
        while (isTaken(`${wanted}${number - 1}`)) number++;
        pointer = `${wanted}${number - 1}`;
        numbered.add(pointer);
      }
      for (const part of group.parts) if (bodies.has(part)) pointers.set(part, pointer);
    }
  }
  return pointers;
}

/** The pointer of the main document, or of a part that the author has made a component. */
export function authoredPointerOf(plan: Plan, part: Part): string {
  return part === plan.main ? '' : (plan.componentPointers.get(keyOf(part.place)) as string);
}

/** A body whose links lead to where the parts are. Schemes are given by name, as are mappings that were. */
export function withLinks(body: unknown, links: readonly Link[], pointerOf: (part: Part) => string): unknown {
  if (links.length === 0) return body;
  return setReferences(body as object, links, ({ form, text, to }) => {
    const pointer = pointerOf(to.part) + to.pointer;
    const wasName = form === 'mapping' && isComponentName(text) && !formatOfPath(text);
    const isName = (wasName || form === 'security') && /^\/(?:components\/)?[^/]+\/[^/]+$/.test(pointer);
    return isName ? (splitPointer(pointer).at(-1) as string) : pointerToRef(pointer);
  });
}

/** The target's key, or the name of its file, in the characters that a component's name may have. */
export function nameOf({ file, pointer }: Place): string {
  const keys = [posix.parse(file.id).name, ...splitPointer(pointer)];
  const isItem = /\/\d+$/.test(pointer) && Array.isArray(valueAt(file.value, parentPointer(pointer)));
  const name = keys.slice(isItem ? -2 : -1).join('_');
  if (/^[\w.-]+$/.test(name)) return name;
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '');
  return plain.replace(/^[^\w.-]+|[^\w.-]+$/g, '').replace(/[^\w.-]+/g, '_') || 'Component';
}

/** The author's components at the pointers that others want, each as a part with its links. */
function authoredWithSameName(
  { main }: Plan,
  document: unknown,
  byWantedPointer: ReadonlyMap<string, Part[]>,
): Map<string, Part> {
  const parts = new Map<string, Part>();
  for (const pointer of byWantedPointer.keys()) {
    const value = valueAt(document, pointer);
    if (value !== undefined) parts.set(pointer, createPart({ ...main.place, pointer, value }, main.kind));
  }
  for (const link of parts.size > 0 ? main.links : []) {
    const pointer = ancestorsOf(link.pointer).find((ancestor) => parts.has(ancestor));
    if (pointer) parts.get(pointer)?.links.push({ ...link, pointer: link.pointer.slice(pointer.length) });
  }
  return parts;
}

/** Nearer files come first, so that a file of the same name added in a subfolder does not take a name away. */
function nearestFirst(parts: readonly Part[]): Part[] {
  return parts
    .map((part) => ({ part, depth: part.place.file.id.split('/').length, key: keyOf(part.place) }))
    .sort((left, right) => left.depth - right.depth || (left.key < right.key ? -1 : 1))
    .map(({ part }) => part);
}

/** The same for values that say the same, in whatever order their keys are. */
function signatureOf({ value, spelling }: Spelled): string {
  if (!isContainer(value)) return spelling ?? JSON.stringify(value);
  const members = Object.keys(value).map(
    (key) => `${JSON.stringify(key)}:${tagOf(value, key) ?? ''}${signatureOf(spelledAt(value, key))}`,
  );
  return Array.isArray(value) ? `[${members}]` : `{${members.sort()}}`;
}
