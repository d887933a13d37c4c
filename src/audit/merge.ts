import { toCoverage } from './breakdown.js';
import type { AuditResult, Coverage, NamedCoverage } from './result.js';

/** One result for several documents. Editions of one source share findings, which are listed once. */
export function mergeResults(results: readonly AuditResult[]): AuditResult {
  if (results.length === 1) return results[0] as AuditResult;
  const findings = results.flatMap((result) => result.findings);
  const baselines = results.flatMap((result) => result.baseline ?? []);
  const count = (status: keyof AuditResult['examples']) => sum(results, (result) => result.examples[status]);
  return {
    findings: [...new Map(findings.map((finding) => [JSON.stringify(finding), finding])).values()],
    coverage: addUp(results.map((result) => result.coverage)),
    breakdown: {
      scopes: addUpByName(results.flatMap((result) => result.breakdown.scopes)),
      tags: addUpByName(results.flatMap((result) => result.breakdown.tags)),
    },
    examples: { valid: count('valid'), invalid: count('invalid'), unchecked: count('unchecked') },
    ...(baselines.length > 0 && {
      baseline: { known: sum(baselines, (each) => each.known), fixed: sum(baselines, (each) => each.fixed) },
    }),
  };
}

function addUp(parts: readonly Coverage[]): Coverage {
  return toCoverage(
    sum(parts, (part) => part.covered),
    sum(parts, (part) => part.total),
  );
}

function addUpByName(parts: readonly NamedCoverage[]): NamedCoverage[] {
  const names = new Set(parts.map((part) => part.name));
  return [...names].map((name) => ({ name, ...addUp(parts.filter((part) => part.name === name)) }));
}

function sum<Item>(items: readonly Item[], measure: (item: Item) => number): number {
  return items.reduce((total, item) => total + measure(item), 0);
}
