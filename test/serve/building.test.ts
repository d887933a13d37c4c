import { setImmediate } from 'node:timers/promises';
import { expect } from 'chai';
import { errorAt, warningAt } from '../../src/pipeline/findings.js';
import { createFetchHandler } from '../../src/serve/index.js';
import { applyOverlay } from '../../transforms/apply-overlay.js';
import { brief, documentWith, thrownFindings } from '../support/documents.js';

const document = documentWith({ 'x-secret': 'SECRET' });
const PATHS = ['/openapi.json', '/openapi.yaml', '/docs'];

function site(options) {
  const findings = [];
  const handler = createFetchHandler({
    document,
    onFinding: (finding) => findings.push(finding),
    ...options,
  });
  const get = async (path = '/openapi.json') => {
    const response = await handler(new Request(`http://localhost${path}`));
    return { status: response.status, body: await response.text() };
  };
  return { get, findings };
}

const reporting =
  (...findings) =>
  (input, context) => {
    for (const finding of findings) context.report(finding);
    return input;
  };

const fail = () => {
  throw new Error('SECRET');
};

describe('building the served document', () => {
  const builder = { toJSON: () => document };
  const inputs = {
    builder,
    promise: Promise.resolve(document),
    function: () => document,
    async: async () => builder,
  };
  for (const [name, input] of Object.entries(inputs)) {
    it(`takes a document as ${name}, and transforms it`, async () => {
      const { get } = site({ document: input, transforms: [(built) => ({ ...built, 'x-done': true })] });
      expect(JSON.parse((await get()).body)).to.eql({ ...document, 'x-done': true });
    });
  }

  it('builds once for requests that arrive together or later', async () => {
    let builds = 0;
    const { get } = site({ document: () => setImmediate({ ...document, 'x-build': ++builds }) });
    const replies = [...(await Promise.all([...PATHS, ...PATHS].map(get))), await get()];
    expect(replies.map(({ status }) => status)).to.eql(Array(7).fill(200));
    expect(builds).to.equal(1);
  });

  it('reports findings once, and still serves', async () => {
    const transforms = reporting(errorAt('/a', 'invalid-example', 'Bad.'), warningAt('/b', 'custom', 'Odd.'));
    const { get, findings } = site({ transforms });
    for (const path of PATHS) expect(await get(path)).to.include({ status: 200 });
    expect(brief(findings)).to.eql(['invalid-example /a', 'custom /b']);
  });

  it('serves although onFinding throws or rejects', async () => {
    for (const onFinding of [fail, async () => fail()]) {
      const { get } = site({ transforms: reporting(errorAt('', 'custom', 'Bad.')), onFinding });
      expect(await get()).to.include({ status: 200 });
    }
  });

  const cyclic = { ...document };
  cyclic['x-self'] = cyclic;
  const filterError = { ...errorAt('', 'internal-in-use', 'SECRET'), step: 'removeInternal' };
  const actions = [{ target: "$['x-secrets']", remove: true }];
  const overlay = { overlay: '1.0.0', info: document.info, actions };
  for (const [name, options, code] of [
    [
      'a strict overlay misses its target',
      { transforms: applyOverlay({ overlay, strict: true }) },
      'unmatched-name',
    ],
    ['a step throws', { transforms: fail }, 'step-failed'],
    ['a step is async', { transforms: async (input) => input }, 'step-failed'],
    ['a step returns nothing', { transforms: () => {} }, 'step-failed'],
    ['a filter reports an error', { transforms: reporting(filterError) }, 'internal-in-use'],
    ['the document is Swagger 2', { document: { swagger: '2.0', info: 'SECRET' } }, 'unsupported-version'],
    ['the document contains itself', { document: cyclic }, 'cyclic-document'],
    ['the function gives nothing', { document: () => {} }, 'not-openapi'],
    ['the function throws', { document: fail }, 'module-failed'],
    ['the builder throws', { document: { toJSON: fail } }, 'module-failed'],
    [
      'the result cannot be written',
      { transforms: (input) => ({ ...input, a: { toJSON: fail } }) },
      'module-failed',
    ],
  ]) {
    it(`gives a bare 500 when ${name}`, async () => {
      const { get, findings } = site(options);
      for (const path of PATHS)
        expect(await get(path)).to.eql({ status: 500, body: 'Internal Server Error\n' });
      expect(findings[0].code).to.equal(code);
    });
  }

  it('tries a failed build again on the next request', async () => {
    let builds = 0;
    const { get } = site({ document: async () => (++builds === 1 ? fail() : document) });
    const together = await Promise.all(PATHS.map(get));
    expect([...together, await get(), await get()].map(({ status }) => status)).to.eql([
      500, 500, 500, 200, 200,
    ]);
    expect(builds).to.equal(2);
  });

  it('builds for each request with debug, despite warnings', async () => {
    let builds = 0;
    const transforms = reporting(warningAt('', 'custom', 'Odd.'));
    const { get } = site({ debug: true, transforms, document: () => ({ ...document, 'x-build': ++builds }) });
    expect([await get(), await get()].map(({ body }) => JSON.parse(body)['x-build'])).to.eql([1, 2]);
  });

  it('lists every error with debug', async () => {
    const errors = Array.from({ length: 50 }, (_, index) => errorAt(`/${index}`, 'custom', 'A fault.'));
    const { status, body } = await site({ debug: true, transforms: reporting(...errors) }).get('/docs');
    expect([status, body.match(/A fault/g).length]).to.eql([500, 50]);
    expect((await site({ debug: true, document: fail }).get()).body).to.include('SECRET');
  });

  it('says to compile a documentation', async () => {
    const documentation = { identifier: 'shop', version: '1', openapi: '3.1.0', parts: [] };
    const { status, body } = await site({ debug: true, document: documentation }).get();
    expect(status).to.equal(500);
    expect(body).to.include('compile(documentation)');
  });

  it('refuses wrong options at once', () => {
    const findings = thrownFindings(() =>
      createFetchHandler({ transform: [], transforms: [false], debug: 'false' }),
    );
    expect(brief(findings)).to.eql([
      'unknown-option /transform',
      'invalid-option /document',
      'invalid-option /transforms',
      'invalid-option /debug',
    ]);
    expect(findings[0].hint).to.equal('Did you mean "transforms"?');
  });
});
