/** Any chain of built-in transforms keeps a valid document valid, with every reference resolving. */
import { expect } from 'chai';
import fc from 'fast-check';
import { deepFreeze } from '../../src/document/json.js';
import { valueAt } from '../../src/document/pointer.js';
import { versionOf } from '../../src/document/version.js';
import { overlayBetween } from '../../src/overlay/emit.js';
import { run } from '../../src/pipeline/run.js';
import { listDanglingReferences } from '../../src/references/list.js';
import { validate } from '../../src/validate/validate.js';
import * as transforms from '../../transforms/index.js';
import { anyVersion, arbitraryDocument, TAGS } from '../remove/arbitrary-documents.js';
import { realDocuments } from '../support/documents.js';

const BUILT_IN = { ...transforms };

const selector = fc.oneof(
  fc.record({ tags: fc.subarray(TAGS, { minLength: 1 }) }),
  fc.record({ methods: fc.constantFrom(['get'], ['post']) }),
  fc.record({ paths: fc.subarray(['/first', '/pets/**', '/cats', '/dogs'], { minLength: 1 }) }),
  fc.record({ secured: fc.boolean() }),
);

const OPTIONS = {
  defaultSecurity: fc.record({
    schemes: fc.constant({ jwt: { type: 'http', scheme: 'bearer' } }),
    placement: fc.constantFrom('root', 'operations'),
    overwrite: fc.boolean(),
  }),
  errorResponses: fc.record({ preset: fc.constantFrom('problemDetails', 'jsonApi', 'simpleErrors') }),
  injectExamples: fc.constant({ schemas: { User: { id: 7 } } }),
  generateExamples: fc.constant({}),
  tagGroups: fc.constant({ groups: [{ name: 'Everything', tags: ['*'] }] }),
  convertVersion: fc.record({ to: anyVersion }),
  filterOperations: fc.oneof(fc.record({ only: selector }), fc.record({ except: selector })),
  removeInternal: fc.constant({}),
  pruneComponents: fc.record({ keep: fc.subarray(['User']) }),
  operationIds: fc.record({ template: fc.constantFrom('{method}{Path}', '{tag}'), overwrite: fc.boolean() }),
  sortDocument: fc.record({ paths: fc.boolean(), fields: fc.boolean() }),
  repairExamples: fc.record({ all: fc.boolean() }),
  renameComponents: fc.record({ sanitize: fc.constant(true), case: fc.constantFrom('kebab', 'snake') }),
  renameMediaTypes: fc.constant({ names: { 'application/json': 'application/vnd.shop+json' } }),
  pinDiscriminators: fc.constant({}),
  commonParameters: fc.constant({
    parameters: [{ name: 'Tenant', in: 'header', schema: { type: 'string' } }],
  }),
  responseHeaders: fc.constant({ headers: { 'Retry-After': { schema: { type: 'integer' } } } }),
  applyOverlay: fc.constant({
    overlay: {
      overlay: '1.1.0',
      info: { title: 'Polish', version: '1' },
      actions: [{ target: '$.paths.*.get', update: { summary: 'Reads' } }],
    },
  }),
  mergeDocuments: anyVersion.chain((version) =>
    fc.record({ documents: fc.tuple(arbitraryDocument(version, 'other')) }),
  ),
};

const chains = fc.array(
  fc.oneof(...Object.entries(OPTIONS).map(([name, options]) => fc.tuple(fc.constant(name), options))),
  { minLength: 2, maxLength: 6 },
);

/** What dangles, by oasmith's own reference graph and, so that it cannot vouch for itself, by the text. */
function dangling(document) {
  const written = [...JSON.stringify(document).matchAll(/"\$ref":"#(\/[^"]*)"/g)].map(
    ([, pointer]) => pointer,
  );
  return [
    ...listDanglingReferences(document).map(({ text }) => text),
    ...written.filter((pointer) => valueAt(document, decodeURIComponent(pointer)) === undefined),
  ];
}

async function checkChain(input, chain) {
  let document = input;
  for (const [name, options] of chain) {
    const transform = BUILT_IN[name](options);
    const result = run(document, transform);
    const errors = result.findings.filter(({ severity }) => severity === 'error');
    expect(
      errors.map(({ code }) => code),
      name,
    ).not.to.include('step-failed');
    // A build stops at an error, such as merging another version, so that step's result is never seen.
    if (errors.length > 0) continue;
    document = deepFreeze(result.document);
    expect(await validate(document), `${name} in ${versionOf(document)}`).to.deep.equal([]);
    expect(dangling(document), name).to.deep.equal([]);
    expect(run(document, transform).document, `${name}, a second time`).to.equal(document);
  }
  const overlay = overlayBetween(input, document, { title: 'The chain' });
  expect(transforms.applyOverlay({ overlay, strict: true })(input), 'the replay').to.deep.equal(document);
}

describe('chains of built-in transforms', () => {
  const check = (documents, numRuns) =>
    fc.assert(fc.asyncProperty(documents, chains, checkChain), { seed: 1, numRuns, endOnFailure: true });

  it('are drawn from every built-in transform', () => {
    expect(Object.keys(OPTIONS)).to.have.members(
      Object.keys(transforms).filter((name) => BUILT_IN[name].optionsSchema),
    );
  });

  it('keep generated documents sound, and can be replayed as an overlay', () =>
    check(
      anyVersion.chain((version) => arbitraryDocument(version)),
      40,
    ));

  it('keep real documents sound, and can be replayed as an overlay', async () => {
    const sound = [];
    for (const { document } of realDocuments()) {
      const isUsable = JSON.stringify(document).length < 20_000 && dangling(document).length === 0;
      if (isUsable && (await validate(document)).length === 0) sound.push(deepFreeze(document));
    }
    await check(fc.constantFrom(...sound), 20);
  });
});
