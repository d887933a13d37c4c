export const VERSIONS = ['3.0', '3.1', '3.2'] as const;

/** A minor version of OpenAPI. They compare as strings: `version >= '3.1'`. */
export type Version = (typeof VERSIONS)[number];

/** The version that a document's `openapi` field names, if oasmith supports it. */
export function declaredVersion(document: object): Version | undefined {
  const { openapi } = document as { openapi?: unknown };
  // An unquoted `3.0` that another YAML reader has parsed arrives as the number 3.
  const text = typeof openapi === 'number' ? openapi.toFixed(1) : String(openapi);
  return VERSIONS.find((version) => text === version || text.startsWith(`${version}.`));
}

/** The version of a document that has already been accepted. */
export function versionOf(document: object): Version {
  return declaredVersion(document) ?? '3.1';
}
