import { mapValues, setKeys } from '../document/edit.js';
import { asObject, canHoldKeys, getOwn, isObject } from '../document/json.js';
import { joinPointer, splitPointer } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import type { TransformContext } from '../pipeline/transform.js';
import { listUses } from '../references/list.js';
import { moveAll, retarget } from '../references/rewrite.js';
import { isEmpty } from './tidy.js';

const EXTENSION = 'x-webhooks';

/**
 * Runs a change with the `x-webhooks` of 3.0 standing among the real webhooks. It is the one extension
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
  const names = Object.keys(legacy).filter(isLifted);
  const pointing = repoint(document, names, `/${EXTENSION}`, '/webhooks');
  const lifted = setKeys(pointing, [
    ['webhooks', { ...asObject(pointing[EXTENSION]), ...pointing.webhooks }],
    [
      EXTENSION,
      mapValues(asObject(pointing[EXTENSION]), (item, name) => (isLifted(name) ? undefined : item)),
    ],
  ]);
  const changed = change(lifted, {
    ...context,
    report(finding) {
      const [field, name] = splitPointer(finding.pointer);
      const isMoved = field === 'webhooks' && isLifted(name);
      context.report(isMoved ? { ...finding, pointer: `/x-${finding.pointer.slice(1)}` } : finding);
    },
  });
  if (changed === lifted) return document;

  const result = pointing === document ? changed : repoint(changed, names, '/webhooks', `/${EXTENSION}`);
  const restore = (items: unknown, homeOf: (name: string) => unknown) => {
    const kept = mapValues(asObject(items), (_, name) => getOwn(homeOf(name), name));
    return isEmpty(items) || !items ? items : isEmpty(kept) ? undefined : kept;
  };
  return setKeys(result, [
    ['webhooks', restore(webhooks, () => result.webhooks)],
    [EXTENSION, restore(legacy, (name) => (isLifted(name) ? result.webhooks : result[EXTENSION]))],
  ]);
}

/** Makes the references into these webhooks lead to their other home. */
function repoint(document: OpenApiDocument, names: readonly string[], from: string, to: string) {
  const moves = new Map(names.map((name) => [joinPointer(from, name), joinPointer(to, name)]));
  return retarget(document, listUses(document), moveAll(moves));
}
