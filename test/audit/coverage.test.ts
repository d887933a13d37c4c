import { expect } from 'chai';
import { audit } from '../../src/audit/audit.js';
import { createBaseline } from '../../src/audit/baseline.js';
import { BODY, documentWithBody, ref } from '../support/bodies.js';
import { brief, documentWith, thrownFindings } from '../support/documents.js';

const withSchemas = (schemas, version?) => documentWith({ components: { schemas } }, version);
const gaps = (document, options?) =>
  audit(document, options)
    .findings.filter(({ code }) => code === 'missing-example')
    .map(({ pointer }) => pointer.replace('/components/schemas/', ''));

describe('audit: coverage', () => {
  it('takes 0, false, an empty string and null as examples, but not an empty list', () => {
    const schemas = {
      A: { example: 0 },
      B: { examples: [false] },
      C: { examples: [''] },
      D: { example: null },
      E: { examples: [] },
      F: {},
    };
    expect(gaps(withSchemas(schemas))).to.deep.equal(['E', 'F']);
    expect(audit(withSchemas(schemas)).coverage).to.deep.equal({ total: 6, covered: 4, percent: 66.6 });
  });

  it('reports a gap once, at the component that a body refers to', () => {
    for (const schema of [
      ref('User'),
      { type: 'array', items: ref('User') },
      { allOf: [ref('User')], description: 'A user.' },
    ]) {
      expect(gaps(documentWithBody({ schema, schemas: { User: {} } }))).to.deep.equal(['User']);
      expect(gaps(documentWithBody({ schema, schemas: { User: {} } }), { scope: ['bodies'] })).to.deep.equal([
        'User',
      ]);
      expect(gaps(documentWithBody({ schema, schemas: { User: { examples: [{}] } } }))).to.deep.equal([]);
    }
  });

  it("covers an inline body by its media type's or its schema's example", () => {
    const schema = { type: 'object' };
    expect(audit(documentWithBody({ schema, examples: {} })).findings).to.deep.equal([
      {
        code: 'missing-example',
        severity: 'error',
        pointer: BODY,
        message: 'The application/json body of the 200 response of POST /things has no example.',
      },
    ]);
    for (const body of [
      { schema, example: {} },
      { schema, examples: { a: { value: {} } } },
      { schema: { examples: [{}] } },
    ]) {
      expect(audit(documentWithBody(body)).coverage).to.deep.equal({ total: 1, covered: 1, percent: 100 });
    }
  });

  it('asks nothing of binary bodies or of schemas that opt out', () => {
    const bodies = [
      { mediaType: 'image/png' },
      { mediaType: 'text/csv', schema: { type: 'string', format: 'binary' } },
      { schema: { 'x-no-example': 'Secret.' } },
    ];
    for (const body of bodies) expect(audit(documentWithBody(body)).coverage.total).to.equal(0);
    expect(
      gaps(withSchemas({ A: { 'x-no-example': 'Abstract.', properties: { a: {} } } }), {
        scope: ['schemas', 'properties'],
      }),
    ).to.deep.equal([]);
  });

  it('says why an example beside a 3.0 reference does not count', () => {
    const { findings } = audit(withSchemas({ A: { ...ref('B'), example: 1 }, B: { 'x-other': 1 } }, '3.0'));
    expect(findings[0].hint).to.include('ignores an example beside $ref');
  });

  it('does not count a list of examples in 3.0, where it is no keyword', () => {
    expect(audit(withSchemas({ A: { examples: [1] } }, '3.0')).findings[0].hint).to.include('not "examples"');
  });

  it('does not count an Example Object without a value', () => {
    const components = { examples: { Todo: { summary: 'To do' } } };
    const examples = { raw: { id: 1 }, shared: { $ref: '#/components/examples/Todo' } };
    expect(audit(documentWithBody({ schema: {}, examples, components })).findings[0].hint).to.include(
      'under "value"',
    );
  });

  it('covers parameters and properties on request', () => {
    const parameter = (name, rest) => ({ name, in: 'query', schema: {}, ...rest });
    const parameters = {
      A: parameter('a', { example: 0 }),
      B: parameter('b', { schema: { examples: [1] } }),
      C: parameter('c', {}),
    };
    const schemas = {
      User: { properties: { id: { examples: [1] }, address: { properties: { city: {} } } } },
    };
    const document = documentWith({ components: { parameters, schemas } });
    expect(gaps(document, { scope: ['parameters', 'properties'] })).to.deep.equal([
      '/components/parameters/C',
      'User/properties/address/properties/city',
    ]);
  });

  it('accepts composed objects on request, and otherwise hints at that', () => {
    const id = { examples: [1] };
    const schemas = {
      Full: { properties: { id, parent: ref('Full'), tags: { items: id } } },
      Partial: { properties: { id, name: {} } },
    };
    expect(gaps(withSchemas(schemas), { composed: true })).to.deep.equal(['Partial']);
    expect(
      audit(withSchemas(schemas)).findings.map(({ hint }) => hint?.includes('--composed')),
    ).to.deep.equal([true, undefined]);
  });

  it('fails for gaps only below the minimum, and for invalid examples always', () => {
    const document = withSchemas({ A: { type: 'string', examples: [1] }, B: {} });
    const outcome = (minCoverage) =>
      audit(document, { minCoverage }).findings.map(({ severity, code }) => `${severity} ${code}`);
    expect(outcome(50)).to.deep.equal(['error invalid-example', 'warning missing-example']);
    expect(outcome(50.1)).to.deep.equal([
      'error invalid-example',
      'error missing-example',
      'error low-coverage',
    ]);
  });

  it('ignores names and pointers, and warns of a glob that matches nothing', () => {
    const document = documentWithBody({
      schema: {},
      schemas: { LegacyUser: { type: 'string', examples: [1] }, LegacyOrder: {}, User: {} },
    });
    const result = audit(document, { ignore: ['Legacy*', '#/paths/~1things/*', 'Usr'] });
    expect(brief(result.findings)).to.deep.equal([
      'missing-example /components/schemas/User',
      'unmatched-name',
    ]);
    expect(result.findings[1].hint).to.equal('Did you mean "User"?');
    expect(result.coverage.total).to.equal(1);
  });

  it('breaks coverage down by scope, and by the tags that reach each place', () => {
    const get = (tag, schema) => ({
      get: {
        tags: [tag],
        responses: { 200: { description: 'OK', content: { 'application/json': { schema } } } },
      },
    });
    const schemas = { Order: { examples: [{}], properties: { user: ref('User') } }, User: {} };
    const document = documentWith({
      paths: { '/orders': get('Orders', ref('Order')), '/ping': get('Status', { examples: [1] }) },
      components: { schemas },
    });
    expect(JSON.parse(JSON.stringify(audit(document).breakdown))).to.deep.equal({
      scopes: [
        { name: 'schemas', total: 2, covered: 1, percent: 50 },
        { name: 'bodies', total: 1, covered: 1, percent: 100 },
      ],
      tags: [
        { name: 'Orders', total: 2, covered: 1, percent: 50 },
        { name: 'Status', total: 1, covered: 1, percent: 100 },
      ],
    });
  });

  it('refuses unknown options', () => {
    expect(thrownFindings(() => audit(documentWith(), { minCoverge: 1 }))[0].hint).to.equal(
      'Did you mean "minCoverage"?',
    );
  });
});

