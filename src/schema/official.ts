import { createRequire } from 'node:module';
import type { JsonObject } from '../document/json.js';
import type { Version } from '../document/version.js';

/** The OpenAPI Initiative's JSON Schema for documents of one version. */
export function officialSchema(version: Version): JsonObject {
  const require = createRequire(import.meta.url);
  return require(`@seriousme/openapi-schema-validator/schemas/v${version}/schema.json`);
}
