/** Places that may hold operations which no transform can read, so that no selector can be applied to them. */
import { quote } from '../document/describe.js';
import { removeKeys, setAll } from '../document/edit.js';
import { isExtension, isObject } from '../document/json.js';
import { OPERATION_FIELDS, slotOf } from '../document/nodes.js';
import type { OperationSite } from '../document/operation-site.js';
import { joinPointer } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import { type Finding, warningAt } from '../pipeline/findings.js';
import { listPathItemUses, type PathItemUse } from '../references/operations.js';
import { restoreTargets } from '../references/restore-targets.js';
import { removeAll } from './tidy.js';

/** A field of a path item: an unknown one such as `GET`, a `$ref` that leads nowhere, or a method with a `$ref`. */
interface UnreadableField {
  readonly use: PathItemUse;
  readonly field: string;
  readonly pointer: string;
  /** The start of a sentence. */
  readonly cause: string;
  /** Whether it is a well-formed reference to something that is not at hand. */
  readonly isReference: boolean;
  /** What an unknown field would be under the right name. */
  readonly site?: OperationSite;
}

export function listUnreadableFields(document: OpenApiDocument): UnreadableField[] {
  return listPathItemUses(document).flatMap((use) => {
    const { node, chain, pathItem } = use;
    const at = (field: string) => {
      const link = chain.findLast(({ value }) => value[field] !== undefined) ?? node;
      return { use, field, pointer: joinPointer(link.pointer, field) };
    };
    const reference = (field: string, $ref: unknown, what: string): UnreadableField => ({
      ...at(field),
      cause: `This ${what} has the $ref ${quote($ref)}, which cannot be followed`,
      isReference: typeof $ref === 'string',
    });
    const { $ref } = chain.at(-1)?.value ?? {};
    const fields = Object.entries(pathItem).flatMap(([field, value]) => {
      if (!isObject(value) || field === '$ref') return [];
      if (OPERATION_FIELDS.includes(field))
        return value.$ref === undefined ? [] : reference(field, value.$ref, 'operation');
      if (isExtension(field.toLowerCase()) || slotOf('PathItem', field)) return [];
      const method = field.toLowerCase();
      if (!OPERATION_FIELDS.includes(method) && !Object.values(value).some(isObject)) return [];
      const site: OperationSite = {
        ...at(field),
        operation: value,
        method,
        path: pathOf(use),
        kind: 'path',
        pathItem,
      };
      const cause = `"${field}" is not a method that OpenAPI knows`;
      return { ...at(field), cause, isReference: false, site };
    });
    return $ref === undefined ? fields : [reference('$ref', $ref, 'path item'), ...fields];
  });
}

export function pathOf({ node }: PathItemUse): string {
  return String(node.key ?? node.field);
}

/** `outcome` ends the sentence. */
export function warnOfUnreadable(
  { pointer, cause, isReference, site }: UnreadableField,
  outcome: string,
): Finding {
  const hint = site
    ? 'Write methods in lower case, as in "get".'
    : 'Correct the reference, or put its target here.';
  const code = isReference ? 'dangling-ref' : 'malformed-document';
  return warningAt(pointer, code, `${cause}, so ${outcome}.`, hint);
}

/** A path item that has no other operation goes whole. */
export function removeFields(document: OpenApiDocument, fields: readonly UnreadableField[]): OpenApiDocument {
  if (fields.length === 0) return document;
  const left = new Map<string, object>();
  for (const { use, field } of fields)
    left.set(use.node.pointer, removeKeys(left.get(use.node.pointer) ?? use.pathItem, field));
  const holdsOperations = (pathItem: object) =>
    Object.entries(pathItem).some(
      ([field, value]) => isObject(value) && (!isExtension(field) || OPERATION_FIELDS.includes(field)),
    );
  const emptied = [...left].filter(([, pathItem]) => !holdsOperations(pathItem)).map(([pointer]) => pointer);
  return restoreTargets(document, removeAll(setAll(document, left), new Set(emptied)));
}
