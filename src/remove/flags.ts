/** Finds where a flag stands, and warns where it does not do what its author meant. */
import { getOwn, isContainer, isExtension, type JsonContainer } from '../document/json.js';
import { nearestName } from '../document/names.js';
import type { NodeKind } from '../document/nodes.js';
import { joinPointer, parentPointer } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import { type Node, walk } from '../document/walk.js';
import { type Finding, warningAt } from '../pipeline/findings.js';
import { isUnknownField } from '../references/find.js';

/** A document is not valid without these. */
const IRREMOVABLE: readonly NodeKind[] = ['Document', 'Info', 'Paths', 'Components', 'Responses'];

export interface Flags {
  readonly nodes: Node[];
  /** The pointers of what is flagged and cannot be removed. */
  readonly stranded: Set<string>;
  /** The names of all extensions in use, and the flag if it is. */
  readonly names: Set<string>;
}

export function hasFlag(value: unknown, flag: string): boolean {
  return (getOwn(value, flag) ?? false) !== false;
}

export function findFlags(document: OpenApiDocument, flag: string): Flags {
  const flags: Flags = { nodes: [], stranded: new Set(), names: new Set() };

  /** Without a node, the value is a part that the walk does not enter, such as an OAuth flow. */
  function search(value: JsonContainer, pointer: () => string, node?: Node): void {
    if (hasFlag(value, flag)) {
      if (node && !IRREMOVABLE.includes(node.kind)) flags.nodes.push(node);
      else if (parentPointer(pointer()) !== '/x-tagGroups') flags.stranded.add(pointer());
    }
    for (const key of Object.keys(value)) {
      if (key === flag || isExtension(key)) flags.names.add(key);
      const child = getOwn(value, key);
      if (isContainer(child) && (!node || isUnknownField(node.kind, key, child))) {
        search(child, () => joinPointer(pointer(), key));
      }
    }
  }

  walk(document, {
    any(node) {
      if (node.kind !== 'SecurityRequirement') search(node.value, () => node.pointer, node);
    },
  });
  return flags;
}

export function warnOfStranded(pointer: string): Finding {
  const message = 'This is flagged as internal, but is not a part that can be removed, so it was kept.';
  return warningAt(
    pointer,
    'internal-in-use',
    message,
    'Flag a part within or around it, or use an overlay.',
  );
}

export function findMisspelling(flag: string, { names }: Flags): Finding[] {
  const nearest = names.has(flag) ? undefined : nearestName(flag, names);
  if (nearest === undefined) return [];
  const message = `Nothing is flagged "${flag}", so nothing was removed.`;
  return [{ ...warningAt('', 'unmatched-name', message, `Did you mean "${nearest}"?`), option: '/flag' }];
}
