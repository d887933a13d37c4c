import type { AuditResult } from '../audit/result.js';
import { type Finding, isError } from '../pipeline/findings.js';
import { plainText } from './escape.js';
import type { ReportOptions } from './options.js';
import { pathFromRoot } from './paths.js';
import { detailLines, errorsFirst, summaryLines } from './summary.js';

/** Workflow commands, which GitHub Actions shows beside the lines of a pull request. */
export function formatGithub(result: AuditResult, options: ReportOptions): string {
  return `${formatAnnotations(result.findings, options)}${summaryLines(result).join('\n')}\n`;
}

export function formatAnnotations(findings: readonly Finding[], options: ReportOptions): string {
  return errorsFirst(findings)
    .map((finding) => `${annotation(finding, options)}\n`)
    .join('');
}

function annotation(finding: Finding, options: ReportOptions): string {
  const path = finding.file ?? options.file;
  const file = path && pathFromRoot(path, options.root);
  const properties = Object.entries({ file, line: finding.line, col: finding.column, title: finding.code })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${plainText(`${value}`).replace(/[%:,]/g, encodeURIComponent)}`);
  const message = detailLines(finding).map((line) => plainText(line).replaceAll('%', '%25'));
  return `::${isError(finding) ? 'error' : 'warning'} ${properties.join(',')}::${message.join('%0A')}`;
}
