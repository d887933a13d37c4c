import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { compile, property, Schema, scan, schema } from 'oasmith/builder';
import { brief, ROOT } from '../support/documents.js';
import { createProject } from '../support/project.js';
import { componentSchemas, refTo } from './support.js';

const BUILDER = pathToFileURL(join(ROOT, 'src/builder/index.ts')).href;
const IMPORTS = `import { compile, MediaType, Operation, property, Response, route, Schema, scan, schema } from '${BUILDER}';\n`;

const MODULES = {
  'package.json': { type: 'module' },
  'src/pets.ts': `${IMPORTS}
    @schema({ description: 'Any pet' })
    export class Pet {
      @property(Schema.string(), { required: true }) name!: string;
      @property(() => Dog, { name: 'best_friend' }) friend?: unknown;
    }
    @schema('Hound')
    export class Dog extends Pet {
      @property(Boolean) barks?: boolean;
    }
    export class Unrelated {}`,
  'src/api.ts': `${IMPORTS} import { Pet } from './pets.js';
    export default class Pets {
      @route('/pets', Operation.get().responses(Response.ok().content(MediaType.json().schema(Pet)))) list() {}
      @route('/pets', Operation.post()) static add() {}
      @route('/field', Operation.get()) handle = () => {};
    }`,
  'src/docs.ts': `${IMPORTS} import { Dog } from './pets.js';
    const parts = [await scan('src/**/*.ts'), (api) => api.addClasses(Dog)];
    console.log(JSON.stringify(compile({ identifier: 'pets', version: '1', parts })));`,
};

const SCHEMAS = {
  Hound: { allOf: [refTo('Pet'), { type: 'object', properties: { barks: { type: 'boolean' } } }] },
  Pet: {
    description: 'Any pet',
    type: 'object',
    required: ['name'],
    properties: { name: { type: 'string' }, best_friend: refTo('Hound') },
  },
};

function runDocs(files) {
  const cwd = createProject({ ...MODULES, ...files });
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  return spawnSync(process.execPath, ['--import=tsx', 'src/docs.ts'], { cwd, encoding: 'utf8' });
}

describe('scan', () => {
  for (const experimentalDecorators of [false, true]) {
    it(`finds decorated classes with experimentalDecorators: ${experimentalDecorators}`, () => {
      const { stdout, stderr } = runDocs({
        'tsconfig.json': { compilerOptions: { experimentalDecorators, target: 'es2022' } },
      });
      expect(stdout, stderr).not.to.be.empty;
      const { paths, components } = JSON.parse(stdout);
      expect(paths['/pets']).to.have.keys('get', 'post');
      expect([...Object.keys(paths), ...Object.keys(paths['/pets'])]).to.eql([
        '/field',
        '/pets',
        'get',
        'post',
      ]);
      expect(components.schemas).to.deep.equal(SCHEMAS);
    });
  }

  it('names a module that waits for the one that scans it', () => {
    expect(runDocs({ 'src/main.ts': "import './docs.js';" }).stderr).to.match(
      /main\.ts.*waits for the module/,
    );
  });

  it('names every module that fails, and a pattern that matches none', async () => {
    const cwd = createProject({
      'a.mts': 'throw new Error("No database");',
      'b.mts': 'export class {',
      'c.d.ts': '',
    });
    const { findings } = await scan('*', { cwd }).catch((error) => error);
    expect(findings.map(({ code, file }) => `${code} ${file.slice(-5)}`)).to.deep.equal([
      'module-failed a.mts',
      'module-failed b.mts',
    ]);
    expect(findings[0].message).to.contain('No database');
    expect(findings[1].message).not.to.contain('\n');
    const unmatched = await scan('*.d.ts', { cwd }).catch((error) => error);
    expect(brief(unmatched.findings)).to.deep.equal(['unmatched-name']);
    expect(unmatched.message).to.contain('"cwd"');
  });

  it('names the files of two classes that clash', async () => {
    const module = (type) =>
      `export class User { static describeSchema(schema) { return schema.type('${type}'); } }`;
    const cwd = createProject({ 'a.mjs': module('string'), 'b.mjs': module('object') });
    const parts = [await scan('*.mjs', { cwd })];
    expect(() => compile({ identifier: 'a', version: '1', parts })).to.throw(
      /in a\.mjs and in b\.mjs.*@schema\(\{ name/,
    );
  });
});

describe('decorators', () => {
  it('add to a Schema, and keep a child from reaching its parent', () => {
    @schema(Schema.object('Base').additionalProperties(true))
    class Parent {
      @property(Schema.integer(), { nullable: true, example: 0 }) id;
    }
    class Child extends Parent {}
    expect(componentSchemas(Child)).to.deep.equal({
      Child: { allOf: [refTo('Base')] },
      Base: {
        type: 'object',
        properties: { id: { type: ['integer', 'null'], examples: [0] } },
        additionalProperties: true,
      },
    });
  });

  it('refuse an option that they do not have', () => {
    expect(() => property(String, { requierd: true })).to.throw('Did you mean "required"?');
  });
});
