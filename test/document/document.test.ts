import { expect } from 'chai';
import fc from 'fast-check';
import set from 'lodash-es/set.js';
import { mapOperations, mapSchemas } from 'oasmith';
import { setAll, setKey } from '../../src/document/edit.js';
import { deepFreeze } from '../../src/document/json.js';
import { noteSpelling, spellingOf } from '../../src/document/notation.js';
import { operationLabel } from '../../src/document/operation-site.js';
import { joinPointer } from '../../src/document/pointer.js';
import { compileSelector } from '../../src/document/selector.js';
import { listOperations } from '../../src/references/operations.js';
import { documentWith } from '../support/documents.js';

const shared = { $ref: '#/components/pathItems/Shared' };
const summarize = (operation, { path }) => ({ ...operation, summary: path });

describe('mapSchemas', () => {
  function visited(fields) {
    const pointers = [];
    const document = documentWith(fields, '3.2');
    expect(mapSchemas(document, (_, { pointer }) => void pointers.push(pointer))).to.equal(document);
    return pointers;
  }

  it('goes by position: data is opaque, and a property may have any name', () => {
    const lookalike = { schema: { type: 'string' }, properties: { a: {} } };
    const properties = JSON.parse('{"example": {}, "$ref": {}, "__proto__": {}, "x-a": {}}');
    const schema = {
      properties,
      example: lookalike,
      default: lookalike,
      const: lookalike,
      enum: [lookalike],
      'x-b': lookalike,
    };
    expect(visited({ components: { schemas: { S: schema } } })).to.deep.equal(
      ['/properties/example', '/properties/$ref', '/properties/__proto__', '/properties/x-a', ''].map(
        (end) => `/components/schemas/S${end}`,
      ),
    );
  });

  it("reaches 3.2's places, and those that only a reference gives meaning", () => {
    const mediaType = {
      itemSchema: { $ref: '#/x-shared/Id' },
      itemEncoding: { prefixEncoding: [{ headers: { H: { schema: {} } } }] },
    };
    expect(
      visited({ components: { mediaTypes: { M: mediaType } }, 'x-shared': { Id: {}, Unused: {} } }),
    ).to.deep.equal([
      '/components/mediaTypes/M/itemSchema',
      '/components/mediaTypes/M/itemEncoding/prefixEncoding/0/headers/H/schema',
      '/x-shared/Id',
    ]);
  });

  it('shares what it leaves alone', () => {
    const document = deepFreeze(documentWith({ components: { schemas: { A: {}, B: {} } } }));
    const result = mapSchemas(document, (schema, { name }) =>
      name === 'A' ? { ...schema, title: name } : schema,
    );
    expect(result.components.schemas.A).to.deep.equal({ title: 'A' });
    expect(result.components.schemas.B).to.equal(document.components.schemas.B);
    expect(result.paths).to.equal(document.paths);
  });
});

describe('mapOperations', () => {
  it('changes paths, callbacks and webhooks, and removes on null', () => {
    const callbacks = { done: { '{$url}': { post: {} }, 'x-note': { post: {} } } };
    const document = documentWith({
      paths: { '/a': { get: { callbacks }, put: {} } },
      webhooks: { ping: { post: {} } },
    });
    const result = mapOperations(deepFreeze(document), (operation, site) =>
      site.method === 'put' ? null : { ...operation, summary: site.kind },
    );
    expect(result.paths['/a']).to.deep.equal({
      get: {
        summary: 'path',
        callbacks: { done: { '{$url}': { post: { summary: 'callback' } }, 'x-note': { post: {} } } },
      },
    });
    expect(result.webhooks.ping.post).to.deep.equal({ summary: 'webhook' });
  });

  it('keeps a path item shared while its users agree', () => {
    const document = documentWith({
      paths: { '/a': shared, '/b': shared },
      components: { pathItems: { Shared: { get: {} } } },
    });
    const agreed = mapOperations(document, (operation) => ({ ...operation, deprecated: true }));
    expect(agreed.paths).to.equal(document.paths);
    expect(agreed.components.pathItems.Shared.get).to.deep.equal({ deprecated: true });

    const differing = mapOperations(document, summarize);
    expect(differing.paths).to.deep.equal({
      '/a': { get: { summary: '/a' } },
      '/b': { get: { summary: '/b' } },
    });
    expect(differing.components).to.equal(document.components);
  });

  it('does not let a change reach a path that refers to the changed one', () => {
    const paths = {
      '/c': { $ref: '#/paths/~1b' },
      '/b': { $ref: '#/paths/~1a', put: {} },
      '/a': { get: {} },
    };
    const result = mapOperations(documentWith({ paths }), (operation, site) =>
      site.path === '/b' ? summarize(operation, site) : operation,
    );
    expect(
      listOperations(result)
        .filter((site) => site.operation.summary)
        .map(operationLabel),
    ).to.deep.equal(['GET /b', 'PUT /b']);
  });
});

