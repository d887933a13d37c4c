import { resolve } from 'node:path';
import { expect } from 'chai';
import { valueAt } from '../../src/document/pointer.js';
import { readDocument, readDocumentFrom } from '../../src/io/read.js';
import { stringifyDocument } from '../../src/io/write.js';
import { createFiles, HEAD, lines, useScratchFolder } from './helpers.js';

const ref = ($ref: string) => ({ $ref });
const local = (name: string) => ref(`#/components/schemas/${name}`);
const using = (...refs: string[]) => ({ components: { schemas: { Main: { allOf: refs.map(ref) } } } });

async function bundled(main: object, files: Record<string, string | object>) {
  createFiles({ 'api.json': { openapi: '3.1.0', ...main }, ...files });
  return (await readDocument('api.json')).document;
}

describe('bundling', () => {
  useScratchFolder();

  it('drops an $id that a bundled reference would be resolved against', async () => {
    const withId = {
      $id: 'https://example.com/c',
      $defs: { own: {} },
      allOf: [ref('d.json'), ref('#/$defs/own')],
    };
    const { components } = await bundled(using('c.json', 'https://example.com/c'), {
      'c.json': withId,
      'd.json': { $id: 'urn:d' },
    });
    expect(components.schemas).to.deep.equal({
      Main: { allOf: [local('c'), local('c')] },
      c: { $defs: { own: {} }, allOf: [local('d'), local('c/$defs/own')] },
      d: { $id: 'urn:d' },
    });
  });

  it('finds an anchor in a file that has an $id', async () => {
    const file = { $id: 'https://example.com/a', $defs: { Text: { $anchor: 'text', type: 'string' } } };
    expect((await bundled(using('a.json#text'), { 'a.json': file })).components.schemas.Text.type).to.equal(
      'string',
    );
  });

  it('maps a discriminated branch that it had to rename', async () => {
    const Pet = { oneOf: [ref('p/Cat.json'), ref('p/Dog.json')], discriminator: { propertyName: 'kind' } };
    const { components } = await bundled(
      { components: { schemas: { Cat: {}, Pet } } },
      { 'p/Cat.json': { title: 'Cat' }, 'p/Dog.json': {} },
    );
    expect(components.schemas.Pet.discriminator.mapping).to.deep.equal({ Cat: local('Cat2').$ref });
  });

  it('only warns of a mapping to a file that is gone', async () => {
    const Pet = { discriminator: { propertyName: 'kind', mapping: { cat: 'models/cat.yml' } } };
    createFiles({ 'api.json': { openapi: '3.1.0', components: { schemas: { Pet } } } });
    expect(
      (await readDocument('api.json')).findings.map(({ code, severity }) => [code, severity]),
    ).to.deep.equal([['unreadable-file', 'warning']]);
  });

  it('inlines path items, makes components, keeps the main text and locates in each file', async () => {
    createFiles({
      'api/main.yaml':
        HEAD + lines('paths: # all', '  /pets:', '    $ref: paths/pets.yaml', '    summary: Own'),
      'api/paths/pets.yaml': lines(
        'get:',
        '  responses:',
        "    404: { $ref: '../shared%20parts.yaml#/Gone' }",
        '    200: {}',
      ),
      'api/shared parts.yaml': lines(
        'Gone:',
        '  headers:',
        "    Id: { schema: { $ref: '#/Id' } }",
        'Id:',
        '  maximum: 9223372036854775807',
      ),
    });
    const like = await readDocument('api/main.yaml');
    expect(stringifyDocument(structuredClone(like.document), { like })).to.equal(
      HEAD +
        lines(
          ...['paths: # all', '  /pets:', '    get:', '      responses:', "        '404':"],
          ...["          $ref: '#/components/responses/Gone'", "        '200': {}", '    summary: Own'],
          ...[
            'components:',
            '  responses:',
            '    Gone:',
            '      headers:',
            '        Id:',
            '          schema:',
          ],
          ...[
            "            $ref: '#/components/schemas/Id'",
            '  schemas:',
            '    Id:',
            '      maximum: 9223372036854775807',
          ],
        ),
    );
    const maximum = like.locate('/components/schemas/Id/maximum');
    expect(maximum).to.deep.equal({ file: 'api/shared parts.yaml', line: 5, column: 3 });
    expect(like.lineText(maximum)).to.equal('  maximum: 9223372036854775807');
    expect(like.locate('/paths/~1pets/get/responses/200')).to.include({
      file: 'api/paths/pets.yaml',
      line: 4,
    });
    expect(like.locate('/paths/~1pets/summary')).to.include({ file: 'api/main.yaml', line: 6 });
    expect(like.files).to.deep.equal(
      ['api/main.yaml', 'api/paths/pets.yaml', 'api/shared parts.yaml'].map((path) => resolve(path)),
    );
  });

  it("follows cycles, back into the main file too, and lets the author's names win", async () => {
    const { components } = await bundled(
      {
        components: {
          schemas: { First: { not: ref('a.json') }, Mine: ref('a.json'), Again: ref('./a.json') },
        },
      },
      {
        'a.json': { items: ref('b.json') },
        'b.json': { anyOf: [ref('a.json'), ref('#'), ref('api.json#/components/schemas/First')] },
      },
    );
    expect(components?.schemas).to.deep.equal({
      First: { not: local('Mine') },
      Mine: { items: local('b') },
      Again: local('Mine'),
      b: { anyOf: [local('Mine'), local('b'), local('First')] },
    });
  });

  it('names namesakes alike in any order, and stores equal ones once', async () => {
    const files = {
      'a/User.json': { items: ref('Id.json') },
      'b/User.json': { items: ref('Id.json') },
      'c/User.json': { items: ref('Id.json') },
      'a/Id.json': { type: 'string', title: 'Id' },
      'b/Id.json': { type: 'integer' },
      'c/Id.json': { title: 'Id', type: 'string' },
      'z/User2.json': {},
    };
    const refs = ['a/User.json', 'b/User.json', 'c/User.json', 'z/User2.json'];
    const names = ['User', 'User3', 'User', 'User2'];
    for (const arrange of [(list: string[]) => list, (list: string[]) => list.toReversed()]) {
      expect((await bundled(using(...arrange(refs)), files)).components?.schemas).to.deep.equal({
        Main: { allOf: arrange(names).map(local) },
        Id: files['a/Id.json'],
        Id2: files['b/Id.json'],
        User: { items: local('Id') },
        User2: {},
        User3: { items: local('Id2') },
      });
    }
  });

  it("shares the name of an author's component only if it is equal", async () => {
    const { components } = await bundled(
      { components: { schemas: { A: { type: 'string' }, B: { allOf: [ref('A.json'), ref('B.json')] } } } },
      { 'A.json': { type: 'string' }, 'B.json': {} },
    );
    expect(components?.schemas).to.deep.equal({
      A: { type: 'string' },
      B: { allOf: [local('A'), local('B2')] },
      B2: {},
    });
  });

  it('bundles discriminator mappings', async () => {
    const mapping = { cat: 'Cat.json', dog: './Cat.json#/$defs/Dog é', own: 'Pet' };
    const document = await bundled(
      { components: { schemas: { Pet: { discriminator: { mapping } } } } },
      { 'Cat.json': { $defs: { 'Dog é': {} } } },
    );
    expect(valueAt(document, '/components/schemas/Pet/discriminator/mapping')).to.deep.equal({
      cat: local('Cat').$ref,
      dog: local('Dog_e').$ref,
      own: 'Pet',
    });
    expect(document.components?.schemas).to.have.keys('Pet', 'Cat', 'Dog_e');
  });

  it('inlines what has no place in components: info, lists, index files and operations', async () => {
    const document = await bundled(
      {
        info: ref('info.yaml'),
        tags: ref('tags.json'),
        paths: { '/a': { get: ref('get.json') } },
        components: { schemas: ref('s/index.json') },
      },
      {
        'info.yaml': 'version: 1.10',
        'tags.json': [{ name: 'A' }],
        'get.json': { parameters: [{ schema: ref('s/pet.json') }, { schema: ref('s/index.json#/Pet/not') }] },
        's/index.json': { Pet: ref('pet.json') },
        's/pet.json': { not: {} },
      },
    );
    expect(document).to.deep.equal({
      openapi: '3.1.0',
      info: { version: '1.10' },
      tags: [{ name: 'A' }],
      paths: { '/a': { get: { parameters: [{ schema: local('Pet') }, { schema: local('not') }] } } },
      components: { schemas: { Pet: { not: {} }, not: {} } },
    });
  });

  it('bundles below an extension that a reference leads to', async () => {
    const document = await bundled(
      { ...using('#/x-shared/A'), 'x-shared': { A: { items: ref('B.json') } } },
      { 'B.json': {} },
    );
    expect(document['x-shared']).to.deep.equal({ A: { items: local('B') } });
  });

  it('leaves references that $id and $anchor resolve', async () => {
    const withId = { $id: 'https://example.com/a', items: ref('#/$defs/x'), $defs: { x: {} } };
    const main = using('a.json', 'https://example.com/a', 'b.json#here');
    createFiles({ 'a.json': withId, 'b.json': { $defs: { y: { $anchor: 'here' } } } });
    const { document, findings } = await readDocumentFrom(JSON.stringify({ openapi: '3.1.0', ...main }));
    expect(findings).to.deep.equal([]);
    expect(document.components?.schemas).to.deep.equal({
      Main: { allOf: [local('a'), ref('https://example.com/a'), local('y')] },
      a: withId,
      y: { $anchor: 'here' },
    });
  });

  it('takes a $ref in data for data, and leaves URLs with a warning', async () => {
    const text =
      HEAD +
      lines(
        'components:',
        '  schemas:',
        '    A:',
        '      example: { $ref: no.yaml }',
        '      properties:',
        "        $ref: { $ref: 'https://example.com/a.json' }",
      );
    const like = await readDocumentFrom(text, { file: 'stdin' });
    expect(stringifyDocument(like.document, { like })).to.equal(text);
    expect(like.findings).to.have.length(1);
    expect(like.findings[0]).to.include({ code: 'remote-ref', severity: 'warning', file: 'stdin', line: 8 });
  });
});
