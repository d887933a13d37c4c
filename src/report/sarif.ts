import { createHash } from 'node:crypto';
import { isAbsolute, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { AuditResult } from '../audit/result.js';
import { type Finding, isError } from '../pipeline/findings.js';
import { jsonText, printable } from './escape.js';
import type { ReportOptions } from './options.js';
import { detailLines } from './summary.js';

const SCHEMA = 'https://json.schemastore.org/sarif-2.1.0.json';

/** SARIF 2.1.0, for code scanning services and editors. */
export function formatSarif({ findings, ...totals }: AuditResult, options: ReportOptions): string {
  const codes = [...new Set(findings.map((finding) => finding.code))];
  const rules = codes.map((id) => ({ id, shortDescription: { text: inWords(id) } }));
  const run = {
    tool: { driver: { name: 'oasmith', version: options.version, rules } },
    columnKind: 'utf16CodeUnits',
    results: findings.map((finding) => ({
      ruleId: finding.code,
      ruleIndex: codes.indexOf(finding.code),
      level: isError(finding) ? 'error' : 'warning',
      message: { text: detailLines(finding).map(messageText).join('\n') },
      locations: [locationOf(finding, options)],
      // It leaves the line out, so that a finding stays the same one when text above it moves.
      partialFingerprints: { 'finding/v1': fingerprintOf(finding) },
    })),
    properties: totals,
  };
  return jsonText({ $schema: SCHEMA, version: '2.1.0', runs: [run] });
}

function locationOf({ file, line, column, pointer }: Finding, options: ReportOptions) {
  const path = file ?? options.file;
  const region = { startLine: line ?? 1, startColumn: column };
  return {
    physicalLocation: path ? { artifactLocation: { uri: uriOf(path) }, region } : undefined,
    logicalLocations: pointer ? [{ fullyQualifiedName: pointer }] : undefined,
  };
}

function uriOf(path: string): string {
  if (isAbsolute(path)) return pathToFileURL(path).href.replace(/[[\]^|]/g, encodeURIComponent);
  return path
    .split(sep)
    .flatMap((part) => part.split('/'))
    .map(encodeURIComponent)
    .join('/');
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
