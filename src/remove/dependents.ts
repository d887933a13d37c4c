/** What else must go with a node, because it would be invalid, meaningless or misleading without it. */
import { isExtension, isObject } from '../document/json.js';
import { joinPointer, parentPointer } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import type { Node } from '../document/walk.js';
import { listOperations } from '../references/operations.js';
import { dereference } from '../references/resolve.js';

/** Keywords that describe a value by themselves. */
const STRUCTURE_KEYWORDS = [
  '$ref',
  'properties',
  'items',
  'prefixItems',
  'enum',
  'const',
  'allOf',
  'anyOf',
  'oneOf',
];
const ANNOTATIONS = ['title', 'description', 'deprecated', 'readOnly', 'writeOnly', 'nullable', 'default'];

/** What these rules read of a `Removal`. */
interface Plan {
  readonly document: OpenApiDocument;
  isLast(node: Node, isIgnored?: (sibling: unknown) => boolean): boolean;
}

export function dependentsOf(node: Node, removal: Plan): string[] {
  const { parent } = node;
  if (!parent) return [];
  switch (node.kind) {
    case 'Schema':
      if (parent.kind === 'Schema') return schemaDependents(node, parent, removal);
      return parent.kind === 'Components' ? [] : [parent.pointer];
    case 'MediaType':
      // A response is valid without content; a request body, parameter or header is not.
      if (parent.kind === 'Components' || parent.kind === 'Response') return [];
      return removal.isLast(node) ? [parent.pointer] : [];
    case 'Parameter': {
      // No URL can be built without it.
      const isInPath = dereference(removal.document, node.value)?.value.in === 'path';
      return isInPath && parent.kind !== 'Components' ? [parent.pointer] : [];
    }
    case 'SecurityRequirement':
      // With no alternative left, an operation would look as if it needed no credentials.
      if (!removal.isLast(node)) return [];
      if (parent.kind === 'Operation') return [parent.pointer];
      return listOperations(removal.document)
        .filter(({ operation }) => operation.security === undefined)
        .map(({ pointer }) => pointer);
    default:
      return [];
  }
}

function schemaDependents(node: Node, parent: Node, removal: Plan): string[] {
  const hasStructureBesides = (field: string) =>
    STRUCTURE_KEYWORDS.some((keyword) => keyword !== field && parent.value[keyword] !== undefined);
  switch (node.field) {
    case 'items':
    case 'prefixItems':
      return [parent.pointer];
    case 'additionalProperties':
      return hasStructureBesides(node.field) ? [] : [parent.pointer];
    case 'allOf':
    case 'anyOf':
    case 'oneOf': {
      // Where nothing may stand beside a `$ref`, a part that only annotates describes the whole schema.
      if (node.field === 'allOf' && onlyAnnotates(node.value)) return [parent.pointer];
      const saysNothing = (part: unknown) => isObject(part) && (part.type === 'null' || onlyAnnotates(part));
      if (!removal.isLast(node, saysNothing)) return [];
      const isKept = hasStructureBesides(node.field);
      return isKept ? [parentPointer(node.pointer)] : [parent.pointer];
    }
    case 'if':
      return ['then', 'else']
        .filter((key) => key in parent.value)
        .map((key) => joinPointer(parent.pointer, key));
    default:
      return [];
  }
}

function onlyAnnotates(schema: object): boolean {
  return Object.keys(schema).every((key) => isExtension(key) || ANNOTATIONS.includes(key));
}
