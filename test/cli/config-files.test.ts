import { resolve } from 'node:path';
import { expect } from 'chai';
import { fillInFiles } from '../../src/cli/config/files.js';
import { createFiles, refusalOf, useScratchFolder } from '../io/helpers.js';

const fill = (value, more = {}) =>
  fillInFiles(value, '', resolve('.'), { roots: ['.'], sources: new Map(), findings: [], ...more });
const file = ($file) => ({ $file });

describe('$file', () => {
  useScratchFolder();

  it('reads JSON and YAML as data, and other files as text', async () => {
    const markdown = '# Kilns\n\nFire: carefully.\n';
    createFiles({
      'a.md': markdown,
      'a.yaml': '# c\na: 1',
      Order: '{ "a": 1 }',
      NOTICE: '# Mine\nWords',
      'a.overlay': 'a: 1',
    });
    const given = ['a.md', 'a.yaml', 'Order', 'NOTICE'].map(file);
    expect(await fill(given)).to.deep.equal([markdown, { a: 1 }, { a: 1 }, '# Mine\nWords']);
    expect(await fill({ applyOverlay: { overlay: file('a.overlay') } })).to.deep.equal({
      applyOverlay: { overlay: { a: 1 } },
    });
  });

  it('refuses hidden text', async () => {
    createFiles({ '.env': 'KEY=1', '.git/a.md': 'Words' });
    for (const path of ['.env', '.git/a.md'])
      expect((await refusalOf(() => fill(file(path))))[0].code).to.equal('ref-outside-root');
  });

  it("takes an earlier job's result in place of its file, in a folder too", async () => {
    createFiles({ 'out/a.yaml': 'stale: true', 'out/b.yaml': 'b: 1' });
    const built = new Map(['out/a.yaml', 'new/c.json'].map((path) => [resolve(path), { fresh: true }]));
    expect(await fill(['out/a.yaml', 'out', 'new'].map(file), { built })).to.deep.equal([
      { fresh: true },
      { a: { fresh: true }, b: { b: 1 } },
      { c: { fresh: true } },
    ]);
  });
});
