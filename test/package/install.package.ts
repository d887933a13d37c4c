/** Installs oasmith as users do, into empty folders, and uses it from there. It needs the npm registry. */
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { startNode, until, whenListening } from '../serve/preview-process.js';
import { ROOT, readYaml } from '../support/documents.js';
import { createProject } from '../support/project.js';
import { copyWorkingTree, exec, install, tarball } from './support.js';

function commitWorkingTree() {
  const folder = copyWorkingTree();
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  for (const args of [['init'], ['add', '.'], [...author, 'commit', '-qm', 'Snapshot']])
    exec(folder, 'git', ...args);
  return folder;
}

const ENTRY_POINTS = {
  oasmith: 'pipe',
  'oasmith/transforms': 'tagGroups',
  'oasmith/builder': 'OpenApi',
  'oasmith/serve': 'createHandler',
};

const CONFIG = `import { defineConfig } from 'oasmith';
import { errorResponses, generateExamples } from 'oasmith/transforms';
export default defineConfig({ input: 'shop/openapi.yaml', output: 'typed.json', transforms: [errorResponses(), generateExamples()] });
`;

describe('the package', () => {
  it('satisfies publint', () => {
    exec(ROOT, 'npx', 'publint', '--strict', tarball());
  });

  for (const [origin, spec] of Object.entries({
    'its tarball': tarball,
    'a git URL': () => `git+${pathToFileURL(commitWorkingTree())}`,
  })) {
    describe(`installed from ${origin}`, () => {
      const options = {
        strict: true,
        noEmit: true,
        module: 'nodenext',
        target: 'es2022',
        types: ['node'],
        exactOptionalPropertyTypes: true,
      };
      const folder = createProject({
        'package.json': { private: true },
        'oasmith.config.ts': CONFIG,
        'code-first/package.json': { type: 'module' },
        'tsconfig.json': {
          compilerOptions: options,
          files: ['oasmith.config.ts'],
        },
      });
      const command = join(folder, 'node_modules/.bin/oasmith');
      const oasmith = (where, ...args) => exec(join(folder, where), command, ...args);

      before(() => {
        install(folder, spec(), 'typescript@5', '@types/node@20');
        cpSync(join(ROOT, 'examples'), folder, { recursive: true });
        rmSync(join(folder, 'code-first/tsconfig.json'));
      });

      it('runs the main job from a YAML config', () => {
        oasmith('shop', 'build', '-o', 'built.yaml');
        expect(readYaml(join(folder, 'shop/built.yaml'))).to.have.property('x-tagGroups');
        expect(oasmith('shop', 'audit')).to.include('coverage: 100%');
      });

      it('runs a TypeScript config', () => {
        oasmith('.', 'build');
        expect(oasmith('.', 'audit', 'typed.json')).to.include('coverage: 100%');
      });

      it('builds and audits the other example projects', () => {
        for (const name of ['code-first', 'editions']) {
          oasmith(name, 'build');
          expect(oasmith(name, 'audit')).to.include('coverage: 100%');
        }
      });

      it('previews, and follows an edit', async () => {
        const shop = join(folder, 'shop');
        const preview = await whenListening(startNode(shop, command, 'preview', '--port', '0'));
        try {
          for (const path of ['/docs', '/audit', '/changes'])
            expect((await preview.ask(path)).status, path).to.equal(200);
          const text = readFileSync(join(shop, 'openapi.yaml'), 'utf8');
          preview.save('openapi.yaml', text.replace('Place an order', 'Place a new order'));
          await until(async () => (await preview.ask('/openapi.json')).body.includes('Place a new order'));
        } finally {
          await preview.stop();
        }
      });

      it('ships Redoc and the config schema', () => {
        oasmith('shop', 'build', '-o', 'docs.html');
        expect(readFileSync(join(folder, 'shop/docs.html'), 'utf8')).to.include('Redoc');
        expect(existsSync(join(folder, 'node_modules/redoc'))).to.equal(false);
        expect(exec(folder, 'node', '-p', "require('oasmith/config.schema.json').title")).to.include(
          'oasmith config',
        );
      });

      it('has entry points for import and require', () => {
        for (const [entry, name] of Object.entries(ENTRY_POINTS)) {
          expect(exec(folder, 'node', '-p', `typeof require('${entry}').${name}`)).to.equal('function\n');
          const script = `import { ${name} } from '${entry}'; console.log(typeof ${name})`;
          expect(exec(folder, 'node', '--input-type=module', '-e', script)).to.equal('function\n');
        }
      });

      it('type-checks that config strictly', () => {
        exec(folder, 'npx', 'tsc');
      });
    });
  }

  it("takes real generators' documents without a cast, and openapi-typescript accepts the result", () => {
    const folder = createProject();
    cpSync(join(ROOT, 'test/package/generators'), folder, {
      recursive: true,
      filter: (path) => !path.endsWith('node_modules'),
    });
    install(folder, '--ignore-scripts', tarball());
    exec(folder, 'npx', 'tsc');
    expect(exec(folder, 'node', 'dist/finish.js').trim().split('\n')).to.have.length(5);
  });
});
