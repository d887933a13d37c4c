import { setKey } from '../src/document/edit.js';
import { ancestorsOf, joinPointer } from '../src/document/pointer.js';
import { listTags } from '../src/document/tags.js';
import type { OpenApiDocument } from '../src/document/types.js';
import type { Node } from '../src/document/walk.js';
import { defineTransform } from '../src/pipeline/define-transform.js';
import { warningAt } from '../src/pipeline/findings.js';
import type { TransformContext } from '../src/pipeline/transform.js';
import {
  createFlag,
  type FoundFlags,
  findFlags,
  hasFlag,
  warnOfIrremovable,
  warnOfUnmatched,
} from '../src/remove/flags.js';
import { HiddenProperties } from '../src/remove/hidden-properties.js';
import { cleanLinks, warnOfInherited } from '../src/remove/parameters.js';
import { removePropertyNames } from '../src/remove/property-names.js';
import { redactExamples } from '../src/remove/redact.js';
import { holdsOperation, Removal } from '../src/remove/removal.js';
import { removeOperations } from '../src/remove/remove-operations.js';
import { removeTags } from '../src/remove/tags.js';
import { editList, withoutNames } from '../src/remove/tidy.js';
import { listUnreadableFields, removeFields, warnOfUnreadable } from '../src/remove/unreadable.js';
import { replaceLostResponses, warnOfUnflagged } from '../src/remove/warnings.js';

export interface RemoveInternalOptions {
  /** The extension that marks what is internal, with any value but `false` and `null`. Default: `x-internal`. */
  flag?: string;
  /** Remove only what has one of these values in the flag, or in a list there. */
  values?: readonly unknown[];
}

/**
 * Removes all that is flagged as internal, along with its uses and its values in examples.
 * @example removeInternal({ flag: 'x-audience', values: ['staff'] })(document);
 */
export const removeInternal = defineTransform<RemoveInternalOptions>({
  name: 'removeInternal',
  options: {
    flag: {
      description: 'The name of the extension that marks what is internal. Its values go in "values".',
      type: 'string',
      minLength: 1,
    },
    values: { description: 'The values of the flag that mark what is internal.', type: 'array', minItems: 1 },
  },
  apply: (input, options, context) => {
    const { values } = options;
    const flag = createFlag(options.flag ?? 'x-internal', values);
    const isFlagged = (value: unknown) => hasFlag(value, flag);
    const inInput = findFlags(input, flag);
    inInput.misspelled.forEach(context.report);
    if (options.flag !== undefined || values)
      warnOfUnmatched(flag, values ?? [], inInput).forEach(context.report);
    const document = removeUnreadable(input, inInput, context);
    const { nodes: flagged, irremovable } = document === input ? inInput : findFlags(document, flag);
    const pointers = new Set(flagged.map(({ pointer }) => pointer));
    for (const pointer of irremovable) {
      if (!ancestorsOf(pointer).some((each) => pointers.has(each)))
        context.report(warnOfIrremovable(pointer));
    }
    const groups = editList(document['x-tagGroups'], (group) => (isFlagged(group) ? undefined : group));
    if (flagged.length === 0) return setKey(document, 'x-tagGroups', groups);

    const tags = new Set(
      listTags(document)
        .filter(isFlagged)
        .map(({ name }) => name),
    );
    const removal = planRemoval(document, flagged, context);
    removal.replace('/x-tagGroups', groups);
    for (const node of removal.nodes.values()) {
      // Operations that cannot do without something internal leave in the same way as the flagged ones.
      if (holdsOperation(node) && removal.has(node.pointer))
        removal.replace(joinPointer(node.pointer, flag.name), values?.[0] ?? true);
      if (node.kind === 'Operation') untag(node, tags, removal, context);
    }
    const withoutOperations = removeOperations(removal.apply(), {
      operation: (site) => isFlagged(site.operation) || isFlagged(site.pathItem),
      pathItem: isFlagged,
    });
    return removeTags(withoutOperations, tags);
  },
});

/** An operation that cannot be read goes whole if there is a flag in it. Behind a reference, none can be seen. */
function removeUnreadable(
  document: OpenApiDocument,
  found: FoundFlags,
  context: TransformContext,
): OpenApiDocument {
  const flagged = new Set(found.nodes.map(({ pointer }) => pointer));
  const withFlags = new Set([...found.irremovable].flatMap(ancestorsOf));
  const unwanted = listUnreadableFields(document).filter((field) => {
    if (ancestorsOf(field.pointer).some((pointer) => flagged.has(pointer))) return false;
    const goes = field.site !== undefined && withFlags.has(field.pointer);
    if (goes) context.report(warnOfUnreadable(field, 'the flag in it removed all of it'));
    else if (!field.site) context.report(warnOfUnreadable(field, 'nothing behind it was checked for flags'));
    return goes;
  });
  return unwanted.length > 0
    ? removeUnreadable(removeFields(document, unwanted), found, { report() {} })
    : document;
}

function planRemoval(
  document: OpenApiDocument,
  flagged: readonly Node[],
  context: TransformContext,
): Removal {
  const removal = new Removal(document);
  // Tags go last, because their children and groups have to be updated.
  removal.remove(flagged.filter(({ kind }) => kind !== 'Tag').map(({ pointer }) => pointer));
  const hidden = new HiddenProperties(removal);
  if (hidden.hasRemovedSchemas) {
    removePropertyNames(removal, hidden).forEach(context.report);
    redactExamples(removal, hidden);
  }
  cleanLinks(removal, hidden);
  for (const check of [warnOfUnflagged, replaceLostResponses, warnOfInherited])
    check(removal).forEach(context.report);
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
