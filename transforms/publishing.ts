export type { Overlay, OverlayAction } from '../src/overlay/overlay.js';
export { type ApplyOverlayOptions, applyOverlay } from './apply-overlay.js';
export { type FilterOperationsOptions, filterOperations } from './filter-operations.js';
export { type MergeDocumentsOptions, mergeDocuments } from './merge-documents.js';
export { type OperationIdsOptions, operationIds } from './operation-ids.js';
export { type PruneComponentsOptions, pruneComponents } from './prune-components.js';
export { type RemoveInternalOptions, removeInternal } from './remove-internal.js';
export { type SortDocumentOptions, sortDocument } from './sort-document.js';
