import { expect } from 'chai';
import { toDateTime, toUnixTime } from '../../src/examples/generate/calendar.js';
import { run } from '../../src/pipeline/run.js';
import { generateExamples } from '../../transforms/generate-examples.js';
import { injectExamples } from '../../transforms/inject-examples.js';
import { documentWith } from '../support/documents.js';

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const [string, integer, number, boolean] = ['string', 'integer', 'number', 'boolean'].map((type) => ({
  type,
}));
const moment = { type: 'string', format: 'date-time' };
const object = (properties, rest = {}) => ({ type: 'object', properties, ...rest });
const response = (schema) => ({ description: 'A response', content: { 'application/json': { schema } } });

/** The example of the first of the schemas. */
function exampleOf(schemas, options) {
  const { document } = run(documentWith({ components: { schemas } }), generateExamples(options));
  return Object.values(document.components.schemas)[0].examples[0];
}

describe('generated values', () => {
  const cases = {
    'a state in an address': [{ city: string, state: string }, { state: 'CA' }],
    'a state elsewhere': [{ id: integer, state: string }, { state: 'active' }],
    'a page': [
      {
        totalElements: integer,
        size: integer,
        content: { type: 'array', items: string },
        empty: boolean,
        paged: boolean,
        unpaged: boolean,
      },
      { totalElements: 1, size: 20, empty: false, paged: true, unpaged: false },
    ],
    'a token': [{ access_token: string, token_type: string }, { token_type: 'Bearer' }],
    'an end and a duration': [
      { starts_at: moment, ends_at: moment, duration_minutes: integer },
      { starts_at: '2024-02-01T10:00:00Z', ends_at: '2024-02-01T10:30:00Z', duration_minutes: 30 },
    ],
    'an end and a written start': [
      { start: { ...moment, examples: ['2031-05-05T08:00:00+02:00'] }, end: moment },
      { end: '2031-05-05T09:00:00+02:00' },
    ],
    'a total': [
      { price: number, quantity: integer, tax: number, total: number },
      { price: 19.99, quantity: 3, tax: 1.5, total: 61.47 },
    ],
    'a count of a list': [{ tags: { type: 'array', items: string }, tagCount: integer }, { tagCount: 1 }],
    'a change': [
      { oldPlan: { enum: ['a', 'b'] }, newPlan: { enum: ['a', 'b'] } },
      { oldPlan: 'a', newPlan: 'b' },
    ],
    'an error by its properties': [
      { statusCode: integer, error: string, message: string },
      { statusCode: 400, error: 'Bad Request' },
    ],
    'joined words': [
      { countrycode: string, phone_2: string },
      { countrycode: 'US', phone_2: '+12025550123' },
    ],
    'an id beside its object': [
      { author: object({ id: { ...integer, examples: [7] } }), authorId: integer },
      { authorId: 7 },
    ],
    'a link to itself': [
      { id: { ...string, examples: ['t1'] }, href: string },
      { href: 'https://api.example.com/things/t1' },
    ],
    'an example of the wrong type': [{ glaze: { ...string, examples: [12] } }, { glaze: '12' }],
    'a long enum': [{ currency: { enum: [...'ABCDEFGHIJKL', 'USD'] } }, { currency: 'USD' }],
    'a flag': [
      { isActive: boolean, isVpn: boolean },
      { isActive: true, isVpn: false },
    ],
  };
  for (const [title, [properties, expected]] of Object.entries(cases)) {
    it(`suit ${title}`, () => expect(exampleOf({ Thing: object(properties) })).to.deep.include(expected));
  }

  const descriptions = [
    [string, 'Possible values: diesel, petrol.', 'diesel'],
    [string, 'Set to “Server”', 'Server'],
    [string, 'The type of this resource: `accounts`', 'accounts'],
    [string, 'It can be one of the following: DIRECT, GROUP or LARGE', 'DIRECT'],
    [string, 'The ticket type (myki, paper or both)', 'myki'],
    [string, 'The outcome.\n- `PASS`: all is well\n- `FAIL`: it is not', 'PASS'],
    [string, 'Written as DD/MM/YYYY.', '15/01/2024'],
    [string, 'In the format `shelves/{shelf_id}`.', 'shelves/my-shelf'],
    [string, 'Only set when `mode` is `custom`.', 'Example glaze'],
    [integer, 'Defaults to 5. Zero turns it off.', 5],
    [number, 'A value between 0 and 1.', 0.75],
  ];
  for (const [schema, description, glaze] of descriptions) {
    it(`read ${JSON.stringify(description)}`, () =>
      expect(exampleOf({ Thing: object({ glaze: { ...schema, description } }) })).to.deep.equal({ glaze }));
  }

  it('leave out a repeated street, and an object that would show a guess', () => {
    const kiln = object({ port: integer, glaze: string }, { required: ['glaze'] });
    expect(exampleOf({ Thing: object({ street: string, address: string, kiln }) })).to.have.keys('street');
  });

  it("do not take a word of their owner's name for their own", () => {
    expect(exampleOf({ PriceRule: object({ interval: integer }) })).to.deep.equal({ interval: 30 });
  });

  it('are borrowed from enums and paths, but a name not from other kinds of thing', () => {
    const parameters = [{ name: 'fuel', in: 'query', schema: { enum: ['unknown', 'oak'] } }];
    const schemas = {
      Kiln: object({ name: string, fuel: string, self: string }),
      User: object({}, { examples: [{ name: 'Al' }, { name: 'Bo' }, { name: 'Cy' }] }),
    };
    const paths = { '/v2/kilns/{id}': { parameters } };
    const input = documentWith({ servers: [{ url: 'https://kilns.test/' }], paths, components: { schemas } });
    const { document } = run(input, generateExamples({ borrow: true }));
    expect(document.components.schemas.Kiln.examples).to.deep.equal([
      { name: 'My kiln', fuel: 'oak', self: 'https://kilns.test/v2/kilns/1042' },
    ]);
  });

  it('go by the title of a numbered schema', () => {
    expect(exampleOf({ 'def-1': object({ name: string }, { title: 'User' }) })).to.deep.equal({
      name: 'Ada Lovelace',
    });
  });

  it('show no error beside a success, and no guess beside enough else', () => {
    const properties = {
      success: boolean,
      error: string,
      id: integer,
      city: string,
      email: string,
      blorp: string,
    };
    expect(exampleOf({ Thing: object(properties) })).to.have.keys('success', 'id', 'city', 'email');
    expect(exampleOf({ Thing: object(properties, { required: ['error', 'blorp'] }) })).to.have.keys(
      Object.keys(properties),
    );
  });

  it('carry the status of each error response', () => {
    const Failure = object({ statusCode: { ...integer, default: 200 }, error: string, message: string });
    const responses = {
      404: response(ref('def-0')),
      429: response(Failure),
      500: { $ref: '#/components/responses/Down' },
    };
    const components = { schemas: { 'def-0': { ...Failure } }, responses: { Down: response(ref('def-0')) } };
    const { document } = run(
      documentWith({ paths: { '/a': { get: { responses } } }, components }),
      generateExamples(),
    );
    const { 404: missing, 429: busy } = document.paths['/a'].get.responses;
    const shown = [missing, busy, document.components.responses.Down].map(
      (each) => each.content['application/json'].example,
    );
    expect(shown.map(({ statusCode, error }) => `${statusCode} ${error}`)).to.deep.equal([
      '404 Not Found',
      '429 Too Many Requests',
      '500 Internal Server Error',
    ]);
  });

  it('show a parent that lists its children as one of them', () => {
    const Kiln = object(
      { kind: string },
      {
        required: ['kind'],
        discriminator: { propertyName: 'kind', mapping: { gas: 'Gas', wood: 'Wood' } },
        oneOf: [ref('Gas'), ref('Wood')],
      },
    );
    const child = (name) => ({ allOf: [ref('Kiln'), object({ [name]: { const: 2 } })] });
    const all = { Kiln, Gas: child('bar'), Wood: child('logs'), Studio: object({ kiln: ref('Kiln') }) };
    const { document, findings } = run(documentWith({ components: { schemas: all } }), generateExamples());
    const gas = { kind: 'gas', bar: 2 };
    expect(findings).to.deep.equal([]);
    expect(Object.values(document.components.schemas).map(({ examples }) => examples[0])).to.deep.equal([
      gas,
      gas,
      { kind: 'wood', logs: 2 },
      { kiln: gas },
    ]);
  });

  it('cannot be found for branches that overlap, and the hint names the remedy', () => {
    const schemas = { Either: { oneOf: [string, { ...string }] } };
    const { findings } = run(documentWith({ components: { schemas } }), generateExamples());
    expect(findings[0].hint).to.contain('pinDiscriminators');
  });

  it("are the team's own where they fit", () => {
    const Order = object({
      plan: { ...string, default: 'free' },
      port: integer,
      to: object({ plan: string }),
      own: { examples: [1] },
    });
    const values = { plan: 'gold', port: 'http', own: 2, paln: 1 };
    expect(exampleOf({ Order }, { values })).to.deep.equal({
      plan: 'gold',
      port: 8080,
      to: { plan: 'gold' },
      own: 1,
    });
    const { findings } = run(
      documentWith({ components: { schemas: { Order } } }),
      generateExamples({ values }),
    );
    expect(findings.map(({ code, option, severity }) => [code, option, severity])).to.deep.equal([
      ['invalid-example', '/values/port', 'warning'],
      ['unmatched-name', '/values/paln', 'warning'],
    ]);
  });

  it('are borrowed on request, from the same kind of thing first, and only if they fit', () => {
    const schemas = {
      CreateKiln: object({ name: string, fuel: string, port: integer, glaze: string }),
      User: object(
        { glaze: { ...string, examples: ['celadon'] } },
        { examples: [{ name: 'Bo', port: 'Oslo' }] },
      ),
      Kiln: object({}, { examples: [{ name: 'Big Bertha', parts: [{ fuel: 'oak' }] }] }),
    };
    expect(exampleOf(schemas, { borrow: true })).to.deep.equal({
      name: 'Big Bertha',
      fuel: 'oak',
      port: 8080,
      glaze: 'celadon',
    });
    expect(exampleOf(schemas).fuel).not.to.equal('oak');
  });

  it('use a calendar that agrees with Date', () => {
    for (let seconds = -1e9; seconds < 5e9; seconds += 7_654_321) {
      const text = new Date(seconds * 1000).toISOString().replace('.000', '');
      expect([toDateTime(seconds), toUnixTime(text)]).to.deep.equal([text, seconds]);
    }
  });
});

