/** Every code that a finding can have. docs/findings.md explains each. */
export const FINDING_CODES = [
  // Reading and writing
  'unreadable-file',
  'unwritable-file',
  'syntax-error',
  'duplicate-key',
  'legacy-encoding',
  'limit-exceeded',
  'not-openapi',
  'unsupported-version',
  'malformed-document',
  'cyclic-document',
  'invalid-document',
  'lenient-syntax',
  // Rules of the specification that its schema cannot express
  'duplicate-operation-id',
  'duplicate-parameter',
  'duplicate-tag',
  'duplicate-path',
  'path-parameter-mismatch',
  'invalid-component-name',
  'suspect-schema',
  // References
  'dangling-ref',
  'ref-loop',
  'remote-ref',
  'file-ref',
  'ref-outside-root',
  // Options and chains
  'bad-usage',
  'invalid-config',
  'invalid-option',
  'unknown-option',
  'unmatched-name',
  'step-failed',
  'step-order',
  'impure-step',
  'stale-output',
  // Examples
  'missing-example',
  'invalid-example',
  'unparsable-example',
  'unchecked-example',
  'undeclared-property',
  'wrong-direction',
  'suspect-example',
  'repaired-example',
  'ungenerated-example',
  'invalid-schema',
  'low-coverage',
  'invalid-baseline',
  'fixed-baseline-entry',
  // Transforms
  'name-clash',
  'kept-existing',
  'ungrouped-tag',
  'untagged-operation',
  'undeclared-scheme',
  'undeclared-scope',
  'unsupported-in-version',
  'lossy-conversion',
  'invalid-overlay',
  'merge-conflict',
  'internal-in-use',
  // The builder
  'invalid-definition',
  'duplicate-definition',
  'suspect-definition',
  'module-failed',
  // Anything that a transform of your own wants to say
  'custom',
] as const;

export type FindingCode = (typeof FINDING_CODES)[number] | `custom/${string}`;

export type Severity = 'error' | 'warning';

/** Something that oasmith has to say about a document, an option or a file. */
export interface Finding {
  code: FindingCode;
  severity: Severity;
  /** A full sentence that names the cause. */
  message: string;
  /** A JSON Pointer to the place, such as `/paths/~1users/get`. */
  pointer: string;
  /** What to do about it. */
  hint?: string;
  /** The transform that reported it. */
  step?: string;
  /** If the cause lies in that transform's options, a JSON Pointer into them. */
  option?: string;
  file?: string;
  /** Counted from 1. */
  line?: number;
  /** Counted from 1. */
  column?: number;
}

export function errorAt(pointer: string, code: FindingCode, message: string, hint?: string): Finding {
  return { code, severity: 'error', message, pointer, ...(hint !== undefined && { hint }) };
}

export function warningAt(pointer: string, code: FindingCode, message: string, hint?: string): Finding {
  return { ...errorAt(pointer, code, message, hint), severity: 'warning' };
}

export function isError(finding: Finding): boolean {
  return finding.severity === 'error';
}

/** Without those that say the same about the same place as an earlier one. */
export function uniqueFindings(findings: readonly Finding[]): Finding[] {
  const seen = new Set<string>();
  return findings.filter(({ file, pointer, message }) => {
    const identity = `${file} ${pointer} ${message}`;
    return !seen.has(identity) && seen.add(identity);
  });
}

/** `openapi.yaml:12:7`, or as much of it as is known. */
export function positionOf({ file, line, column }: Finding): string {
  return [file, line, column].filter((part) => part !== undefined).join(':');
}

/** The step threw, or the value that it was given was refused and handed on as it came. */
const DID_NOT_RUN: readonly FindingCode[] = [
  'step-failed',
  'not-openapi',
  'unsupported-version',
  'cyclic-document',
  'limit-exceeded',
];

/** The transforms that keep things out of an edition. After any error of theirs, something may be left in. */
const FILTERS: readonly string[] = ['filterOperations', 'removeInternal', 'applyOverlay'];

/** Whether the result may hold what a step was meant to take out, and so must not be shown or written. */
export function leavesUnusable(finding: Finding): boolean {
  return isError(finding) && (DID_NOT_RUN.includes(finding.code) || FILTERS.includes(finding.step ?? ''));
}
