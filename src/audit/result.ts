import type { Finding } from '../pipeline/findings.js';
import type { Accept } from './options.js';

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
  /** Set if no place needs an example, so that the percentage says nothing. */
  readonly nothingToCover?: true;
  /** Coverage by scope, and by the tags of the operations that use each place. */
  readonly breakdown: { readonly scopes: NamedCoverage[]; readonly tags: NamedCoverage[] };
  /** Of the operations with a body that needs an example, those whose bodies all show one. Also by tag. */
  readonly operations?: Coverage & { readonly tags: NamedCoverage[] };
  /** How many of the gaps each value of `accept` would close. */
  readonly acceptable?: Readonly<Record<Accept, number>>;
  /** How many examples fit their schema, how many do not, and how many could not be checked. */
  readonly examples: { readonly valid: number; readonly invalid: number; readonly unchecked: number };
  /** How many findings `--fix` would mend, if any. */
  readonly fixable?: number;
  /** How many examples `generateExamples` made, if any. Only the command knows. */
  readonly generated?: number;
  /** How many entries of `x-webhooks` were not audited, if any. */
  readonly webhooksLeftOut?: number;
  /** With a baseline: how many findings it excused, and how many of its entries no longer occur. */
  readonly baseline?: { readonly known: number; readonly fixed: number };
}
