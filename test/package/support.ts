/** What the tests of the packed tarball share. They need the npm registry. */
import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect } from 'chai';
import once from 'lodash-es/once.js';
import { ROOT, readYaml } from '../support/documents.js';
import { createProject } from '../support/project.js';

/** Runs a program, which must succeed, and gives what it printed. */
export function execWith(env, folder, command, ...args) {
  const options = { cwd: folder, encoding: 'utf8', env: { ...process.env, ...env } };
  const { status, stdout, stderr, error } = spawnSync(command, args, options);
  expect(status, `${command} ${args.join(' ')}\n${error ?? stdout + stderr}`).to.equal(0);
  return stdout;
}

export const exec = (...args) => execWith({}, ...args);

export const install = (folder, ...specs) =>
  exec(folder, 'npm', 'install', '--no-audit', '--no-fund', ...specs);

/** Installs a runtime or package manager in a folder of its own, and gives the path of one of its files. */
export function installTool(spec, path) {
  const folder = createProject({ 'package.json': { private: true } });
  install(folder, `tool@npm:${spec}`);
  return join(folder, 'node_modules/tool', path);
}

export function installNode(version) {
  const platform = `${process.platform}-${process.arch}`;
  return installTool(`node-${platform === 'darwin-arm64' ? 'bin-' : ''}${platform}@${version}`, 'bin/node');
}

/** The files as they are now, whether or not they are committed, or in a clone at all. */
export function copyWorkingTree() {
  const folder = createProject();
  const filter = (path) => !['.git', 'node_modules', 'dist'].includes(basename(path));
  cpSync(ROOT, folder, { recursive: true, filter });
  return folder;
}

export function pack(source, env = {}) {
  const folder = createProject();
  execWith(env, source, 'npm', 'pack', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

export const tarball = once(() => pack(ROOT));

const API = `openapi: 3.1.0
info: { title: Users, version: '1' }
paths:
  /health:
    get: { tags: [Users], responses: { '204': { description: Well } } }
  /users/me:
    get:
      tags: [Users]
      responses:
        '200':
          description: The user # a comment
          content: { application/json: { schema: { $ref: '#/components/schemas/User' } } }
components:
  schemas:
    User:
      type: object
      properties: { id: { type: integer }, name: { type: string, pattern: '^(?:[A-Z][a-z]+ ?)+$' } }
`;

const [, BUILD_SCRIPT] = /```ts\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/getting-started.md'), 'utf8'));

/** Has an enum, a path of the tsconfig, decorators, and a class that is both imported and scanned. */
const TYPESCRIPT_PROJECT = {
  'typed/tsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } },
  'typed/src/pet.ts': `import { property, Schema, schema } from 'oasmith/builder';
    enum Kind { Cat = 'cat' }
    @schema() export class Pet { @property(Schema.enumOf(Kind)) kind!: Kind; }`,
  'typed/oasmith.config.ts': `import { defineConfig } from 'oasmith';
    import { defineDocumentation, scan } from 'oasmith/builder';
    import { generateExamples } from 'oasmith/transforms';
    import { Pet } from '@/pet';
    const input = async () => defineDocumentation({
      identifier: 'Pets', version: '1', parts: [await scan('src/*.ts', { cwd: __dirname }), (api) => api.addClasses(Pet)],
    });
    export default defineConfig({ input, output: 'pets.yaml', transforms: [generateExamples()], validate: true });`,
};

/** A project that has not installed oasmith yet. `build.mjs` is the build script of the docs. */
export function createConsumer(files = {}) {
  const manifest = { name: 'consumer', private: true };
  return createProject({
    'package.json': manifest,
    'openapi.yaml': API,
    'build.mjs': BUILD_SCRIPT,
    ...TYPESCRIPT_PROJECT,
    ...files,
  });
}

/** Goes through a new user's first steps. `oasmith` and `node` run the command and a script in the folder. */
export function expectToWork(folder, oasmith, node) {
  const built = () => readYaml(join(folder, 'dist/openapi.yaml'));
  oasmith('init', 'openapi.yaml');
  oasmith('build', '-o', 'dist/openapi.yaml');
  expect(built().paths['/users/me'].get.responses).to.include.keys('200', '500');
  expect(node('build.mjs')).to.include('100% covered');
  expect(built()['x-tagGroups'][0].name).to.equal('Accounts');
  expect(oasmith('audit', 'dist/openapi.yaml')).to.include('coverage: 100%');

  oasmith('build', '--config', 'typed/oasmith.config.ts');
  const { schemas } = readYaml(join(folder, 'typed/pets.yaml')).components;
  expect(schemas).to.have.keys('Pet');
  expect(schemas.Pet.examples).to.deep.equal([{ kind: 'cat' }]);
}
