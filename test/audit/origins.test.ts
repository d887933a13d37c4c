import { expect } from 'chai';
import { ref } from '../support/bodies.js';
import { oasmith } from '../support/cli.js';
import { documentWith } from '../support/documents.js';
import { createProject } from '../support/project.js';

describe('audit: where examples come from', () => {
  const pet = { type: 'object', properties: { id: { readOnly: true }, date_of_birth: { type: 'string' } } };
  const content = { 'application/json': { schema: ref('Pet') } };
  const document = documentWith({
    paths: {
      '/pets': {
        post: { operationId: 'add', requestBody: { content }, responses: { 204: { description: 'Done' } } },
      },
    },
    components: {
      schemas: { Pet: pet, Text: pet, Count: { type: 'integer' }, Name: { type: 'string' }, Tag: pet },
    },
  });
  async function audited(files, ...laterSteps) {
    const transforms = [
      { injectExamples: { schemas: { $file: 'examples' } } },
      'generateExamples',
      ...laterSteps,
    ];
    const config = { input: 'openapi.yaml', transforms, audit: { undeclared: true } };
    const folder = createProject({ 'openapi.yaml': document, 'oasmith.config.yaml': config, ...files });
    return JSON.parse((await oasmith(folder, 'audit', '--format', 'json')).stdout);
  }
  const files = {
    'examples/Pet.yaml': 'id: 1\nbirth_date: May\n',
    'examples/Text.yaml': `'{"id": 1, "old": 1}'\n`,
    'examples/Count.yaml': '3\n',
  };

  for (const [name, ...steps] of [
    ['as they were made'],
    [
      'after later steps have moved them',
      { renameComponents: { case: 'snake' } },
      { convertVersion: { to: '3.0' } },
    ],
  ]) {
    it(`points into the examples files, and counts the generated ones, ${name}`, async () => {
      const { findings, examples, generated } = await audited(files, ...steps);
      expect(findings.map(({ code, file, line }) => `${code} ${file}:${line}`)).to.eql([
        'undeclared-property examples/Pet.yaml:2',
        'undeclared-property examples/Text.yaml:1',
      ]);
      expect({ valid: examples.valid, generated }).to.eql({ valid: 5, generated: 2 });
    });
  }

  it('counts each refused example as invalid, once', async () => {
    const { examples } = await audited({
      'examples/Count.yaml': '[]\n',
      'examples/Tag.yaml': 'date_of_birth: 1\n',
    });
    expect(examples.invalid).to.equal(2);
  });
});

describe('audit: a Swagger 2.0 file', () => {
  it('gets hints with the places and the keywords of that file', async () => {
    const kind = { type: 'string' };
    const definitions = {
      Pet: { discriminator: 'kind', required: ['kind'], properties: { kind }, example: { kind: 'Dog' } },
      Dog: { allOf: [{ $ref: '#/definitions/Pet' }, { required: ['bark'] }] },
      Age: { type: 'integer', minimum: 0, example: -1 },
      Name: { type: 'string', example: null },
    };
    const swagger = { swagger: '2.0', info: { title: 'Pets', version: '1' }, paths: {}, definitions };
    const folder = createProject({ 'swagger.json': swagger });
    const { findings } = JSON.parse(
      (await oasmith(folder, 'audit', 'swagger.json', '--format', 'json')).stdout,
    );
    expect(findings.filter(({ code }) => code !== 'missing-example').map(({ hint }) => hint)).to.eql([
      'The schema is at /definitions/Dog/allOf/1.',
      'The schema is at /definitions/Age.',
      'If the value can be null, add "x-nullable: true" to the schema. Otherwise give it a value.',
    ]);
  });
});
