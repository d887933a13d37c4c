import { expect } from 'chai';
import {
  Components,
  Example,
  Header,
  Info,
  MediaType,
  Operation,
  Parameter,
  PathItem,
  RequestBody,
  Response,
  Schema,
} from 'oasmith/builder';
import { z } from 'zod';
import { brief, thrownFindings } from '../support/documents.js';
import { blankApi, componentSchemas, refTo } from './support.js';

const apiOf = (operation, route = '/a', openapi = '3.1.0') =>
  blankApi(openapi).paths(PathItem.create(route).operations(operation));

describe('component()', () => {
  const state = Schema.enumOf(['on', 'off'], 'State').component();
  const State = { type: 'string', enum: ['on', 'off'] };

  it('stores a schema once, under its own name whatever its key', () => {
    const lamp = Schema.object('Lamp').properties({
      now: state,
      all: Schema.array().items(Schema.ref(state)),
    });
    const properties = { now: refTo('State'), all: { type: 'array', items: refTo('State') } };
    for (const listed of [[lamp], [state, lamp], [lamp, state]])
      expect(componentSchemas(listed)).to.eql({ State, Lamp: { type: 'object', properties } });
  });

  it('writes what describes one use beside the reference, as the version needs', () => {
    const uses = { A: state.description('Now'), B: state.nullable() };
    expect(componentSchemas(uses)).to.eql({
      State,
      A: { ...refTo('State'), description: 'Now' },
      B: { anyOf: [refTo('State'), { type: 'null' }] },
    });
    expect(componentSchemas(uses, '3.0.3').A).to.eql({ allOf: [refTo('State')], description: 'Now' });
  });

  it('takes other setters into the component, and reports two contents for one name', () => {
    expect(componentSchemas({ A: state.minLength(2) }).State).to.eql({ ...State, minLength: 2 });
    expect(brief(thrownFindings(() => componentSchemas({ A: state, B: state.minLength(2) })))).to.eql([
      'duplicate-definition /components/schemas/State',
    ]);
  });

  it('ends recursion, also through functions that make a new object each time', () => {
    const team = () =>
      Schema.object('Team')
        .properties({ lead: () => user() })
        .component();
    const user = () => Schema.object('User').properties({ team, boss: user }).component();
    expect(componentSchemas({ Me: user })).to.eql({
      Me: refTo('User'),
      User: { type: 'object', properties: { team: refTo('Team'), boss: refTo('User') } },
      Team: { type: 'object', properties: { lead: refTo('User') } },
    });
  });

  for (const openapi of ['3.0.3', '3.1.0']) {
    it(`works for the other reusable objects in ${openapi}`, async () => {
      const body = MediaType.json().schema(state).examples(Example.create('on').value('on').component());
      const limit = Header.create('X-Limit').schema(Schema.integer()).component();
      const gone = Response.notFound('Gone').headers(limit).component();
      const operation = Operation.post()
        .parameters(Parameter.path('id').schema(state).component('Id'))
        .requestBody(RequestBody.create('Switch').content(body).component())
        .responses(gone, gone.statusCode(410));
      const api = apiOf(operation, '/{id}', openapi);
      const { paths, components } = api.toJSON();
      const $ref = '#/components/responses/Gone';
      expect(paths['/{id}'].post).to.eql({
        parameters: [{ $ref: '#/components/parameters/Id' }],
        requestBody: { $ref: '#/components/requestBodies/Switch' },
        responses: { 404: { $ref }, 410: { $ref } },
      });
      expect(components.parameters.Id.name).to.equal('id');
      expect(components).to.include.keys('headers', 'examples', 'schemas');
      expect(await api.addComponents(Components.create().responses(gone)).validate()).to.eql([]);
    });
  }

  it('needs a name, and a section that the version has', () => {
    expect(() => Schema.string().component()).to.throw('needs a name');
    expect(() => Info.create('a').component()).to.throw('no Info components');
    const api = apiOf(Operation.get().responses(Response.ok().content(MediaType.json('Body').component())));
    expect(brief(thrownFindings(() => api.toJSON()))).to.include(
      'unsupported-in-version /components/mediaTypes',
    );
  });
});

describe('an operation', () => {
  it('appends responses, parameters and tags', () => {
    const base = Operation.get().tags('a').parameters(Parameter.query('a')).responses(Response.ok());
    const more = base.addTags('b').addParameters(Parameter.query('b')).addResponses({ 404: Response.gone() });
    const { tags, parameters, responses } = more.toJSON();
    expect([tags, parameters.map(({ name }) => name), Object.keys(responses)]).to.eql([
      ['a', 'b'],
      ['a', 'b'],
      ['200', '404'],
    ]);
    expect(base.fields.tags).to.eql(['a']);
  });
});

describe('a zod schema', () => {
  it('stands for path and query parameters', async () => {
    const input = z.object({
      id: z.uuid(),
      page: z.int().min(1).default(1).describe('From 1'),
      sort: z.enum(['up']).meta({ id: 'Sort' }),
    });
    for (const source of [input, input.meta({ id: 'Input' })]) {
      const operation = Operation.get().parameters(Schema.of(source, { tidy: true }));
      const api = apiOf(operation.responses(Response.ok()), '/{id}');
      expect(api.toJSON().paths['/{id}'].get.parameters).to.eql([
        { name: 'id', in: 'path', required: true, schema: { type: 'string', format: 'uuid' } },
        {
          name: 'page',
          in: 'query',
          description: 'From 1',
          schema: { type: 'integer', minimum: 1, default: 1 },
        },
        { name: 'sort', in: 'query', required: true, schema: refTo('Sort') },
      ]);
      expect(api.toJSON().components.schemas).to.have.keys('Sort');
      expect(await api.validate()).to.eql([]);
    }
    expect(Operation.get().parameters(input).toJSON().parameters[0]).to.include({ in: 'query' });
    expect(() => Operation.get().parameters(z.string()).toJSON()).to.throw('Only an object');
  });

  it('writes a date as a date-time string', () => {
    const A = z.object({ at: z.date().describe('When'), all: z.array(z.coerce.date()).optional() });
    const dateTime = { type: 'string', format: 'date-time' };
    for (const schema of [A, Schema.outputOf(A)]) {
      expect(componentSchemas({ A: schema }).A.properties).to.eql({
        at: { ...dateTime, description: 'When' },
        all: { type: 'array', items: dateTime },
      });
    }
  });

  it('loses only the bounds and patterns that zod adds, and only if asked', () => {
    const source = z.object({
      a: z.int().max(9),
      b: z.string().uuid().optional(),
      c: z.string().regex(/^a/).email(),
      d: z.email({ pattern: /@acme$/ }),
      e: z.string().email({ pattern: /@acme$/ }),
      f: z.iso.datetime({ offset: true }),
    });
    expect(Schema.of(source, { tidy: true }).toJSON().properties).to.eql({
      a: { type: 'integer', maximum: 9 },
      b: { type: 'string', format: 'uuid' },
      c: { type: 'string', format: 'email', pattern: '^a' },
      d: { type: 'string', format: 'email', pattern: '@acme$' },
      e: { type: 'string', format: 'email', pattern: '@acme$' },
      f: { type: 'string', format: 'date-time' },
    });
    const { a, b } = Schema.of(source).toJSON().properties;
    expect([a.minimum, typeof b.pattern]).to.eql([Number.MIN_SAFE_INTEGER, 'string']);
    expect(() => Schema.of(source, { tidi: true })).to.throw('Did you mean "tidy"');
  });
});
