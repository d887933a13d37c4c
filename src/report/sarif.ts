import { createHash } from 'node:crypto';
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { AuditResult } from '../audit/result.js';
import { countOf } from '../document/describe.js';
import { type Finding, type FindingCode, isError } from '../pipeline/findings.js';
import { explainCode } from './codes.js';
import { jsonText, printable } from './escape.js';
import type { ReportOptions } from './options.js';
import { pathFromRoot } from './paths.js';
import { detailLines, errorsFirst } from './summary.js';

const SCHEMA = 'https://json.schemastore.org/sarif-2.1.0.json';

/** GitHub refuses a run with more results. */
export const MOST_SARIF_RESULTS = 25_000;

/**
 * SARIF 2.1.0, with all that GitHub's code scanning requires.
 * @see https://docs.github.com/en/code-security/reference/code-scanning/sarif-files/sarif-support
 */
export function formatSarif({ findings: all, ...totals }: AuditResult, options: ReportOptions): string {
  const omitted = Math.max(0, all.length - MOST_SARIF_RESULTS);
  const findings = omitted > 0 ? errorsFirst(all).slice(0, MOST_SARIF_RESULTS) : all;
  const codes = [...new Set(findings.map((finding) => finding.code))];
  const notice = { level: 'warning', message: { text: describeOmitted(omitted) } };
  const run = {
    tool: { driver: { name: 'oasmith', version: options.version, rules: codes.map(ruleFor) } },
    invocations:
      omitted > 0 ? [{ executionSuccessful: true, toolExecutionNotifications: [notice] }] : undefined,
    columnKind: 'utf16CodeUnits',
    results: findings.map((finding) => ({
      ruleId: finding.code,
      ruleIndex: codes.indexOf(finding.code),
      level: isError(finding) ? 'error' : 'warning',
      message: { text: detailLines(finding).map(messageText).join('\n') },
      locations: [locationOf(finding, options)],
      // It leaves the line out, so that a finding stays the same one when text above it moves.
      // GitHub's upload action adds the line hash that GitHub itself compares.
      partialFingerprints: { 'finding/v1': fingerprintOf(finding) },
    })),
    properties: totals,
  };
  return jsonText({ $schema: SCHEMA, version: '2.1.0', runs: [run] });
}

export function describeOmitted(count: number): string {
  return `${countOf(count, 'finding was', 'findings were')} left out, since GitHub takes at most 25,000 results.`;
}

function ruleFor(code: FindingCode) {
  const [meaning, remedy] = explainCode(code);
  return {
    id: code,
    shortDescription: { text: inWords(code) },
    fullDescription: { text: meaning },
    help: { text: remedy },
  };
}

function locationOf({ file, line = 1, column = 1, pointer }: Finding, options: ReportOptions) {
  const uri = uriOf(pathFromRoot(file ?? options.file ?? '.', options.root) || '.');
  const region = { startLine: line, startColumn: column, endLine: line, endColumn: column + 1 };
  return {
    physicalLocation: { artifactLocation: { uri }, region },
    logicalLocations: pointer ? [{ fullyQualifiedName: pointer }] : undefined,
  };
}

function uriOf(path: string): string {
  if (isAbsolute(path)) return pathToFileURL(path).href.replace(/[[\]^|]/g, encodeURIComponent);
  return path.split('/').map(encodeURIComponent).join('/');
}

/** Even in SARIF's plain text, braces mark placeholders and `[text](target)` is a link. */
function messageText(text: string): string {
  const withBraces = printable(text).replace(/[{}]/g, '$&$&');
  return withBraces.includes('](') ? withBraces.replace(/[\\[\]]/g, '\\$&') : withBraces;
}

function fingerprintOf({ code, pointer, message }: Finding): string {
  return createHash('sha256')
    .update(JSON.stringify([code, pointer, message]))
    .digest('hex');
}

/** `missing-example` is `Missing example`. */
function inWords(code: string): string {
  return code.replaceAll('-', ' ').replace(/^./, (initial) => initial.toUpperCase());
}
