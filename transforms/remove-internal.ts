import { setKey } from '../src/document/edit.js';
import { asList, getOwn } from '../src/document/json.js';
import type { NodeKind } from '../src/document/nodes.js';
import { joinPointer } from '../src/document/pointer.js';
import type { OpenApiDocument } from '../src/document/types.js';
import { type Node, walk } from '../src/document/walk.js';
import { defineTransform } from '../src/pipeline/define-transform.js';
import { warningAt } from '../src/pipeline/findings.js';
import type { TransformContext } from '../src/pipeline/transform.js';
import { HiddenProperties } from '../src/publish/hidden-properties.js';
import { withLegacyWebhooks } from '../src/publish/legacy-webhooks.js';
import { findLosses, replaceLostResponses } from '../src/publish/losses.js';
import { removeMentions } from '../src/publish/mentions.js';
import { redactExamples } from '../src/publish/redact.js';
import { holdsOperation, Removal } from '../src/publish/removal.js';
import { removeOperations } from '../src/publish/remove-operations.js';
import { removeTags } from '../src/publish/tags.js';
import { editList, withoutNames } from '../src/publish/tidy.js';

export interface RemoveInternalOptions {
  /** The extension that marks what is internal, with any value but `false` and `null`. Default: `x-internal`. */
  flag?: string;
}

type IsFlagged = (value: unknown) => boolean;

/** A document is not valid without these. */
const IRREMOVABLE: readonly NodeKind[] = ['Document', 'Info', 'Paths', 'Components', 'Responses'];

/** Removes all that is flagged as internal, along with its uses and its values in examples. */
export const removeInternal = defineTransform<RemoveInternalOptions>({
  name: 'removeInternal',
  options: {
    flag: { description: 'The extension that marks what is internal.', type: 'string', minLength: 1 },
  },
  apply: (input, { flag = 'x-internal' }, outerContext) =>
    withLegacyWebhooks(input, outerContext, (document, context) => {
      const isFlagged: IsFlagged = (value) => (getOwn(value, flag) ?? false) !== false;
      const flagged = findFlagged(document, isFlagged, context);
      const groups = editList(document['x-tagGroups'], (group) => (isFlagged(group) ? undefined : group));
      if (flagged.length === 0) return setKey(document, 'x-tagGroups', groups);

      const tags = new Set(
        asList(document.tags)
          .filter(isFlagged)
          .map((tag) => getOwn(tag, 'name')),
      );
      const removal = planRemoval(document, flagged, context);
      removal.replace('/x-tagGroups', groups);
      for (const node of removal.nodes.values()) {
        // Operations that cannot do without something internal leave in the same way as the flagged ones.
        if (holdsOperation(node) && removal.has(node.pointer))
          removal.replace(joinPointer(node.pointer, flag), true);
        if (node.kind === 'Operation') untag(node, tags, removal, context);
      }
      const withoutOperations = removeOperations(removal.apply(), {
        operation: (site) => isFlagged(site.operation) || isFlagged(site.pathItem),
        pathItem: isFlagged,
      });
      return removeTags(withoutOperations, tags);
    }),
});

function findFlagged(document: OpenApiDocument, isFlagged: IsFlagged, context: TransformContext): Node[] {
  const flagged: Node[] = [];
  walk(document, {
    any(node) {
      if (node.kind === 'SecurityRequirement' || !isFlagged(node.value)) return;
      if (!IRREMOVABLE.includes(node.kind)) flagged.push(node);
      else {
        const message = 'This is flagged as internal, but a document cannot do without it, so it was kept.';
        context.report(
          warningAt(node.pointer, 'internal-in-use', message, 'Flag the parts within it instead.'),
        );
      }
    },
  });
  return flagged;
}

function planRemoval(
  document: OpenApiDocument,
  flagged: readonly Node[],
  context: TransformContext,
): Removal {
  const removal = new Removal(document);
  // Tags go last, because their children and groups must be seen to.
  removal.remove(flagged.filter(({ kind }) => kind !== 'Tag').map(({ pointer }) => pointer));
  const hidden = new HiddenProperties(removal);
  if (hidden.isAny) {
    removeMentions(removal, hidden);
    redactExamples(removal, hidden);
  }
  for (const finding of [...findLosses(removal), ...replaceLostResponses(removal)]) context.report(finding);
  return removal;
}

function untag(
  { value, pointer }: Node,
  names: ReadonlySet<unknown>,
  removal: Removal,
  context: TransformContext,
) {
  const tags = withoutNames(value.tags, names);
  if (tags === value.tags || removal.covers(pointer)) return;
  removal.replace(`${pointer}/tags`, tags);
  if (tags !== undefined) return;
  const message = 'This operation had only internal tags, but is not flagged itself, so it was kept.';
  context.report(
    warningAt(pointer, 'internal-in-use', message, 'Flag the operation, or give it a public tag.'),
  );
}
