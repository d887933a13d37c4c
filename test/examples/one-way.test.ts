import { expect } from 'chai';
import { deepFreeze } from '../../src/document/json.js';
import { run } from '../../src/pipeline/run.js';
import { generateExamples } from '../../transforms/generate-examples.js';
import { injectExamples } from '../../transforms/inject-examples.js';
import { documentWith } from '../support/documents.js';

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const object = (properties, rest = {}) => ({ type: 'object', properties, ...rest });
const body = (schema, rest) => ({ content: { 'application/json': { schema, ...rest } } });
const Login = object({ id: { const: 1, readOnly: true }, pin: { const: 2, writeOnly: true } });

/** What the request and a shared response show, when both have this schema. */
function shown(transform, schema, schemas = {}, version = '3.1', rest = {}) {
  const post = { requestBody: body(schema, rest), responses: { 200: { $ref: '#/components/responses/Ok' } } };
  const components = {
    schemas: { Login, ...schemas },
    responses: { Ok: { description: 'OK', ...body(schema) } },
  };
  const { document, findings } = run(
    deepFreeze(documentWith({ paths: { '/a': { post } }, components }, version)),
    transform,
  );
  expect(run(document, transform).document).to.equal(document);
  const [request, response] = [document.paths['/a'].post.requestBody, document.components.responses.Ok].map(
    ({ content }) => content['application/json'].example,
  );
  return { request, response, codes: findings.map(({ code }) => code) };
}

describe('one-way properties in the example that a body shows', () => {
  const inject = injectExamples({ schemas: { Login: { id: 1, pin: 2 } } });
  const Page = object({ logins: { type: 'array', items: ref('Login') }, next: ref('Page') });
  const cases = {
    'a reference': [ref('Login'), (value) => value],
    'an alias': [ref('Alias'), (value) => value, { Alias: ref('Login') }],
    'a list': [{ type: 'array', items: ref('Login') }, (value) => [value]],
    'a map': [{ type: 'object', additionalProperties: ref('Login') }, (value) => ({ key1: value })],
    'a wrapper': [object({ data: ref('Login') }), (value) => ({ data: value })],
    'a union': [{ oneOf: [ref('Login'), { type: 'string' }] }, (value) => value],
    'an extension': [{ allOf: [ref('Login'), object({ a: { const: 3 } })] }, (value) => ({ ...value, a: 3 })],
    'a recursive component': [ref('Page'), (value) => ({ logins: [value] }), { Page }],
  };
  for (const [name, transform] of Object.entries({ inject, generate: generateExamples() })) {
    for (const [title, [schema, wrap, schemas]] of Object.entries(cases)) {
      it(`${name} leaves them out behind ${title}`, () => {
        for (const version of ['3.0', '3.1']) {
          const { request, response } = shown(transform, schema, schemas, version);
          expect([request, response].map((value) => JSON.stringify(value))).to.satisfy(
            ([sent, received]) => !sent.includes('"id"') && !received.includes('"pin"'),
          );
          expect(request).to.deep.include(Array.isArray(request) ? { pin: 2 } : wrap({ pin: 2 }));
          expect(response).to.deep.include(Array.isArray(response) ? { id: 1 } : wrap({ id: 1 }));
        }
      });
    }
  }

  it("leaves a body's own example, and a direction that shows nothing wrong", () => {
    const transform = injectExamples({ schemas: { Login: { id: 1 } } });
    expect(shown(transform, ref('Login'), {}, '3.1', { example: { id: 1 } })).to.deep.equal({
      request: { id: 1 },
      response: undefined,
      codes: [],
    });
  });

  it("leaves it to the audit where the example is the author's", () => {
    const Written = { ...Login, examples: [{ id: 1, pin: 2 }] };
    expect(shown(generateExamples(), ref('Written'), { Written }).response).to.equal(undefined);
  });

  it('keeps all of a large injected example within a wrapper', () => {
    const notes = Array.from({ length: 200 }, (_, index) => index);
    const transform = injectExamples({ schemas: { Login: { pin: 2, notes } } });
    expect(shown(transform, object({ data: ref('Login') })).response).to.deep.equal({ data: { notes } });
  });

  it('follows a discriminator to the subtype that has the property', () => {
    const Pet = object({ kind: { type: 'string' } }, { discriminator: { propertyName: 'kind' } });
    const Cat = { allOf: [ref('Pet'), ref('Login')] };
    const transform = injectExamples({ schemas: { Pet: { kind: 'Cat', pin: 2 } } });
    expect(shown(transform, ref('Pet'), { Pet, Cat }).response).to.deep.equal({ kind: 'Cat' });
  });

  it('keeps a property that only another branch marks', () => {
    const Either = { oneOf: [{ ...Login, required: ['a'] }, object({ pin: {} }, { required: ['b'] })] };
    const transform = injectExamples({ schemas: { Either: { b: 1, pin: 2 } } });
    expect(shown(transform, ref('Either'), { Either }).response).to.equal(undefined);
  });

  it('warns where nothing valid is left', () => {
    const Closed = { ...Login, minProperties: 2, additionalProperties: false };
    const transform = injectExamples({ schemas: { Closed: { id: 1, pin: 2 } } });
    expect(shown(transform, ref('Closed'), { Closed }).codes).to.deep.equal([
      'wrong-direction',
      'wrong-direction',
    ]);
  });
});
