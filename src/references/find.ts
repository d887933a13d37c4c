/** Every way in which one part of a document points at something. */
import { componentRef, isComponentName } from '../document/components.js';
import { asObject, isContainer, type JsonContainer } from '../document/json.js';
import { isComponentKind, type NodeKind, slotOf } from '../document/nodes.js';
import { joinPointer } from '../document/pointer.js';
import { type Node, walk } from '../document/walk.js';
import { holdsReference, isReference } from './resolve.js';

/**
 * `ref` is `$ref` or `$dynamicRef`, and `extension` is a `$ref` in an extension or another unknown field.
 * `mapping` is a value of a discriminator's `mapping`, or its `defaultMapping`.
 * `security` is a scheme in a Security Requirement Object.
 */
export type ReferenceForm =
  'ref' | 'extension' | 'mapping' | 'security' | 'operationRef' | 'operationId' | 'externalValue';

/** A reference as it is written. */
export interface ReferenceSite {
  readonly form: ReferenceForm;
  /** The URI or name. */
  readonly text: string;
  /** Where the text is. For a security scheme, the text is the last key. */
  readonly pointer: string;
  /** The closest node around it. */
  readonly node: Node;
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

/** Most references lead where they should and are never asked where they are, so the pointer is made on demand. */
class Site implements ReferenceSite {
  constructor(
    readonly form: ReferenceForm,
    readonly text: string,
    readonly node: Node,
    private readonly keys: readonly string[],
  ) {}

  get pointer(): string {
    return joinPointer(this.node.pointer, ...this.keys);
  }
}

/** The references of a document, or of one node of the kind `rootKind`, in order. */
export function findReferences(root: object, rootKind?: NodeKind): ReferenceSite[] {
  const sites: ReferenceSite[] = [];
  const add = (site: ReferenceSite) => sites.push(site);
  walk(root, { any: (node) => eachOwnReference(node, add) }, rootKind);
  return withoutRepeats(sites);
}

/** A node under an extension is met twice: as unknown data, and then as what a `$ref` says it is. */
export function withoutRepeats<Each extends ReferenceSite>(sites: Each[]): Each[] {
  if (!sites.some(({ form }) => form === 'extension')) return sites;
  return [...new Map(sites.map((site) => [site.pointer, site])).values()];
}

/** Visits the references that a node holds itself, rather than through a child node. */
export function eachOwnReference(node: Node, visit: (site: ReferenceSite) => void): void {
  const { kind, value } = node;
  if (kind === 'SecurityRequirement') {
    for (const name in value) visit(new Site('security', name, node, [name]));
    return;
  }
  for (const field in value) {
    const content = value[field];
    if (typeof content === 'string') {
      const form = formOf(kind, field);
      if (form) visit(new Site(form, content, node, [field]));
    } else if (kind === 'Discriminator' && field === 'mapping') {
      for (const [key, target] of Object.entries(asObject(content))) {
        if (typeof target === 'string') visit(new Site('mapping', target, node, [field, key]));
      }
    } else if (isContainer(content) && isUnknownField(kind, field, content) && holdsReference(content)) {
      visitRefsWithin(content, [field], node, visit);
    }
  }
}

/** Whether there may be a URI under a key, wherever that is. */
export function mayHoldReference(key: string): boolean {
  return (
    key === '$ref' ||
    key === 'discriminator' ||
    key === 'security' ||
    key === 'externalValue' ||
    key === 'operationRef' ||
    key === '$dynamicRef'
  );
}

/** Whether a field holds users' data, such as an example or a default. */
export function isDataField(kind: NodeKind, field: string): boolean {
  return DATA_FIELDS[kind]?.includes(field) ?? false;
}

/** Whether the walk passes over a field that is not data: an extension, or something malformed. */
export function isUnknownField(kind: NodeKind, field: string, content: object): boolean {
  const slot = slotOf(kind, field);
  if (!slot) return !isDataField(kind, field);
  if (Array.isArray(content)) return slot.holds !== 'list' && field !== 'items';
  return slot.holds === 'list' || (slot.holds === 'map' && isReference(content));
}

/** The kind of node that a reference should lead to, if its place tells. */
export function targetKindOf({ form, node }: ReferenceSite): NodeKind | undefined {
  if (form === 'ref') return isComponentKind(node.kind) ? node.kind : undefined;
  if (form === 'mapping') return 'Schema';
  if (form === 'security') return 'SecurityScheme';
  return form === 'operationRef' || form === 'operationId' ? 'Operation' : undefined;
}

/** What a reference says, as a URI. Mappings and security requirements may give a component's bare name. */
export function toRef(form: ReferenceForm, text: string): string {
  if (form === 'mapping') return isComponentName(text) ? componentRef('schemas', text) : text;
  // From 3.2, a requirement may give a scheme's URI in place of its name.
  const isSchemeName = form === 'security' && (isComponentName(text) || !/[#/]/.test(text));
  return isSchemeName ? componentRef('securitySchemes', text) : text;
}

/** The schema whose `$id`, if it has one, a reference is relative to. */
export function baseOf({ form, node, text }: ReferenceSite): object | undefined {
  if (form === 'mapping') return isComponentName(text) ? undefined : node.parent?.value;
  return node.value;
}

function formOf(kind: NodeKind, field: string): ReferenceForm | undefined {
  if (field === '$ref' || (kind === 'Schema' && field === '$dynamicRef')) return 'ref';
  if (kind === 'Link' && (field === 'operationRef' || field === 'operationId')) return field;
  if (kind === 'Example' && field === 'externalValue') return field;
  return kind === 'Discriminator' && field === 'defaultMapping' ? 'mapping' : undefined;
}

function visitRefsWithin(
  value: JsonContainer,
  keys: string[],
  node: Node,
  visit: (site: ReferenceSite) => void,
): void {
  if (isReference(value)) visit(new Site('extension', value.$ref, node, [...keys, '$ref']));
  for (const [key, child] of Object.entries(value)) {
    if (isContainer(child)) visitRefsWithin(child, [...keys, key], node, visit);
  }
}
