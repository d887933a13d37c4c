import { setAll } from '../document/edit.js';
import { isEqualJson } from '../document/equal.js';
import type { OperationSite } from '../document/operation-site.js';
import { isWithin } from '../document/pointer.js';
import type { OpenApiDocument, Operation } from '../document/types.js';
import type { Node } from '../document/walk.js';
import { listPathItemUses, type PathItemUse } from './operations.js';

/** Returns the new operation, `null` to remove it, or nothing to keep it. */
export type OperationMapper = (operation: Operation, site: OperationSite) => Operation | null | undefined;

/** What becomes of each operation; `undefined` is removal. */
type Outcomes = Map<OperationSite, Operation | undefined>;

/**
 * Changes operations wherever they are: paths, webhooks, callbacks and shared path items.
 * A path item that several places refer to stays shared as long as they all get the same change.
 */
export function mapOperations(document: OpenApiDocument, change: OperationMapper): OpenApiDocument {
  let result = document;
  let uses = listPathItemUses(document);
  const deepest = uses.reduce((most, use) => Math.max(most, callbackDepth(use.node)), 0);
  // Callbacks go first, so that the operation that holds them is seen with their changes.
  for (let depth = deepest; depth >= 0; depth--) {
    const outcomes: Outcomes = new Map();
    for (const { node, sites } of uses) {
      const isItsTurn = callbackDepth(node) === depth;
      for (const site of sites) {
        const changed = isItsTurn ? change(site.operation, site) : undefined;
        outcomes.set(site, changed === null ? undefined : (changed ?? site.operation));
      }
    }
    result = setAll(result, planEdits(uses, outcomes));
    if (depth > 0) uses = listPathItemUses(result);
  }
  return result;
}

function callbackDepth(node: Node | undefined): number {
  return node ? callbackDepth(node.parent) + (node.kind === 'Callback' ? 1 : 0) : 0;
}

function planEdits(uses: readonly PathItemUse[], outcomes: Outcomes): [string, unknown][] {
  const references = uses.filter((use) => use.chain.length > 1);
  const edits: [string, unknown][] = [];
  if (references.length === 0) {
    for (const [site, outcome] of outcomes)
      if (outcome !== site.operation) edits.push([site.pointer, outcome]);
    return edits;
  }
  const written = settleInPlace(uses, outcomes);
  for (const { site, outcome } of written.values()) {
    if (outcome !== site.operation) edits.push([site.pointer, outcome]);
  }
  const differs = (site: OperationSite) =>
    !isEqualJson(outcomes.get(site), written.get(site.pointer)?.outcome);
  const diverging = new Set(
    references.filter((use) => use.sites.some(differs)).map((use) => use.node.pointer),
  );
  for (const use of references) {
    if (use.chain.some((link) => diverging.has(link.pointer))) {
      edits.push([use.node.pointer, ownCopy(use, outcomes)]);
    }
  }
  return edits;
}

/** What to write where each operation stands: its owner's outcome, else the one all its users agree on. */
function settleInPlace(uses: readonly PathItemUse[], outcomes: Outcomes) {
  const written = new Map<
    string,
    { site: OperationSite; outcome: Operation | undefined; isOwned: boolean }
  >();
  for (const { node, sites } of uses) {
    for (const site of sites) {
      const outcome = outcomes.get(site);
      const earlier = written.get(site.pointer);
      const isOwned = isWithin(site.pointer, node.pointer);
      if (isOwned || !earlier) written.set(site.pointer, { site, outcome, isOwned });
      else if (!earlier.isOwned && !isEqualJson(earlier.outcome, outcome)) earlier.outcome = site.operation;
    }
  }
  return written;
}

function ownCopy({ chain, pathItem, sites }: PathItemUse, outcomes: Outcomes): object {
  const edits = sites.map((site) => {
    const home = chain.find((link) => isWithin(site.pointer, link.pointer));
    return [site.pointer.slice(home?.pointer.length), outcomes.get(site)] as const;
  });
  return setAll(pathItem, edits);
}
