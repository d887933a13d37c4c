import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { startCommand, startPreview } from '../serve/preview-process.js';
import { ROOT } from '../support/documents.js';
import { createProject } from '../support/project.js';
import { useChromium } from './chromium.js';

describe('the shop in a browser', () => {
  const open = useChromium();
  const folder = join(createProject(), 'shop');
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  let preview = null;

  before(async () => {
    for (const name of ['shop', 'shared'])
      cpSync(join(ROOT, 'examples', name), join(folder, '..', name), { recursive: true });
    preview = await startPreview(folder);
  });
  after(() => preview?.stop());

  async function expectFinishedShop({ page, outside, errors }) {
    for (const group of ['Catalogue', 'Checkout'])
      await page.locator('.menu-content').getByText(group).waitFor();
    await page.locator('.redoc-json:visible', { hasText: 'kettle-steel' }).first().waitFor();
    await page
      .getByRole('button', { name: /^\s*401/ })
      .first()
      .waitFor();
    // Search needs a worker, which the policy must allow.
    await page.getByPlaceholder('Search').fill('order');
    await page.locator('[data-role="search:results"] li').first().waitFor();
    expect([...outside, ...errors]).to.eql([]);
  }

  it('shows groups, an injected example and an error response, and nothing leaves the machine', async () => {
    expect(read('openapi.yaml')).not.to.match(/kettle-steel|401|Catalogue/);
    await expectFinishedShop(await open(preview.ask.origin));
  });

  it('shows the same from the file that build writes', async () => {
    expect(await startCommand(folder, 'build', '-o', 'docs.html').exited).to.equal(0);
    await expectFinishedShop(await open(pathToFileURL(join(folder, 'docs.html')).href, { offline: true }));
  });

  it('links to the audit and the changes', async () => {
    const { page } = await open(preview.ask.origin);
    await page.getByRole('link', { name: 'Audit' }).click();
    await page.getByText('Coverage by tag').waitFor();
    await page.getByRole('link', { name: 'Changes' }).click();
    await page.getByText('/x-tagGroups').click();
    expect(await page.locator('pre:visible').textContent()).to.include('"name": "Catalogue"');
  });

  it('reloads on an edit, shows a broken one, and recovers', async () => {
    const { page } = await open(preview.ask.origin);
    const [source, money] = [read('openapi.yaml'), read('examples/Money.yaml')];
    const retitle = (title) => preview.save('openapi.yaml', source.replace(/title: .*/, `title: ${title}`));
    retitle('Edited');
    await page.getByRole('heading', { name: 'Edited' }).waitFor();
    retitle('[');
    await page.getByRole('alert').getByText('syntax-error').waitFor();
    retitle('Mended');
    await page.getByRole('heading', { name: 'Mended' }).waitFor();

    preview.save('examples/Money.yaml', '[]');
    await page.getByRole('alert').getByText('invalid-example').waitFor();
    await page.getByRole('heading', { name: 'Mended' }).waitFor();
    preview.save('examples/Money.yaml', money);
    await page.getByRole('alert').waitFor({ state: 'detached' });
  });
});
