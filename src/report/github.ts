import { sep } from 'node:path';
import type { AuditResult } from '../audit/result.js';
import { type Finding, isError } from '../pipeline/findings.js';
import { plainText } from './escape.js';
import type { ReportOptions } from './options.js';
import { detailLines, errorsFirst, summaryLines } from './summary.js';

/** Workflow commands, which GitHub Actions shows beside the lines of a pull request. */
export function formatGithub(result: AuditResult, options: ReportOptions): string {
  const annotations = errorsFirst(result.findings).map((finding) => annotation(finding, options));
  return `${[...annotations, ...summaryLines(result)].join('\n')}\n`;
}

function annotation(finding: Finding, options: ReportOptions): string {
  const file = (finding.file ?? options.file)?.replaceAll(sep, '/');
  const properties = Object.entries({ file, line: finding.line, col: finding.column, title: finding.code })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${plainText(`${value}`).replace(/[%:,]/g, encodeURIComponent)}`);
  const message = detailLines(finding).map((line) => plainText(line).replaceAll('%', '%25'));
  return `::${isError(finding) ? 'error' : 'warning'} ${properties.join(',')}::${message.join('%0A')}`;
}
