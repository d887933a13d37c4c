import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { oasmith } from '../support/cli.js';
import { createProject } from '../support/project.js';

const HEAD = 'openapi: 3.0.3\ninfo: { title: T, version: "1" }\n';
const PET = `${HEAD}paths:
  /pets:
    post:
      operationId: addPet
      requestBody: { content: { application/json: { schema: { properties: { age: { type: integer } } } } } }
      responses:
        "200": { description: OK, content: { application/json: { schema: { $ref: "#/components/schemas/Pet" } } } }
components:
  schemas:
    Pet:
      type: object
      required: [name]
      properties: { name: { type: string }, age: { type: integer }, date_of_birth: { type: string, format: date } }
`;
const config = (options = 'schemas: { $file: examples/ }', rest = '') =>
  `input: api.yaml\ntransforms:\n  - injectExamples: { ${options} }\n${rest}`;

/** Runs the audit with these flags, and gives the result and a way to read files. */
async function auditIn(files, ...flags) {
  const folder = createProject(files);
  const result = await oasmith(folder, 'audit', ...flags);
  return { ...result, folder, textOf: (file) => readFileSync(join(folder, file), 'utf8') };
}

describe('oasmith audit --fix', () => {
  const numbers = (age, zip, size) => `${HEAD}paths: {}
components:
  schemas:
    Age:   { type: integer, example: ${age} }  # in years
    Zip:
      type: string
      example: ${zip}
    Size: { type: integer, example: ${size} }
`;

  it('leaves a text file as it is if the repaired value is no text', async () => {
    const body =
      '{ schema: { type: object, properties: { n: { type: integer } } }, examples: { b: { value: { $ref: b.txt } } } }';
    const api = `${HEAD}paths: {}\ncomponents: { requestBodies: { B: { content: { application/json: ${body} } } } }\n`;
    const { textOf, stderr, code } = await auditIn(
      { 'api.yaml': api, 'b.txt': '{"n": "6"}\n' },
      'api.yaml',
      '--fix',
    );
    expect([textOf('b.txt'), textOf('api.yaml'), code]).to.deep.equal(['{"n": "6"}\n', api, 1]);
    expect(stderr).to.include('Add repairExamples');
  });

  it('changes only the values, says where, and reports what is left', async () => {
    const { textOf, stderr, stdout, code, folder } = await auditIn(
      { 'api.yaml': numbers('"12"', '01234', 'big') },
      'api.yaml',
      '--fix',
    );
    expect(textOf('api.yaml')).to.equal(numbers('12', '"01234"', 'big'));
    expect(stderr)
      .to.include('api.yaml:6:')
      .and.include('Changed "12" to 12.')
      .and.include('Repaired 2 examples in 1 file.');
    expect([code, stdout.includes('"big"')]).to.deep.equal([1, true]);
    expect((await oasmith(folder, 'audit', 'api.yaml', '--fix')).stderr).to.include(
      'No example was changed.',
    );
  });

  it('passes --strict once all is repaired, and leaves what is ignored', async () => {
    const { textOf, code } = await auditIn(
      { 'api.yaml': numbers('"12"', '"1"', '"3"') },
      'api.yaml',
      '--fix',
      '--strict',
      '--ignore',
      'Size',
    );
    expect([code, textOf('api.yaml')]).to.deep.equal([0, numbers('12', '"1"', '"3"')]);
  });

  it('writes into the files that the document refers to, unless their users disagree', async () => {
    const use = (type, file) => ({
      description: 'OK',
      content: {
        'application/json': { schema: { properties: { n: { type } } }, examples: { a: { $ref: file } } },
      },
    });
    const responses = {
      A: use('integer', 'one.yaml'),
      B: use('integer', 'two.json'),
      C: use('string', 'two.json'),
    };
    const { textOf } = await auditIn(
      {
        'api.yaml': { openapi: '3.0.3', paths: {}, components: { responses } },
        'one.yaml': '# One\nvalue:\n  n: "1"\n',
        'two.json': '{"value":{"n":"2"}}',
      },
      'api.yaml',
      '--fix',
    );
    expect([textOf('one.yaml'), textOf('two.json')]).to.deep.equal([
      '# One\nvalue:\n  n: 1\n',
      '{"value":{"n":"2"}}',
    ]);
  });

  it('keeps a Swagger 2.0 file in its own form', async () => {
    const text = (a, b) => `swagger: "2.0"
info: { title: T, version: "1" }
paths:
  /a:
    get:
      responses:
        "200":
          description: OK
          schema: { $ref: "#/definitions/A" }
          examples: { application/json: { n: ${a} } }
definitions:
  A: { type: object, properties: { n: { type: integer, example: ${b} } } }
`;
    expect(
      (await auditIn({ 'api.yaml': text('"1"', '"2"') }, 'api.yaml', '--fix')).textOf('api.yaml'),
    ).to.equal(text(1, 2));
  });

  it('leaves an example whose schema a transform corrects', async () => {
    const api = numbers('"12"', '"1"', 3);
    const actions = [{ target: '$.components.schemas.Age', update: { type: 'string' } }];
    const transforms = [
      { applyOverlay: { overlay: { overlay: '1.0.0', info: { title: 'T', version: '1' }, actions } } },
    ];
    const { textOf, code } = await auditIn(
      { 'api.yaml': api, 'oasmith.config.yaml': { input: 'api.yaml', transforms } },
      '--fix',
    );
    expect([code, textOf('api.yaml')]).to.deep.equal([0, api]);
  });

  it('repairs the files of injectExamples, for schemas and for operations', async () => {
    const operations = (age) =>
      `addPet:\n  request:\n    young: { value: { age: ${age} } }\n    text: { value: '{"age": 2}' }\n`;
    const { textOf, code, stderr } = await auditIn(
      {
        'api.yaml': PET,
        'oasmith.config.yaml': config(
          'schemas: { $file: examples/ }, operations: { $file: operations.yaml }',
        ),
        'examples/Pet.yaml': 'name: Rex # a dog\nage: "3"\n',
        'operations.yaml': operations('"1"'),
      },
      '--fix',
    );
    expect([code, textOf('examples/Pet.yaml'), textOf('operations.yaml')]).to.deep.equal([
      0,
      'name: Rex # a dog\nage: 3\n',
      operations(1),
    ]);
    expect(stderr).to.include(`${join('examples', 'Pet.yaml')}:2:1`);
  });

  it('names the transform for a document that is code, and still repairs the folder', async () => {
    const schemas = { Age: { type: 'integer', example: '1' }, Size: { type: 'string' } };
    const { textOf, stderr } = await auditIn(
      {
        'api.mjs': `export default ${JSON.stringify({ openapi: '3.0.3', paths: {}, components: { schemas } })};`,
        'oasmith.config.yaml': config().replace('api.yaml', 'api.mjs'),
        'examples/Size.json': '2.50\n',
      },
      '--fix',
    );
    expect(textOf('examples/Size.json')).to.equal('"2.50"\n');
    expect(stderr).to.include('Add repairExamples to the transforms.');
  });
});

