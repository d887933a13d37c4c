import { asStrings } from '../document/json.js';
import type { OperationSite } from '../document/operation-site.js';
import { parentPointer, refToPointer } from '../document/pointer.js';
import type { Node } from '../document/walk.js';
import { isReference } from '../references/resolve.js';
import type { Target } from './coverage.js';
import { type AuditScope, SCOPES } from './options.js';
import type { AuditResult, Coverage, NamedCoverage } from './result.js';

export function toCoverage(covered: number, total: number): Coverage {
  return { total, covered, percent: total === 0 ? 100 : Math.floor((covered * 1000) / total) / 10 };
}

export function coverageOf(targets: readonly { readonly isCovered: boolean }[]): Coverage {
  return toCoverage(targets.filter((target) => target.isCovered).length, targets.length);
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
  readonly targets: Target[];
  readonly uses: Set<Unit>;
}

const UNIT_HOLDERS = new Set(['Document', 'Components', 'Paths', 'PathItem']);

function coverageByTag(
  targets: readonly Target[],
  operations: readonly OperationSite[],
  nodes: readonly Node[],
): NamedCoverage[] {
  const units = new Map<string, Unit>();
  const unitAt = (pointer: string): Unit => {
    const key =
      /^(\/components\/pathItems|\/[^/]*)\/[^/]*(\/additionalOperations)?\/[^/]*/.exec(pointer)?.[0] ??
      pointer;
    const unit = units.get(key) ?? { targets: [], uses: new Set() };
    units.set(key, unit);
    return unit;
  };
  for (const target of targets) unitAt(target.pointer).targets.push(target);
  // Nodes come parents first, so most are in the same unit as the one before, and need no pointer.
  let unit: Unit | undefined;
  const unitsByRef = new Map<string, Unit>();
  for (const node of nodes) {
    if (!unit || !node.parent || UNIT_HOLDERS.has(node.parent.kind)) unit = unitAt(node.pointer);
    if (!isReference(node.value)) continue;
    const { $ref } = node.value;
    const used = unitsByRef.get($ref) ?? unitAt(refToPointer($ref) ?? $ref);
    unitsByRef.set($ref, used);
    unit.uses.add(used);
  }

  const unitsByTag = new Map<string, Unit[]>();
  for (const { operation, pointer } of operations) {
    for (const tag of asStrings(operation.tags)) {
      if (!unitsByTag.has(tag)) unitsByTag.set(tag, []);
      unitsByTag.get(tag)?.push(unitAt(pointer), unitAt(`${parentPointer(pointer)}/parameters`));
    }
  }
  return [...unitsByTag].map(([name, own]) => {
    const reached = new Set(own);
    for (const unit of reached) for (const used of unit.uses) reached.add(used);
    return { name, ...coverageOf([...reached].flatMap((unit) => unit.targets)) };
  });
}
