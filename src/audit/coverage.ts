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
import { errorAt, type Finding } from '../pipeline/findings.js';
import { dereference, isReference } from '../references/resolve.js';
import { certainParts, isBareReference } from '../schema/parts.js';
import type { Dialect } from '../schema/scope.js';
import { createComposedTest } from './composed.js';
import type { AuditScope } from './options.js';

export interface Target {
  readonly scope: AuditScope;
  readonly pointer: string;
  /** How a sentence about it starts. */
  readonly label: string;
  readonly isCovered: boolean;
  readonly hint?: string;
}

/** A place before `composed` and shared components are taken into account. */
interface Candidate {
  readonly scope: AuditScope;
  readonly pointer: string;
  readonly label: string;
  readonly status: ExampleStatus;
  readonly schema: unknown;
  /** The media type or parameter, which may have examples of its own. */
  readonly holder?: JsonObject;
}

export function listTargets(
  document: OpenApiDocument,
  nodes: readonly Node[],
  dialect: Dialect,
  scopes: readonly AuditScope[],
  composed: boolean,
): Target[] {
  const isComposed = createComposedTest(dialect);
  const targets = new Map<string, Target>();

  function add({ scope, pointer, label, status, schema, holder = {} }: Candidate): void {
    if (status === 'exempt' || targets.has(pointer)) return;
    if (status === 'component') {
      // The gap is the component's, and counts once: under `schemas`, or else for the first who relies on it.
      if (scopes.includes('schemas')) return;
      const component = componentBehind(schema, dialect);
      if (holdsExample(holder, dialect)) targets.set(pointer, { scope, pointer, label, isCovered: true });
      else if (isObject(component?.value))
        add({ ...schemaCandidate(component as Located<JsonObject>, dialect), scope });
      return;
    }
    const wouldCompose = status === 'missing' && isComposed(schema);
    const isCovered = status === 'covered' || (composed && wouldCompose);
    targets.set(pointer, {
      scope,
      pointer,
      label,
      isCovered,
      hint: isCovered ? undefined : hintFor(schema, holder, wouldCompose, dialect),
    });
  }

  for (const node of nodes) {
    const scope = scopeOf(node);
    const candidate =
      scope && scopes.includes(scope) ? CANDIDATES[scope](node, dialect, document) : undefined;
    if (candidate) add(candidate);
  }
  return [...targets.values()];
}

export function missingExample({ pointer, label, hint }: Target): Finding {
  return errorAt(pointer, 'missing-example', `${label} has no example.`, hint);
}

function scopeOf({ kind, parent, field }: Node): AuditScope | undefined {
  if (kind === 'Schema' && parent?.kind === 'Components') return 'schemas';
  if (kind === 'Schema' && field === 'properties') return 'properties';
  if (kind === 'MediaType' && (parent?.kind === 'Response' || parent?.kind === 'RequestBody'))
    return 'bodies';
  return kind === 'Parameter' ? 'parameters' : undefined;
}

const CANDIDATES: Record<
  AuditScope,
  (node: Node, dialect: Dialect, document: OpenApiDocument) => Candidate | undefined
> = {
  schemas: schemaCandidate,

  bodies(node, dialect, document) {
    const { value, pointer } = dereference(document, node.value, node.pointer) ?? {};
    if (!value || pointer === undefined) return undefined;
    const status = bodyStatus(String(node.key), value, dialect);
    const label = `The ${node.key} ${describeBody(node.parent as Node)}`;
    const schema = value.schema ?? value.itemSchema;
    return { scope: 'bodies', pointer, label, status, schema, holder: value };
  },

  parameters({ value, pointer }, dialect, document) {
    if (isReference(value) || optsOut(value)) return undefined;
    const holder = dereference(document, Object.values(asObject(value.content))[0])?.value ?? value;
    const { schema } = holder;
    const status =
      holdsExample(value, dialect) || holdsExample(holder, dialect)
        ? 'covered'
        : inlineStatus(schema, dialect);
    return {
      scope: 'parameters',
      pointer,
      label: `The ${value.in} parameter "${value.name}"`,
      status,
      schema,
    };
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
  return { scope: 'schemas', pointer, label: `The schema "${splitPointer(pointer).at(-1)}"`, status, schema };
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

function hintFor(
  schema: unknown,
  holder: JsonObject,
  wouldCompose: boolean,
  dialect: Dialect,
): string | undefined {
  if (Object.keys(holder.examples ?? {}).length > 0)
    return 'Each entry of "examples" needs its data under "value".';
  if (wouldCompose)
    return 'All its properties have examples, which --composed (or "composed: true") accepts.';
  if (!isObject(schema) || !dialect.isLegacy) return undefined;
  if (isBareReference(schema, dialect) && schema.example !== undefined) {
    return 'OpenAPI 3.0 ignores an example beside $ref. Wrap the reference in allOf.';
  }
  return schema.examples === undefined ? undefined : 'In OpenAPI 3.0 a schema has "example", not "examples".';
}
