import { OasmithError } from '../pipeline/error.js';
import { errorAt, type Finding, isError } from '../pipeline/findings.js';

export const EXIT = { success: 0, findings: 1, unusable: 2 } as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

export function exitCodeFor(findings: readonly Finding[]): ExitCode {
  return findings.some(isError) ? EXIT.findings : EXIT.success;
}

export function usageError(message: string, hint?: string): OasmithError {
  return new OasmithError([errorAt('', 'bad-usage', message, hint)]);
}
