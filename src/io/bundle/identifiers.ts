import { setAll } from '../../document/edit.js';
import { addTo } from '../../document/groups.js';
import { ancestorsOf, joinPointer, pointerToRef } from '../../document/pointer.js';
import type { OpenApiDocument } from '../../document/types.js';
import { listNodes } from '../../document/walk.js';
import { baseOf } from '../../references/find.js';
import { listReferences, type ResolvedReference } from '../../references/list.js';
import { createResolver } from '../../references/resolver.js';
import { setReferences } from '../../references/rewrite.js';

/**
 * Under an `$id`, `#/components/…` would be looked for in that schema. So a schema that has gained such a
 * reference loses its `$id`, and the references that relied on that become plain pointers.
 * `linked` has the pointers of the references that bundling has rewritten.
 */
export function dropMisleadingIds(document: OpenApiDocument, linked: ReadonlySet<string>): OpenApiDocument {
  const resolver = createResolver(document);
  const resourceOf = (reference: ResolvedReference) => resolver.resourceOf(baseOf(reference) ?? {}).pointer;
  const references = listReferences(document).filter(({ form }) => form === 'ref' || form === 'mapping');
  const dropped = new Set(
    references.filter(({ form, pointer }) => form === 'ref' && linked.has(pointer)).map(resourceOf),
  );
  dropped.delete('');
  if (dropped.size === 0) return document;

  // Each reference, under all the places that it is written in or leads into.
  const concerned = new Map<string, ResolvedReference[]>();
  for (const reference of references) {
    const { target, text } = reference;
    if (target === undefined || text.startsWith('#/components/') || baseOf(reference) === undefined) continue;
    for (const pointer of [...ancestorsOf(target), ...ancestorsOf(resourceOf(reference))])
      addTo(concerned, pointer, reference);
  }
  // A reference into such a schema becomes a pointer too, which costs the schema around it its own `$id`.
  const repointed = new Set<ResolvedReference>();
  for (const resource of dropped) {
    for (const reference of concerned.get(resource) ?? []) {
      repointed.add(reference);
      if (resourceOf(reference) !== '') dropped.add(resourceOf(reference));
    }
  }
  const ids = listNodes(document)
    .filter(({ kind, value }) => kind === 'Schema' && value.$id !== undefined)
    .filter(({ pointer }) => ancestorsOf(pointer).some((ancestor) => dropped.has(ancestor)));
  return setAll(
    setReferences(document, [...repointed], ({ target }) => pointerToRef(target as string)),
    ids.map(({ pointer }) => [joinPointer(pointer, '$id'), undefined]),
  );
}
