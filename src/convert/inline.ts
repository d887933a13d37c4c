import { removeKeys, setKeys } from '../document/edit.js';
import { isExtension, isObject, type JsonObject } from '../document/json.js';
import { COMPONENT_SECTIONS, type NodeKind } from '../document/nodes.js';
import { joinPointer, refToPointer } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import type { Version } from '../document/version.js';
import { type Node, rewriteNodes } from '../document/walk.js';
import { isReference, resolveRef } from '../references/resolve.js';
import type { Loss } from './loss.js';
import { findReferrers } from './relink.js';

/** Writes shared media types (3.2) and path items (3.1) where they are used, as `to` has no place for them. */
export function inlineNewerComponents(
  document: OpenApiDocument,
  to: Version,
  losses: Loss[],
): OpenApiDocument {
  const inlined = inline(document, 'MediaType', losses);
  return to === '3.0' ? inline(inlined, 'PathItem', losses) : inlined;
}

function inline(document: OpenApiDocument, kind: 'MediaType' | 'PathItem', losses: Loss[]): OpenApiDocument {
  const section = COMPONENT_SECTIONS[kind];
  const expansions = new Map<string, JsonObject | undefined>();
  const expand = <Root extends object>(root: Root, rootKind: NodeKind) =>
    rewriteNodes(root, { [kind]: replace }, rootKind);

  function replace(value: JsonObject, node: Node): JsonObject {
    if (!isReference(value)) return value;
    const pointer = refToPointer(value.$ref);
    // A path item may refer to other places in 3.0 too, and a callback's may lead back to itself.
    const mayStay = !pointer?.startsWith('/components/pathItems/') || node.parent?.kind === 'Callback';
    if (kind === 'PathItem' && mayStay) return value;
    const target = resolveRef(document, value.$ref);
    if (target && isObject(target.value) && !expansions.has(target.pointer)) {
      expansions.set(target.pointer, undefined);
      expansions.set(target.pointer, expand(target.value, kind));
    }
    const expansion = target && expansions.get(target.pointer);
    if (kind === 'PathItem')
      return expansion ? setKeys(expansion, Object.entries(removeKeys(value, '$ref'))) : value;
    if (!expansion) {
      const message = `Only 3.2 can refer to a media type, and "${value.$ref}" could not be written in its place.`;
      losses.push({ pointer: node.pointer, message });
    }
    const extensions = Object.entries(value).filter(([key]) => isExtension(key));
    return setKeys(expansion ?? {}, extensions);
  }

  const result = expand(document, 'Document');
  const shared = document.components?.[section];
  if (!isObject(shared)) return result;
  const used = new Set([...expansions.keys(), ...findReferrers(result).keys()]);
  for (const pointer of Object.keys(shared).map((name) => joinPointer('/components', section, name))) {
    const message = `This version has no "components.${section}", and nothing refers to this one, so it was dropped.`;
    if (!used.has(pointer)) losses.push({ pointer, message });
  }
  return result;
}
