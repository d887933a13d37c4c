import { mapValues, setKeys } from '../document/edit.js';
import { asObject, canHoldKeys, getOwn, isObject } from '../document/json.js';
import { splitPointer } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import type { TransformContext } from '../pipeline/transform.js';
import { isEmpty } from './tidy.js';

const EXTENSION = 'x-webhooks';

/**
 * Runs a removal with the `x-webhooks` of 3.0 standing among the real webhooks. It is the one extension
 * that renderers publish as operations, so a public edition that passed over it would leak them.
 */
export function withLegacyWebhooks(
  document: OpenApiDocument,
  context: TransformContext,
  change: (document: OpenApiDocument, context: TransformContext) => OpenApiDocument,
): OpenApiDocument {
  const { [EXTENSION]: legacy, webhooks } = document;
  if (!isObject(legacy) || isEmpty(legacy) || !canHoldKeys(webhooks)) return change(document, context);

  const isLifted = (name = '') => Object.hasOwn(legacy, name) && getOwn(webhooks, name) === undefined;
  const lifted = setKeys(document, [
    ['webhooks', { ...legacy, ...webhooks }],
    [EXTENSION, mapValues(legacy, (item, name) => (isLifted(name) ? undefined : item))],
  ]);
  const result = change(lifted, {
    ...context,
    report(finding) {
      const [field, name] = splitPointer(finding.pointer);
      const isMoved = field === 'webhooks' && isLifted(name);
      context.report(isMoved ? { ...finding, pointer: `/x-${finding.pointer.slice(1)}` } : finding);
    },
  });
  if (result === lifted) return document;

  const restore = (items: unknown, homeOf: (name: string) => unknown) => {
    const kept = mapValues(asObject(items), (_, name) => getOwn(homeOf(name), name));
    return isEmpty(items) || !items ? items : isEmpty(kept) ? undefined : kept;
  };
  return setKeys(result, [
    ['webhooks', restore(webhooks, () => result.webhooks)],
    [EXTENSION, restore(legacy, (name) => (isLifted(name) ? result.webhooks : result[EXTENSION]))],
  ]);
}
