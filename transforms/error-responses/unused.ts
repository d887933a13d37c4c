import { enclosingComponent, listComponents } from '../../src/document/components.js';
import { addTo } from '../../src/document/groups.js';
import { valueAt } from '../../src/document/pointer.js';
import type { OpenApiDocument } from '../../src/document/types.js';
import { listReferences } from '../../src/references/list.js';
import { removeAll } from '../../src/remove/tidy.js';

/** The pointers of the components that `before` used, and that nothing which stays in `after` refers to. */
export function findNewlyUnused(before: OpenApiDocument, after: OpenApiDocument): Set<string> {
  const candidates = findUsed(before, (owner) => !owner.startsWith('/components/'));
  // A component that had no use before is the author's business, and so stays with all that it needs.
  const used = findUsed(after, (owner) => !candidates.has(owner));
  const pointers = listComponents(before).map(({ pointer }) => pointer);
  return new Set(pointers.filter((pointer) => candidates.has(pointer) && !used.has(pointer)));
}

/** `after` without the components that `before` added to `input`, if they have lost their users since. */
export function withoutUnusedAdditions(
  input: OpenApiDocument,
  before: OpenApiDocument,
  after: OpenApiDocument,
): OpenApiDocument {
  if (before === input || after === before) return after;
  const unused = [...findNewlyUnused(before, after)].filter(
    (pointer) => valueAt(input, pointer) === undefined,
  );
  return removeAll(after, new Set(unused));
}

/** The components that the parts for which `isRoot` holds refer to, directly or through others. */
function findUsed(document: OpenApiDocument, isRoot: (owner: string) => boolean): Set<string> {
  const needs = new Map<string, string[]>();
  for (const { pointer, target } of listReferences(document)) {
    if (target?.startsWith('/components/'))
      addTo(needs, enclosingComponent(pointer), enclosingComponent(target));
  }
  const used = new Set([...needs].flatMap(([owner, targets]) => (isRoot(owner) ? targets : [])));
  for (const user of used) for (const needed of needs.get(user) ?? []) used.add(needed);
  return used;
}
