import { getOwn } from '../../document/json.js';
import type { TransformFactory } from '../../pipeline/define-transform.js';

type Loader = () => Promise<object>;

/** The transforms that a YAML config can name. A build loads only those that it uses. */
const LOADERS: Record<string, Loader> = {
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
};

export const TRANSFORM_NAMES = Object.keys(LOADERS);

export async function loadTransform(name: string): Promise<TransformFactory<object> | undefined> {
  const load = Object.hasOwn(LOADERS, name) ? LOADERS[name] : undefined;
  return load && (getOwn(await load(), name) as TransformFactory<object>);
}
