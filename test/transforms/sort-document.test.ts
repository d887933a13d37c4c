import { expect } from 'chai';
import { objectFrom } from '../../src/document/edit.js';
import { keysInOrder } from '../../src/document/notation.js';
import { rewriteNodes } from '../../src/document/walk.js';
import { parseDocument } from '../../src/io/read.js';
import { stringifyDocument } from '../../src/io/write.js';
import { sortDocument } from '../../transforms/sort-document.js';
import { documentWith, realDocuments } from '../support/documents.js';

describe('sortDocument', () => {
  it('orders statuses, which JavaScript cannot', () => {
    const responses = objectFrom(
      ['default', '404', '2XX', '200'].map((status) => [status, { description: '' }]),
    );
    const { paths } = sortDocument()(documentWith({ paths: { '/a': { get: { responses } } } }));
    expect(keysInOrder(paths['/a'].get.responses)).to.deep.equal(['200', '2XX', '404', 'default']);
  });

  it('gives a shuffled document the same text, and changes no value', () => {
    for (const { name, document } of realDocuments().slice(0, 25)) {
      const shuffled = rewriteNodes(document, { any: (node) => objectFrom(Object.entries(node).reverse()) });
      const sorted = sortDocument({ tags: false })(shuffled);
      expect(JSON.stringify(sorted), name).to.equal(JSON.stringify(sortDocument({ tags: false })(document)));
      expect(sorted, name).to.deep.equal(document);
    }
  });

  it('is honoured by a writer that keeps the source text', () => {
    const head = "openapi: 3.1.0\ninfo:\n  title: Test\n  version: '1'\npaths:\n";
    const source = parseDocument(`${head}  /b: {}\n  /a: {}\n`);
    expect(stringifyDocument(sortDocument()(source.document), { like: source })).to.equal(
      `${head}  /a: {}\n  /b: {}\n`,
    );
  });
});