describe('operation selectors', () => {
  const document = documentWith({
    security: [{ key: [] }],
    paths: {
      '/users': {
        get: { tags: ['Users'], operationId: 'users.list', security: [] },
        post: { requestBody: {}, 'x-tier': 'gold' },
      },
      '/users/{id}': { 'x-beta': true, get: { tags: ['Users', 'Admin'] } },
      '/users/me/keys': { get: { security: [{ key: [] }, {}], 'x-beta': false } },
    },
  });
  const SELECTIONS = [
    [{ paths: ['/users/*'] }, ['GET /users/{id}']],
    [{ paths: ['/users/{id}'] }, ['GET /users/{id}']],
    [{ paths: ['/**/keys'] }, ['GET /users/me/keys']],
    [{ paths: ['/users/**'], methods: ['POST'] }, ['POST /users']],
    [{ tags: ['Admin', 'Nope'] }, ['GET /users/{id}']],
    [{ tags: [] }, []],
    [{ operationIds: ['users.*'] }, ['GET /users']],
    [{ extension: 'x-beta' }, ['GET /users/{id}']],
    [{ extension: { 'x-tier': 'gold' } }, ['POST /users']],
    [{ secured: false }, ['GET /users', 'GET /users/me/keys']],
    [{ hasInput: true, hasPathParameters: false }, ['POST /users']],
    [
      [{ methods: ['post'] }, (operation) => operation.operationId],
      ['GET /users', 'POST /users'],
    ],
  ];
  for (const [selector, labels] of SELECTIONS) {
    it(JSON.stringify(selector), () => {
      expect(
        listOperations(document).filter(compileSelector(document, selector)).map(operationLabel),
      ).to.deep.equal(labels);
    });
  }
});

describe('edits', () => {
  it('take indexes as they are before the edit, and remove nothing that is not there', () => {
    const root = deepFreeze({ list: ['a', 'b', 'c'] });
    expect(
      setAll(root, [
        ['/list/0', undefined],
        ['/list/2', 'C'],
      ]),
    ).to.deep.equal({ list: ['b', 'C'] });
    expect(
      setAll(root, [
        ['/missing/key', undefined],
        ['/list/1', 'b'],
      ]),
    ).to.equal(root);
  });

  it('give the same result together as one by one, whatever their pointers have in common', () => {
    const key = fc.constantFrom('', 'a', 'ab', 'a/b', '~', '~1', 'é');
    const pointer = fc.array(key, { minLength: 3, maxLength: 3 }).map((keys) => joinPointer('', ...keys));
    const holds = fc.property(fc.array(fc.tuple(pointer, fc.nat())), (edits) => {
      const expected = {};
      for (const [place, value] of edits) {
        const keys = place
          .split('/')
          .slice(1)
          .map((token) => token.replaceAll('~1', '/').replaceAll('~0', '~'));
        set(expected, keys, value);
      }
      expect(setAll({}, edits)).to.deep.equal(expected);
    });
    fc.assert(holds, { seed: 18 });
  });

  it('copy an object of many keys with its order and spellings', () => {
    const schema = Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`x-${index}`, index]));
    noteSpelling(schema, 'x-2', '2.0');
    const copy = setKey(deepFreeze(schema), '__proto__', 1);
    expect(Object.entries(copy)).to.deep.equal([...Object.entries(schema), ['__proto__', 1]]);
    expect(spellingOf(copy, 'x-2')).to.equal('2.0');
  });

  it("keep a number's spelling until its value changes", () => {
    const schema = { minimum: 2 };
    noteSpelling(schema, 'minimum', '2.0');
    expect(spellingOf(setKey(schema, 'title', 'A'), 'minimum')).to.equal('2.0');
    expect(spellingOf(setKey(schema, 'minimum', 3), 'minimum')).to.equal(undefined);
  });
});
