import { expect } from 'chai';
import { forRedoc } from '../../src/serve/for-redoc.js';
import { documentWith } from '../support/documents.js';

describe('the groups of the docs page', () => {
  const tags = [
    { name: 'Storage', description: 'Kept' },
    { name: 'Files', parent: 'Storage' },
    { name: 'Guide' },
  ];
  const groupsOf = async (fields) =>
    (await forRedoc(documentWith({ tags, ...fields }, '3.2')))['x-tagGroups'];

  it('leave nothing out when the page adds them', async () => {
    for (const fields of [
      { paths: { '/a': { get: {} } } },
      { paths: { '/a': { query: {} } } },
      { webhooks: { a: { post: {} } } },
    ]) {
      expect(await groupsOf(fields)).to.eql([
        { name: 'Storage', tags: ['Storage', 'Files'] },
        { name: 'Other', tags: ['Guide', ''] },
      ]);
    }
  });

  it("stay as they are when they are the author's", async () => {
    const groups = [{ name: 'Storage', tags: ['Files'] }];
    expect(await groupsOf({ 'x-tagGroups': groups, paths: { '/a': { get: {} } } })).to.eql(groups);
  });
});
