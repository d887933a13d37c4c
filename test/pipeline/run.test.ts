import { expect } from 'chai';
import fc from 'fast-check';
import { defineTransform, mapOperations, pipe, run } from 'oasmith';
import { defaultSecurity, errorResponses, injectExamples, tagGroups } from 'oasmith/transforms';
import { audit } from '../../src/audit/audit.js';
import { setAt } from '../../src/document/edit.js';
import { deepFreeze } from '../../src/document/json.js';
import { listChanges } from '../../src/pipeline/changes.js';
import { validate } from '../../src/validate/validate.js';
import { brief, documentWith, ROOT, readYaml, thrownFindings } from '../support/documents.js';

const complain = defineTransform({
  name: 'complain',
  options: { severity: { enum: ['error', 'warning'] } },
  apply(document, { severity = 'error' }, context) {
    context.report({ code: 'custom', severity, message: 'No.', pointer: '/info' });
    return document;
  },
});
const retitle = (document) => ({ ...document, info: { ...document.info, title: 'New' } });

describe('pipe and run', () => {
  it('flattens nested chains into named steps with their changes', () => {
    const { document, steps, findings } = run(documentWith(), [pipe(retitle, pipe(complain()))]);
    expect(document.info.title).to.equal('New');
    expect(steps.map(({ name, changes }) => [name, changes])).to.deep.equal([
      ['retitle', [{ kind: 'replaced', pointer: '/info/title', before: 'Test', after: 'New' }]],
      ['complain', []],
    ]);
    expect(findings).to.deep.equal([
      { code: 'custom', severity: 'error', message: 'No.', pointer: '/info', step: 'complain' },
    ]);
  });

  it('throws all errors together when called directly, and no warnings', () => {
    const chain = pipe(complain(), complain({ severity: 'warning' }), complain());
    expect(brief(thrownFindings(() => chain(documentWith())))).to.deep.equal([
      'custom /info',
      'custom /info',
    ]);
    const document = documentWith();
    expect([document].map(complain({ severity: 'warning' }))[0]).to.equal(document);
  });

  it('reports to a context instead of throwing', () => {
    const findings = [];
    complain()(documentWith(), { report: (finding) => findings.push(finding) });
    expect(brief(findings)).to.deep.equal(['custom /info']);
  });

  it('reports a step that cannot run, and goes on', () => {
    const broken = [
      () => JSON.parse('{'),
      () => undefined,
      async () => Promise.reject(new Error('Late')),
      errorResponses({ only: async () => false }),
    ];
    for (const step of broken) {
      const { findings, document } = run(documentWith({ paths: { '/a': { get: {} } } }), [step, retitle]);
      expect(findings.at(-1).code).to.equal('step-failed');
      expect(document.info.title).to.equal('New');
    }
  });

  it('says so when a transform was named but not called', () => {
    expect(thrownFindings(() => pipe(complain))[0].hint).to.equal('Call it: complain().');
  });

  it('says what a value is, if it is no OpenAPI 3 document', () => {
    const messageFor = (value) => run(value, []).findings[0].message;
    expect(messageFor({ swagger: '2.0' })).to.include('Swagger 2.0');
    expect(messageFor({ asyncapi: '3.0.0' })).to.include('AsyncAPI');
    expect(messageFor({ openapi: '4.0.0' })).to.include('"4.0.0" is not supported');
    expect(messageFor({ openapi: '3.10.0' })).to.include('not supported');
    expect(messageFor([])).to.include('it is an array');
  });

  it('ends a cyclic object, and a loop of references, in a finding', async () => {
    const schema = { properties: {} };
    schema.properties.self = schema;
    const cyclic = documentWith({ components: { schemas: { Node: schema } } });
    const expected = ['cyclic-document /components/schemas/Node/properties/self'];
    expect(brief(run(cyclic, [errorResponses()]).findings)).to.deep.equal(expected);
    expect(brief(await validate(cyclic))).to.deep.equal(expected);
    expect(brief(thrownFindings(() => audit(cyclic)))).to.deep.equal(expected);

    const paths = { '/a': { $ref: '#/paths/~1b' }, '/b': { $ref: '#/paths/~1a' } };
    expect(brief(run(documentWith({ paths }), [errorResponses()]).findings)).to.deep.equal([
      'ref-loop /paths/~1a/$ref',
    ]);
  });

  it('never crashes on a document of the wrong shape', async () => {
    const shop = readYaml(`${ROOT}/examples/shop/openapi.yaml`);
    const pointersIn = (value, pointer) =>
      Object.entries(typeof value === 'object' ? value : {}).flatMap(([key, child]) => {
        const below = `${pointer}/${key.replaceAll('/', '~1')}`;
        return [below, ...pointersIn(child, below)];
      });
    const chain = [
      defaultSecurity({ schemes: { jwt: { type: 'http', scheme: 'bearer' } }, except: { tags: ['Status'] } }),
      errorResponses(),
      injectExamples({
        requireAll: true,
        schemas: { Money: { amount: 1, currency: 'EUR' } },
        operations: {
          listProducts: {
            parameters: { limit: { a: { value: 1 } } },
            responses: { 200: { a: { value: [] } } },
          },
        },
      }),
      tagGroups({ groups: [{ name: 'All', tags: ['*'] }] }),
      (document) => mapOperations(document, (operation) => operation),
    ];
    const place = fc.constantFrom(...pointersIn(shop, '').slice(1), '/security', '/webhooks', '/x-tagGroups');
    const junk = fc.constantFrom(null, [], [null], {}, 'text', 7, true, { $ref: '#/nowhere' }, { $ref: 7 });
    const survives = fc.asyncProperty(place, junk, async (pointer, value) => {
      const document = deepFreeze(setAt(shop, pointer, value));
      expect(run(document, chain).findings.filter(({ code }) => code === 'step-failed')).to.deep.equal([]);
      JSON.stringify(
        audit(document, {
          undeclared: true,
          composed: true,
          scope: ['schemas', 'bodies', 'parameters', 'properties'],
        }),
      );
      await validate(document);
    });
    await fc.assert(survives, { seed: 5, numRuns: 300 });
  });
});

