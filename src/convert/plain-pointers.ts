import { componentAt } from '../document/components.js';
import { pointerToRef, refToPointer } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import type { Version } from '../document/version.js';
import { rewriteNodes } from '../document/walk.js';
import { baseOf, type ReferenceSite, toRef } from '../references/find.js';
import { createResolver } from '../references/resolver.js';
import { mapReferences } from '../references/rewrite.js';
import { replaceWithRule } from './keywords.js';
import { type Loss, loseAt } from './loss.js';

/** Rewrites references that need what `to` lacks: `$self` and schemes by URI, and in 3.0 also `$id` and anchors. */
export function toPlainPointers(document: OpenApiDocument, to: Version, losses: Loss[]): OpenApiDocument {
  const resolver = createResolver(document);

  function toPlain(site: ReferenceSite): string {
    const { form, text, pointer } = site;
    if (form === 'operationId' || toRef(form, text) !== text) return text;
    const base = resolver.resourceOf(baseOf(site) ?? document);
    const target = resolver.resolve(text, baseOf(site));
    if (form === 'security') {
      const name = typeof target === 'object' ? componentAt(target.pointer)?.name : undefined;
      const message = `Only 3.2 can name a security scheme by URI. Declare "${text}" in components.securitySchemes.`;
      if (name === undefined) losses.push({ pointer, message });
      return name ?? text;
    }
    if (to !== '3.0' && (base.pointer !== '' || text.startsWith('#'))) return text;
    if (typeof target === 'object')
      return refToPointer(text) === target.pointer ? text : pointerToRef(target.pointer);
    // What a reference to another file was relative to is going away.
    const isRebased = target === 'external' && /^https?:/.test(base.uri) && URL.canParse(text, base.uri);
    return isRebased ? new URL(text, base.uri).href : text;
  }

  const plain = mapReferences(document, toPlain);
  if (to !== '3.0') return plain;
  return rewriteNodes(plain, {
    Schema(schema, { pointer }) {
      if (typeof schema.$dynamicRef !== 'string') return schema;
      const message = '3.0 has no "$dynamicRef", so it became a "$ref" to its first target.';
      loseAt(losses, pointer)('$dynamicRef', message);
      return replaceWithRule(schema, '$dynamicRef', { $ref: schema.$dynamicRef });
    },
  });
}
