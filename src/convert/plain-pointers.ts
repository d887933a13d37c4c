import { isComponentName } from '../document/components.js';
import type { JsonObject } from '../document/json.js';
import { pointerToRef, refToPointer } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import type { Version } from '../document/version.js';
import { rewriteNodes } from '../document/walk.js';
import { createResolver } from '../references/resolver.js';
import { replaceWithRule } from './keywords.js';
import type { Loss } from './loss.js';
import { mapOwnReferences } from './map-references.js';

/** Rewrites references that need what `to` lacks: `$self` in 3.1, and also `$id` and anchors in 3.0. */
export function toPlainPointers(document: OpenApiDocument, to: Version, losses: Loss[]): OpenApiDocument {
  if (to !== '3.0' && document.$self === undefined) return document;
  const resolver = createResolver(document);
  const toPointer = (ref: string, from: JsonObject) => {
    const base = resolver.resourceOf(from);
    if (to !== '3.0' && (base.pointer !== '' || ref.startsWith('#'))) return ref;
    const target = resolver.resolve(ref, from);
    if (typeof target === 'object')
      return refToPointer(ref) === target.pointer ? ref : pointerToRef(target.pointer);
    // What a reference to another file was relative to is going away.
    const isRebased = target === 'external' && /^https?:/.test(base.uri) && URL.canParse(ref, base.uri);
    return isRebased ? new URL(ref, base.uri).href : ref;
  };
  return rewriteNodes(document, {
    any(value, node) {
      const isMapping = node.kind === 'Discriminator';
      const from = (isMapping && node.parent?.value) || node.value;
      const plain = mapOwnReferences(value, node.kind, (ref) =>
        isMapping && isComponentName(ref) ? ref : toPointer(ref, from),
      );
      if (to !== '3.0' || node.kind !== 'Schema' || typeof plain.$dynamicRef !== 'string') return plain;
      const message = '3.0 has no "$dynamicRef", so it became a "$ref" to its first target.';
      losses.push({ pointer: `${node.pointer}/$dynamicRef`, message });
      return replaceWithRule(plain, '$dynamicRef', { $ref: toPointer(plain.$dynamicRef, from) });
    },
  });
}
