import { messageOf } from '../document/describe.js';
import { hasToJson } from '../document/equal.js';
import { getOwn } from '../document/json.js';
import type { DocumentInput, OpenApiDocument } from '../document/types.js';
import { OasmithError } from '../pipeline/error.js';
import { errorAt, type Finding, type FindingCode, isError } from '../pipeline/findings.js';
import { run } from '../pipeline/run.js';
import type { HandlerOptions } from './options.js';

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

export interface Edition {
  /** Absent if the build failed. */
  readonly document?: OpenApiDocument;
  readonly findings: readonly Finding[];
}

/** Gets the document and runs the transforms. It never rejects. */
export async function buildEdition({ document: input, transforms = [] }: HandlerOptions): Promise<Edition> {
  try {
    const value = await (typeof input === 'function' ? input() : input);
    if (Array.isArray(getOwn(value, 'parts'))) {
      const message = 'This is not an OpenAPI document: it is a documentation in parts.';
      return { findings: [errorAt('', 'not-openapi', message, 'Pass compile(documentation).')] };
    }
    const { document, findings } = run(
      (hasToJson(value) ? value.toJSON() : value) as DocumentInput,
      transforms,
    );
    return findings.some(failsBuild) ? { findings } : { document, findings };
  } catch (error) {
    return { findings: findingsOfFailure(error) };
  }
}

/** Whether the document may hold what a step was meant to take out. */
export function failsBuild(finding: Finding): boolean {
  return isError(finding) && (DID_NOT_RUN.includes(finding.code) || FILTERS.includes(finding.step ?? ''));
}

export function findingsOfFailure(error: unknown): readonly Finding[] {
  if (error instanceof OasmithError) return error.findings;
  return [errorAt('', 'module-failed', `The document could not be built: ${messageOf(error)}`)];
}
