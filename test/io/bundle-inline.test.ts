import { readFileSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect } from 'chai';
import { setAt } from '../../src/document/edit.js';
import { hasMissingFile } from '../../src/document/notation.js';
import { valueAt } from '../../src/document/pointer.js';
import { originOf } from '../../src/io/origins.js';
import { readDocument } from '../../src/io/read.js';
import { stringifyDocument, writeDocument } from '../../src/io/write.js';
import { positionOf } from '../../src/pipeline/findings.js';
import { createFiles, HEAD, lines, refusalOf, useScratchFolder } from './helpers.js';

const ref = ($ref: string) => ({ $ref });
const PNG = Uint8Array.from([0x89, 0x50, 0x4e, 0x47, 13, 10, 0x1a, 10, 0, 0, 0, 13]);
const summarise = (findings) => findings.map((finding) => `${positionOf(finding)} ${finding.code}`);
const codesOf = ({ findings }) => findings.map(({ code }) => code);

function read(main: object, files = {}, options = {}) {
  createFiles({ 'api.json': { openapi: '3.1.0', ...main }, ...files });
  return readDocument('api.json', options);
}

describe('inlining files', () => {
  useScratchFolder();

  it('takes JSON and YAML for data and all else for text, wherever the reference stands', async () => {
    const source = await read(
      {
        info: { description: ref('intro.md'), summary: ref('texts.yaml#/short') },
        paths: { '/a': ref('paths/a.json') },
        components: {
          schemas: { Fuel: { enum: ref('fuels.yaml'), example: { nested: [ref('fuels.yaml#/0')] } } },
          examples: { hot: { value: ref('hot.json') } },
        },
      },
      {
        'intro.md': '# Kilns\n\nFire: carefully.\n',
        'texts.yaml': 'short: Kilns',
        'fuels.yaml': '[gas, wood]',
        'hot.json': { heat: 900 },
        'paths/a.json': { get: { 'x-codeSamples': [ref('../samples/sh.yaml')] } },
        'samples/sh.yaml': 'source: { $ref: list.sh }',
        'samples/list.sh': 'kilnctl list\n',
      },
    );
    expect(source.findings).to.deep.equal([]);
    expect(source.document).to.deep.equal({
      openapi: '3.1.0',
      info: { description: '# Kilns\n\nFire: carefully.\n', summary: 'Kilns' },
      paths: { '/a': { get: { 'x-codeSamples': [{ source: 'kilnctl list\n' }] } } },
      components: {
        schemas: { Fuel: { enum: ['gas', 'wood'], example: { nested: ['gas'] } } },
        examples: { hot: { value: { heat: 900 } } },
      },
    });
    expect(source.locate('/components/examples/hot/value/heat')).to.include({ file: 'hot.json', line: 2 });
    expect(source.files).to.include(resolve('samples/list.sh'));
  });

  it('leaves example data that names no file, or has more keys', async () => {
    const example = [
      ref('../Users/2819'),
      ref('/v2/Users/1'),
      ref('#/a'),
      ref('.'),
      { $ref: 'a.json', id: 1 },
    ];
    const source = await read(
      { components: { schemas: { A: ref('a.json') } } },
      { 'a.json': { a: 1, example } },
    );
    expect(source.document.components.schemas.A.example).to.deep.equal(example);
    expect(source.findings).to.deep.equal([]);
  });

  it('warns of each reference that still points at a file', async () => {
    createFiles({
      'api.yaml':
        HEAD + lines('x-gone: { $ref: no.md }', 'x-logo: { $ref: a.png }', 'x-more: { $ref: a.md, b: 1 }'),
      'a.png': PNG,
      'a.md': 'Text',
    });
    expect(summarise((await readDocument('api.yaml')).findings)).to.deep.equal(
      [3, 4, 5].map((line) => `api.yaml:${line}:11 file-ref`),
    );
  });

  it('only warns when inlining is off', async () => {
    const main = {
      info: { description: ref('a.md') },
      components: {
        examples: { a: { value: ref('a.md') }, b: { externalValue: 'a.md' }, c: { value: ref('no') } },
      },
    };
    const source = await read(main, { 'a.md': 'Text' }, { inline: false });
    expect(source.document).to.deep.equal({ openapi: '3.1.0', ...main });
    expect(codesOf(source)).to.deep.equal(['file-ref', 'file-ref', 'file-ref']);
  });

  it('refuses hidden files and those outside the root, by any way', async () => {
    createFiles({ '.env': 'KEY=1', '.git/config': 'a', '.keys.yaml': 'a: b', '../out.md': 'a' });
    createFiles({ 'via.yaml': 'a: { $ref: .keys.yaml }' });
    symlinkSync('.env', 'notes.md');
    for (const to of [
      '.env',
      '%2Eenv',
      '.git/config',
      'notes.md',
      'via.yaml',
      'via.yaml#/a/a',
      '../out.md',
    ]) {
      for (const example of [{ summary: ref(to) }, { value: ref(to) }, { externalValue: to }]) {
        // What an `externalValue` holds is literal.
        if (example.externalValue === 'via.yaml') continue;
        const findings = await refusalOf(() => read({ components: { examples: { example } } }));
        expect(codesOf({ findings }), to).to.deep.equal(['ref-outside-root']);
      }
    }
  });

  it("reads from the document's own hidden folder", async () => {
    createFiles({ '.api/api.yaml': `${HEAD}x-a: { $ref: docs/a.md }`, '.api/docs/a.md': 'Text' });
    expect((await readDocument('.api/api.yaml')).document['x-a']).to.equal('Text');
  });

  it('turns recursion in an extension into a local reference', async () => {
    const { document, findings } = await read(
      {
        'x-tree': ref('tree.json'),
        'x-pet': ref('pet.json'),
        components: { schemas: { Pet: ref('pet.json') } },
      },
      { 'tree.json': { items: ref('tree.json') }, 'pet.json': { items: ref('pet.json') } },
    );
    expect(findings).to.deep.equal([]);
    expect(document['x-tree']).to.deep.equal({ items: ref('#/x-tree') });
    expect(document['x-pet']).to.deep.equal({ items: ref('#/components/schemas/Pet') });
  });

  it('keeps YAML tags and digits from every file, also through a copy', async () => {
    const integration = [
      'uri: !Sub Fn.Arn',
      'list:',
      '  - !If',
      '    - a',
      '  - !GetAZs',
      'script: !Sub |',
      '  a',
      '  b',
    ];
    createFiles({
      'api.yaml':
        HEAD + lines('x-a: { $ref: a.yaml }', "x-b: { $ref: 'a.yaml#/uri' }", 'x-c: { $ref: c.yaml }'),
      'a.yaml': lines(...integration),
      'c.yaml': '10.50',
    });
    const like = await readDocument('api.yaml');
    const text = stringifyDocument(
      { ...like.document, 'x-a': { ...like.document['x-a'], more: 1 } },
      { like },
    );
    expect(text)
      .to.contain('uri: !Sub')
      .and.contain('!If')
      .and.contain('!GetAZs')
      .and.contain('script: !Sub');
    expect(text).to.contain(lines('x-b: !Sub Fn.Arn', 'x-c: 10.50'));
    expect(stringifyDocument(like.document)).to.contain(
      lines('x-a:', ...integration.map((line) => `  ${line}`)),
    );
  });
});

