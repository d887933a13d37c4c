/** What `strict` and `severity` make of findings. */
import {
  FINDING_CODES,
  type Finding,
  type FindingCode,
  isError,
  leavesUnusable,
  type Severity,
} from '../pipeline/findings.js';

export interface SeveritySettings {
  /** Make each warning an error. */
  strict?: boolean;
  /** The severity of single codes. It wins over `strict`. */
  severity?: { readonly [Code in FindingCode]?: Severity | 'off' };
}

const LEVEL = { enum: ['error', 'warning', 'off'] };

export const SEVERITY_FIELDS = {
  strict: { description: 'Make each warning an error.', type: 'boolean' },
  severity: {
    description: 'The severity of single codes. It wins over "strict".',
    type: 'object',
    properties: Object.fromEntries(FINDING_CODES.map((code) => [code, LEVEL])),
    patternProperties: { '^custom/.': LEVEL },
    additionalProperties: false,
  },
};

/** The step that reports one of these has left its work undone. */
const UNDONE: readonly FindingCode[] = ['invalid-option', 'invalid-overlay', 'merge-conflict'];

export function withSeverities(
  findings: readonly Finding[],
  { strict, severity }: SeveritySettings,
): Finding[] {
  return findings.flatMap((finding) => {
    if (leavesUnusable(finding) || (isError(finding) && UNDONE.includes(finding.code))) return finding;
    // A repair is news, and no fault.
    const isRaised = strict && finding.code !== 'repaired-example';
    const level = severity?.[finding.code] ?? (isRaised ? 'error' : finding.severity);
    return level === 'off' ? [] : { ...finding, severity: level };
  });
}
