import { expect } from 'chai';
import { parse } from 'yaml';
import { oasmith } from '../support/cli.js';
import { documentWith } from '../support/documents.js';
import { createProject } from '../support/project.js';

const TITLE = 'export default (document) => ({ ...document, info: { ...document.info, title: "New" } });';

function build(transforms, files, job = {}) {
  const config = { input: 'api.yaml', transforms, ...job };
  return oasmith(
    createProject({ 'api.yaml': documentWith(), 'oasmith.config.yaml': config, ...files }),
    'build',
  );
}

describe('a step that names a module', () => {
  it('runs a plain function, under the name of its file', async () => {
    const { stdout, stderr } = await build(['./steps/title.mjs'], { 'steps/title.mjs': TITLE });
    expect(parse(stdout).info.title).to.equal('New');
    expect(stderr).to.contain('./steps/title.mjs  1 replaced');
  });

  it('runs a package, whose findings have codes of their own', async () => {
    const files = {
      'node_modules/@acme/style/package.json': { name: '@acme/style', type: 'module', exports: './index.js' },
      'node_modules/@acme/style/index.js': `export default [function owner(document, { report }) {
        report({ code: 'custom/no-owner', severity: 'warning', message: 'Nobody owns this.', pointer: '/info' });
        return document;
      }];`,
    };
    expect((await build(['@acme/style'], files)).code).to.equal(0);
    const { code, stderr } = await build(['@acme/style'], files, {
      severity: { 'custom/no-owner': 'error' },
    });
    expect(code).to.equal(1);
    expect(stderr).to.match(/custom\/no-owner \(1 error\).*api\.yaml:2:1.*in owner/s);
  });

  it('gets a warning if it changes its input, and its changes are counted', async () => {
    const files = {
      'a.mjs': 'export default (document) => { document.info.title = "New"; return document; };',
    };
    const { stdout, stderr } = await build(['./a.mjs'], files);
    expect(parse(stdout).info.title).to.equal('New');
    expect(stderr).to.match(/impure-step.*\/info\/title.*a\.mjs {2}1 replaced/s);
  });

  const mistakes = {
    'a misspelled transform': [['tagGrups'], {}, 'Did you mean "tagGroups"?'],
    'a missing package': [['@acme/none'], {}, 'no such package is installed'],
    'a missing file': [['./none.ts'], {}, 'there is no such file'],
    'an export that is no transform': [['./a.mjs'], { 'a.mjs': 'export default 1;' }, 'exports no transform'],
    'options for a plain function': [[{ './a.mjs': { x: 1 } }], { 'a.mjs': TITLE }, 'takes no options'],
    'a package that misses one of its own': [
      ['style'],
      {
        'node_modules/style/package.json': { name: 'style' },
        'node_modules/style/index.js': 'require("gone");',
      },
      'gone',
    ],
  };
  for (const [title, [transforms, files, message]] of Object.entries(mistakes)) {
    it(`refuses ${title}`, async () => {
      const { code, stderr } = await build(transforms, files);
      expect(stderr).to.contain(message);
      expect(code).to.equal(2);
    });
  }
});
