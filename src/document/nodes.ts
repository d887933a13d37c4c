/** The node table: where each kind of OpenAPI object lives. What it does not list is opaque data. */
import { isExtension } from './json.js';
import { isWithin, splitPointer } from './pointer.js';

export const METHODS = [
  'get',
  'put',
  'post',
  'delete',
  'options',
  'head',
  'patch',
  'trace',
  'query',
] as const;

/** Amazon API Gateway's operation for every method that a path item does not list. */
export const ANY_METHOD = 'x-amazon-apigateway-any-method';

/** The fields of a Path Item Object that hold one operation each. */
export const OPERATION_FIELDS: readonly string[] = [...METHODS, ANY_METHOD];

/** 3.0 has no `webhooks`, so generators and renderers use this extension. */
export const X_WEBHOOKS = 'x-webhooks';

/** The fields of a document that hold path items by path or name. */
export const PATH_ITEM_FIELDS = ['paths', 'webhooks', X_WEBHOOKS] as const;

/** The section of `components` for each kind of node that a `$ref` can stand for. */
export const COMPONENT_SECTIONS = {
  Schema: 'schemas',
  Response: 'responses',
  Parameter: 'parameters',
  Example: 'examples',
  RequestBody: 'requestBodies',
  Header: 'headers',
  SecurityScheme: 'securitySchemes',
  Link: 'links',
  Callback: 'callbacks',
  PathItem: 'pathItems',
  MediaType: 'mediaTypes',
} as const;

/** Matches a `$ref` to a whole component. */
export const COMPONENT_REF = new RegExp(
  `^#/components/(?:${Object.values(COMPONENT_SECTIONS).join('|')})/[^/]+$`,
);

export type ComponentKind = keyof typeof COMPONENT_SECTIONS;
export type ComponentSection = (typeof COMPONENT_SECTIONS)[ComponentKind];

export type NodeKind =
  | ComponentKind
  | 'Document'
  | 'Info'
  | 'Server'
  | 'Tag'
  | 'Components'
  | 'Paths'
  | 'Operation'
  | 'Responses'
  | 'Encoding'
  | 'SecurityRequirement'
  | 'Discriminator';

/** What a field holds: one node, a list of nodes, or a map of nodes by name. */
export interface Slot {
  readonly kind: NodeKind;
  readonly holds: 'one' | 'list' | 'map';
}

const one = (kind: NodeKind): Slot => ({ kind, holds: 'one' });
const list = (kind: NodeKind): Slot => ({ kind, holds: 'list' });
const map = (kind: NodeKind): Slot => ({ kind, holds: 'map' });
const each = (fields: readonly string[], slot: Slot) =>
  Object.fromEntries(fields.map((name) => [name, slot]));

/** Stands for every key that is not an extension, in objects keyed by path, status or expression. */
const ANY_KEY = '*';

const PARAMETER_FIELDS = { schema: one('Schema'), content: map('MediaType'), examples: map('Example') };
const ENCODING_FIELDS = {
  encoding: map('Encoding'),
  prefixEncoding: list('Encoding'),
  itemEncoding: one('Encoding'),
};

