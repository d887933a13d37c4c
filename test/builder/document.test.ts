import { expect } from 'chai';
import {
  Components,
  Info,
  MediaType,
  OpenApi,
  Operation,
  Parameter,
  PathItem,
  Response,
  Schema,
  SecurityRequirement,
  SecurityScheme,
  Tag,
} from 'oasmith/builder';
import { errorResponses, tagGroups } from 'oasmith/transforms';
import { parse } from 'yaml';
import { OasmithError } from '../../src/pipeline/error.js';
import { brief, thrownFindings } from '../support/documents.js';
import { blankApi } from './support.js';

describe('a document built from objects', () => {
  const users = Tag.create().name('Users').description('People with an account');
  const user = Schema.object('User')
    .properties(Schema.string('id').format(Schema.FORMAT_UUID), Schema.integer('age').example(23))
    .required('id');
  const show = Operation.get()
    .tags(users)
    .operationId('users.show')
    .responses(Response.ok().content(MediaType.json().schema(user)));
  const api = OpenApi.create()
    .openapi('3.1.0')
    .info(Info.create().title('Shop').version('v1'))
    .paths(PathItem.create().route('/users').operations(show))
    .tags(users);

  it('is plain JSON', () => {
    const properties = { id: { type: 'string', format: 'uuid' }, age: { type: 'integer', examples: [23] } };
    const content = { 'application/json': { schema: { type: 'object', required: ['id'], properties } } };
    expect(api.toJSON()).to.deep.equal({
      openapi: '3.1.0',
      info: { title: 'Shop', version: 'v1' },
      tags: [{ name: 'Users', description: 'People with an account' }],
      paths: {
        '/users': {
          get: {
            tags: ['Users'],
            operationId: 'users.show',
            responses: { 200: { description: 'OK', content } },
          },
        },
      },
    });
  });

  it('is written as YAML or JSON', () => {
    expect(parse(api.stringify('yaml'))).to.deep.equal(api.toJSON());
    expect(JSON.parse(api.stringify('json'))).to.deep.equal(JSON.parse(JSON.stringify(api)));
  });

  it('goes through transforms', () => {
    const document = api.pipe(errorResponses(), tagGroups({ groups: [{ name: 'All', tags: ['Users'] }] }));
    expect(document['x-tagGroups']).to.deep.equal([{ name: 'All', tags: ['Users'] }]);
  });

  it('validates, or rejects with what the builder and the official schema find', async () => {
    expect(await api.validate()).to.deep.equal([]);
    const error = await api
      .info(Info.create().title('Shop'))
      .tags(users.kind('nav'))
      .validate()
      .catch((thrown) => thrown);
    expect(error).to.be.instanceOf(OasmithError);
    expect(brief(error.findings)).to.deep.equal([
      'unsupported-in-version /tags/0/kind',
      'invalid-document /info',
    ]);
  });
});

describe('security', () => {
  const [jwt, key] = [SecurityScheme.bearerJwt('jwt'), SecurityScheme.apiKey('key').name('X-Key')];

  it('combines with AND and OR, and registers the schemes', () => {
    const both = SecurityRequirement.create().securityScheme('oauth').scopes('read').and(key);
    const document = blankApi().security(both.or(jwt), SecurityRequirement.none()).toJSON();
    expect(document.security).to.deep.equal([{ oauth: ['read'], key: [] }, { jwt: [] }, {}]);
    expect(document.components.securitySchemes).to.deep.equal({ key: key.toJSON(), jwt: jwt.toJSON() });
  });

  it('is switched off for an operation, and on again', () => {
    expect(Operation.get().security(jwt).noSecurity().toJSON()).to.deep.equal({ security: [] });
    expect(Operation.noSecurity().noSecurity(false).toJSON()).to.deep.equal({});
  });
});

describe('versions', () => {
  const api = blankApi()
    .info(Info.create().title('Test').version('1').summary('Short'))
    .security(SecurityScheme.mutualTLS('tls'))
    .paths(
      PathItem.create('/')
        .parameters(Parameter.querystring('q').content(MediaType.json()))
        .operations(Operation.query(), Operation.create().action('COPY')),
    )
    .webhooks(PathItem.create('ping'))
    .components(Components.create().mediaTypes(MediaType.json('Body')));
  const pointers = (openapi) => thrownFindings(() => api.toJSON({ openapi })).map(({ pointer }) => pointer);

  it('each refuse what came later, naming the field', async () => {
    const newest = [
      '/paths/~1/parameters/0/in',
      '/paths/~1/query',
      '/paths/~1/additionalOperations',
      '/components/mediaTypes',
    ];
    expect(await api.openapi('3.2').validate()).to.deep.equal([]);
    expect(pointers('3.1')).to.have.members(newest);
    expect(pointers('3.0')).to.have.members([
      ...newest,
      '/info/summary',
      '/webhooks',
      '/components/securitySchemes/tls/type',
    ]);
  });

  it('must be one that exists', () => {
    expect(brief(thrownFindings(() => blankApi('2.0').toJSON()))).to.deep.equal([
      'unsupported-version /openapi',
    ]);
  });
});
