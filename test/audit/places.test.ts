import { expect } from 'chai';
import { audit } from '../../src/audit/audit.js';
import { parseDocument } from '../../src/io/read.js';
import { BODY, documentWithBody, ref } from '../support/bodies.js';
import { brief, documentWith } from '../support/documents.js';

const check = (document, options = {}) => audit(document, { scope: [], ...options });
const found = (document, options?) => brief(check(document, options).findings);
const integer = { type: 'integer' };

describe('audit: where examples live', () => {
  it('checks schemas at any depth, parameters, headers, callbacks and webhooks', () => {
    const bad = { schema: integer, example: 'x' };
    const document = documentWith({
      paths: {
        '/a': {
          parameters: [{ name: 'p', in: 'query', ...bad }],
          get: {
            parameters: [{ name: 'q', in: 'query', content: { 'application/json': bad } }],
            responses: { 200: { description: 'OK', headers: { Age: bad } } },
            callbacks: {
              done: { '{$url}': { post: { requestBody: { content: { 'application/json': bad } } } } },
            },
          },
        },
      },
      webhooks: { ping: { post: { parameters: [{ name: 'r', in: 'header', ...bad }] } } },
      components: {
        schemas: { Deep: { prefixItems: [{ properties: { example: { ...integer, examples: [1, 'x'] } } }] } },
      },
    });
    expect(check(document).findings.map(({ pointer }) => pointer)).to.deep.equal([
      '/paths/~1a/parameters/0/example',
      '/paths/~1a/get/parameters/0/content/application~1json/example',
      '/paths/~1a/get/responses/200/headers/Age/example',
      '/paths/~1a/get/callbacks/done/{$url}/post/requestBody/content/application~1json/example',
      '/webhooks/ping/post/parameters/0/example',
      '/components/schemas/Deep/prefixItems/0/properties/example/examples/1',
    ]);
  });

  it('reports a shared Example Object once, where it is written', () => {
    const shared = { $ref: '#/components/examples/Shared' };
    const components = { examples: { Shared: { value: 'x' } } };
    const result = check(
      documentWithBody({ schema: integer, examples: { a: shared, b: shared }, components }),
    );
    expect(brief(result.findings)).to.deep.equal(['invalid-example /components/examples/Shared/value']);
    expect(result.examples).to.deep.equal({ valid: 0, invalid: 1, unchecked: 0 });
  });

  it("checks 3.2's dataValue, serialized JSON and each item of a stream", () => {
    const examples = {
      a: { dataValue: 'x' },
      b: { serializedValue: '"x"' },
      c: { serializedValue: '{' },
      d: { serializedValue: '1' },
    };
    expect(found(documentWithBody({ version: '3.2', schema: integer, examples }))).to.deep.equal([
      `invalid-example ${BODY}/examples/a/dataValue`,
      `invalid-example ${BODY}/examples/b/serializedValue`,
      `invalid-example ${BODY}/examples/c/serializedValue`,
    ]);
    const stream = { itemSchema: integer, examples: { a: { dataValue: [1, 'x'] } } };
    const components = { mediaTypes: { Ids: stream } };
    const document = documentWithBody({
      version: '3.2',
      mediaType: 'application/jsonl',
      $ref: '#/components/mediaTypes/Ids',
      components,
    });
    expect(found(document)).to.deep.equal([
      'invalid-example /components/mediaTypes/Ids/examples/a/dataValue/1',
    ]);
  });

  it("lets a schema's own example leave out read-only and write-only properties", () => {
    const properties = { id: { readOnly: true }, pin: { writeOnly: true } };
    const schemas = { Device: { required: ['id', 'pin'], properties, examples: [{}] } };
    expect(found(documentWith({ components: { schemas } }))).to.deep.equal([]);
  });

  it('counts what cannot be checked, and shows why', () => {
    const examples = {
      far: { externalValue: 'https://example.com/a.json' },
      file: { $ref: 'https://example.com/b.yaml' },
    };
    const result = check(documentWithBody({ schema: integer, examples }));
    expect(result.examples).to.deep.equal({ valid: 0, invalid: 0, unchecked: 2 });
    expect(result.findings.map(({ code, severity }) => `${severity} ${code}`)).to.deep.equal(
      Array(2).fill('warning unchecked-example'),
    );
  });

  it('leaves a serialized list in a parameter unchecked', () => {
    const parameters = { Ids: { name: 'ids', in: 'query', schema: { type: 'array' }, example: '1,2' } };
    expect(check(documentWith({ components: { parameters } })).examples.unchecked).to.equal(1);
  });

  it('stops enforcing formats on request', () => {
    const document = documentWithBody({ schema: { format: 'date' }, example: 'soon' });
    expect(found(document, { formats: false })).to.deep.equal([]);
  });

  it('knows the int64 maximum from the number after it', () => {
    const isValid = (digits) => {
      const schema = `{ type: integer, format: int64, examples: [${digits}] }`;
      const { document } = parseDocument(
        `openapi: 3.1.0\ninfo: {}\ncomponents: { schemas: { Id: ${schema} } }`,
      );
      return check(document).examples.valid === 1;
    };
    expect(['9223372036854775807', '9223372036854775808', '-9223372036854775808'].map(isValid)).to.deep.equal(
      [true, false, true],
    );
  });

  it('compares long integers by their digits, and quotes them as written', () => {
    const messages = (schema, example) => {
      const text = `openapi: 3.1.0\ninfo: {}\ncomponents: { schemas: { Id: { ${schema}, examples: [${example}] } } }`;
      return check(parseDocument(text).document).findings.map(({ message }) => message);
    };
    expect(messages('uniqueItems: true', '[1234567890123456789, 1234567890123456790]')).to.deep.equal([]);
    expect(messages('exclusiveMaximum: 9223372036854775808', '9223372036854775807')).to.deep.equal([]);
    expect(messages('maximum: 9007199254740992', '9007199254740993')).to.deep.equal([
      'Expected at most 9007199254740992, found 9007199254740993.',
    ]);
    expect(messages('const: 9007199254740993', '9007199254740992')).to.deep.equal([
      'Expected 9007199254740993, found 9007199254740992.',
    ]);
    expect(messages('type: string', '1.10')).to.deep.equal(['Expected a string, found the number 1.10.']);
  });

  it("takes a generator's Date as the string it is written as", () => {
    expect(
      found(documentWithBody({ schema: { type: 'string', format: 'date-time' }, example: new Date(0) })),
    ).to.deep.equal([]);
  });
});

