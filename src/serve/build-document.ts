import { messageOf } from '../document/describe.js';
import { hasToJson } from '../document/equal.js';
import { getOwn } from '../document/json.js';
import type { DocumentInput, OpenApiDocument } from '../document/types.js';
import { OasmithError } from '../pipeline/error.js';
import { errorAt, type Finding, leavesUnusable } from '../pipeline/findings.js';
import { run } from '../pipeline/run.js';
import type { HandlerOptions } from './options.js';

export interface BuiltDocument {
  /** Absent if the build failed. */
  readonly document?: OpenApiDocument;
  readonly findings: readonly Finding[];
}

/** Gets the document and runs the transforms. It never rejects. */
export async function buildDocument({
  document: input,
  transforms = [],
}: HandlerOptions): Promise<BuiltDocument> {
  try {
    const value = await (typeof input === 'function' ? input() : input);
    if (Array.isArray(getOwn(value, 'parts'))) {
      const message = 'This is not an OpenAPI document: it is a documentation in parts.';
      return { findings: [errorAt('', 'not-openapi', message, 'Pass compile(documentation).')] };
    }
    const json = (hasToJson(value) ? value.toJSON() : value) as DocumentInput;
    const { document, findings } = run(json, transforms);
    return findings.some(leavesUnusable) ? { findings } : { document, findings };
  } catch (error) {
    return { findings: findingsOfFailure(error) };
  }
}

export function findingsOfFailure(error: unknown): readonly Finding[] {
  if (error instanceof OasmithError) return error.findings;
  return [errorAt('', 'module-failed', `The document could not be built: ${messageOf(error)}`)];
}
