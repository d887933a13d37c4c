export type { Overlay, OverlayAction } from '../src/overlay/overlay.js';
export { type ApplyOverlayOptions, applyOverlay } from './apply-overlay.js';
export { type CommonParametersOptions, commonParameters } from './common-parameters.js';
export { type ConvertVersionOptions, convertVersion } from './convert-version.js';
export { type DefaultSecurityOptions, defaultSecurity } from './default-security.js';
export { type ErrorResponsesOptions, errorResponses } from './error-responses.js';
export { type FilterOperationsOptions, filterOperations } from './filter-operations.js';
export { type GenerateExamplesOptions, generateExamples } from './generate-examples.js';
export type { NamedExamples, OperationExamples } from './inject-examples/types.js';
export { type InjectExamplesOptions, injectExamples } from './inject-examples.js';
export { type MergeDocumentsOptions, mergeDocuments } from './merge-documents.js';
export { type OperationIdsOptions, operationIds } from './operation-ids.js';
export { pinDiscriminators } from './pin-discriminators.js';
export { drf } from './presets/drf.js';
export { fastapi } from './presets/fastapi.js';
export { fastify } from './presets/fastify.js';
export { jsonApi } from './presets/json-api.js';
export { laravel } from './presets/laravel.js';
export { nestjs } from './presets/nestjs.js';
export {
  type BusinessError,
  type ErrorPreset,
  extendPreset,
  type PresetChanges,
  type PresetReference,
  type PresetResponse,
} from './presets/preset.js';
export { problemDetails } from './presets/problem-details.js';
export { simpleErrors } from './presets/simple-errors.js';
export { spring } from './presets/spring.js';
export { type PruneComponentsOptions, pruneComponents } from './prune-components.js';
export { type RemoveInternalOptions, removeInternal } from './remove-internal.js';
export { type RenameComponentsOptions, renameComponents } from './rename-components.js';
export { type RenameMediaTypesOptions, renameMediaTypes } from './rename-media-types.js';
export { type RepairExamplesOptions, repairExamples } from './repair-examples.js';
export { type ResponseHeadersOptions, responseHeaders } from './response-headers.js';
export { type SortDocumentOptions, sortDocument } from './sort-document.js';
export { type TagGroupsOptions, tagGroups } from './tag-groups.js';
