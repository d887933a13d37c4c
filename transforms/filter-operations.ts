import { isObject } from '../src/document/json.js';
import {
  alternativesOf,
  compileSelector,
  matchesByPath,
  type OperationSelector,
} from '../src/document/selector.js';
import type { OpenApiDocument } from '../src/document/types.js';
import { defineTransform } from '../src/pipeline/define-transform.js';
import { errorAt } from '../src/pipeline/findings.js';
import { selectOperations, selectorSchema } from '../src/pipeline/select.js';
import type { TransformContext } from '../src/pipeline/transform.js';
import { removeOperations } from '../src/remove/remove-operations.js';
import { listUnreadableFields, pathOf, removeFields, warnOfUnreadable } from '../src/remove/unreadable.js';

export interface FilterOperationsOptions {
  /** The operations and webhooks that stay. One without tags does not pass a list of tags. */
  only?: OperationSelector;
  /** The operations, webhooks and callbacks that go, even if `only` selects them. */
  except?: OperationSelector;
}

/**
 * Keeps some operations. The path items, tags, tag groups and links that only served the others go too.
 * @example filterOperations({ only: { tags: ['Orders'] }, except: { methods: ['delete'] } })(document);
 */
export const filterOperations = defineTransform<FilterOperationsOptions>({
  name: 'filterOperations',
  options: {
    only: selectorSchema('The operations that stay.'),
    except: selectorSchema('The operations that go.'),
  },
  checkOptions: ({ only, except }) => {
    if (!only && !except) return [errorAt('', 'invalid-option', 'Give "only", "except" or both.')];
    const message = 'This selector sets no criterion, so it would keep every operation.';
    return alternativesOf(only ?? []).flatMap((criteria, index) => {
      const pointer = Array.isArray(only) ? `/only/${index}` : '/only';
      return isUnset(criteria) ? errorAt(pointer, 'invalid-option', message, 'Is a variable not set?') : [];
    });
  },
  apply: (input, { only, except }, context) => {
    const isSelected = selectOperations(input, { only, except }, context);
    const isExcepted = compileSelector(input, except ?? [], { ignoresExtensionCase: true });
    const document = removeOperations(input, {
      // A callback is a part of its operation, and has passed `only` along with it.
      operation: (site) => isExcepted(site) || (site.kind !== 'callback' && !isSelected(site)),
    });
    return removeUnreadable(document, { only, except }, context);
  },
});

/** What cannot be read stays only if the selectors would surely keep it. */
function removeUnreadable(
  document: OpenApiDocument,
  options: FilterOperationsOptions,
  context: TransformContext,
): OpenApiDocument {
  const except = options.except ?? [];
  const isExcepted = compileSelector(document, except, { ignoresExtensionCase: true });
  const unwanted = listUnreadableFields(document).filter((field) => {
    const { use, site, isReference } = field;
    const only = use.node.parent?.kind === 'Callback' ? undefined : options.only;
    const isIncluded = only === undefined || matchesByPath(only, pathOf(use));
    const isExcluded = site ? isExcepted(site) : matchesByPath(except, pathOf(use));
    if (isIncluded === false || isExcluded) return true;
    if (isExcluded === false && (!only || (isIncluded && isReference))) return false;
    context.report(warnOfUnreadable(field, 'the filter cannot judge it, and removed it'));
    return true;
  });
  // A shared path item whose users got their own copies is now filtered in its own right.
  return unwanted.length > 0
    ? removeUnreadable(removeFields(document, unwanted), options, context)
    : document;
}

function isUnset(value: unknown): boolean {
  return value === undefined || (isObject(value) && Object.values(value).every(isUnset));
}
