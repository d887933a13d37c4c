/**
 * Packages that load when first needed. This file is CommonJS because a plain `require` is the one way
 * to load late, without a promise, that bundlers can follow.
 */
import type { Format } from 'ajv' with { 'resolution-mode': 'import' };
import type { JsonObject } from '../document/json.js' with { 'resolution-mode': 'import' };

export = {
  ajv: (): typeof import('ajv') => require('ajv'),
  ajvFormats: (): Record<string, Format> => require('ajv-formats/dist/formats.js').fullFormats,
  randexp: (): typeof import('randexp') => require('randexp'),

  /** JSON Schema's own schema and its vocabularies, as Ajv ships them. */
  metaSchemas: (): JsonObject[] => [
    require('ajv/dist/refs/json-schema-2020-12/schema.json'),
    require('ajv/dist/refs/json-schema-2020-12/meta/core.json'),
    require('ajv/dist/refs/json-schema-2020-12/meta/applicator.json'),
    require('ajv/dist/refs/json-schema-2020-12/meta/unevaluated.json'),
    require('ajv/dist/refs/json-schema-2020-12/meta/validation.json'),
    require('ajv/dist/refs/json-schema-2020-12/meta/meta-data.json'),
    require('ajv/dist/refs/json-schema-2020-12/meta/format-annotation.json'),
    require('ajv/dist/refs/json-schema-2020-12/meta/content.json'),
  ],

  /** The OpenAPI Initiative's JSON Schema for the documents of each version. */
  officialSchemas: {
    '2.0': (): JsonObject => require('@seriousme/openapi-schema-validator/schemas/v2.0/schema.json'),
    '3.0': (): JsonObject => require('@seriousme/openapi-schema-validator/schemas/v3.0/schema.json'),
    '3.1': (): JsonObject => require('@seriousme/openapi-schema-validator/schemas/v3.1/schema.json'),
    '3.2': (): JsonObject => require('@seriousme/openapi-schema-validator/schemas/v3.2/schema.json'),
  },
};
