import { setKey } from '../src/document/edit.js';
import { asList, getOwn } from '../src/document/json.js';
import { isWithin, joinPointer } from '../src/document/pointer.js';
import type { OpenApiDocument } from '../src/document/types.js';
import type { Node } from '../src/document/walk.js';
import { defineTransform } from '../src/pipeline/define-transform.js';
import { warningAt } from '../src/pipeline/findings.js';
import type { TransformContext } from '../src/pipeline/transform.js';
import { findFlags, findMisspelling, hasFlag, warnOfStranded } from '../src/remove/flags.js';
import { HiddenProperties } from '../src/remove/hidden-properties.js';
import { findLosses, replaceLostResponses } from '../src/remove/losses.js';
import { removeMentions } from '../src/remove/mentions.js';
import { cleanLinks, findInheritedTwins } from '../src/remove/parameters.js';
import { redactExamples } from '../src/remove/redact.js';
import { holdsOperation, Removal } from '../src/remove/removal.js';
import { removeOperations } from '../src/remove/remove-operations.js';
import { removeTags } from '../src/remove/tags.js';
import { editList, withoutNames } from '../src/remove/tidy.js';

export interface RemoveInternalOptions {
  /** The extension that marks what is internal, with any value but `false` and `null`. Default: `x-internal`. */
  flag?: string;
}

/** Removes all that is flagged as internal, along with its uses and its values in examples. */
export const removeInternal = defineTransform<RemoveInternalOptions>({
  name: 'removeInternal',
  options: {
    flag: { description: 'The extension that marks what is internal.', type: 'string', minLength: 1 },
  },
  apply: (document, options, context) => {
    const { flag = 'x-internal' } = options;
    const isFlagged = (value: unknown) => hasFlag(value, flag);
    const flags = findFlags(document, flag);
    const flagged = flags.nodes;
    if (options.flag !== undefined)
      for (const finding of findMisspelling(flag, flags)) context.report(finding);
    for (const pointer of flags.stranded) {
      if (!flagged.some((node) => isWithin(pointer, node.pointer))) context.report(warnOfStranded(pointer));
    }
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
  },
});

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
    for (const finding of removeMentions(removal, hidden)) context.report(finding);
    redactExamples(removal, hidden);
  }
  cleanLinks(removal, hidden);
  const findings = [...findLosses(removal), ...replaceLostResponses(removal), ...findInheritedTwins(removal)];
  for (const finding of findings) context.report(finding);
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
