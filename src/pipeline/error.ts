import { type Finding, isError, positionOf } from './findings.js';

const MOST_LISTED = 20;
const BRAND = Symbol.for('oasmith.error');

/** The one error that oasmith throws. Its message lists the first findings, and `findings` has them all. */
export class OasmithError extends Error {
  override readonly name = 'OasmithError';
  readonly findings: readonly Finding[];

  constructor(findings: readonly Finding[], options?: ErrorOptions) {
    super(summarize(findings), options);
    this.findings = findings;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** A config file may load a second copy of oasmith, whose errors must be recognised too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}

/** Throws all errors among the findings together, if there are any. */
export function throwIfErrors(findings: readonly Finding[]): void {
  const errors = findings.filter(isError);
  if (errors.length > 0) throw new OasmithError(errors);
}

/** What a check finds, whether it returns its findings or throws them. */
export function findingsOf(check: () => readonly Finding[]): readonly Finding[] {
  try {
    return check();
  } catch (error) {
    if (error instanceof OasmithError) return error.findings;
    throw error;
  }
}

function summarize(findings: readonly Finding[]): string {
  const lines = findings.slice(0, MOST_LISTED).map(describeFinding);
  if (findings.length === 1) return lines.join('');
  if (findings.length > MOST_LISTED) lines.push(`and ${findings.length - MOST_LISTED} more`);
  return [`${findings.length} problems:`, ...lines].join('\n- ');
}

function describeFinding(finding: Finding): string {
  const place = [finding.step, positionOf(finding), finding.pointer].filter(Boolean).join(' ');
  return `${place && `${place}: `}${finding.message}${finding.hint ? ` ${finding.hint}` : ''}`;
}
