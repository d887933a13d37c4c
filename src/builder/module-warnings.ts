import type { OpenApiDocument } from '../document/types.js';
import type { Finding } from '../pipeline/findings.js';
import { builderWarningsOf } from './core/warnings.js';

/** A build and an audit report these for every document. */
const REPORTED_ANYWAY = ['dangling-ref', 'undeclared-scheme', 'ref-loop', 'invalid-schema'];

/**
 * The warnings for a document that a builder wrote, and none for any other: the builder's own, and those of
 * `oasmith validate`. These are about `result`, since a transform may supply what the module leaves out.
 */
export async function moduleWarnings(input: OpenApiDocument, result?: OpenApiDocument): Promise<Finding[]> {
  const own = builderWarningsOf(input);
  if (!own || !result) return [...(own ?? [])];
  const { checkRules } = await import('../validate/rules.js');
  return [...own, ...checkRules(result).filter(({ code }) => !REPORTED_ANYWAY.includes(code))];
}
