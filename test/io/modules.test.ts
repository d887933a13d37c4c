import { writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect } from 'chai';
import { decoratorMetadataWarnings, importValue } from '../../src/cli/modules.js';
import { watchAndRerun } from '../../src/cli/watch.js';
import { createProject } from '../support/project.js';

const load = (files, entry = 'main.ts') => importValue(join(createProject(files), entry));

const PACKAGES = {
  'node_modules/both/package.json': { exports: { import: './a.mjs', require: './a.cjs' } },
  'node_modules/both/a.mjs': 'export const format = "module";',
  'node_modules/both/a.cjs': 'exports.format = "commonjs";',
  'node_modules/esm-only/package.json': { exports: { import: './a.mjs' } },
  'node_modules/esm-only/a.mjs': 'export default await 1;',
};

describe("users' modules", () => {
  for (const type of ['module', 'commonjs']) {
    describe(`in a package of type ${type}`, () => {
      const inPackage = (files) => load({ 'package.json': { type, imports: { '#d': './d.js' } }, ...files });

      it('are found by each way of naming them', async () => {
        const names = [
          './a.js',
          './b',
          './c',
          '#d',
          '@/e',
          'lib/f',
          './g.json',
          './h.cjs',
          './i.mts',
          './j.js',
        ];
        const value = await inPackage({
          'tsconfig.json':
            '{ "extends": "./config/base.json", /* a comment */ "compilerOptions": { "newer": 1 } }',
          'config/base.json': { compilerOptions: { baseUrl: '..', paths: { '@/*': ['src/*'] } } },
          'main.ts': `${names.map((name, index) => `import m${index} from '${name}';`).join('')}
            export default [${names.map((_, index) => `m${index}`)}].join('');`,
          ...Object.fromEntries(
            Object.entries({
              a: 'a.ts',
              b: 'b.tsx',
              c: 'c/index.ts',
              d: 'd.ts',
              e: 'src/e.ts',
              f: 'lib/f.ts',
              i: 'i.mts',
              j: 'j.js',
            }).map(([letter, file]) => [file, `export default '${letter}';`]),
          ),
          'g.json': '"g"',
          'h.cjs': 'sloppy = "h"; module.exports = sloppy; delete globalThis.sloppy;',
          'j.d.ts': 'export default string;',
        });
        expect(value).to.equal('abcdefghij');
      });

      it('get packages in their own format, and those made for import alone', async () => {
        const main =
          "import { format } from 'both'; import one from 'esm-only'; export default [format, one];";
        expect(await inPackage({ ...PACKAGES, 'main.ts': main })).to.deep.equal([type, 1]);
      });

      it('may await, import late, import each other and re-export', async () => {
        const value = await inPackage({
          'main.ts': `#!/usr/bin/env node
            import { count, type Kind, late, raise } from './all.js';
            export function start() { return 1; }
            raise();
            const [one, two] = await Promise.all([import('./late.js'), import('./late.js')]);
            export default [count, late, one.late, two.late];`,
          'all.ts': "export * from './count.js'; export { late } from './late.js'; export type Kind = 1;",
          'count.ts':
            "import { start } from './main.js'; export let count = start(); export const raise = () => count++;",
          'late.ts': 'const enum Size { Big = 9 } export const late = await Promise.resolve(Size.Big);',
        });
        expect(value).to.deep.equal([2, 9, 9, 9]);
      });
    });
  }

  it('know where they are, and may declare the names of CommonJS', async () => {
    const value = await load(
      {
        'a b#.mts': `import { createRequire } from 'node:module'; import { basename } from 'node:path';
        const require = createRequire(import.meta.url), __dirname = import.meta.dirname, module = 1;
        export default [require(__dirname + '/one.json'), basename(import.meta.filename), module];`,
        'one.json': '1',
      },
      'a b#.mts',
    );
    expect(value).to.deep.equal([1, 'a b#.mts', 1]);
  });

  it('may require TypeScript', async () => {
    const files = {
      'main.cjs': "module.exports = require('./b.cjs');",
      'b.cjs': "module.exports = require('./a').a;",
      'a.ts': 'export const a: number = 1;',
    };
    expect(await load(files, 'main.cjs')).to.equal(1);
  });

  it('are shared with a package that loads them itself', async () => {
    const files = {
      'node_modules/autoload/index.js': 'module.exports = (path) => require(path);',
      'main.cjs': "require('autoload')(__dirname + '/route.cjs'); module.exports = require('./routes.cjs');",
      'route.cjs': "require('./routes.cjs').push('/cats');",
      'routes.cjs': 'module.exports = [];',
    };
    expect(await load(files, 'main.cjs')).to.deep.equal(['/cats']);
  });

  it('run afresh, and name each file that a watcher must follow', async () => {
    const folder = createProject({
      ...PACKAGES,
      'tsconfig.json': { extends: './base.json' },
      'base.json': {},
      'main.mjs': "import 'both'; import a from './a.mjs'; export default a;",
      'a.mjs': 'export default 1;',
    });
    const touched = new Set<string>();
    const watcher = await watchAndRerun(
      async () => void (await importValue(join(folder, 'main.mjs'), touched)),
    );
    await watcher.close();
    const followed = [...touched].map((path) => relative(folder, path));
    expect(followed).to.have.members(['main.mjs', 'a.mjs', 'tsconfig.json', 'base.json']);
    writeFileSync(join(folder, 'a.mjs'), 'export default 2;');
    expect(await importValue(join(folder, 'main.mjs'))).to.equal(2);
  });

  for (const [what, main, message] of [
    ['a syntax error', '\nexport default {', /main\.mts:2:17: '}' expected/],
    ['a missing file', "import './b.js';", /Cannot find module .*b\.js/],
    [
      'a missing export',
      "import { typo } from './a.mts'; export default { typo };",
      /no export named "typo"/,
    ],
    ['a wrong call', "import { a } from './a.mts'; a();", /: a is not a function/],
  ]) {
    it(`fail clearly on ${what}`, async () => {
      const files = { 'main.mts': main, 'a.mts': 'export const a = 1;' };
      expect(await load(files, 'main.mts').catch((error) => error.message)).to.match(message);
    });
  }

  it("get decorators' metadata, and a warning of what it may lack", async () => {
    const compilerOptions = { experimentalDecorators: true, emitDecoratorMetadata: true };
    const folder = createProject({
      'tsconfig.json': { compilerOptions },
      'plain/tsconfig.json': {},
      'types.ts': 'export class Cat {} export interface Toy {}',
      'main.ts': `import { Cat, Toy } from './types'; const seen = {};
        const Reflect = { metadata: (key, value) => () => void (seen[key] = value) };
        class Cats { @(() => {}) add(cat: Cat, toy: Toy, age: number) {} }
        export default seen['design:paramtypes'].map(({ name }) => name);`,
    });
    expect(await importValue(join(folder, 'main.ts'))).to.deep.equal(['Cat', 'Object', 'Number']);
    const [warning] = await decoratorMetadataWarnings(join(folder, 'main.ts'));
    expect(warning.severity).to.equal('warning');
    expect(warning.hint).to.include('nest build');
    for (const input of ['plain/main.ts', 'main.js'])
      expect(await decoratorMetadataWarnings(join(folder, input))).to.deep.equal([]);
  });
});
