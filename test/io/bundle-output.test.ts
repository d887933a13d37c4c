import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { readDocument } from '../../src/io/read.js';
import { stringifyDocument } from '../../src/io/write.js';
import { oasmith } from '../support/cli.js';
import { documentWith } from '../support/documents.js';
import { createProject } from '../support/project.js';
import { createFiles, HEAD, lines, useScratchFolder } from './helpers.js';

describe('content that replaces a $ref in brackets', () => {
  useScratchFolder();
  const GET = lines('get:', '  description: |', '    Größe', '    und Gewicht');
  const indented = (text, by) => text.replace(/^(?=.)/gm, ' '.repeat(by));

  async function bundled(paths) {
    createFiles({ 'api.yaml': HEAD + paths, 'a.yaml': GET });
    const like = await readDocument('api.yaml');
    return stringifyDocument(like.document, { like }).slice(HEAD.length);
  }

  it('is written as a block, below the comment on its line', async () => {
    const written = await bundled(lines('paths:', '  /a: { $ref: a.yaml } # Pets', '  /b: { summary: B }'));
    expect(written).to.equal(`paths:\n  /a: # Pets\n${indented(GET, 4)}  /b: { summary: B }\n`);
  });

  it('opens the brackets around it too', async () => {
    expect(await bundled('paths: { /a: { $ref: a.yaml } }\n')).to.equal(`paths:\n  /a:\n${indented(GET, 4)}`);
  });

  it('opens brackets that gain large components', async () => {
    createFiles({ 'Pet.yaml': { description: 'Groß. '.repeat(400) } });
    const written = await bundled('components: { schemas: { Pets: { items: { $ref: Pet.yaml } } } }\n');
    expect(written).to.contain('\n    Pet:\n      description: ');
  });

  it('stays in brackets that hold a comment', async () => {
    expect(await bundled('paths: {\n  # Pets\n  /a: { $ref: a.yaml } }\n')).to.contain(
      '# Pets\n  /a: { get:',
    );
  });
});

describe('binary examples of merged documents', () => {
  it('are found from the output, also if they have the same name or come through an earlier job', async () => {
    const content = { 'image/png': { examples: { logo: { externalValue: 'logo.png' } } } };
    const service = (name) => ({
      [`${name}/api.yaml`]: documentWith({
        paths: { [`/${name}`]: { get: { responses: { 200: { description: 'OK', content } } } } },
      }),
      [`${name}/logo.png`]: 'PNG\0\0',
    });
    const documents = [{ $file: 'b/api.yaml' }, { $file: 'dist/c.yaml' }];
    const folder = createProject({
      ...service('a'),
      ...service('b'),
      ...service('c'),
      'oasmith.config.yaml': [
        { input: 'c/api.yaml', output: 'dist/c.yaml' },
        { input: 'a/api.yaml', output: 'dist/all.yaml', transforms: [{ mergeDocuments: { documents } }] },
        { input: 'dist/all.yaml', output: 'dist/v1/all.yaml' },
      ],
    });
    const { code, stderr } = await oasmith(folder, 'build', '--strict');
    expect(code, stderr).to.equal(0);
    const pathsIn = (file) => readFileSync(join(folder, file), 'utf8').match(/[\w./]*logo\.png/g);
    expect(pathsIn('dist/all.yaml')).to.deep.equal(['../a/logo.png', '../b/logo.png', '../c/logo.png']);
    expect(pathsIn('dist/v1/all.yaml')).to.deep.equal([...'abc'].map((name) => `../../${name}/logo.png`));
  });
});
