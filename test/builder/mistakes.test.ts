import { expect } from 'chai';
import {
  Components,
  compile,
  Link,
  MediaType,
  Operation,
  Parameter,
  PathItem,
  RequestBody,
  Response,
  Schema,
  SecurityScheme,
  Server,
  Tag,
} from 'oasmith/builder';
import { defaultSecurity } from 'oasmith/transforms';
import { brief, thrownFindings } from '../support/documents.js';
import { blankApi } from './support.js';

const get = Operation.get().responses(Response.ok());
const at = (route, operation = get) => PathItem.create(route).operations(operation);
const withSchemas = (...schemas) => blankApi().components(Components.create().schemas(schemas));
const texts = (findings) => findings.map(({ message, hint }) => `${message} ${hint}`);

function warningsOf(...parts) {
  const warnings = [];
  compile({ identifier: 'a', version: '1', parts }, { onWarning: (warning) => warnings.push(warning) });
  return warnings;
}

describe('an empty security list', () => {
  const schemes = { jwt: SecurityScheme.bearerJwt().toJSON() };

  it('keeps an operation public', () => {
    const document = blankApi()
      .paths(at('/a', get.security([])))
      .pipe(defaultSecurity({ schemes }));
    expect(document.paths['/a'].get.security).to.eql([]);
    for (const unset of [[], [null], [undefined], [[undefined]]])
      expect(
        Operation.get()
          .security('a')
          .security(...unset)
          .toJSON(),
      ).to.eql({});
  });

  it('does not stop a document from getting default security', () => {
    expect(blankApi().security([]).pipe(defaultSecurity({ schemes })).security).to.eql([{ jwt: [] }]);
  });
});

describe('a part that erases what another added', () => {
  const users = (api) =>
    api
      .addPaths(at('/users'), at('/me'))
      .addTags(Tag.create('Users'))
      .addServers(Server.create().url('/v1'))
      .components(Components.create().schemas(Schema.object('User')));

  it('is named, with the other part and the method that appends', () => {
    const orders = (api) =>
      api
        .paths(at('/me'), at('/users', Operation.post()))
        .tags(Tag.create('Orders'))
        .servers()
        .components(Components.create().schemas(Schema.object('Order')));
    const erases = 'in the part "orders" (parts[1]) erases what the part "users" (parts[0]) added:';
    expect(texts(warningsOf(users, orders))).to.eql([
      `Calling paths() ${erases} GET /users. Use addPaths(), which appends.`,
      `Calling tags() ${erases} "Users". Use addTags(), which appends.`,
      `Calling servers() ${erases} "/v1". Use addServers(), which appends.`,
      `Calling components() ${erases} "User". Use addComponents(), which appends.`,
    ]);
  });

  it('is named if it replaces one section of the components', () => {
    const part = (api) => api.components(api.fields.components.schemas(Schema.object('Order')));
    expect(brief(warningsOf(users, part))).to.eql(['suspect-definition /components']);
  });

  it('is not one that sets first, repeats, extends or filters', () => {
    const parts = [
      (api) => api.paths(at('/first')).tags(Tag.create('First')),
      users,
      (api) => api.tags(Tag.create('Users'), Tag.create('First')),
      (api) => api.paths(...api.fields.paths, at('/more')),
      (api) => api.paths(api.fields.paths.slice(1).map((item) => item.summary('Kept'))),
      (api) => api.components(api.fields.components.responses(Response.ok('Fine'))),
      (api) => (api.addPaths(at('/peek')).toJSON() ? api : undefined),
    ];
    expect(warningsOf(...parts)).to.eql([]);
  });
});

describe('an ignored result of a setter', () => {
  const described = (describeSchema) =>
    withSchemas(Object.assign(class User {}, { describeSchema })).validate();

  it('is reported in a part', () => {
    const part = (api) => {
      api.addPaths(at('/lost'));
      return api.addTags(Tag.create('Kept'));
    };
    expect(texts(warningsOf(part)).join()).to.match(/"part".*"paths" is lost.*Setters return copies/);
  });

  it('is reported in describeSchema', async () => {
    for (const finish of [(schema) => schema, (schema) => schema.title('User')]) {
      const warnings = await described((schema) => {
        schema.type('object').property('id', Schema.string());
        return finish(schema);
      });
      expect(brief(warnings)).to.eql(['suspect-definition /components/schemas/User']);
      expect(texts(warnings)[0]).to.match(/User.describeSchema\(\) ignores .* Setters return copies/);
    }
    expect(() => withSchemas(Object.assign(class {}, { describeSchema() {} }))).to.throw('return copies');
  });

  it('is not a schema that says nothing, a copy used as a child, or a variant left unchosen', async () => {
    for (const describeSchema of [
      (schema) => schema,
      (schema) => Schema.array().items(schema.type('object').properties(Schema.string('a'))),
      (schema) => [schema.type('string').nullable(), schema.type('string')][1],
    ])
      expect(await described(describeSchema)).to.eql([]);
  });
});

