import { getOwn } from '../../document/json.js';
import type { BuiltInTransform } from '../../pipeline/built-in.js';
import type { TransformFactory } from '../../pipeline/define-transform.js';

type Loader = () => Promise<object>;

/** The transforms that a YAML config can name. A build loads only those that it uses. */
const LOADERS: Record<BuiltInTransform, Loader> = {
  defaultSecurity: () => import('../../../transforms/default-security.js'),
  errorResponses: () => import('../../../transforms/error-responses.js'),
  injectExamples: () => import('../../../transforms/inject-examples.js'),
  tagGroups: () => import('../../../transforms/tag-groups.js'),
  generateExamples: () => import('../../../transforms/generate-examples.js'),
  filterOperations: () => import('../../../transforms/filter-operations.js'),
  removeInternal: () => import('../../../transforms/remove-internal.js'),
  pruneComponents: () => import('../../../transforms/prune-components.js'),
  applyOverlay: () => import('../../../transforms/apply-overlay.js'),
  convertVersion: () => import('../../../transforms/convert-version.js'),
  mergeDocuments: () => import('../../../transforms/merge-documents.js'),
  operationIds: () => import('../../../transforms/operation-ids.js'),
  sortDocument: () => import('../../../transforms/sort-document.js'),
  pinDiscriminators: () => import('../../../transforms/pin-discriminators.js'),
  renameComponents: () => import('../../../transforms/rename-components.js'),
  renameMediaTypes: () => import('../../../transforms/rename-media-types.js'),
  commonParameters: () => import('../../../transforms/common-parameters.js'),
  responseHeaders: () => import('../../../transforms/response-headers.js'),
  repairExamples: () => import('../../../transforms/repair-examples.js'),
};

export async function loadTransform(name: BuiltInTransform): Promise<TransformFactory<object>> {
  return getOwn(await LOADERS[name](), name) as TransformFactory<object>;
}
