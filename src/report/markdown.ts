import type { AuditResult } from '../audit/result.js';
import { countOf } from '../document/describe.js';
import type { Finding } from '../pipeline/findings.js';
import { markdownText, plainText } from './escape.js';
import type { ReportOptions } from './options.js';
import {
  DEFAULT_LIMIT,
  type FindingGroup,
  groupFindings,
  OPERATIONS_LABEL,
  positionIn,
  reportTitle,
  rowCells,
  summaryLines,
  type TagRow,
  tagRows,
} from './summary.js';

/** For a pull request's comment or a job's summary. Both limit its size, so long lists are cut short. */
export function formatMarkdown(result: AuditResult, options: ReportOptions): string {
  const limit = options.limit ?? DEFAULT_LIMIT;
  const blocks = [
    `# ${markdownText(reportTitle(options))}`,
    summaryLines(result)
      .map((line) => `- ${line}`)
      .join('\n'),
    ...coverageBlocks('Scope', result.breakdown.scopes, Infinity),
    ...coverageBlocks('Tag', tagRows(result), limit),
    ...groupFindings(result.findings).flatMap((group) => groupBlocks(group, options, limit)),
  ];
  return `${blocks.join('\n\n')}\n`;
}

function coverageBlocks(heading: string, rows: readonly TagRow[], limit: number): string[] {
  if (rows.length === 0) return [];
  const columns = rows.some((row) => row.operations) ? ['Coverage', OPERATIONS_LABEL] : ['Coverage'];
  const table = [
    [heading, ...columns],
    ['---', ...columns.map(() => '---:')],
    ...rows.slice(0, limit).map((row) => rowCells(row, markdownText).slice(0, columns.length + 1)),
  ];
  return [table.map((cells) => `| ${cells.join(' | ')} |`).join('\n'), ...remainder(rows, limit)];
}

function groupBlocks({ code, severity, findings }: FindingGroup, options: ReportOptions, limit: number) {
  const heading = `## ${markdownText(`${code} (${countOf(findings.length, severity)})`)}`;
  const items = findings.slice(0, limit).map((finding) => listItem(finding, options));
  return [heading, items.join('\n'), ...remainder(findings, limit)];
}

function listItem(finding: Finding, options: ReportOptions): string {
  const { message, pointer, step, hint } = finding;
  const place = [positionIn(finding, options), pointer].filter(Boolean).map(codeSpan);
  const lines = [
    `At ${place.join(' ') || 'the root'}${step ? ` in ${codeSpan(step)}` : ''}`,
    markdownText(message),
    ...(hint ? [`Hint: ${markdownText(hint)}`] : []),
  ];
  return `- ${lines.join('<br>')}`;
}

/** Nothing can be escaped inside backticks, so text that needs it goes without them. */
function codeSpan(text: string): string {
  return /[`<]/.test(text) ? markdownText(text) : `\`${plainText(text)}\``;
}

function remainder(items: readonly unknown[], limit: number): string[] {
  return items.length > limit ? [`… and ${items.length - limit} more.`] : [];
}
