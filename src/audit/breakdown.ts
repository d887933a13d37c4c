import { cached } from '../document/cached.js';
import { addTo } from '../document/groups.js';
import { asStrings } from '../document/json.js';
import type { OperationSite } from '../document/operation-site.js';
import { parentPointer, refToPointer } from '../document/pointer.js';
import type { Node } from '../document/walk.js';
import { isReference } from '../references/resolve.js';
import type { Target } from './coverage.js';
import { type AuditScope, SCOPES } from './options.js';
import type { AuditResult, Coverage, NamedCoverage } from './result.js';

function toCoverage(covered: number, total: number): Coverage {
  return { total, covered, percent: total === 0 ? 100 : Math.floor((covered * 1000) / total) / 10 };
}

export function coverageOf(targets: readonly { readonly isCovered: boolean }[]): Coverage {
  return toCoverage(targets.filter((target) => target.isCovered).length, targets.length);
}

export function addUp(parts: readonly Omit<Coverage, 'percent'>[]): Coverage {
  const sum = (field: 'covered' | 'total') => parts.reduce((count, part) => count + part[field], 0);
  return toCoverage(sum('covered'), sum('total'));
}

export function breakDown(
  targets: readonly Target[],
  scopes: readonly AuditScope[],
  operations: readonly OperationSite[],
  nodes: readonly Node[],
): AuditResult['breakdown'] {
  let tags: NamedCoverage[] | undefined;
  return {
    scopes: SCOPES.filter((name) => scopes.includes(name)).map((name) => ({
      name,
      ...coverageOf(targets.filter((target) => target.scope === name)),
    })),
    // Only some reports show it, and it means following every reference once for each tag.
    get tags() {
      tags ??= coverageByTag(targets, operations, nodes);
      return tags;
    },
  };
}

/** An operation, a path item's parameters or a component: what a reference pulls in as a whole. */
interface Unit {
  total: number;
  covered: number;
  readonly uses: Set<Unit>;
}

const UNIT_PARENTS = new Set(['Document', 'Components', 'Paths', 'PathItem']);
const UNIT_POINTER = /^(\/components\/pathItems|\/[^/]*)\/[^/]*(\/additionalOperations)?\/[^/]*/;

function coverageByTag(
  targets: readonly Target[],
  operations: readonly OperationSite[],
  nodes: readonly Node[],
): NamedCoverage[] {
  const units = new Map<string, Unit>();
  const unitAt = (pointer: string) =>
    cached(units, UNIT_POINTER.exec(pointer)?.[0] ?? pointer, () => ({
      total: 0,
      covered: 0,
      uses: new Set<Unit>(),
    }));
  for (const { pointer, isCovered } of targets) {
    const unit = unitAt(pointer);
    unit.total++;
    if (isCovered) unit.covered++;
  }
  // Nodes come parents first, so most are in the same unit as the one before, and need no pointer.
  let unit: Unit | undefined;
  const unitsByRef = new Map<string, Unit>();
  const unitOfRef = (ref: string) => unitAt(refToPointer(ref) ?? ref);
  for (const node of nodes) {
    if (!unit || !node.parent || UNIT_PARENTS.has(node.parent.kind)) unit = unitAt(node.pointer);
    if (isReference(node.value)) unit.uses.add(cached(unitsByRef, node.value.$ref, unitOfRef));
  }

  const unitsByTag = new Map<string, Unit[]>();
  for (const { operation, pointer } of operations) {
    const own = [unitAt(pointer), unitAt(`${parentPointer(pointer)}/parameters`)];
    for (const tag of asStrings(operation.tags)) for (const each of own) addTo(unitsByTag, tag, each);
  }
  return [...unitsByTag].map(([name, own]) => {
    const reached = new Set(own);
    for (const unit of reached) for (const used of unit.uses) reached.add(used);
    return { name, ...addUp([...reached]) };
  });
}
