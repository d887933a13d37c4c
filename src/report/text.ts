import picocolors from 'picocolors';
import type { AuditResult } from '../audit/result.js';
import type { Finding } from '../pipeline/findings.js';
import { describeGroup, type Entry, entriesOf } from './by-example.js';
import { excerptOf } from './code-frame.js';
import { plainText } from './escape.js';
import type { ReportOptions } from './options.js';
import {
  DEFAULT_LIMIT,
  type FindingGroup,
  groupFindings,
  OPERATIONS_LABEL,
  positionIn,
  rowCells,
  summaryLines,
  tagRows,
} from './summary.js';

type Colors = ReturnType<typeof picocolors.createColors>;

/** Of one example's violations, unless `limit` says otherwise. */
const VIOLATIONS_PER_EXAMPLE = 5;

export function formatText(result: AuditResult, options: ReportOptions): string {
  const findings = formatFindings(result.findings, options);
  const summary = `${summaryLines(result).join('\n')}\n`;
  return [findings, tagTable(result, options), summary].filter(Boolean).join('\n');
}

/** The coverage of places and of operations, for each tag that lacks something. */
function tagTable(result: AuditResult, { limit = DEFAULT_LIMIT }: ReportOptions): string {
  const rows = tagRows(result).filter(
    ({ percent, operations }) => percent < 100 || (operations && operations.percent < 100),
  );
  if (!result.operations?.total || rows.length === 0 || limit === 0) return '';
  const cells = [
    ['Tag', 'Coverage', OPERATIONS_LABEL],
    ...rows.slice(0, limit).map((row) => rowCells(row, plainText)),
  ];
  const widths = [0, 1].map((at) => cells.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), 0));
  const lines = cells.map((row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  '));
  return `${[...lines, ...remainder(rows.length - limit)].join('\n')}\n`;
}

function remainder(hidden: number): string[] {
  return hidden > 0 ? [`… and ${hidden} more`] : [];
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
  const { limit = DEFAULT_LIMIT } = options;
  const paint = group.severity === 'error' ? colors.red : colors.yellow;
  const entries = entriesOf(group);
  const more = (hidden: number) => remainder(hidden).map((line) => `  ${colors.dim(line)}`);
  const paragraph = (finding: Finding) => indent(findingLines(finding, options, colors, paint));
  const entryParagraph = ({ example, findings }: Entry) => {
    const shown = findings.slice(0, options.limit ?? VIOLATIONS_PER_EXAMPLE).map(paragraph);
    if (example === undefined) return shown.join('');
    const lines = [...shown.flatMap((each) => each.split('\n')), ...more(findings.length - shown.length)];
    return indent([colors.bold(plainText(example)), ...lines]);
  };
  return [
    `${colors.bold(paint(plainText(group.code)))} ${colors.dim(`(${plainText(describeGroup(group, entries))})`)}`,
    ...entries.slice(0, limit).map(entryParagraph),
    ...more(entries.length - limit),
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