describe('externalValue', () => {
  useScratchFolder();
  const EXAMPLES = '/paths/~1a/get/requestBody/content/application~1json/examples';
  const withExamples = (examples: object, files: object) =>
    read(
      { paths: { '/a': ref('p/a.json') } },
      { 'p/a.json': { get: { requestBody: { content: { 'application/json': { examples } } } } }, ...files },
    );

  it('becomes a value, read from beside its own file', async () => {
    const url = { externalValue: 'https://example.com/a.json' };
    const source = await withExamples(
      {
        data: { externalValue: 'hot.json' },
        unnamed: { externalValue: 'hot.txt' },
        both: { dataValue: 1, externalValue: 'one.json' },
        url,
      },
      { 'p/hot.json': ref('one.json'), 'p/hot.txt': '[1]', 'p/one.json': '1\n' },
    );
    expect(source.findings).to.deep.equal([]);
    expect(valueAt(source.document, EXAMPLES)).to.deep.equal({
      data: { value: ref('one.json') },
      unnamed: { value: [1] },
      both: { dataValue: 1, serializedValue: '1\n' },
      url,
    });
  });

  it('is noted and reported if its file is missing', async () => {
    const source = await withExamples({ a: { externalValue: 'gone.json' } }, {});
    expect(source.findings[0]).to.include({ code: 'file-ref', severity: 'warning', file: 'p/a.json' });
    expect(hasMissingFile(valueAt(source.document, `${EXAMPLES}/a`))).to.equal(true);
  });

  it('leads to a binary file from wherever the document is written', async () => {
    const like = await withExamples({ a: { externalValue: 'my%20logo.png' } }, { 'p/my logo.png': PNG });
    expect(valueAt(like.document, `${EXAMPLES}/a/externalValue`)).to.equal('p/my%20logo.png');
    await writeDocument('dist/v1/api.json', like.document, { like });
    const written = JSON.parse(readFileSync('dist/v1/api.json', 'utf8'));
    expect(valueAt(written, `${EXAMPLES}/a/externalValue`)).to.equal('../../p/my%20logo.png');
  });

  it('can be traced to its file, which is rewritten with its comments', async () => {
    const source = await withExamples({ a: { externalValue: 'a.yaml' } }, { 'p/a.yaml': 'heat: "9" # °C\n' });
    const { file, pointer } = originOf(source, `${EXAMPLES}/a/value/heat`);
    expect([file.name, pointer]).to.deep.equal(['p/a.yaml', '/heat']);
    expect(Buffer.from(file.encode(setAt(file.value, pointer, 9))).toString()).to.equal('heat: 9 # °C\n');
  });
});
