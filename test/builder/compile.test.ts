import { expect } from 'chai';
import {
  Components,
  compile,
  defineDocumentation,
  Example,
  Info,
  Operation,
  Parameter,
  PathItem,
  Response,
  Schema,
  Server,
  schemaLoader,
  Tag,
} from 'oasmith/builder';
import { brief, thrownFindings } from '../support/documents.js';

const docs = (...parts) => defineDocumentation({ identifier: 'shop', version: '2.1', parts });
const at = (route, ...operations) => PathItem.create().route(route).operations(operations);

describe('compile', () => {
  it('merges the parts into a deeply frozen document', () => {
    const shared = (api) =>
      api
        .addTags(Tag.create('Users'))
        .addServers(Server.create().url('/'))
        .addComponents(Components.create().schemas(Schema.string('Id')));
    const document = compile(
      docs(
        (api) => shared(api).addPaths(at('/users', Operation.get().operationId('list'))),
        (api) => shared(api).addPaths(at('/users', Operation.get().operationId('list'), Operation.post())),
      ),
    );
    expect(document).to.deep.equal({
      openapi: '3.1.0',
      info: { title: 'shop', version: '2.1' },
      servers: [{ url: '/' }],
      tags: [{ name: 'Users' }],
      paths: { '/users': { get: { operationId: 'list' }, post: {} } },
      components: { schemas: { Id: { type: 'string' } } },
    });
    expect(document.paths['/users'].post).to.be.frozen;
  });

  it('fills in what the info of a part leaves out, and freezes nothing of the caller', () => {
    const value = { a: [] };
    const part = (api) =>
      api
        .info(Info.create().title('Shop'))
        .addComponents(Components.create().examples(Example.create('a').value(value)));
    expect(compile(docs(part)).info).to.deep.equal({ title: 'Shop', version: '2.1' });
    expect(value.a).not.to.be.frozen;
  });

  it('names both parts of each clash', () => {
    const define = (api, text) =>
      api
        .addTags(Tag.create('T').description(text))
        .addPaths(
          at('/a', Operation.get().summary(text)),
          at(`/${text}`, Operation.get().operationId('same')),
        )
        .addComponents(Components.create().responses(Response.ok('R').description(text)));
    const users = (api) => define(api, 'one');
    const orders = (api) => define(api, 'two');
    const findings = thrownFindings(() => compile(docs(users, orders)));
    expect(findings.map(({ pointer }) => pointer)).to.deep.equal([
      '/tags/1',
      '/paths/~1two/get/operationId',
      '/paths/~1a/get',
      '/components/responses/R',
    ]);
    for (const { message } of findings) expect(message).to.contain('"users"').and.contain('"orders"');
  });

  it('reports every part that cannot be applied', () => {
    const broken = () => {
      throw new Error('No luck');
    };
    const messages = thrownFindings(() => compile(docs(() => {}, broken, Promise.resolve()))).map(
      ({ message }) => message,
    );
    expect(messages.join('\n')).to.match(/parts\[0\].*no OpenApi.*\n.*"broken".*No luck\n.*promise/);
    expect(brief(thrownFindings(() => compile(docs(), { loader: [] })))).to.deep.equal(['unknown-option']);
  });

  it('registers the parameters of a class and refers to them', () => {
    class Filter {
      ids = [];
      static describeQueryParameters = () => [Parameter.create('ids[]').schema(Schema.array())];
    }
    const operation = Operation.get().parameters(Parameter.header('X'), Filter);
    const document = compile(docs((api) => api.addPaths(at('/a', operation), at('/b', operation))));
    expect(document.paths['/b'].get.parameters[1]).to.deep.equal({
      $ref: '#/components/parameters/Filter.ids__',
    });
    expect(document.components.parameters).to.deep.equal({
      'Filter.ids__': { name: 'ids[]', in: 'query', schema: { type: 'array' } },
    });
  });

  it('uses the loaders of the documentation and of the call', () => {
    class Event {
      id = '';
      static describeSchema = (schema) => schema.type('object');
    }
    const own = { load: ({ identifier }) => Components.create().schemas(Schema.string(identifier)) };
    const { components } = compile({ ...docs(), loaders: [schemaLoader([Event])] }, { loaders: [own] });
    expect(components.schemas).to.deep.equal({ Event: { type: 'object' }, shop: { type: 'string' } });
  });

  it('builds thousands of parts and a long chain of classes without deep recursion', () => {
    const classes = [];
    const parts = Array.from({ length: 5000 }, (_, index) => {
      const describeSchema = () => Schema.array(`C${index}`).items(classes[index + 1]);
      classes.push(Object.assign(class {}, { describeSchema }));
      return (api) => api.addPaths(at(`/${index}`, Operation.get().operationId(`get${index}`)));
    });
    const document = compile(docs(...parts), { loaders: [schemaLoader([classes[0]])] });
    expect([
      Object.keys(document.paths).length,
      Object.keys(document.components.schemas).length,
    ]).to.deep.equal([5000, 5000]);
  });
});

describe('parts that share a path', () => {
  const [id, page, trace] = [Parameter.path('id'), Parameter.query('page'), Parameter.header('trace')];
  const [get, post] = [at('/{id}', Operation.get()), at('/{id}', Operation.post())];
  const server = Server.create().url('/old');
  const components = (api) => api.addComponents(Components.create().parameters(id, page));
  const merge = (...items) =>
    compile(docs(...items.map((item) => (api) => api.addPaths(item)), components)).paths['/{id}'];
  const json = (...parameters) => parameters.map((parameter) => parameter.toJSON());

  it('keep their parameters, servers and extensions to their own operations', () => {
    for (const [path, query] of [
      [id, page],
      [Parameter.ref(id), Parameter.ref(page)],
    ]) {
      expect(
        merge(get.parameters(path, query, trace).servers(server).x('internal', true), post.parameters(trace)),
      ).to.eql({
        parameters: json(path, trace),
        get: { parameters: json(query), servers: [{ url: '/old' }], 'x-internal': true },
        post: {},
      });
    }
  });

  it('let an operation override what moves to it', () => {
    const own = Operation.get().parameters(page.required()).x('internal', false);
    const item = at('/{id}', own).parameters(Parameter.ref(page)).x('internal', true);
    expect(merge(item, post).get).to.eql(own.toJSON());
  });

  it('share what an item without operations says', () => {
    expect(merge(at('/{id}').parameters(trace).x('internal', true), get.parameters(id), post)).to.eql({
      parameters: json(trace, id),
      'x-internal': true,
      get: {},
      post: {},
    });
  });

  it('must agree on path parameters and their names', () => {
    expect(() => merge(get.parameters(id), post.parameters(id.description('Other')))).to.throw(
      /"id" in path .* in parts\[0\] and in parts\[1\]/,
    );
    expect(() => merge(get, get.route('/{key}'))).to.throw(
      '"/{id}" and "/{key}" are the same path, in parts[0] and in parts[1].',
    );
  });
});