describe('required() as a flag on a schema', () => {
  const id = Schema.string('id').required();

  it('is reported on a property and in a parameter', async () => {
    const warnings = await withSchemas(Schema.object('User').properties(id.minLength(1)))
      .paths(at('/a', get.parameters(Parameter.query('q').schema(id))))
      .validate();
    expect(brief(warnings)).to.eql([
      'suspect-definition /paths/~1a/get/parameters/0/schema',
      'suspect-definition /components/schemas/User/properties/id',
    ]);
    expect(warnings[1].hint).to.contain('The parent lists its required properties');
  });

  it('is let be where the document is right', async () => {
    const none = [];
    const operation = get
      .parameters(Parameter.query('q').required().schema(id))
      .requestBody(RequestBody.create().required().content(MediaType.json().schema(id)));
    const api = withSchemas(
      Schema.object('Listed').properties(id).required('id'),
      Schema.object('Spread').properties(Schema.object('inner').required(...none)),
      Schema.create('Unset').required('a').required(),
    );
    expect(await api.paths(at('/a', operation)).validate()).to.eql([]);
  });
});

describe('a tag on an operation', () => {
  const users = Tag.create('Users').description('People');
  const tagged = (...tags) => blankApi().paths(tags.map((tag, index) => at(`/${index}`, get.tags(tag))));

  it('declares itself once if it has more than a name', async () => {
    const api = tagged(Tag.create('Bare'), users, users.named('Users'), 'Text').tags(Tag.create('Own'));
    expect(api.toJSON().tags).to.eql([{ name: 'Own' }, users.toJSON()]);
    expect(await api.validate()).to.eql([]);
    expect(tagged(users).toJSON()).to.have.keys('openapi', 'info', 'tags', 'paths');
    expect(tagged(Tag.create('Bare')).toJSON()).not.to.have.property('tags');
  });

  it("completes a bare declaration, and yields to the document's own", async () => {
    expect(tagged(users).tags(Tag.create('Users')).toJSON().tags).to.eql([users.toJSON()]);
    const api = tagged(users).tags(users.description('Own'));
    expect([api.toJSON().tags[0].description, await api.validate()]).to.eql(['Own', []]);
  });

  it('brings its parent', () => {
    const { tags } = tagged(users.parent(Tag.create('All'))).toJSON({ openapi: '3.2' });
    expect(tags.map(({ name }) => name)).to.eql(['Users', 'All']);
  });

  it('only warns of what cannot be declared', async () => {
    for (const api of [tagged(users.kind('nav')), tagged(users, users.description('Other'))]) {
      expect(api.toJSON().tags).to.eql([users.toJSON()]);
      expect((await api.validate()).map(({ code }) => code)).to.eql(['suspect-definition']);
    }
  });
});

describe('other slips', () => {
  it('are the warnings of oasmith validate', async () => {
    const response = Response.ok().links(Link.create('next').operationId('gone'));
    const warnings = await withSchemas(
      Schema.object('A').properties(Schema.string('id')).required('idd'),
      Schema.integer('B').minLength(1),
      Schema.string('C').enum('a').default('b'),
    )
      .paths(at('/u/{id}', get.parameters(Parameter.path('userId').schema(true)).responses(response)))
      .validate();
    expect(brief(warnings)).to.have.members([
      'dangling-ref /paths/~1u~1{id}/get/responses/200/links/next/operationId',
      'path-parameter-mismatch /paths/~1u~1{id}/get',
      'path-parameter-mismatch /paths/~1u~1{id}/get/parameters/0',
      'suspect-schema /components/schemas/A/required/0',
      'suspect-schema /components/schemas/B/minLength',
      'suspect-schema /components/schemas/C/default',
    ]);
  });

  it('leave out a required name where no property is declared at all', async () => {
    expect(await withSchemas(Schema.object('A').required('id')).validate()).to.eql([]);
  });

  it('include a named response without a status', () => {
    const [{ hint }] = thrownFindings(() => get.responses(Response.create('Error')).toJSON());
    expect(hint).to.contain('Response.default()');
  });
});