describe('audit: broken schemas', () => {
  it('reports a dangling reference once, and goes on', () => {
    const schemas = {
      Order: { properties: { user: ref('Usr') }, examples: [{ user: 1 }, { user: 2 }] },
      User: { ...integer, examples: ['x'] },
    };
    const result = audit(documentWithBody({ schema: ref('Order'), example: { user: 3 }, schemas }));
    expect(brief(result.findings)).to.deep.equal([
      'dangling-ref /components/schemas/Order/properties/user/$ref',
      'invalid-example /components/schemas/User/examples/0',
    ]);
    expect(result.findings[0].hint).to.equal('Did you mean "User"?');
    expect(result.examples).to.deep.equal({ valid: 0, invalid: 1, unchecked: 3 });
  });

  it('does not count a body behind a dangling reference as a gap too', () => {
    expect(brief(audit(documentWithBody({ schema: ref('Gone') })).findings)).to.deep.equal([
      `dangling-ref ${BODY}/schema/$ref`,
    ]);
  });

  it('reports each broken keyword once, reached or not', () => {
    const properties = {
      a: { type: 'strng' },
      b: { required: true },
      c: 'string',
      d: { exclusiveMinimum: true },
    };
    const { findings } = check(documentWithBody({ schema: { properties }, example: { a: 1, c: 1 } }));
    expect(
      findings.map(({ code, pointer, hint }) => [code, pointer.split('properties/')[1], hint]),
    ).to.have.deep.members([
      ['invalid-schema', 'a/type', 'Did you mean "string"?'],
      [
        'invalid-schema',
        'b/required',
        'List the name under "required" of the object that has this property.',
      ],
      ['invalid-schema', 'c', 'Write { type: string }.'],
      ['invalid-schema', 'd/exclusiveMinimum', 'From OpenAPI 3.1, "exclusiveMinimum" is the bound itself.'],
    ]);
  });

  it('ends a loop of references in one finding', () => {
    const pure = documentWithBody({ schema: ref('B'), example: 1, schemas: { A: ref('B'), B: ref('A') } });
    const composed = documentWithBody({
      schema: ref('A'),
      example: 1,
      schemas: { A: { allOf: [ref('A')] } },
    });
    for (const document of [pure, composed])
      expect(check(document).findings.map(({ code }) => code)).to.deep.equal(['ref-loop']);
  });

  it('gives up on a pattern that backtracks without end', () => {
    const result = check(documentWithBody({ schema: { pattern: '^(a+)+$' }, example: `${'a'.repeat(64)}!` }));
    expect(brief(result.findings)).to.deep.equal([`unchecked-example ${BODY}/schema/pattern`]);
    expect(result.findings[0].message).to.include('took too long');
  });

  it('gives up on a pattern whose many choices multiply', () => {
    const pattern = `^${'(a|a)'.repeat(40)}b`;
    const result = check(documentWithBody({ schema: { pattern }, example: `${'a'.repeat(40)}c` }));
    expect(brief(result.findings)).to.deep.equal([`unchecked-example ${BODY}/schema/pattern`]);
  });

  it('checks a shared example anew wherever its schema, direction or media type differs', () => {
    const examples = { one: { $ref: '#/components/examples/One' } };
    const content = (schema, type = 'application/json') => ({ content: { [type]: { schema, examples } } });
    const codes = (value, ...operations) => {
      const paths = Object.fromEntries(operations.map((post, index) => [`/${index}`, { post }]));
      const { findings } = check(documentWith({ paths, components: { examples: { One: { value } } } }));
      return findings.map(({ code }) => code);
    };
    const answers = (...body) => ({ responses: { 200: { description: 'OK', ...content(...body) } } });
    const withId = { type: 'object', properties: { id: { readOnly: true } } };
    expect(codes(1, answers(integer), answers({ ...integer }))).to.deep.equal([]);
    expect(codes(1, answers(integer), answers({ minimum: 2 }))).to.deep.equal(['invalid-example']);
    expect(codes({ id: 1 }, answers(withId), { requestBody: content(withId) })).to.deep.equal([
      'wrong-direction',
    ]);
    expect(codes('x', answers(withId, 'application/xml'), answers(withId))).to.include('invalid-example');
  });

  it('finishes on alternatives that multiply with depth', () => {
    const branch = (name) => ({ required: [name], properties: { next: ref('Tree') } });
    const example = Array.from({ length: 60 }).reduce((next) => ({ a: 1, next }), {});
    const schemas = { Tree: { oneOf: [branch('a'), branch('b'), branch('c')] } };
    expect(check(documentWithBody({ schema: ref('Tree'), example, schemas })).findings).to.have.length(1);
  });

  it('survives a very long chain of references', () => {
    const schemas = Object.fromEntries(
      Array.from({ length: 5000 }, (_, index) => [
        `S${index}`,
        index ? { allOf: [ref(`S${index - 1}`)] } : integer,
      ]),
    );
    expect(
      check(documentWithBody({ schema: ref('S4999'), example: 1, schemas })).examples.unchecked,
    ).to.equal(1);
  });
});

