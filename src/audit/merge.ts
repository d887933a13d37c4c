import { addTo } from '../document/groups.js';
import { addUp } from './breakdown.js';
import type { Accept } from './options.js';
import type { AuditResult, NamedCoverage } from './result.js';

/** One result for several documents. Documents that are built from one source share findings, which are listed once. */
export function mergeResults(results: readonly AuditResult[]): AuditResult {
  const [first, second] = results;
  if (first && !second) return first;
  const findings = results.flatMap((result) => result.findings);
  const baselines = results.flatMap((result) => result.baseline ?? []);
  const count = (status: keyof AuditResult['examples']) => sum(results, (result) => result.examples[status]);
  const acceptable = (name: Accept) => sum(results, (result) => result.acceptable?.[name] ?? 0);
  const coverage = addUp(results.map((result) => result.coverage));
  const operations = results.flatMap((result) => result.operations ?? []);
  const optionalCounts = (['fixable', 'generated', 'webhooksLeftOut'] as const)
    .map((name) => [name, sum(results, (result) => result[name] ?? 0)])
    .filter(([, total]) => total !== 0);
  return {
    findings: [...new Map(findings.map((finding) => [JSON.stringify(finding), finding])).values()],
    coverage,
    ...(coverage.total === 0 && { nothingToCover: true }),
    breakdown: {
      scopes: addUpByName(results.flatMap((result) => result.breakdown.scopes)),
      tags: addUpByName(results.flatMap((result) => result.breakdown.tags)),
    },
    operations: { ...addUp(operations), tags: addUpByName(operations.flatMap(({ tags }) => tags)) },
    acceptable: {
      composed: acceptable('composed'),
      shown: acceptable('shown'),
      evident: acceptable('evident'),
    },
    examples: { valid: count('valid'), invalid: count('invalid'), unchecked: count('unchecked') },
    ...Object.fromEntries(optionalCounts),
    ...(baselines.length > 0 && {
      baseline: { known: sum(baselines, (each) => each.known), fixed: sum(baselines, (each) => each.fixed) },
    }),
  };
}

function addUpByName(parts: readonly NamedCoverage[]): NamedCoverage[] {
  const byName = new Map<string, NamedCoverage[]>();
  for (const part of parts) addTo(byName, part.name, part);
  return [...byName].map(([name, named]) => ({ name, ...addUp(named) }));
}

function sum<Item>(items: readonly Item[], measure: (item: Item) => number): number {
  return items.reduce((total, item) => total + measure(item), 0);
}
