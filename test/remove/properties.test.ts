import { expect } from 'chai';
import fc from 'fast-check';
import { operationLabel, requiresCredentials } from '../../src/document/operation-site.js';
import { run } from '../../src/pipeline/run.js';
import { listOperations } from '../../src/references/operations.js';
import * as publishing from '../../transforms/index.js';
import { anyVersion, arbitraryDocument } from './arbitrary-documents.js';

const { filterOperations, mergeDocuments, operationIds, pruneComponents, removeInternal, sortDocument } =
  publishing;
const documents = anyVersion.chain((version) => arbitraryDocument(version));
const check = (arbitrary, holds) =>
  fc.assert(fc.property(arbitrary, holds), { seed: 1, numRuns: 30, endOnFailure: true });
const offered = (document) =>
  listOperations(document).filter(({ kind }) => kind === 'path' || kind === 'webhook');

describe('publishing, for any document', () => {
  it('leaves no flag, and no name or value of an internal property', () => {
    check(documents, (document) => {
      expect(JSON.stringify(removeInternal()(document))).not.to.match(/x-internal|secret|classified/);
    });
  });

  it('lets no operation look more public than it is', () => {
    const open = (document) =>
      offered(document)
        .filter(({ operation }) => !requiresCredentials(document, operation))
        .map(operationLabel);
    check(documents, (document) => {
      expect(open(document)).to.include.members(open(removeInternal()(document)));
    });
  });

  it('keeps exactly the operations that a filter selects', () => {
    check(documents, (document) => {
      const wanted = offered(document).filter(
        ({ operation, path }) => operation.tags?.includes('Pets') && path !== '/cats',
      );
      const filtered = filterOperations({ only: { tags: ['Pets'] }, except: { paths: ['/cats'] } })(document);
      expect(offered(filtered).map(operationLabel)).to.deep.equal(wanted.map(operationLabel));
    });
  });

  it('keeps the credentials of every operation that it merges', () => {
    const credentials = (document) =>
      offered(document).map((site) => [
        operationLabel(site),
        (site.operation.security ?? document.security).map((requirement) =>
          Object.keys(requirement).map((name) => document.components.securitySchemes[name]),
        ),
      ]);
    const pairs = anyVersion.chain((version) =>
      fc.tuple(arbitraryDocument(version), arbitraryDocument(version, 'other')),
    );
    check(pairs, ([input, other]) => {
      const merged = mergeDocuments({ documents: [other] })(input);
      expect(credentials(merged)).to.have.deep.members([...credentials(input), ...credentials(other)]);
    });
  });

  it('gives every operation an id of its own', () => {
    check(documents, (document) => {
      const sites = listOperations(operationIds({ template: '{tag}' })(document));
      const ids = sites
        .filter(({ kind }) => kind !== 'component')
        .map(({ operation }) => operation.operationId);
      expect(new Set(ids.filter(Boolean)).size).to.equal(ids.length);
    });
  });

  it('survives a wrong value in any place', () => {
    const spoil = ([document, place, wrong]) => {
      let count = 0;
      return JSON.parse(JSON.stringify(document), (key, value) =>
        key !== '' && key !== 'openapi' && count++ % 23 === place ? wrong : value,
      );
    };
    const spoiled = fc
      .tuple(documents, fc.nat(22), fc.constantFrom(null, [], {}, 'text', 7, [null], true))
      .map(spoil);
    check(spoiled, (document) => {
      const transforms = [
        mergeDocuments({ documents: [{ ...document, security: [] }] }),
        removeInternal(),
        filterOperations({ only: { methods: ['get'] } }),
        operationIds({ overwrite: true }),
        pruneComponents(),
        sortDocument(),
      ];
      for (const transform of transforms) {
        expect(run(document, transform).findings.filter(({ code }) => code === 'step-failed')).to.deep.equal(
          [],
        );
      }
    });
  });
});
