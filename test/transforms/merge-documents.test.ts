import { expect } from 'chai';
import { run } from '../../src/pipeline/run.js';
import { mergeDocuments } from '../../transforms/merge-documents.js';
import { brief, documentWith, thrownFindings } from '../support/documents.js';

const withSchemas = (schemas, fields) => documentWith({ components: { schemas }, ...fields });
const merge = (host, ...documents) => mergeDocuments({ documents })(host);
const findingsOf = (host, ...documents) => run(host, mergeDocuments({ documents })).findings;
const withPath = (item, fields) => documentWith({ paths: { '/u': item }, ...fields });

describe('mergeDocuments', () => {
  it('refuses what is no list of documents', () => {
    const faults = (documents) => brief(thrownFindings(() => mergeDocuments({ documents })));
    expect(faults(documentWith())).to.deep.equal(['invalid-option /documents']);
    expect(faults([{ swagger: '2.0' }])).to.deep.equal(['unsupported-version /documents/0/swagger']);
  });

  it('stores a renamed component once for all the documents that have it', () => {
    const [text, number, flag] = ['string', 'number', 'boolean'].map((type) => withSchemas({ Id: { type } }));
    expect(merge(text, number, flag, number).components.schemas).to.deep.equal({
      Id: { type: 'string' },
      Id2: { type: 'number' },
      Id3: { type: 'boolean' },
    });
  });

  it('does not rename a component to a name that its own document uses', () => {
    const { schemas } = merge(withSchemas({ Id: true }), withSchemas({ Id: false, Id2: {} })).components;
    expect(schemas).to.deep.equal({ Id: true, Id3: false, Id2: {} });
  });

  it('fails where two different schemas claim one anchor or $id', () => {
    for (const address of [{ $anchor: 'id' }, { $id: 'https://example.com/id' }]) {
      const findings = thrownFindings(() => merge(withSchemas({ A: address }), withSchemas({ B: address })));
      expect(brief(findings)).to.deep.equal(['merge-conflict /components/schemas/A']);
    }
  });

  it("makes references by a document's $self local", () => {
    const $self = 'https://example.com/api';
    const guest = withSchemas(
      { A: {}, B: { $ref: `${$self}#/components/schemas/A` } },
      { openapi: '3.2.0', $self },
    );
    expect(merge(documentWith({}, '3.2'), guest).components.schemas.B.$ref).to.equal(
      '#/components/schemas/A',
    );
  });

  it('fails rather than lose what a malformed part holds', () => {
    const findings = thrownFindings(() => merge(documentWith({ paths: ['/a'] }), documentWith()));
    expect(brief(findings)).to.deep.equal(['merge-conflict /paths']);
  });

  it('moves the extensions in which two path items differ down to their operations', () => {
    const guest = withPath({ 'x-team': 'a', 'x-internal': true, delete: {} });
    const merged = merge(withPath({ 'x-team': 'a', 'x-cost': 1, get: {}, put: { 'x-cost': 2 } }), guest);
    expect(merged.paths['/u']).to.deep.equal({
      'x-team': 'a',
      get: { 'x-cost': 1 },
      put: { 'x-cost': 2 },
      delete: { 'x-internal': true },
    });
    expect(merge(merged, guest)).to.equal(merged);
  });

  it('locates a clash in the other document', () => {
    const [clash] = findingsOf(withPath({ get: {} }), withPath({ get: { summary: 'Other' } }));
    expect(clash).to.include({ code: 'merge-conflict', option: '/documents/0/paths/~1u/get' });
  });

  it('warns of tags that end up outside the groups', () => {
    const grouped = withPath({ get: { tags: ['a'] } }, { 'x-tagGroups': [{ name: 'G', tags: ['a'] }] });
    const plain = withPath({ put: { tags: ['a', 'b'] } });
    for (const findings of [findingsOf(grouped, plain), findingsOf(plain, grouped)]) {
      expect(brief(findings)).to.deep.equal(['ungrouped-tag /x-tagGroups']);
    }
  });

  it('warns of a dangling reference that another document captures', () => {
    const user = withSchemas({ A: { $ref: '#/components/schemas/User' }, B: { $ref: '#/nowhere' } });
    const owner = withSchemas({ User: {} });
    for (const findings of [findingsOf(owner, user), findingsOf(user, owner)]) {
      expect(brief(findings)).to.deep.equal(['dangling-ref /components/schemas/A/$ref']);
    }
  });
});
