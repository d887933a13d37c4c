import type { Finding } from '../pipeline/findings.js';
import type { SourceText } from './source.js';

/** Adds file, line and column to the findings that have none. */
export function withPositions(findings: readonly Finding[], source: Pick<SourceText, 'locate'>): Finding[] {
  return findings.map((finding) =>
    finding.file === undefined && finding.line === undefined
      ? { ...finding, ...source.locate(finding.pointer) }
      : finding,
  );
}
