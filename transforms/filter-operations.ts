import { isObject } from '../src/document/json.js';
import { alternativesOf, compileSelector, type OperationSelector } from '../src/document/selector.js';
import { defineTransform } from '../src/pipeline/define-transform.js';
import { errorAt } from '../src/pipeline/findings.js';
import { selectOperations, selectorSchema } from '../src/pipeline/select.js';
import { removeOperations } from '../src/remove/remove-operations.js';

export interface FilterOperationsOptions {
  /** The operations and webhooks that stay. One without tags does not pass a list of tags. */
  only?: OperationSelector;
  /** The operations, webhooks and callbacks that go, even if `only` selects them. */
  except?: OperationSelector;
}

/** Keeps some operations. The path items, tags, tag groups and links that only served the others go too. */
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
  apply: (document, { only, except }, context) => {
    const isSelected = selectOperations(document, { only, except }, context);
    const isExcepted = compileSelector(document, except ?? []);
    return removeOperations(document, {
      // A callback is a part of its operation, and has passed `only` along with it.
      operation: (site) => (site.kind === 'callback' ? isExcepted(site) : !isSelected(site)),
    });
  },
});

function isUnset(value: unknown): boolean {
  return value === undefined || (isObject(value) && Object.values(value).every(isUnset));
}
