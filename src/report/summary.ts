/** What the formats share: how findings are grouped, and the sentences that sum up an audit. */

import type { AuditResult, Coverage, NamedCoverage } from '../audit/result.js';
import { cached } from '../document/cached.js';
import { countOf } from '../document/describe.js';
import { type Finding, type FindingCode, isError, positionOf, type Severity } from '../pipeline/findings.js';
import type { ReportOptions } from './options.js';

/** How many findings of each group are shown, in the formats that people read from top to bottom. */
export const DEFAULT_LIMIT = 20;

export interface FindingGroup {
  readonly code: FindingCode;
  readonly severity: Severity;
  readonly findings: Finding[];
}

/** By severity and code. Errors come first, and otherwise the order is kept. */
export function groupFindings(findings: readonly Finding[]): FindingGroup[] {
  const groups = new Map<string, FindingGroup>();
  for (const finding of errorsFirst(findings)) {
    const { code, severity } = finding;
    cached(
      groups,
      `${severity} ${code}`,
      (): FindingGroup => ({ code, severity, findings: [] }),
    ).findings.push(finding);
  }
  return [...groups.values()];
}

export function errorsFirst(findings: readonly Finding[]): Finding[] {
  return [...findings.filter(isError), ...findings.filter((finding) => !isError(finding))];
}

/** `openapi.yaml:12:7`, or else the audited file, or else nothing. */
export function positionIn(finding: Finding, options: ReportOptions): string {
  return positionOf({ ...finding, file: finding.file ?? options.file });
}

/** The message, then the pointer, step and hint if there are any, for formats with one field for them all. */
export function detailLines({ message, pointer, step, hint }: Finding): string[] {
  const lines = [message, pointer && `At ${pointer}`, step && `In ${step}`, hint && `Hint: ${hint}`];
  return lines.flatMap((line) => line || []);
}

export function reportTitle({ title, file }: ReportOptions): string {
  const subject = title ?? file;
  return subject ? `Example audit: ${subject}` : 'Example audit';
}

/** `2 errors, 1 warning`. */
function describeCounts(findings: readonly Finding[]): string {
  const errors = findings.filter(isError).length;
  return `${countOf(errors, 'error')}, ${countOf(findings.length - errors, 'warning')}`;
}

/** `83.3% (5 of 6)`. */
export function describeCoverage({ percent, covered, total }: Coverage): string {
  return total === 0 ? 'nothing to cover' : `${percent}% (${covered} of ${total})`;
}

/** The lines that end a report. Coverage is the last, where CI services look for it. */
export function summaryLines(result: AuditResult): string[] {
  const { findings, examples, baseline, coverage, operations } = result;
  return [
    `Findings: ${describeCounts(findings)}`,
    ...(baseline ? [`Baseline: ${baseline.known} known, ${baseline.fixed} fixed`] : []),
    `Examples: ${examples.valid} valid, ${examples.invalid} invalid, ${examples.unchecked} unchecked`,
    ...noteLines(result),
    ...(operations?.total ? [`${OPERATIONS_LABEL}: ${describeCoverage(operations)}`] : []),
    `Example coverage: ${describeCoverage(coverage)}`,
  ];
}

export const OPERATIONS_LABEL = 'Operations whose bodies all show an example';

/** What a reader needs to know to believe the figures. */
export function noteLines({ fixable, generated, webhooksLeftOut, acceptable }: AuditResult): string[] {
  const closers = Object.entries(acceptable ?? {}).filter(([, count]) => count > 0);
  return [
    fixable &&
      `--fix would mend ${countOf(fixable, 'finding')}; --fix-all also renames, drops, adds and replaces values`,
    generated && `Generated rather than written: ${countOf(generated, 'example')}`,
    webhooksLeftOut &&
      `Left out: ${countOf(webhooksLeftOut, 'webhook')} under x-webhooks (--x-webhooks audits them)`,
    closers.length > 0 &&
      `Gaps that --accept would close: ${closers.map(([name, count]) => `${name} ${count}`).join(', ')}`,
  ].filter((line) => typeof line === 'string');
}

export type TagRow = NamedCoverage & { readonly operations?: Coverage };

/** A row of a table: the name, its coverage, and that of its operations. */
export function rowCells(row: TagRow, escaped: (text: string) => string): string[] {
  return [
    escaped(row.name),
    describeCoverage(row),
    row.operations ? describeCoverage(row.operations) : 'no bodies',
  ];
}

/** Each tag with the coverage of its places and its operations, the least covered first. */
export function tagRows({ breakdown, operations }: AuditResult): TagRow[] {
  const byName = new Map(operations?.tags.map((tag) => [tag.name, tag]));
  return breakdown.tags
    .toSorted((first, second) => first.percent - second.percent || second.total - first.total)
    .map((tag) => ({ ...tag, operations: byName.get(tag.name) }));
}
