import { isComponentName } from '../../document/components.js';
import { parentPointer } from '../../document/pointer.js';
import type { OpenApiDocument } from '../../document/types.js';
import { versionOf } from '../../document/version.js';
import { warnOfDangling } from '../../pipeline/dangling.js';
import { OasmithError } from '../../pipeline/error.js';
import { type Finding, isError } from '../../pipeline/findings.js';
import { isDangling, listReferences, type ResolvedReference } from '../../references/list.js';
import { validate } from '../../validate/validate.js';

/** Adds all that `oasmith validate` finds to the builder's own findings, and rejects if any is an error. */
export async function validateDocument(document: OpenApiDocument, own: Finding[]): Promise<Finding[]> {
  const missing = listReferences(document).filter((reference) => isMissing(reference, document));
  const covered = new Set(missing.map(({ pointer }) => pointer));
  const general = await validate(document, { strict: true });
  const reported = new Set(own.filter(isError).map(({ pointer }) => pointer));
  const others = [
    ...general.filter((finding) => isError(finding) || !covered.has(finding.pointer)),
    ...warnOfDangling(document, missing).map((warning, index) => toError(warning, missing[index])),
  ];
  const findings = [...own, ...others.filter(({ pointer }) => !reported.has(pointer))];
  if (findings.some(isError)) throw new OasmithError(findings.filter(isError));
  return findings;
}

/** Whether a `$ref`, a mapping or a scheme's name leads nowhere. For links and extensions that is a warning. */
function isMissing(reference: ResolvedReference, document: OpenApiDocument): boolean {
  const { form, text, pointer } = reference;
  if (form === 'security' && !isComponentName(text)) {
    // From 3.2, a URI may stand for a scheme.
    return versionOf(document) !== '3.2' && reference.target === undefined;
  }
  const isRef = form === 'ref' && pointer.endsWith('/$ref');
  return (isRef || form === 'mapping' || form === 'security') && isDangling(reference);
}

/** The error points at the builder object, such as the one that `ref()` made, and not at its field. */
function toError(warning: Finding, reference: ResolvedReference | undefined): Finding {
  if (reference?.form === 'security') return { ...warning, severity: 'error' };
  return {
    ...warning,
    severity: 'error',
    pointer: reference?.node.pointer ?? parentPointer(warning.pointer),
    hint: warning.hint ?? 'Call component() on its target, or add that to the components.',
  };
}
