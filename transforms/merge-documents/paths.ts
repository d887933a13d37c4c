/** Merges paths and webhooks. */
import { setAll, setKeys } from '../../src/document/edit.js';
import { isEqualJson } from '../../src/document/equal.js';
import { addTo } from '../../src/document/groups.js';
import { getOwn, isExtension, isObject, type JsonObject } from '../../src/document/json.js';
import { ANY_METHOD, isInXWebhooks } from '../../src/document/nodes.js';
import { type OperationSite, operationLabel } from '../../src/document/operation-site.js';
import { valueAt } from '../../src/document/pointer.js';
import type { OpenApiDocument } from '../../src/document/types.js';
import { errorAt, type Finding, warningAt } from '../../src/pipeline/findings.js';
import { listOperations, listPathItemUses, type PathItemUse } from '../../src/references/operations.js';
import { moveFieldsToOperations } from './inheritance.js';
import { causedBy, type Report, type Source } from './source.js';

/** Prepares the path items that several documents have, so that no operation inherits from another's. */
export function alignPathItems(sources: readonly Source[]): Source[] {
  const pathItems = sources.map(({ document }) => listPathItems(document));
  const byPointer = new Map<string, PathItemUse[]>();
  for (const each of pathItems.flat()) addTo(byPointer, each.node.pointer, each);
  const linked = new Set(
    pathItems.flat().flatMap(({ chain }) => (chain.length > 1 ? chain.map((link) => link.pointer) : [])),
  );
  const unaligned = new Map<string, string[]>();
  for (const [pointer, all] of byPointer) {
    const differ = (read: (each: PathItemUse) => unknown) =>
      all.map(read).some((value, _, values) => !isEqualJson(value, values[0]));
    if (!differ(({ node }) => node.value)) continue;
    const differIn = (field: string) => differ(({ pathItem }) => pathItem[field]);
    const extensions = [...new Set(all.flatMap(({ pathItem }) => Object.keys(pathItem)))].filter(
      (field) => isExtension(field) && field !== ANY_METHOD && differIn(field),
    );
    if (extensions.length > 0 || ['parameters', 'servers'].some(differIn) || linked.has(pointer))
      unaligned.set(pointer, extensions);
  }
  return sources.map((source, index) =>
    pathItems[index]?.some(({ node }) => unaligned.has(node.pointer))
      ? { ...source, document: moveFieldsToOperations(source.document, unaligned) }
      : source,
  );
}

/** Adds the paths and webhooks of the others. An operation that two documents have must be the same in both. */
export function mergePathItems(
  first: OpenApiDocument,
  others: readonly Source[],
  report: Report,
): OpenApiDocument {
  const merged = new Map<string, { pointer: string; value: JsonObject; sites: readonly OperationSite[] }>();
  const pointersByRoute = new Map<string, string>();
  const add = ({ node: { pointer, value }, sites }: PathItemUse) => {
    const earlier = merged.get(pointer);
    const added = sites.filter(({ method }) => !earlier?.sites.some((site) => site.method === method));
    const united = earlier ? unite(earlier.value, value, ['additionalOperations']) : value;
    merged.set(pointer, { pointer, value: united, sites: [...(earlier?.sites ?? []), ...added] });
    pointersByRoute.set(routeOf(pointer), pointer);
  };
  listPathItems(first).forEach(add);

  for (const source of others) {
    const accepted = listPathItems(source.document).filter(({ node: { pointer }, sites }) => {
      const earlier = merged.get(pointer) ?? merged.get(pointersByRoute.get(routeOf(pointer)) ?? '');
      const isSamePath = earlier?.pointer === pointer;
      const clashes = sites.flatMap((site) => {
        const existing = earlier?.sites.find(({ method }) => method === site.method);
        if (!existing || (isSamePath && isEqualJson(existing.operation, site.operation))) return [];
        const message = `${source.label} defines ${operationLabel(site)} differently from an earlier document.`;
        const hint = 'Remove one of them, or give its document a "path" in "prefixes".';
        return causedBy(source, site.pointer, errorAt(existing.pointer, 'merge-conflict', message, hint));
      });
      clashes.forEach(report);
      if (isSamePath) return true;
      if (clashes.length > 0 || valueAt(first, pointer) !== undefined) return false;
      const message = `${source.label} has this path as well as one that differs only in its parameters' names.`;
      if (earlier)
        report(warningAt(pointer, 'merge-conflict', message, 'Give the parameters the same names.'));
      return true;
    });
    accepted.forEach(add);
  }
  findRepeatedIds(first, others).forEach(report);
  return setAll(
    first,
    [...merged.values()].map(({ pointer, value }) => [pointer, value]),
  );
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

/** Those of the paths and webhooks, and not of callbacks and components. */
function listPathItems(document: OpenApiDocument): PathItemUse[] {
  return listPathItemUses(document).filter(
    ({ node }) => node.parent?.kind === 'Paths' || node.parent?.kind === 'Document',
  );
}

/** `/users/{id}` and `/users/{name}` are one route. */
function routeOf(pointer: string): string {
  return pointer.startsWith('/paths/') ? pointer.replace(/\{[^{}]*\}/g, '{}') : pointer;
}

function findRepeatedIds(first: OpenApiDocument, others: readonly Source[]): Finding[] {
  const identify = (site: OperationSite) => `${site.kind} ${operationLabel(site)}`;
  const present = new Set<string>();
  const owners = new Map<unknown, OperationSite>();
  const add = (site: OperationSite) => {
    present.add(identify(site));
    owners.set(site.operation.operationId, site);
  };
  listOperations(first).forEach(add);
  return others.flatMap((source) => {
    const sites = listOperations(source.document);
    const findings = sites.flatMap((site) => {
      const { operationId } = site.operation;
      const owner =
        operationId && site.kind !== 'component' && !present.has(identify(site)) && owners.get(operationId);
      if (!owner) return [];
      const message = `${source.label} gives ${operationLabel(site)} the id "${operationId}", which ${operationLabel(owner)} has too.`;
      const hint = 'Rename one of them, or give its document a "name" in "prefixes".';
      // The specification's rule on ids does not reach into an extension.
      const findingAt = [owner.pointer, site.pointer].some(isInXWebhooks) ? warningAt : errorAt;
      const finding = findingAt(`${owner.pointer}/operationId`, 'merge-conflict', message, hint);
      return causedBy(source, `${site.pointer}/operationId`, finding);
    });
    sites.forEach(add);
    return findings;
  });
}
