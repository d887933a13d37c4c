import { expect } from 'chai';
import { valueAt } from '../../src/document/pointer.js';
import { readDocument } from '../../src/io/read.js';
import { createFiles, useScratchFolder } from './helpers.js';

const ref = ($ref: string) => ({ $ref });
const local = (name: string) => ref(`#/components/schemas/${name}`);
const withSchemas = (schemas: object) => ({ components: { schemas } });

async function bundled(main: object, files: object) {
  createFiles({ 'api.json': { openapi: '3.1.0', ...main }, ...files });
  const { document, findings } = await readDocument('api.json');
  expect(findings).to.deep.equal([]);
  return document;
}

describe('what comes along in a bundle', () => {
  useScratchFolder();

  it('points links at where their operations have gone', async () => {
    const linking = (...refs: string[]) => ({
      responses: {
        201: {
          links: Object.fromEntries(refs.map((operationRef, index) => [`l${index}`, { operationRef }])),
        },
      },
    });
    const paths = { '/a': ref('a.json'), '/a/{id}': ref('b.json') };
    const document = await bundled(
      { paths },
      {
        'a.json': { post: linking('b.json#/get', '#/post', 'api.json#/paths/~1a/post', '#/paths/~1a/post') },
        'b.json': { get: {} },
      },
    );
    expect(document.paths['/a'].post).to.deep.equal(
      linking('#/paths/~1a~1%7Bid%7D/get', ...Array(3).fill('#/paths/~1a/post')),
    );
    createFiles({ 'a.json': { post: linking('c.json#/get') }, 'c.json': { get: {} } });
    expect((await readDocument('api.json')).findings[0]).to.include({ code: 'file-ref', file: 'a.json' });
  });

  it('brings the schemas that a mapping names', async () => {
    const Clay = { discriminator: { mapping: { red: 'Red', blue: 'Blue', grey: 'Grey' } } };
    const { components } = await bundled(
      withSchemas({ Red: {}, Grey: {}, Clay: ref('lib.json#/components/schemas/Clay') }),
      {
        'lib.json': withSchemas({ Clay, Red: { title: 'Red' } }),
        'Blue.json': { title: 'Blue' },
      },
    );
    expect(components.schemas).to.deep.equal({
      Red: {},
      Grey: {},
      Clay: { discriminator: { mapping: { red: 'Red2', blue: 'Blue', grey: 'Grey' } } },
      Blue: { title: 'Blue' },
      Red2: { title: 'Red' },
    });
  });

  it('brings the schemes and tags of an operation, unless the main file declares them', async () => {
    const get = { tags: ['Own', 'Theirs'], security: [{ own: [], theirs: [] }] };
    const document = await bundled(
      {
        tags: [{ name: 'Own' }],
        paths: { '/a': ref('lib.json#/paths/~1a') },
        components: { securitySchemes: { own: { name: 'main' } } },
      },
      {
        'lib.json': {
          openapi: '3.1.0',
          tags: [
            { name: 'Own', description: 'No' },
            { name: 'Unused' },
            { name: 'Theirs', description: ref('a.md') },
          ],
          paths: { '/a': ref('a.json') },
          components: { securitySchemes: { own: {}, theirs: { name: 'lib' }, unused: {} } },
        },
        'a.json': { get },
        'a.md': 'Text',
      },
    );
    expect(document.paths['/a']).to.deep.equal({ get });
    expect(document.tags).to.deep.equal([{ name: 'Own' }, { name: 'Theirs', description: 'Text' }]);
    expect(document.components.securitySchemes).to.deep.equal({
      own: { name: 'main' },
      theirs: { name: 'lib' },
    });
  });

  it('brings a scheme that a requirement names by URI', async () => {
    const document = await bundled(
      { openapi: '3.2.0', security: [{ './auth.json#/key': [] }] },
      { 'auth.json': { key: { in: 'query' } } },
    );
    expect(document.security).to.deep.equal([{ key: [] }]);
    expect(document.components.securitySchemes).to.deep.equal({ key: { in: 'query' } });
  });

  for (const openapi of ['3.0.3', '3.1.0']) {
    it(`resolves references against $id in ${openapi}`, async () => {
      const { components } = await bundled(
        {
          openapi,
          ...withSchemas({ Studio: ref('studio.json'), Kiln: ref('kiln.json'), Heat: ref('heat.json') }),
        },
        {
          'studio.json': { $id: 'https://example.com/studio', items: ref('https://example.com/kiln') },
          'kiln.json': { $id: 'https://example.com/kiln', items: ref('/parts/heat') },
          'heat.json': { $id: 'https://example.com/parts/heat' },
        },
      );
      expect(components.schemas).to.deep.include({
        Studio: { items: local('Kiln') },
        Kiln: { items: local('Heat') },
      });
    });
  }

  it('resolves references against the $self of their document', async () => {
    const { components } = await bundled(
      {
        openapi: '3.2.0',
        $self: 'https://example.com/api/main',
        components: {
          headers: { A: ref('lib.json#/components/headers/A'), B: ref('shared/pets#/components/headers/B') },
        },
      },
      {
        'lib.json': {
          openapi: '3.2.0',
          $self: 'https://example.com/api/shared/pets',
          components: {
            headers: { A: { schema: ref('../schemas/pet') }, B: {} },
            schemas: { Pet: { $id: 'https://example.com/api/schemas/pet' } },
          },
        },
      },
    );
    expect(components.headers).to.deep.equal({ A: { schema: local('Pet') }, B: {} });
    expect(components.schemas).to.have.keys('Pet');
  });

  it("puts x-internal beside a component's reference on the schema of that file", async () => {
    const files = { 'cost.json': { type: 'object' } };
    const Cost = { $ref: 'cost.json', 'x-internal': true };
    const marked = { type: 'object', 'x-internal': true };
    const named = await bundled(withSchemas({ User: { not: ref('cost.json') }, Cost }), files);
    expect(named.components.schemas).to.deep.equal({ User: { not: local('Cost') }, Cost: marked });
    const narrowed = await bundled(withSchemas({ Cost: { ...Cost, required: ['a'] } }), files);
    expect(narrowed.components.schemas.cost).to.deep.equal(marked);
  });

  it('fits a JSON Schema file to 3.0', async () => {
    const { components } = await bundled(
      {
        openapi: '3.0.3',
        ...withSchemas({ Kiln: ref('kiln.json'), Also: { not: local('Kiln/definitions/Heat') } }),
      },
      {
        'kiln.json': {
          $schema: 'http://json-schema.org/draft-07/schema#',
          properties: { definitions: ref('#/definitions/Heat') },
          definitions: { Heat: { type: 'integer' }, Unused: {} },
        },
      },
    );
    expect(components.schemas).to.deep.equal({
      Kiln: { properties: { definitions: local('Heat') } },
      Also: { not: local('Heat') },
      Heat: { type: 'integer' },
    });
  });

  it('keeps a Swagger 2.0 document in 2.0', async () => {
    const operation = (id: object, pet: object, gone: object, rate: object) => ({
      parameters: [id, { name: 'pet', in: 'body', schema: pet }],
      responses: { 200: { description: 'OK', schema: pet, headers: { Rate: rate } }, 410: gone },
    });
    const id = { name: 'id', in: 'query', type: 'string' };
    const head = { openapi: undefined, swagger: '2.0', info: { title: 'T', version: '1' } };
    const document = await bundled(
      { ...head, paths: { '/a': ref('a.json') }, definitions: ref('index.json') },
      {
        'a.json': {
          put: operation(
            ref('lib.json#/parameters/Id'),
            ref('pet.json'),
            ref('lib.json#/responses/Gone'),
            ref('rate.json'),
          ),
        },
        'index.json': { Pet: ref('pet.json') },
        'pet.json': {
          $schema: 'http://json-schema.org/draft-04/schema#',
          items: ref('lib.json#/definitions/Error'),
        },
        'rate.json': { type: 'integer' },
        'lib.json': {
          parameters: { Id: id },
          responses: { Gone: { description: 'Gone', schema: ref('#/definitions/Error') } },
          definitions: { Error: {} },
        },
      },
    );
    expect(document).to.deep.equal({
      swagger: '2.0',
      info: head.info,
      paths: {
        '/a': {
          put: operation(ref('#/parameters/Id'), ref('#/definitions/Pet'), ref('#/responses/Gone'), {
            type: 'integer',
          }),
        },
      },
      definitions: { Pet: { items: ref('#/definitions/Error') }, Error: {} },
      parameters: { Id: id },
      responses: { Gone: { description: 'Gone', schema: ref('#/definitions/Error') } },
    });
  });

  it('lets a key beside a reference replace one that refers elsewhere', async () => {
    const document = await bundled(
      { paths: { '/a': { $ref: 'a.json', parameters: [{ name: 'own' }] } } },
      { 'a.json': { parameters: [ref('gone.json')], get: {} } },
    );
    expect(valueAt(document, '/paths/~1a')).to.deep.equal({ parameters: [{ name: 'own' }], get: {} });
  });
});
