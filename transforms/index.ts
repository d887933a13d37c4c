export { type ConvertVersionOptions, convertVersion } from './convert-version.js';
export { type DefaultSecurityOptions, defaultSecurity } from './default-security.js';
export { type ErrorResponsesOptions, errorResponses } from './error-responses.js';
export { generateExamples } from './generate-examples.js';
export {
  type InjectExamplesOptions,
  injectExamples,
  type NamedExamples,
  type OperationExamples,
} from './inject-examples.js';
export { jsonApi } from './presets/json-api.js';
export { type ErrorPreset, extendPreset, type PresetChanges, type PresetResponse } from './presets/preset.js';
export { problemDetails } from './presets/problem-details.js';
export { simpleErrors } from './presets/simple-errors.js';
export * from './publishing.js';
export { type TagGroupsOptions, tagGroups } from './tag-groups.js';
