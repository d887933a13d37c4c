import type { Finding } from '../pipeline/findings.js';

export interface Coverage {
  /** The places that should have an example. */
  readonly total: number;
  /** Those that have one. */
  readonly covered: number;
  /** Rounded down to one decimal, so that 100 means all. It is 100 when there is nothing to cover. */
  readonly percent: number;
}

export interface NamedCoverage extends Coverage {
  readonly name: string;
}

export interface AuditResult {
  readonly findings: Finding[];
  readonly coverage: Coverage;
  /** Coverage by scope, and by the tags of the operations that use each place. */
  readonly breakdown: { readonly scopes: NamedCoverage[]; readonly tags: NamedCoverage[] };
  /** How many examples fit their schema, how many do not, and how many could not be checked. */
  readonly examples: { readonly valid: number; readonly invalid: number; readonly unchecked: number };
  /** With a baseline: how many findings it excused, and how many of its entries no longer occur. */
  readonly baseline?: { readonly known: number; readonly fixed: number };
}
