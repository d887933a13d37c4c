import type { AuditResult, NamedCoverage } from '../audit/result.js';
import { countOf } from '../document/describe.js';
import { isError } from '../pipeline/findings.js';
import { markupText } from './escape.js';
import { SEARCH_SCRIPT, searchableFindings } from './html-findings.js';
import { REPORT_STYLE } from './html-style.js';
import type { ReportOptions } from './options.js';
import { type Page, renderPage } from './page.js';
import { describeCoverage, leastCoveredFirst, reportTitle } from './summary.js';

/** One file that works offline. */
export function formatHtml(result: AuditResult, options: ReportOptions): string {
  return renderPage(auditPage(result, options));
}

export function auditPage(result: AuditResult, options: ReportOptions): Page {
  const title = reportTitle(options);
  const hasFindings = result.findings.length > 0;
  const body = `<main>
<h1>${markupText(title)}</h1>
<div class="columns figures">${figures(result).join('\n')}</div>
<div class="columns">
${coverageBars('Coverage by scope', result.breakdown.scopes)}
${coverageBars('Coverage by tag', leastCoveredFirst(result.breakdown.tags))}
</div>
<h2>Findings</h2>
${hasFindings ? searchableFindings(result.findings, options) : '<p class="card good">Nothing to report.</p>'}
</main>`;
  return { title, style: REPORT_STYLE, body, scripts: hasFindings ? [SEARCH_SCRIPT] : [] };
}

function figures({ findings, coverage, examples, baseline }: AuditResult): string[] {
  const errors = findings.filter(isError).length;
  const figure = (label: string, value: string | number, detail: string, tone = '') =>
    `<p class="card">${label} <strong class="${tone}">${value}</strong> <span class="faint">${detail}</span></p>`;
  return [
    figure('Example coverage', `${coverage.percent}%`, `${coverage.covered} of ${coverage.total}`),
    figure(
      'Errors',
      errors,
      `and ${countOf(findings.length - errors, 'warning')}`,
      errors > 0 ? 'error' : 'good',
    ),
    figure('Valid examples', examples.valid, `${examples.invalid} invalid, ${examples.unchecked} unchecked`),
    ...(baseline ? [figure('Known in the baseline', baseline.known, `${baseline.fixed} fixed`)] : []),
  ];
}

function coverageBars(heading: string, rows: readonly NamedCoverage[]): string {
  if (rows.length === 0) return '';
  const bars = rows.map((row) => {
    const name = markupText(row.name);
    const bar = `<progress max="100" value="${row.percent}" aria-label="${name}"></progress>`;
    return `<tr><th scope="row">${name}</th><td>${bar}</td><td>${describeCoverage(row)}</td></tr>`;
  });
  return `<section><h2>${heading}</h2><div class="card bars"><table>${bars.join('\n')}</table></div></section>`;
}
