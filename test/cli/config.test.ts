import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { expect } from 'chai';
import * as transforms from 'oasmith/transforms';
import { configJsonSchema } from '../../src/cli/config/json-schema.js';
import { BUILT_IN_TRANSFORMS } from '../../src/pipeline/built-in.js';
import { oasmith, spawnOasmith } from '../support/cli.js';
import { documentWith, ROOT, readYaml } from '../support/documents.js';
import { createProject, tsconfigForSource } from '../support/project.js';

const API = documentWith({
  paths: { '/users': { get: {} } },
  components: { schemas: { Id: { type: 'integer' }, 'Acme.User': { type: 'object' } } },
});
const TEAPOT = { responses: { 418: { description: 'Teapot' } } };

function build(steps, files = {}) {
  const folder = createProject({
    'app/api.json': API,
    'app/oasmith.config.yaml': { input: 'api.json', transforms: steps },
    ...files,
  });
  return oasmith(folder, 'build', '--config', 'app/oasmith.config.yaml');
}

const statusesIn = ({ stdout, stderr }) =>
  Object.keys(JSON.parse(stdout || expect.fail(stderr)).paths['/users'].get.responses);

describe('configs', () => {
  it('read a folder with a file per name, however each is saved, and keep digits', async () => {
    const files = {
      'app/examples/Id': '9223372036854775807\n',
      'app/examples/Acme.User.JSON': '\ufeff{ "a": 2.0, }',
      'app/examples/README.md': '# Notes',
    };
    const { stdout, stderr } = await build([{ injectExamples: { schemas: { $file: 'examples/' } } }], files);
    expect(stdout).to.include('9223372036854775807').and.include('"a": 2.0');
    expect(stderr).not.to.include('README');
  });

  it('take $file inside an examples file as data', async () => {
    const files = { 'app/examples.yaml': { 'Acme.User': { $file: 'api.json' } } };
    const { stdout } = await build([{ injectExamples: { schemas: { $file: 'examples.yaml' } } }], files);
    expect(JSON.parse(stdout).components.schemas['Acme.User'].examples).to.deep.equal([
      { $file: 'api.json' },
    ]);
  });

  it('refuse a link in an examples folder that leaves the project', async () => {
    const config = {
      input: 'api.json',
      transforms: [{ injectExamples: { schemas: { $file: 'examples' } } }],
    };
    const folder = createProject({
      'app/api.json': API,
      'app/oasmith.config.yml': config,
      'app/examples/Id.yaml': '1',
      'private.yaml': 'a: 1',
    });
    symlinkSync(join(folder, 'private.yaml'), join(folder, 'app/examples/Acme.User.yaml'));
    const { code, stderr } = await oasmith(join(folder, 'app'), 'build');
    expect([code, stderr.includes('ref-outside-root')]).to.deep.equal([2, true]);
  });

  it('share a preset as a file, which extends another relative to itself', async () => {
    const files = {
      'shared/errors.yaml': { extends: './base/errors.json', ...TEAPOT },
      'shared/base/errors.json': { extends: 'problemDetails' },
    };
    expect(
      statusesIn(await build([{ errorResponses: { preset: { $file: '../shared/errors.yaml' } } }], files)),
    ).to.deep.equal(['418', '500']);
  });

  const PACKAGES = {
    'a YAML file': [{ main: 'preset.yaml' }, 'preset.yaml', TEAPOT],
    'an ES module for import alone': [
      { exports: { import: './index.mjs' } },
      'index.mjs',
      `export default ${JSON.stringify(TEAPOT)}`,
    ],
    'a CommonJS module': [{}, 'index.js', `module.exports = ${JSON.stringify(TEAPOT)}`],
  };
  for (const [kind, [manifest, file, content]] of Object.entries(PACKAGES)) {
    it(`name a preset by its npm package, which is ${kind}`, async () => {
      const files = {
        'node_modules/@acme/errors/package.json': manifest,
        [`node_modules/@acme/errors/${file}`]: content,
      };
      expect(statusesIn(await build([{ errorResponses: { preset: '@acme/errors' } }], files))).to.deep.equal([
        '418',
      ]);
    });
  }

  it('report every mistake at its line', async () => {
    const config =
      'input: api.json\ntransforms:\n  - tagGroup: {}\n  - errorResponses:\n      respectDefualt: true\n  - errorResponses: { preset: jsonapi }\n';
    const { code, stderr } = await build([], { 'app/oasmith.config.yaml': config });
    expect(code).to.equal(2);
    for (const part of ['yaml:3:', '"tagGroups"', 'yaml:5:', '"respectDefault"', 'yaml:6:', '"jsonApi"'])
      expect(stderr).to.include(part);
  });

  it('point at a mistake in a preset file', async () => {
    const { stderr } = await build([{ errorResponses: { preset: './errors.yaml' } }], {
      'app/errors.yaml': 'responses:\n  404:\n    descripton: Gone\n',
    });
    expect(stderr).to.include('app/errors.yaml:3:');
  });

  for (const type of ['module', 'commonjs']) {
    it(`may be TypeScript in a ${type} package, with a module as input`, async () => {
      const folder = createProject({
        'package.json': { type },
        'tsconfig.json': tsconfigForSource(),
        'api.ts': `export default async () => (${JSON.stringify(API)} as const);`,
        'oasmith.config.ts': `import { defineConfig, type Transform } from 'oasmith';
          import { errorResponses } from 'oasmith/transforms';
          const rename: Transform = (document) => ({ ...document, info: { title: 'Renamed', version: '2' } });
          export default defineConfig({ input: 'api.ts', output: 'api.json', transforms: [errorResponses(), rename] });`,
      });
      const { stderr } = await spawnOasmith(folder, 'build').finished;
      expect(stderr).to.match(/rename +2 replaced/);
      expect(statusesIn({ stdout: readFileSync(join(folder, 'api.json'), 'utf8') })).to.deep.equal(['500']);
    });
  }

  it('can name every built-in transform', () => {
    expect(BUILT_IN_TRANSFORMS).to.have.members(
      Object.values(transforms).flatMap((each) => (each.optionsSchema ? each.name : [])),
    );
  });

  it('have a JSON Schema that fits the examples and catches typos', async () => {
    const fits = new Ajv({ strictTypes: false, allowMatchingProperties: true }).compile(
      await configJsonSchema(),
    );
    for (const example of ['shop', 'editions'])
      expect(fits(readYaml(join(ROOT, 'examples', example, 'oasmith.config.yaml'))), example).to.equal(true);
    expect(fits({ transforms: [{ tagGroups: { group: [] } }] })).to.equal(false);
  });
});
