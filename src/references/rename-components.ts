import { setAll } from '../document/edit.js';
import { canHoldKeys, getOwn } from '../document/json.js';
import { joinPointer, pointerToRef } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import { type DiscriminatorSite, listDiscriminators, type Subtype } from './discriminators.js';
import { renameAt } from './rename.js';

/**
 * Gives the component at each pointer a new name. Without a mapping, a subtype's name is its tag in payloads,
 * so each renamed one gets a mapping from its old name, or from what `tagOf` knows to be its tag.
 */
export function renameComponentsAt(
  document: OpenApiDocument,
  names: ReadonlyMap<string, string>,
  tagOf: (subtype: Subtype, site: DiscriminatorSite) => string = ({ tag }) => tag,
): OpenApiDocument {
  if (names.size === 0) return document;
  const edits = new Map<string, string>();
  for (const site of listDiscriminators(document)) {
    const mapping = getOwn(site.base.discriminator, 'mapping');
    for (const subtype of site.subtypes) {
      if (subtype.isMapped || !names.has(subtype.pointer) || !canHoldKeys(mapping)) continue;
      const entryFor = (tag: string) => joinPointer(site.pointer, 'mapping', tag);
      const tag = tagOf(subtype, site);
      const isTaken = getOwn(mapping, tag) !== undefined || edits.has(entryFor(tag));
      edits.set(entryFor(isTaken ? subtype.tag : tag), pointerToRef(subtype.pointer));
    }
  }
  return renameAt(setAll(document, edits), names);
}
