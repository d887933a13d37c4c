/** Lists the places that should have an example. */
import { asObject, isObject, type JsonObject } from '../document/json.js';
import { type Located, splitPointer } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import { closest, type Node } from '../document/walk.js';
import {
  bodyStatus,
  componentBehind,
  type ExampleStatus,
  hasExample,
  holdsExample,
  inlineStatus,
  isExempt,
  optsOut,
} from '../examples/status.js';
import { dereference, isReference } from '../references/resolve.js';
import { certainParts } from '../schema/parts.js';
import type { Dialect } from '../schema/scope.js';
import type { AuditScope } from './options.js';

export interface Target {
  readonly scope: AuditScope;
  readonly pointer: string;
  /** How a sentence about it starts. */
  readonly label: string;
  readonly isCovered: boolean;
  readonly schema: unknown;
  readonly isComponent?: boolean;
  /** The media type, which may have examples of its own. */
  readonly holder?: JsonObject;
}

/** A place before shared components are taken into account. */
interface Candidate extends Omit<Target, 'isCovered'> {
  readonly status: ExampleStatus;
}

export function listTargets(
  document: OpenApiDocument,
  nodes: readonly Node[],
  dialect: Dialect,
  scopes: readonly AuditScope[],
): Target[] {
  const targets = new Map<string, Target>();

  function add(candidate: Candidate): void {
    const { scope, pointer, status, schema, holder = {} } = candidate;
    if (status === 'exempt' || targets.has(pointer)) return;
    // A component's gap counts once: under `schemas`, or else for the first place that uses it.
    if (status === 'component' && scopes.includes('schemas')) return;
    if (status !== 'component' || holdsExample(holder, dialect)) {
      targets.set(pointer, { ...candidate, isCovered: status !== 'missing' });
      return;
    }
    const component = componentBehind(schema, dialect);
    if (isObject(component?.value))
      add({ ...schemaCandidate({ value: component.value, pointer: component.pointer }, dialect), scope });
  }

  for (const node of nodes) {
    const scope = scopeOf(node);
    const candidate = scope && scopes.includes(scope) && CANDIDATES[scope](node, dialect, document);
    if (candidate) add(candidate);
  }
  return [...targets.values()];
}

function scopeOf({ kind, parent, field }: Node): AuditScope | undefined {
  if (kind === 'Schema' && parent?.kind === 'Components') return 'schemas';
  if (kind === 'Schema' && field === 'properties') return 'properties';
  if (kind === 'MediaType' && (parent?.kind === 'Response' || parent?.kind === 'RequestBody'))
    return 'bodies';
  return kind === 'Parameter' ? 'parameters' : undefined;
}

type CandidateOf = (node: Node, dialect: Dialect, document: OpenApiDocument) => Candidate | undefined;

const CANDIDATES: Record<AuditScope, CandidateOf> = {
  schemas: schemaCandidate,

  bodies(node, dialect, document) {
    const { value, pointer } = dereference(document, node.value, node.pointer) ?? {};
    if (!value || pointer === undefined || !node.parent) return undefined;
    const status = bodyStatus(String(node.key), value, dialect);
    const label = `The ${node.key} ${describeBody(node.parent)}`;
    const schema = value.schema ?? value.itemSchema;
    return { scope: 'bodies', pointer, label, status, schema, holder: value };
  },

  parameters({ value, pointer }, dialect, document) {
    if (isReference(value) || optsOut(value)) return undefined;
    const holder = dereference(document, Object.values(asObject(value.content))[0])?.value ?? value;
    const { schema } = holder;
    const isCovered = holdsExample(value, dialect) || holdsExample(holder, dialect);
    const status = isCovered ? 'covered' : inlineStatus(schema, dialect);
    const label = `The ${value.in} parameter "${value.name}"`;
    return { scope: 'parameters', pointer, label, status, schema };
  },

  properties(node, dialect) {
    const { value: schema, pointer, key } = node;
    const status = inlineStatus(schema, dialect);
    // An object's own properties are each counted, so it is not counted as well.
    const isNesting = certainParts([schema, schema.items], dialect).some((part) => isObject(part.properties));
    if ((status === 'missing' && isNesting) || !describesData(node)) return undefined;
    return { scope: 'properties', pointer, label: `The property "${key}"`, status, schema };
  },
};

function schemaCandidate({ value: schema, pointer }: Located<JsonObject>, dialect: Dialect): Candidate {
  const status = hasExample(schema, dialect) ? 'covered' : isExempt(schema, dialect) ? 'exempt' : 'missing';
  const label = `The schema "${splitPointer(pointer).at(-1)}"`;
  return { scope: 'schemas', pointer, label, status, schema, isComponent: true };
}

/** False within a condition, and within a schema that opts out. */
function describesData(node: Node | undefined): boolean {
  if (node?.kind !== 'Schema') return true;
  return node.field !== 'not' && node.field !== 'if' && !optsOut(node.value) && describesData(node.parent);
}

/** `body of the 200 response of GET /users`, or `body of the response "NotFound"`. */
function describeBody(body: Node): string {
  const isResponse = body.kind === 'Response';
  const operation = closest(body, 'Operation');
  if (!operation) return isResponse ? `body of the response "${body.key}"` : `request body "${body.key}"`;
  const pathItem = operation.parent;
  const label = `${String(operation.key ?? operation.field).toUpperCase()} ${pathItem?.key ?? pathItem?.field}`;
  return isResponse ? `body of the ${body.field} response of ${label}` : `request body of ${label}`;
}
