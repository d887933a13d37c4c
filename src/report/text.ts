import picocolors from 'picocolors';
import type { AuditResult } from '../audit/result.js';
import { countOf } from '../document/describe.js';
import type { Finding } from '../pipeline/findings.js';
import { excerptOf } from './code-frame.js';
import { plainText } from './escape.js';
import type { ReportOptions } from './options.js';
import { DEFAULT_LIMIT, type FindingGroup, groupFindings, positionIn, summaryLines } from './summary.js';

type Colors = ReturnType<typeof picocolors.createColors>;

export function formatText(result: AuditResult, options: ReportOptions): string {
  const summary = `${summaryLines(result).join('\n')}\n`;
  return result.findings.length > 0 ? `${formatFindings(result.findings, options)}\n${summary}` : summary;
}

/** Findings for a terminal, grouped by code. It ends with a line break, and is empty if there are none. */
export function formatFindings(findings: readonly Finding[], options: ReportOptions = {}): string {
  const colors = picocolors.createColors(options.colors ?? false);
  return groupFindings(findings)
    .flatMap((group) => groupParagraphs(group, options, colors))
    .map((paragraph) => `${paragraph}\n`)
    .join('\n');
}

function groupParagraphs(group: FindingGroup, options: ReportOptions, colors: Colors): string[] {
  const { code, severity, findings } = group;
  const paint = severity === 'error' ? colors.red : colors.yellow;
  const shown = findings.slice(0, options.limit ?? DEFAULT_LIMIT);
  const hidden = findings.length - shown.length;
  return [
    `${colors.bold(paint(plainText(code)))} ${colors.dim(`(${countOf(findings.length, plainText(severity))})`)}`,
    ...shown.map((finding) => indent(findingLines(finding, options, colors, paint))),
    ...(hidden > 0 ? [indent([colors.dim(`… and ${hidden} more`)])] : []),
  ];
}

function findingLines(finding: Finding, options: ReportOptions, colors: Colors, paint: Colors['red']) {
  const { message, pointer, step, hint } = finding;
  const position = positionIn(finding, options);
  const place = [
    position && colors.cyan(plainText(position)),
    pointer && colors.dim(plainText(pointer)),
    step && colors.dim(`(in ${plainText(step)})`),
  ].filter(Boolean);
  return [
    ...(place.length > 0 ? [place.join('  ')] : []),
    plainText(message),
    ...frameLines(finding, options, colors, paint),
    ...(hint ? [`${colors.green('Hint:')} ${plainText(hint)}`] : []),
  ];
}

function frameLines(finding: Finding, options: ReportOptions, colors: Colors, paint: Colors['red']) {
  const { line } = finding;
  const excerpt = excerptOf(finding, options);
  if (!excerpt) return [];
  const margin = ' '.repeat(String(line).length);
  return [
    `  ${colors.dim(`${line} |`)} ${excerpt.text}`,
    `  ${colors.dim(`${margin} |`)} ${' '.repeat(excerpt.indent)}${paint('^')}`,
  ];
}

function indent(lines: readonly string[]): string {
  return lines.map((line) => `  ${line}`).join('\n');
}
