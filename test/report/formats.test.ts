import { createRequire } from 'node:module';
import addFormats from 'ajv-formats';
import { expect } from 'chai';
import fc from 'fast-check';
import { errorAt, warningAt } from '../../src/pipeline/findings.js';
import { formatReport, REPORT_FORMATS } from '../../src/report/index.js';
import { auditResult, HOSTILE, hostileReport } from '../browser/reports.js';

const require = createRequire(import.meta.url);
// The official schema is written in draft 4, which the OpenAPI validator has an Ajv for.
const Ajv04 = createRequire(require.resolve('@seriousme/openapi-schema-validator'))('ajv-draft-04');
const SARIF_SCHEMA = require('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');

const invalid = {
  ...errorAt('/components/schemas/User/example', 'invalid-example', 'Expected 100%.', 'Quote it.'),
  ...{ file: 'specs/my api, v1.yaml', line: 12, column: 7 },
};
const unchecked = warningAt('/paths/~1a', 'unchecked-example', 'It is external.');
const result = auditResult([unchecked, invalid]);
const report = (format, audited = result) =>
  formatReport(audited, format, { file: 'api.ts', version: '1.2.3' });

describe('formatReport', () => {
  it('ends text with the coverage', async () => {
    expect((await report('text')).split('\n').slice(-5)).to.eql([
      'Findings: 1 error, 1 warning',
      'Baseline: 3 known, 1 fixed',
      'Examples: 4 valid, 1 invalid, 1 unchecked',
      'Example coverage: 83.3% (5 of 6)',
      '',
    ]);
  });

  it('prints JSON that parses to the result', async () => {
    const [hostile] = hostileReport(HOSTILE);
    expect(JSON.parse(await report('json', hostile))).to.eql(hostile);
  });

  it('prints a GitHub annotation for each finding', async () => {
    expect((await report('github')).split('\n').slice(0, 2)).to.eql([
      '::error file=specs/my api%2C v1.yaml,line=12,col=7,title=invalid-example::' +
        'Expected 100%25.%0AAt /components/schemas/User/example%0AHint: Quote it.',
      '::warning file=api.ts,title=unchecked-example::It is external.%0AAt /paths/~1a',
    ]);
  });

  it('locates SARIF results and links them to their rules', async () => {
    const [{ tool, results }] = JSON.parse(await report('sarif')).runs;
    expect(tool.driver.version).to.equal('1.2.3');
    expect(results.map(({ level, ruleIndex }) => `${level} ${tool.driver.rules[ruleIndex].id}`)).to.eql([
      'warning unchecked-example',
      'error invalid-example',
    ]);
    expect(results.map(({ locations }) => locations[0].physicalLocation)).to.eql([
      {
        artifactLocation: { uri: 'api.ts' },
        region: { startLine: 1, startColumn: 1, endLine: 1, endColumn: 2 },
      },
      {
        artifactLocation: { uri: 'specs/my%20api%2C%20v1.yaml' },
        region: { startLine: 12, startColumn: 7, endLine: 12, endColumn: 8 },
      },
    ]);
  });

  it('writes SARIF that fits the official schema', async () => {
    const fits = addFormats(new Ajv04({ strict: false, unicodeRegExp: false })).compile(SARIF_SCHEMA);
    const absolute = auditResult([
      { ...invalid, file: '/srv/[a] b/é|.yaml' },
      errorAt('', 'low-coverage', 'Low.'),
    ]);
    for (const [audited, options] of [[result], [auditResult([])], [absolute], hostileReport(HOSTILE)]) {
      fits(JSON.parse(await formatReport(audited, 'sarif', options)));
      expect(fits.errors).to.equal(null);
    }
    expect(fits({ version: '2.1.0', runs: [{}] })).to.equal(false);
  });

  it("escapes SARIF's placeholders and links", async () => {
    const sarif = JSON.parse(await report('sarif', auditResult([errorAt('', 'custom', '{0} [a](b)')])));
    expect(sarif.runs[0].results[0].message.text).to.equal('{{0}} \\[a\\](b)');
  });

  it('fails a JUnit case for an error, and not for a warning', async () => {
    const xml = await report('junit');
    expect(xml).to.include(
      '<testsuites name="Example audit: api.ts" tests="3" failures="1" errors="0" skipped="1">',
    );
    expect(xml.match(/<(failure|skipped) [^>]*>/g)).to.eql([
      '<failure type="invalid-example" message="Expected 100%.">',
      '<skipped message="It is external.">',
    ]);
  });

  it('lists coverage and findings in Markdown, up to the limit', async () => {
    const markdown = await formatReport(auditResult([invalid, invalid, invalid]), 'markdown', { limit: 1 });
    expect(markdown.split('\n')).to.include.members([
      '| schemas | 100% (4 of 4) |',
      '| Orders | 50% (1 of 2) |',
      '## invalid-example (3 errors)',
      '- At `specs/my api, v1.yaml:12:7` `/components/schemas/User/example`<br>Expected 100%.<br>Hint: Quote it.',
      '… and 2 more.',
    ]);
  });

  it('makes no markup, link or mention of text in Markdown', async () => {
    const message = '<b>*a*</b> ![x](https://a.example) www.a.example @team | `b` &amp;';
    expect(await report('markdown', auditResult([errorAt('/`<', 'custom', message)]))).to.include(
      '/\\`&lt;<br>&lt;b&gt;\\*a\\*&lt;/b&gt; !\\[x\\](https\\://a.example) www\\.a.example @&#8203;team \\| \\`b\\` &amp;amp;',
    );
  });

  const pieces = [
    '\n',
    '\r',
    '\x1b[2J',
    '\x9b',
    '\0',
    '::error::',
    '#',
    '##',
    '[',
    'vso[',
    '<i>',
    '"',
    ' ',
    '`',
  ];
  const texts = fc.array(fc.constantFrom(...pieces), { minLength: 1 }).map((parts) => parts.join(''));

  for (const format of REPORT_FORMATS) {
    it(`keeps any text as text in ${format}`, async () => {
      const render = (text) => formatReport(hostileReport(text)[0], format, hostileReport(text)[1]);
      const commandsIn = (output) => output.match(/^\s*::/gm)?.length;
      const harmless = await render('a');
      const isText = async (text) => {
        const output = await render(text);
        expect(output).not.to.match(/[^\P{Cc}\n]|##(vso)?\[/u);
        expect(commandsIn(output)).to.equal(commandsIn(harmless));
        expect(output.split('\n')).to.have.length(harmless.split('\n').length);
        if (['junit', 'markdown', 'html'].includes(format)) expect(output).not.to.include('<i>');
      };
      await fc.assert(fc.asyncProperty(texts, isText), { seed: 1, numRuns: 200, examples: [[HOSTILE]] });
    });
  }
});
