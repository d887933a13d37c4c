import { expect } from 'chai';
import { errorAt, warningAt } from '../../src/pipeline/findings.js';
import { formatReport } from '../../src/report/index.js';
import { asFile, useChromium } from './chromium.js';
import { auditResult, HOSTILE, hostileReport } from './reports.js';

describe('reports in a browser', () => {
  const open = useChromium();
  const openReport = async (result, options, context) =>
    open(asFile(await formatReport(result, 'html', options)), context);
  const gaps = (length) =>
    Array.from({ length }, (_, index) => errorAt(`/schemas/Thing${index}`, 'missing-example', 'No example.'));

  it('draws coverage bars, and asks for nothing', async () => {
    const { page, outside, errors } = await openReport(auditResult(gaps(1)));
    const bars = await page.$$eval('progress', (all) => all.map((bar) => `${bar.ariaLabel} ${bar.value}`));
    expect(bars).to.eql(['schemas 100', 'bodies 50', 'Orders 50']);
    expect([...outside, ...errors]).to.eql([]);
  });

  it('searches all of thousands of findings, and shows them in batches', async () => {
    const external = warningAt('/paths', 'unchecked-example', '"A&B" is external.');
    const { page } = await openReport(auditResult([...gaps(5000), external]));
    const items = page.locator('#findings > li');
    expect(await items.count()).to.equal(200);
    await page.getByText('Show more').click();
    expect(await items.count()).to.equal(400);
    await page.getByRole('searchbox').fill('thing4999 EXAMPLE');
    expect(await items.allTextContents()).to.have.length(1);
    expect(await page.getByRole('status').textContent()).to.equal('1 of 5001');
    await page.getByRole('searchbox').clear();
    await page.getByRole('combobox').selectOption('unchecked-example (1 warning)');
    expect(await items.textContent()).to.include('"A&B" is external.');
    await page.getByRole('searchbox').fill('"a&b"');
    expect(await items.count()).to.equal(1);
  });

  it('lists every finding without scripts', async () => {
    const { page } = await openReport(auditResult(gaps(300)), {}, { javaScriptEnabled: false });
    expect(await page.locator('li:visible').count()).to.equal(300);
  });

  it("shows a document's markup as text", async () => {
    const { page } = await openReport(...hostileReport(HOSTILE));
    expect(await page.textContent('h1')).to.include('<script>globalThis.ran = true</script>');
    expect(await page.evaluate('[globalThis.ran, document.images.length]')).to.eql([undefined, 0]);
  });

  it('writes JUnit that an XML parser reads', async () => {
    const [result, options] = hostileReport(HOSTILE);
    const { page } = await open('about:blank');
    const elements = await page.evaluate(
      (xml) =>
        [...new DOMParser().parseFromString(xml, 'text/xml').querySelectorAll('*')].map((e) => e.tagName),
      await formatReport(result, 'junit', options),
    );
    expect(elements.join(' ')).to.equal(
      'testsuites testsuite testcase failure testcase failure testsuite testcase system-out',
    );
  });
});
