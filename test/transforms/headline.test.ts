/** What the fixtures of the four headline transforms cannot show: options, chains and presets. */
import { expect } from 'chai';
import { audit, pipe, run, stringifyDocument, validate } from 'oasmith';
import {
  defaultSecurity,
  errorResponses,
  extendPreset,
  injectExamples,
  jsonApi,
  problemDetails,
  simpleErrors,
  tagGroups,
} from 'oasmith/transforms';
import { brief, documentWith, thrownFindings } from '../support/documents.js';

const schemes = { jwt: { type: 'http', scheme: 'bearer' } };
const parameters = [{ name: 'id', in: 'path', required: true, schema: { type: 'string' }, example: 'a' }];
const shop = (version?) =>
  documentWith(
    { paths: { '/orders/{id}': { put: { parameters, responses: { 204: { description: 'Done' } } } } } },
    version,
  );
const statusesOf = (document) => Object.keys(document.paths['/orders/{id}'].put.responses);

describe('options are checked when a transform is created', () => {
  const REFUSALS = [
    [() => tagGroups(), 'invalid-option'],
    [() => tagGroups({ groups: [{ name: ' ', tags: [] }] }), 'invalid-option /groups/0/name'],
    [() => tagGroups({ groups: [], ungrouped: true }), 'invalid-option /ungrouped'],
    [() => defaultSecurity({}), 'invalid-option'],
    [
      () => defaultSecurity({ schemes: { key: { type: 'apiKey', name: 'k' } } }),
      'invalid-option /schemes/key',
    ],
    [() => defaultSecurity({ schemes: { 'a b': schemes.jwt } }), 'invalid-option /schemes/a b'],
    [() => defaultSecurity({ schemes, except: { path: ['/a'] } }), 'unknown-option /except/path'],
    [() => errorResponses({ preset: 'problemDetail' }), 'invalid-option /preset'],
    [() => errorResponses({ preset: { responses: { 404: {} } } }), 'invalid-option /preset/responses/404'],
    [
      () => errorResponses({ preset: { responses: { 99: { description: '' } } } }),
      'invalid-option /preset/responses/99',
    ],
    [() => errorResponses({ codes: [400, 418] }), 'invalid-option /codes/1'],
    [
      () => injectExamples({ operations: { a: { request: { todo: { summary: '' } } } } }),
      'invalid-option /operations/a/request/todo',
    ],
    [() => injectExamples({ schema: {} }), 'unknown-option /schema'],
    [
      () => injectExamples({ operations: { a: { request: { raw: { id: 1, value: 1 } } } } }),
      'unknown-option /operations/a/request/raw/id',
    ],
    [() => extendPreset(problemDetails, { responses: { 418: null } }), 'invalid-option /responses/418'],
    [
      () => extendPreset(problemDetails, { responses: { 418: { example: {} } } }),
      'invalid-option /responses/418',
    ],
  ];
  for (const [create, refusal] of REFUSALS) {
    it(refusal, () => expect(brief(thrownFindings(create))).to.deep.equal([refusal]));
  }
});

describe('error presets', () => {
  const codes = [400, 401, 403, 404, 409, 415, 422, 429, 500, 503];

  for (const [name, preset] of Object.entries({ problemDetails, simpleErrors, jsonApi })) {
    it(`${name} is plain data whose every status is valid and passes the strictest audit`, async () => {
      expect(JSON.parse(JSON.stringify(preset))).to.deep.equal(preset);
      for (const version of ['3.0', '3.1', '3.2']) {
        const document = pipe(defaultSecurity({ schemes }), errorResponses({ preset, codes }))(shop(version));
        expect(statusesOf(document)).to.deep.equal([204, ...codes].map(String));
        expect(await validate(document)).to.deep.equal([]);
        const scope = ['schemas', 'bodies', 'parameters', 'properties'];
        expect(audit(document, { scope, undeclared: true }).findings).to.deep.equal([]);
      }
    });
  }

  it('extendPreset adds, changes and drops statuses, and leaves its base alone', () => {
    const preset = extendPreset(problemDetails, {
      responses: {
        400: null,
        404: { description: 'Gone.' },
        402: { description: 'Pay.', when: (_, { method }) => method === 'put' },
      },
    });
    expect(preset.responses[404]).to.deep.equal({ ...problemDetails.responses[404], description: 'Gone.' });
    expect(statusesOf(errorResponses({ preset })(shop()))).to.deep.equal(['204', '402', '404', '500']);
    expect(problemDetails.responses).to.have.property('400');
  });

  it("warn of a name in a preset's condition that matches nothing, and of an empty exception", () => {
    const preset = {
      responses: { 500: { description: 'Broken', when: { tags: ['Nope'], methods: ['trace'] } } },
    };
    const { findings } = run(shop(), [errorResponses({ preset, except: {} })]);
    expect(findings.map(({ option }) => option)).to.deep.equal([
      '/except',
      '/preset/responses/500/when/tags',
    ]);
  });

  it("keep a discriminator's branches when their names are taken", () => {
    const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
    const discriminator = { propertyName: 'kind', mapping: { b: 'B' } };
    const preset = {
      schemas: { Any: { oneOf: [ref('A'), ref('B')], discriminator }, A: {}, B: {} },
      responses: { 500: { description: 'Broken' } },
    };
    const { components } = errorResponses({ preset })({
      ...shop(),
      components: { schemas: { A: true, B: true } },
    });
    expect(components.schemas.Any.discriminator.mapping).to.deep.equal({
      b: ref('B2').$ref,
      A: ref('A2').$ref,
    });
  });

  it('a preset that refers to a schema nobody has is an error', () => {
    const preset = { schema: 'Nowhere', responses: { 500: { description: 'Broken' } } };
    expect(brief(run(shop(), [errorResponses({ preset })]).findings)).to.deep.equal([
      'dangling-ref /components',
    ]);
  });
});

describe('the order of a chain', () => {
  it('warns when defaultSecurity follows errorResponses, also in nested chains', () => {
    const secure = defaultSecurity({ schemes });
    const wrapped = (document, context) => secure(document, context);
    for (const chain of [
      [errorResponses(), secure],
      [pipe(errorResponses()), pipe(secure)],
      [errorResponses(), wrapped],
    ]) {
      expect(brief(run(shop(), chain).findings)).to.deep.equal(['step-order /security']);
    }
    expect(run(shop(), [secure, errorResponses()]).findings).to.deep.equal([]);
  });
});

describe('injectExamples', () => {
  it('keeps the digits of numbers in JSON text', () => {
    const schemas = { Id: { type: 'integer', format: 'int64' }, Price: { type: 'object' } };
    const inject = injectExamples({
      schemas: { Id: '9223372036854775807', Price: '{"amount": 10.50, "note": "1.0"}' },
    });
    for (const version of ['3.0', '3.1']) {
      const text = stringifyDocument(inject(documentWith({ components: { schemas } }, version)), {
        format: 'json',
      });
      expect(text).to.include('9223372036854775807').and.include('10.50').and.include('"1.0"');
    }
  });

  it('takes __proto__ as a name like any other', () => {
    const document = documentWith({
      components: { schemas: JSON.parse('{"__proto__": {"type": "integer"}}') },
    });
    const result = injectExamples({ schemas: JSON.parse('{"__proto__": 1}') })(document);
    expect(JSON.stringify(result.components)).to.equal(
      '{"schemas":{"__proto__":{"type":"integer","examples":[1]}}}',
    );
    expect(brief(run(document, [injectExamples({ schemas: { constructor: 1 } })]).findings)).to.deep.equal([
      'unmatched-name /components/schemas',
    ]);
  });
});
