/** The transforms that come with oasmith. Their fixtures prove them pure, so a run does not watch them. */
export const BUILT_IN_TRANSFORMS = [
  'defaultSecurity',
  'errorResponses',
  'injectExamples',
  'tagGroups',
  'generateExamples',
  'filterOperations',
  'removeInternal',
  'pruneComponents',
  'applyOverlay',
  'convertVersion',
  'mergeDocuments',
  'operationIds',
  'sortDocument',
  'pinDiscriminators',
  'renameComponents',
  'renameMediaTypes',
  'commonParameters',
  'responseHeaders',
  'repairExamples',
] as const;

export type BuiltInTransform = (typeof BUILT_IN_TRANSFORMS)[number];

export function isBuiltInTransform(name: string): name is BuiltInTransform {
  return BUILT_IN_TRANSFORMS.some((each) => each === name);
}
