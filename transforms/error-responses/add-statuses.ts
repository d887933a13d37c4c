/** Gives operations a reference for each status that they lack, or that the preset replaces. */
import { componentRef } from '../../src/document/components.js';
import { setKey, setKeys } from '../../src/document/edit.js';
import { type OperationSite, operationLabel } from '../../src/document/operation-site.js';
import type { OpenApiDocument, Reference, Response } from '../../src/document/types.js';
import type { TransformContext } from '../../src/pipeline/transform.js';
import { mapOperations } from '../../src/references/map-operations.js';
import { listOperations } from '../../src/references/operations.js';
import { isReference } from '../../src/references/resolve.js';
import { restoreTargets } from '../../src/references/restore-targets.js';
import { resolve } from '../../src/references/visit.js';
import { removeAll } from '../../src/remove/tidy.js';
import { responseFor } from '../presets/response-for.js';
import { defaultResponseName } from '../presets/statuses.js';
import { createPresetStore, type ResponseSources } from './components.js';
import { findNewlyUnused } from './unused.js';

export interface StatusPlan {
  isSelected(site: OperationSite): boolean;
  /** The statuses that an operation gets, unless it has them or their range. */
  statusesOf(site: OperationSite): string[];
  /** The statuses that it needs by themselves, even beside their range. */
  exactStatusesOf(site: OperationSite): string[];
  /** The statuses whose response gives way to the preset's, where an operation has one. */
  readonly replaced: readonly string[];
}

export function addStatuses(
  input: OpenApiDocument,
  plan: StatusPlan,
  sources: ResponseSources,
  context: TransformContext,
): OpenApiDocument {
  const changes = (site: OperationSite) => planChanges(input, site, plan, sources);
  if (plan.replaced.length === 0) return write(input, changes, sources, context);
  // A trial shows what only the replaced responses used. That goes first, so that the preset can have its names.
  const trial = write(input, changes, sources, { report() {} });
  if (trial === input) return write(input, changes, sources, context);
  const unused = findNewlyUnused(input, restoreTargets(input, trial));
  const cleared = removeAll(input, unused);
  const result = write(cleared, changes, sources, context);
  return result === cleared ? input : restoreTargets(input, result);
}

interface StatusChange {
  readonly status: string;
  /** The author's response for the status's range, which says what the service sends. */
  readonly range?: Response | Reference;
}

function planChanges(
  document: OpenApiDocument,
  site: OperationSite,
  plan: StatusPlan,
  sources: ResponseSources,
): StatusChange[] {
  if (!plan.isSelected(site)) return [];
  const responses = site.operation.responses ?? {};
  const keys = new Map(Object.keys(responses).map((key) => [key.toUpperCase(), key]));
  const find = (status: string) => responses[keys.get(status.toUpperCase()) ?? ''];
  const has = (status: string) => keys.has(status.toUpperCase());
  return [
    ...plan
      .statusesOf(site)
      .filter((status) => !has(status) && !has(`${status[0]}XX`))
      .map((status) => ({ status })),
    ...plan
      .exactStatusesOf(site)
      .filter((status) => !has(status))
      .map((status) => ({
        status,
        range: plan.replaced.includes(status) ? undefined : find(`${status[0]}XX`),
      })),
    ...plan.replaced
      .filter((status) => status in responses && !isFromPreset(document, find(status), status, sources))
      .map((status) => ({ status })),
  ];
}

/** Later steps may have added examples or headers, so an earlier run's response is known by name and description. */
function isFromPreset(
  document: OpenApiDocument,
  response: Response | Reference | undefined,
  status: string,
  { preset }: ResponseSources,
): boolean {
  if (!isReference(response)) return false;
  const entry = responseFor(preset, status);
  const { description } = '$ref' in entry ? (resolve(document, entry as Response | Reference) ?? {}) : entry;
  const start =
    '$ref' in entry ? entry.$ref : componentRef('responses', entry.name ?? defaultResponseName(status));
  return (
    response.$ref.startsWith(start) &&
    resolve<Response | Reference>(document, response)?.description === description
  );
}

function write(
  document: OpenApiDocument,
  changesOf: (site: OperationSite) => StatusChange[],
  sources: ResponseSources,
  context: TransformContext,
): OpenApiDocument {
  const store = createPresetStore(document, sources, context);
  const keyOf = (status: string, { method }: OperationSite) =>
    method === 'head' ? `${status} head` : status;
  const needed = new Set<string>();
  const planned = new Map<string, StatusChange[]>();
  for (const site of listOperations(document)) {
    const changes = changesOf(site);
    if (changes.length > 0) planned.set(operationLabel(site), changes);
    for (const { status, range } of changes) if (!range) needed.add(keyOf(status, site));
  }
  // Sorted, so that components are in the order of their statuses.
  const references = new Map(
    [...needed]
      .sort()
      .map((key) => [key, store.referenceFor(key.replace(' head', ''), key.endsWith('head'))]),
  );
  if ([...references.values()].includes(undefined)) return document;

  const result = mapOperations(document, (operation, site) => {
    const added = (site.kind === 'path' ? planned.get(operationLabel(site)) : undefined)?.map(
      ({ status, range }) => [status, { ...(range ?? references.get(keyOf(status, site))) }] as const,
    );
    return added ? setKey(operation, 'responses', setKeys(operation.responses ?? {}, added)) : operation;
  });
  return store.addTo(result);
}