describe('x-webhooks', () => {
  const post = (operationId) => ({
    post: { operationId, responses: { 200: response(object({ port: integer })) } },
  });
  const input = documentWith(
    { paths: { '/a': post('same') }, 'x-webhooks': { a: post('same'), b: post('own') } },
    '3.0',
  );
  const mediaType = ({ document }, name) =>
    document['x-webhooks'][name].post.responses[200].content['application/json'];

  it('get generated examples only on request', () => {
    expect(run(input, generateExamples()).document['x-webhooks']).to.equal(input['x-webhooks']);
    expect(mediaType(run(input, generateExamples({ xWebhooks: true })), 'a').example).to.deep.equal({
      port: 8080,
    });
  });

  it('get injected examples only by a name of their own', () => {
    const examples = { responses: { 200: { one: { value: { port: 1 } } } } };
    const result = run(input, injectExamples({ operations: { same: examples, own: examples } }));
    expect(mediaType(result, 'a').examples).to.equal(undefined);
    expect(mediaType(result, 'b').examples).to.deep.equal(examples.responses[200]);
  });
});

describe('injecting by title', () => {
  it('needs a title that only one schema has', () => {
    const schemas = { 'def-0': { title: 'User' }, 'def-1': { title: 'Tag' }, 'def-2': { title: 'Tag' } };
    const { document, findings } = run(
      documentWith({ components: { schemas } }),
      injectExamples({ schemas: { User: 1, Tag: 2 } }),
    );
    expect(document.components.schemas['def-0'].examples).to.deep.equal([1]);
    expect(findings.map(({ option }) => option)).to.deep.equal(['/schemas/Tag']);
  });
});