describe('listChanges', () => {
  const summary = (before, after) =>
    listChanges(before, after).map(({ kind, pointer }) => `${kind} ${pointer}`);

  it('follows items that move up when one is removed or added', () => {
    const [a, b, c] = [{ a: 1 }, { b: 1 }, { c: 1 }];
    expect(summary([a, b, c], [b, c])).to.deep.equal(['removed /0']);
    expect(summary([a, c], [a, b, c])).to.deep.equal(['added /1']);
    expect(summary([a, b], [a, { b: 2 }])).to.deep.equal(['replaced /1/b']);
  });

  it('counts a new order as a change, and an equal copy as none', () => {
    expect(summary({ list: [1, 2] }, { list: [2, 1] })).to.deep.equal(['replaced /list']);
    expect(summary({ map: { a: 1, b: 1 } }, { map: { b: 1, a: 1 } })).to.deep.equal(['replaced /map']);
    expect(summary({ list: [{ a: null }] }, { list: [{ a: null }] })).to.deep.equal([]);
  });
});

describe('validate', () => {
  it('advises on the usual mistakes', async () => {
    const parameters = [{ name: 'q', in: 'query', schema: {}, type: 'string' }];
    const paths = {
      a: {},
      '/b': { get: { parameters, responses: { 200: { description: '' }, '2xx': {} } } },
    };
    for (const version of ['3.0', '3.2']) {
      expect((await validate(documentWith({ paths }, version))).map(({ hint }) => hint)).to.have.members([
        'A path starts with "/".',
        'Put it under "schema".',
        'Write a status of three digits, a range in capitals such as 2XX, or "default".',
      ]);
    }
  });

  it('names the place and the cause, not the branches', async () => {
    const get = {
      parameters: [{ name: 'id', in: 'body', schema: {} }],
      responses: { 200: { descripton: 'OK', content: {} } },
    };
    for (const version of ['3.0', '3.1']) {
      const findings = await validate(documentWith({ paths: { '/a': { get } } }, version));
      expect(
        findings.map(({ pointer }) => pointer.replace('/paths/~1a/get', '')),
        version,
      ).to.have.members(['/parameters/0/in', '/responses/200', '/responses/200/descripton']);
      expect(findings.find(({ pointer }) => pointer.endsWith('descripton')).hint).to.equal(
        'Did you mean "description"?',
      );
    }
  });
});
