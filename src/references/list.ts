/** The reference graph: every place where one part of a document names another. */

import { componentRef, isComponentName } from '../document/components.js';
import { asObject, isContainer } from '../document/json.js';
import { type NodeKind, slotOf } from '../document/nodes.js';
import { joinPointer, refToPointer } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import { type Node, walk } from '../document/walk.js';
import { listPathItemUses } from './operations.js';
import { isReference, mappingToRef } from './resolve.js';
import { createResolver } from './resolver.js';

export interface Use {
  /** `ref` is `$ref` or `$dynamicRef`; `loose` is a `$ref` in an extension or another unknown field. */
  readonly form: 'ref' | 'loose' | 'mapping' | 'scheme' | 'operationRef' | 'operationId';
  /** The name or reference as it is written. */
  readonly text: string;
  /** Where it is written. For a security scheme, the text is the last key. */
  readonly pointer: string;
  /** The closest node around it. */
  readonly node: Node;
  /** The pointer of what it names, if that is in the document. */
  readonly target?: string;
  /** Whether it names something in another document. */
  readonly isExternal: boolean;
}

/** Fields that hold users' data, in which `$ref` is a key like any other. */
const DATA_FIELDS: { readonly [Kind in NodeKind]?: readonly string[] } = {
  Schema: ['example', 'examples', 'default', 'const', 'enum'],
  MediaType: ['example'],
  Parameter: ['example'],
  Header: ['example'],
  Example: ['value', 'dataValue'],
  Link: ['parameters', 'requestBody'],
};

export function listUses(document: OpenApiDocument): Use[] {
  const resolver = createResolver(document);
  const uses = new Map<string, Use>();
  let operations: Map<string, string> | undefined;

  function add(form: Use['form'], node: Node, pointer: string, text: unknown): void {
    if (typeof text !== 'string') return;
    const found = resolver.resolve(toRef(form, text), baseOf(form, node, text));
    let target = typeof found === 'object' ? found.pointer : undefined;
    if (form === 'operationId' || form === 'operationRef') {
      operations ??= operationAddresses(document);
      target =
        form === 'operationId'
          ? operations.get(`id ${text}`)
          : (target ?? operations.get(refToPointer(text) ?? ''));
    }
    const isExternal = form !== 'operationId' && found === 'external';
    // A node under an extension is met twice: as loose data, and then as what a `$ref` says it is.
    uses.set(pointer, { form, text, pointer, node, target, isExternal });
  }

  function addLoose(node: Node, pointer: string, value: unknown): void {
    if (isReference(value)) add('loose', node, `${pointer}/$ref`, value.$ref);
    for (const [key, child] of Object.entries(value as object)) {
      if (isContainer(child)) addLoose(node, joinPointer(pointer, key), child);
    }
  }

  function visit(node: Node): void {
    const { kind, value, pointer } = node;
    for (const field of Object.keys(value)) {
      const content = value[field];
      const form = formOf(kind, field);
      if (form) add(form, node, joinPointer(pointer, field), form === 'scheme' ? field : content);
      else if (kind === 'Discriminator' && field === 'mapping') {
        for (const [key, text] of Object.entries(asObject(content))) {
          add('mapping', node, joinPointer(pointer, field, key), text);
        }
      } else if (isContainer(content) && isUnknown(kind, field, content)) {
        addLoose(node, joinPointer(pointer, field), content);
      }
    }
  }

  walk(document, { any: visit });
  return [...uses.values()];
}

/** The uses whose target should be in the document, and is not. */
export function listDangling(document: OpenApiDocument): Use[] {
  return listUses(document).filter((use) => use.target === undefined && !use.isExternal);
}

/** What a use says, as a reference. */
export function toRef(form: Use['form'], text: string): string {
  if (form === 'mapping') return mappingToRef(text);
  // From 3.2, a requirement may give a scheme's URI in place of its name.
  const isSchemeName = form === 'scheme' && (isComponentName(text) || !/[#/]/.test(text));
  return isSchemeName ? componentRef('securitySchemes', text) : text;
}

/** The schema whose `$id`, if it has one, a use is relative to. */
export function baseOf(form: Use['form'], node: Node, text: string): object | undefined {
  if (form === 'mapping') return isComponentName(text) ? undefined : node.parent?.value;
  return node.value;
}

function formOf(kind: NodeKind, field: string): Use['form'] | undefined {
  if (kind === 'SecurityRequirement') return 'scheme';
  if (field === '$ref' || (kind === 'Schema' && field === '$dynamicRef')) return 'ref';
  if (kind === 'Link' && (field === 'operationRef' || field === 'operationId')) return field;
  return kind === 'Discriminator' && field === 'defaultMapping' ? 'mapping' : undefined;
}

/** Whether the walk passes over a field that is not data: an extension, or something malformed. */
export function isUnknown(kind: NodeKind, field: string, content: object): boolean {
  const slot = slotOf(kind, field);
  if (!slot) return !DATA_FIELDS[kind]?.includes(field);
  if (Array.isArray(content)) return slot.holds !== 'list' && field !== 'items';
  return slot.holds === 'list' || (slot.holds === 'map' && isReference(content));
}

/** Where each operation is written, by `id <operationId>` and by the pointer at which it is offered. */
function operationAddresses(document: OpenApiDocument): Map<string, string> {
  const addresses = new Map<string, string>();
  for (const { node, sites } of listPathItemUses(document)) {
    for (const { operation, method, pointer } of sites) {
      addresses.set(joinPointer(node.pointer, method), pointer);
      if (operation.operationId !== undefined) addresses.set(`id ${operation.operationId}`, pointer);
    }
  }
  return addresses;
}
