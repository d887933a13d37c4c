import type { JsonObject } from '../document/json.js';
import type { Version } from '../document/version.js';
import packages from '../schema/packages.cjs';

/** The OpenAPI Initiative's JSON Schema for documents of one version. */
export function officialSchema(version: Version | '2.0'): JsonObject {
  return packages.officialSchemas[version]();
}