describe('audit: undeclared properties', () => {
  const schemas = { Named: { properties: { name: {} } } };
  const undeclared = (schema, example) =>
    check(documentWithBody({ schema, example, schemas }), { undeclared: true }).findings;

  it('warns of a field that no part declares, with the nearest name', () => {
    const item = { allOf: [ref('Named'), { oneOf: [{ properties: { age: {} } }] }] };
    const [finding, ...others] = undeclared({ items: item }, [{ nmae: 'a', age: 1 }]);
    expect(finding).to.include({
      code: 'undeclared-property',
      severity: 'warning',
      pointer: `${BODY}/example/0/nmae`,
      hint: 'Did you mean "name"?',
    });
    expect(others).to.deep.equal([]);
  });

  it("does not let a listing parent's other children declare a field", () => {
    const child = (name) => ({ allOf: [ref('Pet')], properties: { [name]: {} } });
    const Pet = {
      oneOf: [ref('Cat'), ref('Dog')],
      discriminator: { propertyName: 'kind' },
      properties: { kind: {} },
    };
    const body = { schema: ref('Pet'), example: { kind: 'Cat', lives: 9, tricks: 1 } };
    const document = documentWithBody({
      ...body,
      schemas: { Pet, Cat: child('lives'), Dog: child('tricks') },
    });
    expect(found(document, { undeclared: true })).to.deep.equal([
      `undeclared-property ${BODY}/example/tricks`,
    ]);
  });

  it('leaves maps and free-form objects alone', () => {
    expect(undeclared({ type: 'object' }, { a: 1 })).to.deep.equal([]);
    expect(undeclared({ ...schemas.Named, additionalProperties: integer }, { a: 1 })).to.deep.equal([]);
    expect(undeclared({ ...schemas.Named, patternProperties: { '^x-': {} } }, { 'x-a': 1 })).to.deep.equal(
      [],
    );
  });

  it('does not repeat the error for a closed object', () => {
    expect(
      undeclared({ ...schemas.Named, additionalProperties: false }, { a: 1 }).map(({ code }) => code),
    ).to.deep.equal(['invalid-example']);
  });
});
