import { setAll, setKeys } from '../../src/document/edit.js';
import { isEqualJson } from '../../src/document/equal.js';
import { getOwn, isExtension, isObject, type JsonObject } from '../../src/document/json.js';
import { type OperationSite, operationLabel } from '../../src/document/operation-site.js';
import { valueAt } from '../../src/document/pointer.js';
import type { OpenApiDocument } from '../../src/document/types.js';
import { errorAt, type Finding, warningAt } from '../../src/pipeline/findings.js';
import { listOperations, listPathItemUses, type PathItemUse } from '../../src/references/operations.js';
import { dissolvePathItems } from './inheritance.js';

/** The document that is being merged in, with a name for messages. */
export interface Guest {
  readonly name: string;
  /** Where it is in the options. */
  readonly option: string;
  readonly document: OpenApiDocument;
  report(finding: Finding): void;
}

/** Prepares the path items that both documents have, so that no operation inherits from the other's. */
export function alignPathItems(
  host: OpenApiDocument,
  guest: OpenApiDocument,
): [OpenApiDocument, OpenApiDocument] {
  const [hosts, guests] = [offeredPathItems(host), offeredPathItems(guest)];
  const chains = [...hosts.values(), ...guests.values()].map(({ chain }) => chain);
  const linked = new Set(
    chains.flatMap((chain) => (chain.length > 1 ? chain.map((link) => link.pointer) : [])),
  );
  const unaligned = new Map<string, string[]>();
  for (const [pointer, ours] of guests) {
    const theirs = hosts.get(pointer);
    if (!theirs || isEqualJson(theirs.node.value, ours.node.value)) continue;
    const differs = (field: string) => !isEqualJson(ours.pathItem[field], theirs.pathItem[field]);
    const extensions = Object.keys({ ...theirs.pathItem, ...ours.pathItem })
      .filter(isExtension)
      .filter(differs);
    if (['parameters', 'servers', ...extensions].some(differs) || linked.has(pointer))
      unaligned.set(pointer, extensions);
  }
  return [dissolvePathItems(host, unaligned), dissolvePathItems(guest, unaligned)];
}

/** Adds the guest's paths and webhooks. An operation that both have must be the same in both. */
export function mergePathItems(host: OpenApiDocument, guest: Guest): OpenApiDocument {
  const hosts = offeredPathItems(host);
  const byRoute = new Map([...hosts.values()].map((use) => [routeOf(use), use]));
  const edits: [string, unknown][] = [];
  for (const [pointer, use] of offeredPathItems(guest.document)) {
    const rival = hosts.get(pointer) ?? byRoute.get(routeOf(use));
    const isSamePlace = rival?.node.pointer === pointer;
    const clashes = use.sites.filter(({ method, operation }) => {
      const existing = rival?.sites.find((site) => site.method === method);
      return existing && !(isSamePlace && isEqualJson(existing.operation, operation));
    });
    for (const site of clashes) {
      const place = rival?.sites.find(({ method }) => method === site.method)?.pointer ?? pointer;
      const message = `${guest.name} defines ${operationLabel(site)} differently from an earlier document.`;
      const hint = 'Remove one of them, or move it to another path.';
      guest.report({
        ...errorAt(place, 'merge-conflict', message, hint),
        option: guest.option + site.pointer,
      });
    }
    if (isSamePlace) edits.push([pointer, unite(rival.node.value, use.node.value, ['additionalOperations'])]);
    else if (clashes.length === 0 && valueAt(host, pointer) === undefined) {
      edits.push([pointer, use.node.value]);
      const message = `${guest.name} has this path as well as one that differs only in its parameters' names.`;
      if (rival)
        guest.report(warningAt(pointer, 'merge-conflict', message, 'Give the parameters the same names.'));
    }
  }
  reportRepeatedIds(host, guest);
  return setAll(host, edits);
}

/** An object with the keys of another that it lacks. Those in `nested` are united in the same way. */
export function unite(own: JsonObject, other: JsonObject, nested: readonly string[] = []): JsonObject {
  return setKeys(
    own,
    Object.entries(other).map(([key, value]) => {
      const existing = getOwn(own, key);
      if (nested.includes(key) && isObject(existing) && isObject(value)) return [key, unite(existing, value)];
      return [key, existing === undefined ? value : existing];
    }),
  );
}

function offeredPathItems(document: OpenApiDocument): Map<string, PathItemUse> {
  const offered = listPathItemUses(document).filter(
    ({ node }) => node.parent?.kind === 'Paths' || node.parent?.kind === 'Document',
  );
  return new Map(offered.map((use) => [use.node.pointer, use]));
}

/** `/users/{id}` and `/users/{name}` are one route. */
function routeOf({ node }: PathItemUse): string {
  return node.parent?.kind === 'Paths' ? node.pointer.replace(/\{[^{}]*\}/g, '{}') : node.pointer;
}

function reportRepeatedIds(host: OpenApiDocument, guest: Guest): void {
  const sites = listOperations(host);
  const identify = (site: OperationSite) => `${site.kind} ${operationLabel(site)}`;
  const present = new Set(sites.map(identify));
  const owners = new Map(sites.map((site) => [site.operation.operationId, site]));
  for (const site of listOperations(guest.document)) {
    const { operationId } = site.operation;
    const owner =
      operationId && site.kind !== 'component' && !present.has(identify(site)) && owners.get(operationId);
    if (!owner) continue;
    const message = `${guest.name} gives ${operationLabel(site)} the id "${operationId}", which ${operationLabel(owner)} has too.`;
    guest.report({
      ...errorAt(`${owner.pointer}/operationId`, 'merge-conflict', message, 'Rename one of them.'),
      option: `${guest.option}${site.pointer}/operationId`,
    });
  }
}