describe('oasmith audit --fix-all', () => {
  const project = (rest?) => ({
    'api.yaml': PET,
    'oasmith.config.yaml': config(undefined, `  - generateExamples\n${rest ?? ''}`),
    'examples/Pet.yaml': 'name: Rex\nbirth_date: "2020-01-01" # leap year\nmood: calm\n',
  });

  it('renames a key that is merely undeclared, and leaves others', async () => {
    expect((await auditIn(project(), '--fix-all')).textOf('examples/Pet.yaml')).to.equal(
      'name: Rex\ndate_of_birth: "2020-01-01" # leap year\nmood: calm\n',
    );
  });

  it('drops those others where they would fail the audit', async () => {
    const { textOf, code } = await auditIn(
      project('audit: { undeclared: true }\nseverity: { undeclared-property: error }'),
      '--fix-all',
    );
    expect([code, textOf('examples/Pet.yaml')]).to.deep.equal([
      0,
      'name: Rex\ndate_of_birth: "2020-01-01" # leap year\n',
    ]);
  });
});

describe('oasmith audit --scaffold, with inline bodies', () => {
  const scaffold = (files) => auditIn({ 'api.yaml': PET, ...files }, '--scaffold', 'examples/');

  it('drafts although generateExamples is in the chain, and says how to use the drafts', async () => {
    const { stderr, textOf } = await scaffold({
      'oasmith.config.yaml': config(undefined, '  - generateExamples'),
    });
    expect(textOf('examples/Pet.yaml')).to.include('name:');
    expect(textOf('examples.operations.yaml')).to.match(
      /^addPet:\n {2}request:\n {4}default:\n {6}value:\n {8}age: \d+\n$/,
    );
    expect(stderr).to.include('operations: { $file: examples.operations.yaml }');
  });

  for (const [path, files] of [
    ['examples.operations.yaml', {}],
    ['bodies/', {}],
    ['bodies/', { 'bodies/addPet.yaml': 'parameters: {}\n' }],
  ]) {
    it(`reaches full coverage where the config reads ${Object.keys(files)[0] ?? `the missing ${path}`}`, async () => {
      const options = `schemas: { $file: examples/ }, operations: { $file: ${path} }`;
      const { folder } = await scaffold({ 'oasmith.config.yaml': config(options), ...files });
      expect((await oasmith(folder, 'audit')).stdout).to.include('100% (2 of 2)');
      expect((await oasmith(folder, 'audit', '--scaffold', 'examples/')).stderr).to.include(
        'nothing to draft',
      );
    });
  }

  it('counts what it cannot draft, and leaves a folder that git keeps', async () => {
    const responses = {
      Gone: { description: 'Gone', content: { 'application/json': { schema: { type: 'object' } } } },
    };
    const { folder, stderr } = await scaffold({
      'api.yaml': { openapi: '3.0.3', paths: {}, components: { responses } },
      'oasmith.config.yaml': config(),
    });
    expect(stderr).to.include('1 missing example got no draft').and.include('generateExamples');
    expect([
      readdirSync(join(folder, 'examples')),
      existsSync(join(folder, 'examples.operations.yaml')),
    ]).to.deep.equal([['.gitkeep'], false]);
  });
});
