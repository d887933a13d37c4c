import { expect } from 'chai';
import { validate } from 'oasmith';
import { brief, documentWith } from '../support/documents.js';

const responses = { 204: { description: 'None' } };
const get = (fields = {}) => ({ get: { ...fields, responses } });
const inPath = (name) => ({ name, in: 'path', required: true, schema: {} });
const header = (name) => ({ name, in: 'header', schema: {} });
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const schemas = (entries) => ({ components: { schemas: entries } });
const securitySchemes = {
  oauth: {
    type: 'oauth2',
    flows: { implicit: { authorizationUrl: 'https://example.com', scopes: { read: '' } } },
  },
  key: { type: 'apiKey', in: 'header', name: 'Key' },
};
const links = (entries) => ({ get: { responses: { 204: { description: 'None', links: entries } } } });

/** Each case: the document's fields, then the warnings in 3.0. */
const CASES = {
  'one id on two operations': [
    { paths: { '/a': get({ operationId: 'x' }), '/b': get({ operationId: 'x' }), '/c': get(), '/d': get() } },
    'duplicate-operation-id /paths/~1b/get/operationId',
  ],
  'a header twice, in any case, though an operation may override its path item': [
    { paths: { '/a': { parameters: [header('Id')], ...get({ parameters: [header('Id'), header('ID')] }) } } },
    'duplicate-parameter /paths/~1a/get/parameters/1',
  ],
  'a tag twice': [{ tags: [{ name: 'A' }, { name: 'A', description: 'B' }] }, 'duplicate-tag /tags/1'],
  'paths that differ only in a name': [
    { paths: { '/{a}': {}, '/{b}': {}, '/{a}.json': {} } },
    'duplicate-path /paths/~1{b}',
  ],
  'a template and a parameter that disagree': [
    {
      paths: {
        '/u/{id}': get({ parameters: [inPath('userId')] }),
        '/p/{proxy+}': { parameters: [inPath('proxy')], ...get() },
      },
    },
    'path-parameter-mismatch /paths/~1u~1{id}/get',
    'path-parameter-mismatch /paths/~1u~1{id}/get/parameters/0',
  ],
  'undeclared schemes and scopes': [
    {
      security: [{ jwt: [] }, { oauth: ['read', 'write'] }, { key: ['admin'] }],
      components: { securitySchemes },
    },
    'undeclared-scheme /security/0/jwt',
    'undeclared-scope /security/1/oauth/1',
    'undeclared-scope /security/2/key/0',
  ],
  'links to no operation': [
    {
      paths: {
        '/a': links({
          a: { operationId: 'x' },
          b: { operationRef: '#/paths/~1a' },
          c: { operationRef: '#/paths/~1a/get' },
        }),
      },
    },
    'dangling-ref /paths/~1a/get/responses/204/links/a/operationId',
    'dangling-ref /paths/~1a/get/responses/204/links/b/operationRef',
  ],
  'an illegal component name': [
    schemas({ 'Page[Kiln]': {} }),
    'invalid-component-name /components/schemas/Page[Kiln]',
  ],
  'a default or a member that does not fit': [
    schemas({
      A: { type: 'string', enum: ['a', 1], default: 'b' },
      B: { type: 'string', nullable: true, default: null },
    }),
    'suspect-schema /components/schemas/A/default',
    'suspect-schema /components/schemas/A/enum/1',
  ],
  'a keyword for another type': [
    schemas({ A: { type: 'integer', minLength: 1, minimum: 1, uniqueItems: false }, B: { minLength: 1 } }),
    'suspect-schema /components/schemas/A/minLength',
  ],
  'a required name that nothing composed with it declares': [
    schemas({
      Base: {
        properties: { id: {}, data: { properties: { a: {} } } },
        oneOf: [{ required: ['id'] }, { required: ['data'] }],
      },
      Mixin: { required: ['id'] },
      Child: {
        allOf: [
          ref('Base'),
          ref('Mixin'),
          { properties: { data: { required: ['a'] } }, required: ['id', 'idd'] },
        ],
      },
      Map: { additionalProperties: { type: 'string' }, required: ['en'] },
    }),
    'suspect-schema /components/schemas/Child/allOf/2/required/1',
  ],
};

describe('validate with strict', () => {
  for (const [title, [fields, ...expected]] of Object.entries(CASES)) {
    it(`warns of ${title}`, async () => {
      const document = documentWith(fields, '3.0');
      const findings = await validate(document, { strict: true });
      expect(brief(findings)).to.deep.equal(expected);
      expect(findings.every(({ severity }) => severity === 'warning')).to.equal(true);
      expect(await validate(document)).to.deep.equal([]);
    });
  }

  it('takes role names from 3.1, and does not repeat an error as a warning', async () => {
    const document = documentWith({
      security: [{ key: ['admin'] }],
      components: { securitySchemes, schemas: { 'a b': {} } },
    });
    expect(brief(await validate(document, { strict: true }))).to.deep.equal([
      'invalid-document /components/schemas/a b',
    ]);
  });

  it('checks Swagger 2.0 against its own schema, and points into it', async () => {
    const { info } = documentWith();
    const document = {
      swagger: '2.0',
      info,
      paths: {},
      servers: [],
      definitions: { 'A[B]': { type: 'integer', default: 'x' } },
    };
    expect(brief(await validate(document, { strict: true }))).to.deep.equal([
      'invalid-document /servers',
      'suspect-schema /definitions/A[B]/default',
    ]);
  });

  it('names the cause of a method in capitals and of a null $ref', async () => {
    for (const version of ['3.0', '3.1']) {
      const document = documentWith(
        { paths: { '/a': { GET: { responses } } }, ...schemas({ A: { $ref: null } }) },
        version,
      );
      const hints = (await validate(document, { strict: true })).map(({ hint }) => hint).join('\n');
      expect(hints).to.contain('Write "get".').and.contain('Put the reference in quotes');
    }
  });
});
