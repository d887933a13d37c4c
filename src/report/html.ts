import type { AuditResult, Coverage } from '../audit/result.js';
import { countOf } from '../document/describe.js';
import { isError } from '../pipeline/findings.js';
import { markupText } from './escape.js';
import { SEARCH_SCRIPT, searchableFindings } from './html-findings.js';
import { REPORT_STYLE } from './html-style.js';
import type { ReportOptions } from './options.js';
import { type Page, renderPage } from './page.js';
import {
  describeCoverage,
  noteLines,
  OPERATIONS_LABEL,
  reportTitle,
  type TagRow,
  tagRows,
} from './summary.js';

/** One file that works offline. */
export function formatHtml(result: AuditResult, options: ReportOptions): string {
  return renderPage(auditPage(result, options));
}

export function auditPage(result: AuditResult, options: ReportOptions): Page {
  const title = reportTitle(options);
  const hasFindings = result.findings.length > 0;
  const notes = noteLines(result).map((line) => `<li>${line}</li>`);
  const body = `<main>
<h1>${markupText(title)}</h1>
<div class="columns figures">${figures(result).join('\n')}</div>
${notes.length > 0 ? `<ul class="notes faint">${notes.join('')}</ul>` : ''}
${coverageBars('scope', result.breakdown.scopes)}
${coverageBars('tag', tagRows(result))}
<h2>Findings</h2>
${hasFindings ? searchableFindings(result.findings, options) : '<p class="card good">Nothing to report.</p>'}
</main>`;
  return { title, style: REPORT_STYLE, body, scripts: hasFindings ? [SEARCH_SCRIPT] : [] };
}

function figures({ findings, coverage, operations, examples, baseline }: AuditResult): string[] {
  const errors = findings.filter(isError).length;
  const warnings = countOf(findings.length - errors, 'warning');
  const figure = (label: string, value: string | number, detail: string, tone = '') =>
    `<p class="card">${label} <strong class="${tone}">${value}</strong> <span class="faint">${detail}</span></p>`;
  const share = (label: string, { percent, covered, total }: Coverage) =>
    total > 0
      ? figure(label, `${percent}%`, `${covered} of ${total}`)
      : figure(label, '–', 'nothing to cover');
  return [
    share('Example coverage', coverage),
    ...(operations?.total ? [share(OPERATIONS_LABEL, operations)] : []),
    figure('Errors', errors, `and ${warnings}`, errors > 0 ? 'error' : 'good'),
    figure('Valid examples', examples.valid, `${examples.invalid} invalid, ${examples.unchecked} unchecked`),
    ...(baseline ? [figure('Known in the baseline', baseline.known, `${baseline.fixed} fixed`)] : []),
  ];
}

function coverageBars(heading: string, rows: readonly TagRow[]): string {
  if (rows.length === 0) return '';
  const hasOperations = rows.some((row) => row.operations);
  const lines = rows.map((row) => {
    const name = markupText(row.name);
    const cells = (coverage?: Coverage) =>
      coverage?.total
        ? `<td><progress max="100" value="${coverage.percent}" aria-label="${name}"></progress></td><td class="count">${describeCoverage(coverage)}</td>`
        : `<td></td><td class="count faint">${coverage ? describeCoverage(coverage) : 'no bodies'}</td>`;
    return `<tr><th scope="row">${name}</th>${cells(row)}${hasOperations ? cells(row.operations) : ''}</tr>`;
  });
  const head = hasOperations
    ? `<thead class="faint"><tr><td></td><td colspan="2">Coverage</td><td colspan="2">${OPERATIONS_LABEL}</td></tr></thead>`
    : '';
  return `<section><h2>Coverage by ${heading}</h2><div class="card bars"><table>${head}${lines.join('\n')}</table></div></section>`;
}
