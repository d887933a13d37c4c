import { readFileSync } from 'node:fs';
import { join, win32 } from 'node:path';
import { expect } from 'chai';
import { audit } from 'oasmith';
import { errorAt, warningAt } from '../../src/pipeline/findings.js';
import { pathFromRoot } from '../../src/report/paths.js';
import { formatSarif } from '../../src/report/sarif.js';
import { oasmith } from '../support/cli.js';
import { documentWith } from '../support/documents.js';
import { createProject } from '../support/project.js';

const API = documentWith({
  components: { schemas: { Pet: { items: { $ref: '#/components/schemas/Tag' } } } },
});
const inSubfolder = (content) =>
  join(createProject({ '.git/HEAD': '', 'services/pets/api.yaml': content }), 'services/pets');

describe('reports for CI', () => {
  it("give paths from the repository's root", async () => {
    const folder = inSubfolder(API);
    for (const args of [
      ['audit', '--format'],
      ['validate', '--report'],
      ['build', '-o', 'out.yaml', '--report'],
    ]) {
      const { stdout } = await oasmith(folder, ...args, 'github', 'api.yaml');
      expect(stdout).to.match(/^::\w+ file=services\/pets\/api\.yaml,line=10,col=\d+,title=dangling-ref::/m);
    }
    const { stdout } = await oasmith(folder, 'audit', 'api.yaml', '--format', 'sarif');
    expect(stdout).to.contain('"uri": "services/pets/api.yaml"');
  });

  it('give them with slashes on Windows, and leave another drive absolute', () => {
    expect(pathFromRoot('C:\\repo\\api\\a.yaml', 'c:\\repo', win32)).to.equal('api/a.yaml');
    expect(pathFromRoot('D:\\a.yaml', 'C:\\repo', win32)).to.equal('D:/a.yaml');
  });

  it('keep annotations out of a document on stdout', async () => {
    const { stdout, stderr } = await oasmith(inSubfolder(API), 'build', 'api.yaml', '--report', 'github');
    expect([stdout.includes('::warning'), stderr.includes('::warning')]).to.deep.equal([false, true]);
  });

  it('hold a syntax error too, and never replace the input', async () => {
    const folder = inSubfolder('openapi: [');
    const { code, stdout } = await oasmith(folder, 'audit', 'api.yaml', '--format', 'github');
    expect(code).to.equal(2);
    expect(stdout).to.match(/^::error file=services\/pets\/api\.yaml,line=\d.*title=syntax-error/);
    expect((await oasmith(folder, 'audit', 'api.yaml', '-o', 'audit.xml')).code).to.equal(2);
    expect(readFileSync(join(folder, 'audit.xml'), 'utf8')).to.contain('<failure type="syntax-error"');
    await oasmith(folder, 'audit', 'api.yaml', '-o', 'api.yaml', '--format', 'junit');
    expect(readFileSync(join(folder, 'api.yaml'), 'utf8')).to.equal('openapi: [');
  });

  it('name the JUnit cases of two jobs apart', async () => {
    const jobs = [{ input: 'a.yaml' }, { input: 'b.yaml' }];
    const folder = createProject({ 'a.yaml': API, 'b.yaml': API, 'oasmith.config.yaml': jobs });
    const names = (await oasmith(folder, 'audit', '--format', 'junit')).stdout.match(
      / name="\S+ \/comp[^"]*"/g,
    );
    expect([names.length, new Set(names).size]).to.deep.equal([4, 4]);
  });

  it('locate a SARIF result in the config, if the document is written there', async () => {
    const folder = createProject({ 'oasmith.config.json': { input: API } });
    const [{ tool, results }] = JSON.parse((await oasmith(folder, 'audit', '--format', 'sarif')).stdout).runs;
    expect(results[0].locations[0].physicalLocation.artifactLocation.uri).to.equal('oasmith.config.json');
    expect(tool.driver.rules[0]).to.deep.include({
      fullDescription: { text: 'A reference points at nothing.' },
      help: { text: 'Correct the reference, or add its target.' },
    });
  });

  it("stay within GitHub's 25,000 SARIF results, errors first", () => {
    const findings = [
      ...Array(25_001).fill(warningAt('', 'custom/a', 'A.')),
      errorAt('', 'low-coverage', 'Low.'),
    ];
    const [{ results, invocations }] = JSON.parse(
      formatSarif({ ...audit(documentWith()), findings }, {}),
    ).runs;
    expect([results.length, results[0].ruleId]).to.deep.equal([25_000, 'low-coverage']);
    expect(invocations[0].toolExecutionNotifications[0].message.text).to.contain('2 findings were left out');
  });
});
