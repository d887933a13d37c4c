/** Projects of many files or jobs, and YAML, whose text is kept. */
import { stringifyDocument } from 'oasmith';
import { api, body, build, document, flawedApi, get, listOf, mapOf, object, STRING } from './documents.js';

const yaml = (value) => stringifyDocument(JSON.parse(JSON.stringify(value)), { format: 'yaml' });

/** Each response's schema is in a file of its own, and all the files have one name. */
const namesakes = (size, schema = {}) => [
  document({
    paths: mapOf(size, (index) => [`/things${index}`, get(body({ $ref: `${index}/thing.json` }))]),
  }),
  undefined,
  mapOf(size, (index) => [
    `${index}/thing.json`,
    object({ [`name${index}`]: STRING, id: { type: 'integer' } }, schema),
  ]),
];

const examplesFolder = (size, id) => [
  api(size),
  { injectExamples: { schemas: { $file: 'examples' } } },
  mapOf(size, (index) => [`examples/Thing${index}.json`, { id }]),
];

const jobs = (size) => ({
  'oasmith.config.json': listOf(size, (index) => ({
    input: `${index}.json`,
    output: `out/${index}.json`,
    transforms: ['operationIds'],
  })),
  ...mapOf(size, (index) => [`${index}.json`, api(2)]),
});

export const FILES = {
  'build, YAML': {
    size: 500,
    args: ['build'],
    files: (size) => ({
      'in.yaml': yaml(api(size)),
      'oasmith.config.json': {
        input: 'in.yaml',
        output: 'out.yaml',
        transforms: ['errorResponses', 'sortDocument'],
      },
    }),
    changes: { from: 'in.yaml', to: 'out.yaml' },
  },
  'audit --fix, YAML': {
    size: 500,
    args: ['audit', '--fix', 'in.yaml'],
    files: (size) => ({ 'in.yaml': yaml(flawedApi(size)) }),
    exit: 1,
    changes: { from: 'in.yaml', to: 'in.yaml' },
  },
  'build, files of one name': build(200, namesakes),
  'audit --fix, files': build(100, (size) => namesakes(size, { example: { id: '1' } }), {
    args: ['audit', '--fix'],
    changes: { from: '0/thing.json', to: '0/thing.json' },
  }),
  'build, examples files': build(200, (size) => examplesFolder(size, 1)),
  'audit --fix, examples files': build(100, (size) => examplesFolder(size, '1'), {
    args: ['audit', '--fix'],
    changes: { from: 'examples/Thing0.json', to: 'examples/Thing0.json' },
  }),
  'build, jobs': { size: 100, args: ['build'], files: jobs, changes: { from: '0.json', to: 'out/0.json' } },
  'audit, jobs': { size: 100, args: ['audit'], files: jobs, exit: 1 },
};
