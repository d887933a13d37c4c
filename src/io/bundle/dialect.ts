/** What bundling must know of the main file's version: where reusable objects go, and what they may hold. */
import {
  COMPONENT_SECTIONS,
  isComponentKind,
  type NodeKind,
  type Slot,
  slotOf,
} from '../../document/nodes.js';
import { isSwagger, versionOf } from '../../document/version.js';

export interface Dialect {
  /** Whether schemas are JSON Schema's, with `$id`, `$schema` and `$defs`. */
  readonly hasJsonSchema: boolean;
  /** Matches the pointer of a component. */
  readonly component: RegExp;
  /** The pointer of the map of components of a kind, if the version has one. */
  sectionOf(kind: NodeKind): string | undefined;
  slotOf(kind: NodeKind, field: string): Slot | undefined;
}

/** @see https://spec.openapis.org/oas/v2.0#swagger-object */
const SWAGGER_SECTIONS = new Map<string, NodeKind>([
  ['definitions', 'Schema'],
  ['parameters', 'Parameter'],
  ['responses', 'Response'],
  ['securityDefinitions', 'SecurityScheme'],
]);
const SWAGGER_POINTERS = new Map([...SWAGGER_SECTIONS].map(([field, kind]) => [kind, `/${field}`]));

const SWAGGER: Dialect = {
  hasJsonSchema: false,
  component: new RegExp(`^/(?:${[...SWAGGER_SECTIONS.keys()].join('|')})/[^/]+$`),
  sectionOf: (kind) => SWAGGER_POINTERS.get(kind),
  slotOf(kind, field) {
    const held = kind === 'Document' ? SWAGGER_SECTIONS.get(field) : undefined;
    if (held) return { kind: held, holds: 'map' };
    return kind === 'Response' && field === 'schema' ? { kind: 'Schema', holds: 'one' } : slotOf(kind, field);
  },
};

export function dialectOf(document: unknown): Dialect {
  if (isSwagger(document)) return SWAGGER;
  const version = versionOf(document as object);
  const lacks = (kind: NodeKind) =>
    (kind === 'PathItem' && version < '3.1') || (kind === 'MediaType' && version < '3.2');
  return {
    hasJsonSchema: version >= '3.1',
    component: /^\/components\/[^/]+\/[^/]+$/,
    sectionOf: (kind) =>
      isComponentKind(kind) && !lacks(kind) ? `/components/${COMPONENT_SECTIONS[kind]}` : undefined,
    slotOf,
  };
}
