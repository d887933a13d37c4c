import { asObject, isExtension, isObject, type JsonObject } from '../document/json.js';
import { kindAt, OPERATION_FIELDS } from '../document/nodes.js';
import type { OperationSite } from '../document/operation-site.js';
import { valueAt } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import { walk } from '../document/walk.js';
import { listBrokenReferences, namesOperation } from '../references/broken.js';
import { inlinePathItems } from '../references/inline-path-items.js';
import { mapOperations } from '../references/map-operations.js';
import { listPathItemUses } from '../references/operations.js';
import { referenceChain } from '../references/resolve.js';
import { restoreTargets } from '../references/restore-targets.js';
import { Removal } from './removal.js';
import { removeEmptiedTags } from './tags.js';
import { isEmpty, removeAll } from './tidy.js';

interface Unwanted {
  operation(site: OperationSite): boolean;
  /** Path items that go even if they had no operation. */
  pathItem?(pathItem: JsonObject): boolean;
}

/** Removes operations, the path items, callbacks and tags that this empties, and the links to them. */
export function removeOperations(before: OpenApiDocument, unwanted: Unwanted): OpenApiDocument {
  let document = mapOperations(before, (operation, site) => (unwanted.operation(site) ? null : operation));
  document = removeEmptiedPathItems(before, document, unwanted);
  if (document === before) return before;
  document = removeEmptiedTags(before, removeBrokenLinks(before, restoreTargets(before, document)));
  // A shared path item whose users all got their own copies is now unused, and is filtered in its own right.
  return removeOperations(document, unwanted);
}

function removeEmptiedPathItems(before: OpenApiDocument, after: OpenApiDocument, unwanted: Unwanted) {
  const gone = new Set<string>();
  walk(after, {
    PathItem({ value, pointer }) {
      const isEmptied = !hasOperations(after, pointer) && hasOperations(before, pointer);
      const others = `${pointer}/additionalOperations`;
      if (isEmptied || unwanted.pathItem?.(value)) gone.add(pointer);
      else if (isEmpty(value.additionalOperations) && !isEmpty(valueAt(before, others))) gone.add(others);
    },
  });
  if (gone.size === 0) return after;
  // A path item with operations of its own keeps the parameters and servers that it got through `$ref`.
  const referring = listPathItemUses(after).filter(
    ({ node, chain }) => !gone.has(node.pointer) && chain.some((link) => gone.has(link.pointer)),
  );
  const standalone = inlinePathItems(after, referring);
  return removeAll(standalone, gone, (container) => kindAt(container) === undefined);
}

function hasOperations(document: OpenApiDocument, pointer: string): boolean {
  return referenceChain(document, { value: valueAt(document, pointer), pointer }).some(({ value }) =>
    [
      ...OPERATION_FIELDS.map((method) => value[method]),
      ...Object.values(asObject(value.additionalOperations)),
    ].some(isObject),
  );
}

/** Links that lead nowhere any more, and callbacks that call nothing any more. */
function removeBrokenLinks(before: OpenApiDocument, after: OpenApiDocument): OpenApiDocument {
  const callsNothing = (callback: unknown) => Object.keys(asObject(callback)).every(isExtension);
  const broken: string[] = [];
  let hasLinks = false;
  walk(after, {
    Link() {
      hasLinks = true;
    },
    Callback({ value, pointer }) {
      if (callsNothing(value) && !callsNothing(valueAt(before, pointer))) broken.push(pointer);
    },
  });
  const links = hasLinks ? listBrokenReferences(before, after).filter(namesOperation) : [];
  for (const { node } of links) broken.push(node.pointer);
  if (broken.length === 0) return after;
  const removal = new Removal(after);
  removal.remove(broken);
  return removal.apply();
}
