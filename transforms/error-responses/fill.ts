import { setKey } from '../../src/document/edit.js';
import { canHoldKeys } from '../../src/document/json.js';
import type { OperationSite } from '../../src/document/operation-site.js';
import type { OpenApiDocument, Response } from '../../src/document/types.js';
import type { TransformContext } from '../../src/pipeline/transform.js';
import { mapResponses } from '../../src/references/map-responses.js';
import { createPresetStore, hasBody, type ResponseSources } from './components.js';

/** Gives the preset's body to each chosen response that has none. */
export function fillBodies(
  document: OpenApiDocument,
  isChosen: (site: OperationSite, status: string) => boolean,
  sources: ResponseSources,
  context: TransformContext,
): OpenApiDocument {
  const store = createPresetStore(document, sources, context);
  const contents = new Map<string, Response['content']>();
  const result = mapResponses(
    document,
    (response, status, site) => {
      if (
        site.method === 'head' ||
        hasBody(response) ||
        !canHoldKeys(response.content) ||
        !isChosen(site, status)
      )
        return response;
      if (!contents.has(status)) contents.set(status, store.contentFor(status));
      return setKey(response, 'content', contents.get(status) ?? response.content);
    },
    (name, status) => (name.includes(status) ? `${name}WithBody` : name + status),
  );
  return store.addTo(result);
}
