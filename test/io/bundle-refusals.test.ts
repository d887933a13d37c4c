import { symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { readDocument } from '../../src/io/read.js';
import { positionOf } from '../../src/pipeline/findings.js';
import { createFiles, HEAD, lines, refusalOf, useScratchFolder } from './helpers.js';

const referringTo = (...refs: string[]) =>
  HEAD + lines('components:', '  schemas:', ...refs.map((ref, index) => `    S${index}: { $ref: '${ref}' }`));

async function problemsOf(path: string, root?: string) {
  const findings = await refusalOf(() => readDocument(path, { root }));
  return findings.map((finding) => `${positionOf(finding)} ${finding.code}`);
}

describe('references that cannot be bundled', () => {
  useScratchFolder();

  it('reports them all, where they are written', async () => {
    createFiles({
      'api.yaml': referringTo(
        'missing.yaml',
        'a.yaml#/nothing',
        'broken.yaml',
        'a.yaml',
        'text.txt',
        'loop.yaml',
      ),
      'a.yaml': 'items:\n  $ref: sub',
      'sub/keep': '',
      'broken.yaml': 'a: 1\na: 2',
      'text.txt': 'just words',
      'loop.yaml': '$ref: pool.yaml',
      'pool.yaml': '$ref: loop.yaml',
    });
    expect(await problemsOf('api.yaml')).to.deep.equal([
      'api.yaml:5:11 unreadable-file',
      'api.yaml:6:11 dangling-ref',
      'broken.yaml:2:1 duplicate-key',
      'a.yaml:2:3 unreadable-file',
      'api.yaml:9:11 dangling-ref',
      'loop.yaml:1:1 ref-loop',
    ]);
  });

  it('reports a loop through the main file', async () => {
    createFiles({ 'api.yaml': referringTo('a.yaml'), 'a.yaml': "$ref: 'api.yaml#/components/schemas/S0'" });
    expect(await problemsOf('api.yaml')).to.deep.equal(['api.yaml:5:11 ref-loop']);
  });

  it('refuses every way out of the root, whether or not the file exists', async () => {
    createFiles({ '../outside.yaml': 'type: string', '../project2/a.yaml': '{}' });
    symlinkSync('../outside.yaml', 'link.yaml');
    symlinkSync('..', 'up');
    const absolute = resolve('../outside.yaml');
    const ways = [
      '../outside.yaml',
      '%2e%2e/outside.yaml',
      absolute,
      pathToFileURL(absolute).href,
      'link.yaml',
      'up/outside.yaml',
      'up/none.yaml',
      '../project2/a.yaml',
    ];
    createFiles({ 'api.yaml': referringTo(...ways) });
    expect(await problemsOf('api.yaml')).to.deep.equal(
      ways.map((_, index) => `api.yaml:${index + 5}:11 ref-outside-root`),
    );
  });

  it('reads what a wider root takes in', async () => {
    createFiles({ '../shared/a.yaml': 'type: string', 'api.yaml': referringTo('../shared/a.yaml') });
    for (const root of ['..', ['.', '../shared']]) {
      expect((await readDocument('api.yaml', { root })).document.components?.schemas?.S0).to.deep.equal({
        type: 'string',
      });
    }
  });

  it('gives a document outside the root its own folder, unless a link leads there', async () => {
    createFiles({
      '../other/api.yaml': referringTo('a.yaml', '../b.yaml'),
      '../other/a.yaml': '{}',
      '../b.yaml': '{}',
    });
    symlinkSync('../other', 'linked');
    expect(await problemsOf('../other/api.yaml')).to.deep.equal(['../other/api.yaml:6:11 ref-outside-root']);
    expect(await problemsOf('linked/api.yaml')).to.have.length(2);
  });

  it('stops inlining that doubles with each file', async () => {
    for (let level = 0; level < 30; level++) {
      const next = { $ref: `${level + 1}.json` };
      createFiles({
        [`${level}.json`]: { summary: 'x'.repeat(10_000), get: { callbacks: { c: { a: next, b: next } } } },
      });
    }
    createFiles({ '30.json': {}, 'api.yaml': `${HEAD}paths: { /a: { $ref: 0.json } }` });
    expect((await refusalOf(() => readDocument('api.yaml')))[0].message).to.contain(
      'or 16 million characters',
    );
  });

  it('warns of a reference where OpenAPI allows none', async () => {
    createFiles({ 'api.yaml': lines('openapi: 3.1.0', 'info:', '  description:', '    $ref: intro.md') });
    expect((await readDocument('api.yaml')).findings[0]).to.include({ severity: 'warning', line: 4 });
  });

  it('does not overwrite components of the wrong shape', async () => {
    createFiles({
      'api.yaml': HEAD + lines('components: []', 'paths: { /a: { parameters: [$ref: p.yaml] } }'),
      'p.yaml': '{}',
    });
    expect(await problemsOf('api.yaml')).to.deep.equal(['api.yaml:3:1 malformed-document']);
  });
});