// No version gives an earlier version's field another meaning, so one table serves 3.0, 3.1 and 3.2.
const TABLE: Record<NodeKind, Record<string, Slot>> = {
  Document: {
    info: one('Info'),
    servers: list('Server'),
    security: list('SecurityRequirement'),
    tags: list('Tag'),
    paths: one('Paths'),
    webhooks: map('PathItem'),
    [X_WEBHOOKS]: map('PathItem'),
    components: one('Components'),
  },
  Components: Object.fromEntries(
    Object.entries(COMPONENT_SECTIONS).map(([kind, section]) => [section, map(kind as NodeKind)]),
  ),
  Paths: { [ANY_KEY]: one('PathItem') },
  PathItem: {
    ...each(OPERATION_FIELDS, one('Operation')),
    additionalOperations: map('Operation'),
    parameters: list('Parameter'),
    servers: list('Server'),
  },
  Operation: {
    parameters: list('Parameter'),
    requestBody: one('RequestBody'),
    responses: one('Responses'),
    callbacks: map('Callback'),
    security: list('SecurityRequirement'),
    servers: list('Server'),
  },
  Callback: { [ANY_KEY]: one('PathItem') },
  Parameter: PARAMETER_FIELDS,
  Header: PARAMETER_FIELDS,
  RequestBody: { content: map('MediaType') },
  Responses: { [ANY_KEY]: one('Response') },
  Response: { headers: map('Header'), content: map('MediaType'), links: map('Link') },
  MediaType: {
    schema: one('Schema'),
    itemSchema: one('Schema'),
    examples: map('Example'),
    ...ENCODING_FIELDS,
  },
  Encoding: { headers: map('Header'), ...ENCODING_FIELDS },
  Link: { server: one('Server') },
  Schema: {
    ...each(['allOf', 'anyOf', 'oneOf', 'prefixItems'], list('Schema')),
    ...each(['properties', 'patternProperties', 'dependentSchemas', '$defs', 'definitions'], map('Schema')),
    ...each(['not', 'if', 'then', 'else', 'contentSchema'], one('Schema')),
    ...each(['items', 'additionalItems', 'unevaluatedItems', 'contains'], one('Schema')),
    ...each(['additionalProperties', 'unevaluatedProperties', 'propertyNames'], one('Schema')),
    discriminator: one('Discriminator'),
  },
  Discriminator: {},
  Example: {},
  Info: {},
  SecurityRequirement: {},
  SecurityScheme: {},
  Server: {},
  Tag: {},
};

const SLOTS = new Map(Object.entries(TABLE).map(([kind, fields]) => [kind, new Map(Object.entries(fields))]));

const FIXED_FIELDS = new Map([...SLOTS].filter(([, slots]) => !slots.has(ANY_KEY)));

export const NODE_KINDS = Object.keys(TABLE) as NodeKind[];

/** What each field of a kind holds. Nothing for the kinds whose keys are paths, statuses or expressions. */
export function fixedFieldsOf(kind: NodeKind): ReadonlyMap<string, Slot> | undefined {
  return FIXED_FIELDS.get(kind);
}

/** What the field `key` of a node holds, or nothing if it is plain data. */
export function slotOf(kind: NodeKind, key: string): Slot | undefined {
  const fixed = FIXED_FIELDS.get(kind);
  if (fixed) return fixed.get(key);
  return isExtension(key) || key === '$ref' ? undefined : TABLE[kind][ANY_KEY];
}

export function isInXWebhooks(pointer: string): boolean {
  return isWithin(pointer, `/${X_WEBHOOKS}`);
}

export function isComponentKind(kind: NodeKind): kind is ComponentKind {
  return Object.hasOwn(COMPONENT_SECTIONS, kind);
}

/** The kind of node that belongs at a pointer, or nothing if no node does. */
export function kindAt(pointer: string): NodeKind | undefined {
  let slot: Slot | undefined = one('Document');
  for (const key of splitPointer(pointer)) {
    slot = slot.holds === 'one' ? slotOf(slot.kind, key) : one(slot.kind);
    if (!slot) return undefined;
  }
  return slot.holds === 'one' ? slot.kind : undefined;
}

const CONTAINMENTS = [...SLOTS].flatMap(([outer, slots]) =>
  [...new Set([...slots.values()].map((slot) => slot.kind))].map((inner) => ({
    outer: outer as NodeKind,
    inner,
  })),
);

/** The given kinds and all that can contain one of them: a walk need enter no others. */
export function kindsLeadingTo(targets: Iterable<NodeKind>): Set<NodeKind> {
  const kinds = new Set(targets);
  for (const target of kinds) {
    for (const { outer, inner } of CONTAINMENTS) if (inner === target) kinds.add(outer);
  }
  return kinds;
}
