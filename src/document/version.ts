import { isObject } from './json.js';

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

/** The version of a document that has already been accepted. The schemas of Swagger 2.0 read like those of 3.0. */
export function versionOf(document: object): Version {
  return declaredVersion(document) ?? (isSwagger(document) ? '3.0' : '3.1');
}

/** Whether a value is a Swagger 2.0 document. An unquoted `2.0` arrives as the number 2. */
export function isSwagger(value: unknown): boolean {
  return isObject(value) && /^2(\.0){0,2}$/.test(String(value.swagger)) && !declaredVersion(value);
}