describe('audit: baseline', () => {
  const limit = { name: 'limit', in: 'query', schema: { type: 'integer' }, example: 'ten' };
  const version = (schemas, parameters) =>
    documentWith({ paths: { '/a': { get: { parameters } } }, components: { schemas } });
  const before = version({ A: {}, B: {}, C: { required: ['x', 'y'], examples: [{}] } }, [limit]);

  // What users have stored. Every later release must read it.
  const stored = {
    version: 1,
    findings: [
      { code: 'missing-example', place: '/components/schemas/A' },
      { code: 'missing-example', place: '/components/schemas/B' },
      { code: 'invalid-example', place: '/components/schemas/C/examples/0', count: 2 },
      { code: 'invalid-example', place: '/paths/~1a/get/parameters/query:limit/example' },
    ],
  };

  it('is written in version 1 of its format', () => {
    expect(createBaseline(audit(before).findings, before)).to.deep.equal(stored);
  });

  it('excuses all that it lists, also under a minimum', () => {
    const result = audit(before, { baseline: stored, minCoverage: 100 });
    expect(result).to.deep.include({ findings: [], baseline: { known: 5, fixed: 0 } });
  });

  it('survives moves, fails on what is new, and reports what is fixed', () => {
    const after = version(
      { New: {}, C: { required: ['x', 'y', 'z'], examples: [{}] }, B: {}, A: { examples: [1] } },
      [{ name: 'q', in: 'query', schema: {} }, limit],
    );
    expect(brief(audit(after, { baseline: stored }).findings)).to.deep.equal([
      'invalid-example /components/schemas/C/examples/0',
      'missing-example /components/schemas/New',
      'fixed-baseline-entry /components/schemas/A',
    ]);
  });

  it('refuses a later version', () => {
    expect(
      brief(thrownFindings(() => audit(before, { baseline: { version: 2, findings: [] } }))),
    ).to.deep.equal(['invalid-baseline /version']);
  });
});
