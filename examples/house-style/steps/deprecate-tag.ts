import { defineTransform, mapOperations, selectOperations, setKey } from 'oasmith';

interface DeprecateTagOptions {
  /** The tag whose operations are on their way out. */
  tag: string;
}

/** Marks each operation of a tag as deprecated. */
export default defineTransform<DeprecateTagOptions>({
  name: 'deprecateTag',
  options: { tag: { type: 'string' } },
  required: ['tag'],
  apply(document, { tag }, context) {
    const isSelected = selectOperations(document, { only: { tags: [tag] } }, context);
    return mapOperations(document, (operation, site) =>
      isSelected(site) ? setKey(operation, 'deprecated', true) : operation,
    );
  },
});
