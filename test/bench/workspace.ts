import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseDocument, stringifyDocument } from 'oasmith';
import { createGenerator } from '../../src/examples/generate/generator.js';
import { createChecker } from '../../src/schema/checker.js';
import { ROOT } from '../support/documents.js';
import { createProject } from '../support/project.js';

const GITHUB = join(ROOT, 'test/bench/node_modules/@octokit/openapi/generated/api.github.com.json');
const PETSTORE = join(ROOT, 'node_modules/@readme/oas-examples/3.0/yaml/petstore.yaml');
const INJECTED_EXAMPLES = 100;

/** The four headline transforms, with examples for the first hundred schemas that can have one. */
function project(name, ending, text) {
  const { document } = parseDocument(text);
  const generator = createGenerator(createChecker(document));
  const examples = {};
  for (const [schema, value] of Object.entries(document.components.schemas)) {
    const draft =
      Object.keys(examples).length < INJECTED_EXAMPLES
        ? generator.generate({ value, pointer: '' }, { name: schema })
        : {};
    if ('value' in draft) examples[schema] = draft.value;
  }
  const tags = document.tags.map((tag) => tag.name);
  const transforms = [
    {
      defaultSecurity: {
        schemes: { jwt: { type: 'http', scheme: 'bearer' } },
        except: { tags: tags.slice(0, 1) },
      },
    },
    { errorResponses: { preset: 'problemDetails' } },
    { injectExamples: { schemas: { $file: `${name}.examples.json` } } },
    { tagGroups: { groups: [{ name: 'First', tags: tags.slice(0, 2) }] } },
  ];
  return {
    [`${name}.${ending}`]: text,
    [`${name}.examples.json`]: examples,
    [`${name}.${ending}.config.yaml`]: { input: `${name}.${ending}`, output: `out.${ending}`, transforms },
  };
}

/** An API with this many operations, and as many schemas, which refer to each other and have examples. */
function synthetic(size) {
  const ids = Array.from({ length: size }, (_, index) => index);
  const ref = (index) => ({ $ref: `#/components/schemas/Thing${index}` });
  const operation = (index) => ({
    tags: [`Tag ${Math.floor(index / 20)}`],
    parameters: [{ name: 'id', in: 'path', required: true, schema: { type: 'integer' } }],
    responses: {
      200: {
        description: 'OK',
        content: { 'application/json': { schema: ref(index), example: { id: index, parent: { id: 1 } } } },
      },
    },
  });
  const schema = (index) => ({
    type: 'object',
    properties: { id: { type: 'integer', minimum: 0 }, parent: ref(index >> 1) },
  });
  const document = {
    openapi: '3.1.0',
    info: { title: 'Things', version: '1' },
    tags: [{ name: 'Tag 0' }, { name: 'Tag 1' }],
    paths: Object.fromEntries(ids.map((index) => [`/things${index}/{id}`, { get: operation(index) }])),
    components: { schemas: Object.fromEntries(ids.map((index) => [`Thing${index}`, schema(index)])) },
  };
  return JSON.stringify(document, null, 2);
}

const EXAMPLE_RULES = ['schema', 'parameter', 'media-type'].map((place) => [
  `no-invalid-${place}-examples`,
  'error',
]);

/** A scratch folder with every document and config that the benchmark runs. */
export function createWorkspace() {
  const github = readFileSync(GITHUB, 'utf8');
  return createProject({
    ...project('github', 'json', github),
    ...project('github', 'yaml', stringifyDocument(JSON.parse(github), { format: 'yaml' })),
    ...project('petstore', 'yaml', readFileSync(PETSTORE, 'utf8')),
    ...project('small', 'json', synthetic(3000)),
    ...project('large', 'json', synthetic(30_000)),
    'examples.redocly.yaml': { rules: Object.fromEntries(EXAMPLE_RULES) },
    'examples.spectral.yaml': {
      extends: [['spectral:oas', 'off']],
      rules: { 'oas3-valid-schema-example': true, 'oas3-valid-media-example': true },
    },
    'floor.cjs': `const fs = require('node:fs');
      fs.writeFileSync('out.json', JSON.stringify(JSON.parse(fs.readFileSync('github.json', 'utf8')), null, 2));`,
  });
}
