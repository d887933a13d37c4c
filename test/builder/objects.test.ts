import { expect } from 'chai';
import {
  Example,
  Header,
  MediaType,
  OAuthFlow,
  OAuthFlows,
  Operation,
  Parameter,
  PathItem,
  Paths,
  Reference,
  Response,
  Responses,
  Schema,
  SecurityScheme,
  Tag,
} from 'oasmith/builder';
import { brief, thrownFindings } from '../support/documents.js';
import { blankApi } from './support.js';

describe('setters', () => {
  it('return a copy, and unset with null, undefined or an empty list', () => {
    const original = Operation.get().summary('One').tags('a', 'b').deprecated();
    expect(original.summary(null).tags().deprecated(undefined).toJSON()).to.deep.equal({});
    expect(original.tags('c').fields).to.deep.equal({
      action: 'get',
      summary: 'One',
      tags: ['c'],
      deprecated: true,
    });
    expect(original.toJSON()).to.deep.equal({ tags: ['a', 'b'], summary: 'One', deprecated: true });
  });

  it('keep null where it is a value, and all that is falsy or empty', () => {
    const schema = Schema.create()
      .default(null)
      .const(null)
      .example(null)
      .minimum(0)
      .title('')
      .readOnly(false);
    expect(schema.additionalProperties(false).items(Schema.create()).toJSON()).to.deep.equal({
      default: null,
      const: null,
      examples: [null],
      minimum: 0,
      title: '',
      readOnly: false,
      additionalProperties: false,
      items: {},
    });
    const value = JSON.parse('{"a":null,"b":[null,0,{}],"__proto__":false}');
    expect(JSON.stringify(Example.create().value(value))).to.equal(JSON.stringify({ value }));
  });

  it('share no data with the caller', () => {
    const value = { list: [1] };
    const example = Example.create().value(value);
    value.list.push(2);
    example.toJSON().value.list.push(3);
    expect(example.toJSON()).to.deep.equal({ value: { list: [1] } });
  });

  it('write a date as JSON does, and name data that JSON cannot hold', () => {
    expect(Example.create().value(new Date(0)).toJSON().value).to.equal('1970-01-01T00:00:00.000Z');
    const findings = thrownFindings(() =>
      Example.create().value({ a: 1n, b: Number.NaN, c: new Set() }).toJSON(),
    );
    expect(findings.map(({ pointer }) => pointer)).to.deep.equal(['/value/a', '/value/b', '/value/c']);
    const loop = { self: {} };
    loop.self = loop;
    expect(brief(thrownFindings(() => Example.create().value(loop)))).to.deep.equal([
      'cyclic-document /self',
    ]);
  });

  it('set extensions on the copy alone', () => {
    const original = Tag.create('a').x('one', 1);
    const copy = original.x('x-schema', { nested: [Schema.string()] }).x('one');
    expect(original.extensions).to.deep.equal({ 'x-one': 1 });
    expect(copy.toJSON()).to.deep.equal({ name: 'a', 'x-schema': { nested: [{ type: 'string' }] } });
  });

  it('keep a subclass and its own properties', () => {
    class BadRequest extends Response {
      team = 'core';
      static create(id) {
        // biome-ignore lint/complexity/noThisInStatic: this is how a subclass presets values.
        return super.create(id).statusCode(400).description('Bad');
      }
    }
    const response = BadRequest.create('Bad').x('a', 1).headers(Header.create('X-Why'));
    expect(response).to.be.instanceOf(BadRequest).and.include({ team: 'core', objectId: 'Bad' });
    expect(BadRequest.gone()).to.be.instanceOf(BadRequest);
  });
});

describe('keys', () => {
  it('come from the id, the key field or an object by name', () => {
    const schema = Schema.object()
      .properties(Schema.string('__proto__'), { $ref: true })
      .property('a', false);
    expect(JSON.stringify(schema.toJSON().properties)).to.equal(
      '{"__proto__":{"type":"string"},"$ref":true,"a":false}',
    );
    const responses = [
      Response.notFound(),
      { '4XX': Response.badRequest() },
      Response.ref('#/a', '500'),
      Response.create(),
    ];
    expect(Operation.get().responses(responses).toJSON().responses).to.have.keys(
      '404',
      '4XX',
      '500',
      'default',
    );
  });

  it('are written in the order given', () => {
    const operation = Operation.get().responses(Response.notFound(), Response.ok());
    expect(
      blankApi()
        .paths({ '/': PathItem.create().get(operation) })
        .stringify('yaml'),
    ).to.match(/404[\s\S]*200/);
  });

  it('must be there, and be there once', () => {
    const schema = Schema.object().properties(Schema.string('a'), Schema.string('a'), Schema.string());
    const operation = Operation.get()
      .parameters(Parameter.query('q'), Parameter.header('q'), Parameter.query().name('q'))
      .responses(Response.ok(), Response.ok().content(MediaType.json().schema(schema)));
    const inSchema = '/responses/200/content/application~1json/schema/properties';
    expect(brief(thrownFindings(() => operation.toJSON()))).to.deep.equal([
      'duplicate-definition /parameters/2',
      `duplicate-definition ${inSchema}/a`,
      `invalid-definition ${inSchema}`,
      'duplicate-definition /responses/200',
    ]);
  });

  it('may sit in a wrapper that has extensions', () => {
    const responses = Responses.create().responses(Response.ok()).default(Response.default()).x('a', 1);
    const item = PathItem.create().route('/').operations(Operation.get().responses(responses));
    const { paths } = blankApi().paths(Paths.create().paths(item).x('b', 2)).toJSON();
    expect(paths).to.have.keys('/', 'x-b');
    expect(paths['/'].get.responses).to.have.keys('200', 'default', 'x-a');
    const flows = OAuthFlows.create().password(OAuthFlow.create().tokenUrl('/t')).x('c', 3);
    expect(SecurityScheme.oauth2().flows(flows).toJSON().flows).to.deep.equal({
      password: { tokenUrl: '/t', scopes: {} },
      'x-c': 3,
    });
  });
});

describe('references', () => {
  it('are made from a pointer or a component', () => {
    const gone = Response.ref(Response.gone('Gone')).description('No more');
    expect(Operation.get().responses(gone).parameters(Reference.ref('#/p')).toJSON()).to.deep.equal({
      parameters: [{ $ref: '#/p' }],
      responses: { 410: { $ref: '#/components/responses/Gone', description: 'No more' } },
    });
  });

  it('refuse fields that would be ignored, and objects of another kind are refused', () => {
    const operation = Operation.get().parameters(Parameter.ref('#/p').required()).requestBody(Response.ok());
    expect(brief(thrownFindings(() => operation.toJSON()))).to.deep.equal([
      'invalid-definition /parameters/0/required',
      'invalid-definition /requestBody',
    ]);
  });
});
