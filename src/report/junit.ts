import type { AuditResult } from '../audit/result.js';
import { type Finding, isError } from '../pipeline/findings.js';
import { markupText } from './escape.js';
import type { ReportOptions } from './options.js';
import {
  detailLines,
  type FindingGroup,
  groupFindings,
  positionIn,
  reportTitle,
  summaryLines,
} from './summary.js';

/**
 * A suite for each code and a case for each finding. Errors are failures. JUnit has no warnings, so
 * they are skipped cases: seen, but neither passed nor failed.
 */
export function formatJunit(result: AuditResult, options: ReportOptions): string {
  const { findings } = result;
  const totals = { name: reportTitle(options), ...countsOf(findings), tests: findings.length + 1 };
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes(totals)}>`,
    ...groupFindings(findings).flatMap((group) => suiteLines(group, options)),
    // Some services take a report without any case for a broken one.
    `  <testsuite${attributes({ name: 'summary', ...countsOf([]), tests: 1 })}>`,
    `    <testcase${attributes({ classname: 'oasmith', name: `The audit ran${options.file ? ` on ${options.file}` : ''}` })}>`,
    `      <system-out>${summaryLines(result).join('&#10;')}</system-out>`,
    '    </testcase>',
    '  </testsuite>',
    '</testsuites>',
  ];
  return `${lines.join('\n')}\n`;
}

function suiteLines({ code, findings }: FindingGroup, options: ReportOptions): string[] {
  return [
    `  <testsuite${attributes({ name: code, ...countsOf(findings) })}>`,
    ...findings.flatMap((finding) => caseLines(finding, options)),
    '  </testsuite>',
  ];
}

function caseLines(finding: Finding, options: ReportOptions): string[] {
  const { code, pointer, message, line, file = options.file } = finding;
  // GitLab shows only one of the cases that share a name. One place can have several violations, and two jobs the same.
  const place = [file, pointer].filter(Boolean).join(' ');
  const name = place ? `${place}: ${message}` : message;
  const details = [positionIn(finding, options), ...detailLines(finding)].filter(Boolean);
  const text = details.map(markupText).join('&#10;');
  return [
    `    <testcase${attributes({ classname: `oasmith.${code}`, name, file, line })}>`,
    isError(finding)
      ? `      <failure${attributes({ type: code, message })}>${text}</failure>`
      : `      <skipped${attributes({ message })}>${text}</skipped>`,
    '    </testcase>',
  ];
}

function countsOf(findings: readonly Finding[]) {
  const failures = findings.filter(isError).length;
  return { tests: findings.length, failures, errors: 0, skipped: findings.length - failures };
}

function attributes(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${markupText(`${value}`)}"`)
    .join('');
}
