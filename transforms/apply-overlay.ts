import type { OpenApiDocument } from '../src/document/types.js';
import { isSwagger } from '../src/document/version.js';
import { applyActions } from '../src/overlay/apply.js';
import { checkOverlay, type Overlay } from '../src/overlay/overlay.js';
import { whyNotOpenApi } from '../src/pipeline/accept.js';
import { defineTransform } from '../src/pipeline/define-transform.js';
import { errorAt, type Finding, warningAt } from '../src/pipeline/findings.js';
import { listBrokenReferences } from '../src/references/broken.js';

export interface ApplyOverlayOptions {
  /** An Overlay 1.0, 1.1 or 1.2 document. */
  overlay: Overlay;
  /** Fail, instead of warning, when an action matches nothing or leaves a reference dangling. */
  strict?: boolean;
}

/**
 * Applies the `update`, `copy` and `remove` actions of an OpenAPI Overlay.
 * @see https://spec.openapis.org/overlay/v1.1.0.html#action-object
 */
export const applyOverlay = defineTransform<ApplyOverlayOptions>({
  name: 'applyOverlay',
  options: {
    overlay: { description: 'An Overlay 1.0, 1.1 or 1.2 document.', type: 'object' },
    strict: { description: 'Fail when an action matches nothing or breaks a reference.', type: 'boolean' },
  },
  required: ['overlay'],
  checkOptions: ({ overlay }) =>
    checkOverlay(overlay).map((finding) => ({ ...finding, pointer: `/overlay${finding.pointer}` })),
  apply(input, { overlay, strict = false }, context) {
    const report = (finding: Finding) => context.report(strict ? { ...finding, severity: 'error' } : finding);
    const document = applyActions(input, overlay, report);
    if (whyNotOpenApi(document) || (isSwagger(document) && !isSwagger(input))) {
      const message = `The overlay "${overlay.info.title}" removes "openapi", or makes it an unsupported version.`;
      report({
        ...errorAt('/openapi', 'invalid-overlay', message, 'Leave it at 3.0.x, 3.1.x or 3.2.x.'),
        option: '/overlay/actions',
      });
      return input;
    }
    if (document !== input) warnOfBrokenReferences(input, document).forEach(report);
    return document;
  },
});

/** An overlay does exactly what it says, so what it breaks is reported and not repaired. */
function warnOfBrokenReferences(before: OpenApiDocument, after: OpenApiDocument): Finding[] {
  const hint = 'Remove this use too, or flag the target and let removeInternal remove both.';
  return listBrokenReferences(before, after).map(({ pointer, text }) =>
    warningAt(pointer, 'dangling-ref', `After the overlay, "${text}" refers to nothing.`, hint),
  );
}
