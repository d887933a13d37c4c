import { removeKeys, setKey } from '../../document/edit.js';
import { isWithin, pointerToRef } from '../../document/pointer.js';
import type { OpenApiDocument } from '../../document/types.js';
import { listNodes, rewriteNodes } from '../../document/walk.js';
import { isReference } from '../../references/resolve.js';
import { createResolver } from '../../references/resolver.js';

/**
 * Under an `$id`, `#/components/…` would be looked for in that schema. So a schema that has gained such a
 * reference loses its `$id`, and the references that relied on that become plain pointers.
 */
export function dropMisleadingIds(document: OpenApiDocument, linked: ReadonlySet<object>): OpenApiDocument {
  const resolver = createResolver(document);
  const homeOf = (schema: object) => resolver.resourceOf(schema).pointer;
  const dropped = new Set([...linked].map(homeOf).filter((pointer) => pointer !== ''));
  if (dropped.size === 0) return document;

  const targets = new Map<object, string>();
  for (const { kind, value } of listNodes(document)) {
    const target = kind === 'Schema' && isReference(value) ? resolver.resolve(value.$ref, value) : undefined;
    if (typeof target === 'object') targets.set(value, target.pointer);
  }
  // A reference into such a schema becomes a pointer too, which costs the schema around it its own `$id`.
  const repointed = new Set<object>();
  for (const resource of dropped) {
    for (const [holder, target] of targets) {
      if (!isWithin(target, resource) && !isWithin(homeOf(holder), resource)) continue;
      repointed.add(holder);
      if (homeOf(holder) !== '') dropped.add(homeOf(holder));
    }
  }
  return rewriteNodes(document, {
    Schema(schema, { value, pointer }) {
      const plain = repointed.has(value)
        ? setKey(schema, '$ref', pointerToRef(targets.get(value) ?? ''))
        : schema;
      const losesId =
        schema.$id !== undefined && [...dropped].some((resource) => isWithin(pointer, resource));
      return losesId ? removeKeys(plain, '$id') : plain;
    },
  });
}
