import { text } from 'node:stream/consumers';
import { expect } from 'chai';
import { createHandler } from '../../src/serve/index.js';
import { standalonePage } from '../../src/serve/page.js';
import { useServers } from '../serve/servers.js';
import { documentWith } from '../support/documents.js';
import { asFile, useChromium } from './chromium.js';
import { HOSTILE } from './reports.js';

const returning = (content, fields) => ({ ...fields, responses: { 200: { description: 'OK', content } } });
const json = (schema) => ({ 'application/json': { schema } });

describe('the documentation page', () => {
  const open = useChromium();
  const serve = useServers();

  async function show(document, options) {
    const opened = await open(asFile(await standalonePage(document)), options);
    await opened.page.locator('h1').first().waitFor();
    return { ...opened, text: await opened.page.innerText('body') };
  }

  it('shows what 3.2 added, and downloads the original', async () => {
    const content = { 'application/json': { examples: { one: { dataValue: { fromData: 1 } } } } };
    const stream = { 'application/jsonl': { itemSchema: { properties: { streamed: { type: 'string' } } } } };
    const item = {
      query: returning(stream, { tags: ['Files'], summary: 'Find files' }),
      additionalOperations: { COPY: returning(content, { tags: ['Files'], summary: 'Copy a file' }) },
    };
    const tags = [
      { name: 'Storage', kind: 'nav' },
      { name: 'Files', parent: 'Storage' },
    ];
    const document = documentWith(
      {
        tags,
        paths: { '/files': item, '/health': { get: { summary: 'Untagged' } } },
        webhooks: { ping: { post: { summary: 'Hooked' } } },
      },
      '3.2',
    );
    const { page, text: shown } = await show(document);
    expect(await page.textContent('.menu-content')).to.match(
      /Storage.*Files.*query.*Find files.*COPY.*Copy a file.*Other.*Hooked.*Untagged/i,
    );
    expect(shown).to.include('"streamed"').and.include('"fromData"');
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('link', { name: 'Download' }).click(),
    ]);
    expect(JSON.parse(await text(await download.createReadStream()))).to.eql(document);
  });

  it('shows the rest when Redoc cannot follow a reference or read a code sample', async () => {
    const refs = ['#user', '#/components/schemas/Loop', '#/nowhere', 'other.yaml'];
    const schema = { properties: Object.fromEntries(refs.map(($ref, index) => [`p${index}`, { $ref }])) };
    const schemas = { User: { $anchor: 'user', example: 'anchored' }, Loop: { $ref: refs[1] } };
    const get = returning(json(schema), { 'x-code-samples': [{ language: 'curl', code: 'curl' }] });
    const { text: shown, errors } = await show(
      documentWith({ paths: { '/a': { get } }, components: { schemas } }),
    );
    expect(shown).to.include('"anchored"').and.include('"p3"');
    expect(errors).to.eql([]);
  });

  it('shows the rest when a text, a list or a sample is still a reference to a file', async () => {
    const ref = ($ref) => ({ $ref });
    const schema = {
      description: ref('a.md'),
      enum: ref('a.yaml'),
      required: ref('a.yaml'),
      example: ref('a.json'),
    };
    const samples = [ref('a.yaml'), { lang: 'Shell', source: ref('a.sh') }];
    const get = returning(json(schema), {
      summary: 'Listed',
      description: ref('#/x-text'),
      tags: ref('a.yaml'),
      'x-codeSamples': samples,
    });
    const info = { title: 'A', version: '1', description: ref('intro.md'), contact: ref('a.yaml') };
    const paths = { '/a': { get, put: ref('put.yaml') } };
    const { text: shown, errors } = await show(
      documentWith({ info, tags: [ref('a.yaml')], paths, 'x-text': 'Local words' }),
    );
    expect(shown).to.include('Listed').and.include('Local words').and.include('intro.md cannot be followed');
    expect(errors).to.eql([]);
  });

  // The policy and the sanitiser must each be enough.
  for (const bypassCSP of [false, true]) {
    it(`runs no markup as script, ${bypassCSP ? 'even without' : 'under'} its policy`, async () => {
      const description = `${HOSTILE}\n\n<img src="x" onerror="globalThis.ran = true"> [link](javascript:globalThis.ran=true)`;
      const get = returning(json({ description, example: { [HOSTILE]: HOSTILE } }), {
        summary: HOSTILE,
        description,
      });
      const info = { title: HOSTILE, version: '1', description };
      const { page } = await show(documentWith({ info, paths: { '/a': { get } } }), { bypassCSP });
      expect(await page.textContent('h1')).to.include('<script>');
      expect(await page.locator('[onerror], [href^="javascript"]').count()).to.equal(0);
      expect(await page.evaluate('globalThis.ran')).to.equal(undefined);
    });
  }

  it("asks another server for the author's logo, and for nothing else", async () => {
    const { origin } = await serve((_, response) => response.end());
    const info = {
      title: 'A',
      version: '1',
      description: `![](${origin}/other.png)`,
      'x-logo': { url: `${origin}/a;b.png` },
    };
    const { page, outside } = await show(documentWith({ info }));
    await page.waitForFunction('[...document.images].every((image) => image.complete)');
    expect([...new Set(outside)]).to.eql([`${origin}/a;b.png`]);
  });

  it("works under a prefix, and in spite of the application's own policy", async () => {
    const handler = createHandler({ document: documentWith(), basePath: '/api' });
    const { origin } = await serve((request, response) =>
      handler(request, response.setHeader('Content-Security-Policy', "default-src 'self'")),
    );
    const { page } = await open(`${origin}/api`);
    expect(await page.getByRole('link', { name: 'YAML' }).evaluate((link) => link.href)).to.equal(
      `${origin}/api/openapi.yaml`,
    );
  });
});
