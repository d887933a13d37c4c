import type { JsonObject } from '../../document/json.js';
import { rewriteNodes } from '../../document/walk.js';
import { BUILT_IN_TRANSFORMS } from '../../pipeline/built-in.js';
import { closedObject } from '../../pipeline/options.js';
import { loadTransform } from './registry.js';
import { JOB_FIELDS } from './schema.js';

export const SCHEMA_FILE_NAME = 'config.schema.json';

/** Letters alone are far more often a misspelled transform than a package. */
const MODULE_STEP = '[^a-zA-Z]';

/** The JSON Schema of a YAML or JSON config, for editors. It is made from the transforms' own schemas. */
export async function configJsonSchema(): Promise<JsonObject> {
  const steps: Record<string, JsonObject> = {};
  for (const name of BUILT_IN_TRANSFORMS) {
    const options = (await loadTransform(name)).optionsSchema;
    steps[name] = { anyOf: [rewriteNodes(options, { Schema: orFile }, 'Schema'), { type: 'null' }] };
  }
  const step = {
    anyOf: [
      { enum: BUILT_IN_TRANSFORMS },
      { description: 'A module or an npm package.', type: 'string', pattern: MODULE_STEP },
      {
        ...closedObject(steps),
        patternProperties: { [MODULE_STEP]: true },
        minProperties: 1,
        maxProperties: 1,
      },
    ],
  };
  const job = { $ref: '#/definitions/job' };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'oasmith config',
    anyOf: [job, { type: 'array', items: job }],
    definitions: {
      job: closedObject({ ...JOB_FIELDS, transforms: { ...JOB_FIELDS.transforms, items: step } }),
      file: closedObject(
        { $file: { description: 'A file, or a folder with a file per name.', type: 'string' } },
        ['$file'],
      ),
    },
  };
}

/** Any object or list among a transform's options may come from a file. */
function orFile(schema: JsonObject): JsonObject {
  if (![schema.type].flat().some((type) => type === 'object' || type === 'array')) return schema;
  const { description, ...constraints } = schema;
  return { description, anyOf: [constraints, { $ref: '#/definitions/file' }] };
}
