import { SECTIONS } from '../src/document/components.js';
import { mapValues, setKey } from '../src/document/edit.js';
import { getOwn, isExtension, isObject, type JsonObject } from '../src/document/json.js';
import {
  type Comparer,
  compareNames,
  comparePaths,
  DETAIL_ORDER,
  FIELD_ORDERS,
  listedFirst,
  sortKeys,
} from '../src/document/order.js';
import { type Node, rewriteNodes } from '../src/document/walk.js';
import { defineTransform } from '../src/pipeline/define-transform.js';

export interface SortDocumentOptions {
  /** Sort paths and webhooks. Default: true. */
  paths?: boolean;
  /** Sort the components of each section by name. Default: true. */
  components?: boolean;
  /** Sort the root's list of tags by name. Default: true. */
  tags?: boolean;
  /** Put the fields of each object, methods and statuses included, in a fixed order. Default: true. */
  fields?: boolean;
}

/** Maps whose order means nothing. Not `content` and `examples`: tools take the first as the default. */
const MAPS = [
  'headers',
  'links',
  'callbacks',
  'encoding',
  'additionalOperations',
  'mapping',
  '$defs',
  'definitions',
];
/** Objects that the node table does not enter, and that hold none of the users' data. */
const DETAILS = ['contact', 'license', 'externalDocs', 'xml', 'variables', 'flows'];

const PATH_ORDER = listedFirst('$ref', comparePaths);

/**
 * Gives a document a canonical order. Schema properties, examples and lists other than `tags` keep theirs.
 * @example sortDocument({ tags: false })(document);
 */
export const sortDocument = defineTransform<SortDocumentOptions>({
  name: 'sortDocument',
  options: {
    paths: { description: 'Sort paths and webhooks.', type: 'boolean' },
    components: { description: 'Sort the components of each section by name.', type: 'boolean' },
    tags: { description: "Sort the root's list of tags by name.", type: 'boolean' },
    fields: { description: 'Put the fields of each object in a fixed order.', type: 'boolean' },
  },
  apply(input, { paths = true, components = true, tags = true, fields = true }) {
    let document = fields ? rewriteNodes(input, { any: sortFields }) : input;
    if (paths) document = sortWithin(document, ['paths', 'webhooks'], PATH_ORDER);
    if (components && isObject(document.components)) {
      document = setKey(document, 'components', sortWithin(document.components, SECTIONS, compareNames));
    }
    return tags && Array.isArray(document.tags)
      ? setKey(document, 'tags', sortTags(document.tags))
      : document;
  },
});

function sortFields(value: JsonObject, node: Node): JsonObject {
  const { kind } = node;
  const order = FIELD_ORDERS.get(kind);
  if (!order || isInExtension(node)) return value;
  const withMaps = kind === 'Components' ? value : sortWithin(value, MAPS, compareNames);
  const withDetails = mapValues(withMaps, (child, field) =>
    DETAILS.includes(field) ? sortDetail(child) : child,
  );
  return sortKeys(withDetails, order);
}

/** The contents of extensions keep their order, also of those that hold operations. */
function isInExtension({ field = '', parent }: Node): boolean {
  return parent !== undefined && (isExtension(field) || isInExtension(parent));
}

function sortWithin<Parent extends object>(
  parent: Parent,
  fields: readonly string[],
  order: Comparer,
): Parent {
  return mapValues(parent, (child, field) =>
    isObject(child) && fields.includes(field) ? sortKeys(child, order) : child,
  );
}

function sortDetail(value: unknown): unknown {
  if (!isObject(value)) return value;
  const sorted = mapValues(value, (child, key) => (isExtension(key) ? child : sortDetail(child)));
  return sortKeys(sorted, DETAIL_ORDER);
}

function sortTags(tags: readonly unknown[]): readonly unknown[] {
  const nameOf = (tag: unknown) => String(getOwn(tag, 'name') ?? '');
  const sorted = tags.toSorted((left, right) => compareNames(nameOf(left), nameOf(right)));
  return sorted.every((tag, index) => tag === tags[index]) ? tags : sorted;
}
