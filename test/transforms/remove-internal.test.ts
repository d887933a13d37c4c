import { expect } from 'chai';
import { run } from '../../src/pipeline/run.js';
import { removeInternal } from '../../transforms/remove-internal.js';
import { brief, documentWith } from '../support/documents.js';

describe('removeInternal', () => {
  it('keeps an object in its public place when the same object is in an internal one too', () => {
    const id = { type: 'string' };
    const User = {
      required: ['id'],
      properties: { id, legacyId: { allOf: [id], 'x-internal': true } },
      examples: [{ id: 'a', legacyId: 'b' }],
    };
    const { components } = removeInternal()(documentWith({ components: { schemas: { User } } }));
    expect(components.schemas.User).to.deep.equal({
      required: ['id'],
      properties: { id },
      examples: [{ id: 'a' }],
    });
  });

  it('takes a value in another case or among commas as internal, and warns', () => {
    const audiences = { a: 'staff', b: 'Staff', c: 'ops, staff', d: ['STAFF'], e: 'non-staff' };
    const paths = Object.entries(audiences).map(([name, value]) => [`/${name}`, { get: { 'x-for': value } }]);
    const input = documentWith({ paths: Object.fromEntries(paths) });
    const { document, findings } = run(input, removeInternal({ flag: 'x-for', values: ['staff'] }));
    expect(document.paths).to.have.keys('/e');
    expect(brief(findings)).to.deep.equal(
      [...'bcd'].map((name) => `malformed-document /paths/~1${name}/get/x-for`),
    );
  });

  it('shares what it leaves alone', () => {
    const input = documentWith({ paths: { '/a': { get: {} }, '/b': { 'x-internal': true } } });
    expect(removeInternal()(input).paths['/a']).to.equal(input.paths['/a']);
  });

  it('warns of a flag that it cannot honour', () => {
    const { findings } = run(documentWith({ paths: { 'x-internal': true } }), removeInternal());
    expect(brief(findings)).to.deep.equal(['internal-in-use /paths']);
  });

  it('points its warnings at x-webhooks where they are written', () => {
    const added = { post: { responses: { 200: { description: 'OK', 'x-internal': true } } } };
    const { findings } = run(documentWith({ 'x-webhooks': { added } }, '3.0'), removeInternal());
    expect(brief(findings)).to.deep.equal(['internal-in-use /x-webhooks/added/post/responses']);
  });

  it('warns of a flag that looks misspelt', () => {
    const input = documentWith({ paths: { '/a': { 'x-internal': true } } });
    const hints = (flag) => run(input, removeInternal({ flag })).findings.map(({ hint }) => hint);
    for (const flag of ['internal', 'x-internl'])
      expect(hints(flag)).to.deep.equal(['Did you mean "x-internal"?']);
    for (const flag of ['x-internal', 'x-beta']) expect(hints(flag)).to.deep.equal([]);
  });
});
