/**
 * Packages that load when first needed. This file is CommonJS because `require` is the one way
 * to load late, without a promise, that bundlers can follow.
 * Under a loader such as tsx, Node 20 gives a bare `require` that cannot load JSON, so these use the module's.
 */
import type { Format } from 'ajv' with { 'resolution-mode': 'import' };
import type { JsonObject } from '../document/json.js' with { 'resolution-mode': 'import' };

export = {
  ajv: (): typeof import('ajv') => module.require('ajv'),
  ajvFormats: (): Record<string, Format> => module.require('ajv-formats/dist/formats.js').fullFormats,
  randexp: (): typeof import('randexp') => module.require('randexp'),

  /** JSON Schema's own schema and its vocabularies, as Ajv ships them. */
  metaSchemas: (): JsonObject[] => [
    module.require('ajv/dist/refs/json-schema-2020-12/schema.json'),
    module.require('ajv/dist/refs/json-schema-2020-12/meta/core.json'),
    module.require('ajv/dist/refs/json-schema-2020-12/meta/applicator.json'),
    module.require('ajv/dist/refs/json-schema-2020-12/meta/unevaluated.json'),
    module.require('ajv/dist/refs/json-schema-2020-12/meta/validation.json'),
    module.require('ajv/dist/refs/json-schema-2020-12/meta/meta-data.json'),
    module.require('ajv/dist/refs/json-schema-2020-12/meta/format-annotation.json'),
    module.require('ajv/dist/refs/json-schema-2020-12/meta/content.json'),
  ],

  /** The OpenAPI Initiative's JSON Schema for the documents of each version. */
  officialSchemas: {
    '2.0': (): JsonObject => module.require('@seriousme/openapi-schema-validator/schemas/v2.0/schema.json'),
    '3.0': (): JsonObject => module.require('@seriousme/openapi-schema-validator/schemas/v3.0/schema.json'),
    '3.1': (): JsonObject => module.require('@seriousme/openapi-schema-validator/schemas/v3.1/schema.json'),
    '3.2': (): JsonObject => module.require('@seriousme/openapi-schema-validator/schemas/v3.2/schema.json'),
  },
};
