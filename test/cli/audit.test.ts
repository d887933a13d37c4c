import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { audit } from 'oasmith';
import { stringify } from 'yaml';
import { oasmith } from '../support/cli.js';
import { documentWith, readYaml } from '../support/documents.js';
import { createProject } from '../support/project.js';

const apiWith = (schemas) => documentWith({ components: { schemas } });
const API = apiWith({
  User: { type: 'object', properties: { email: { type: 'string', format: 'email' } } },
  Count: { type: 'integer' },
});
const injecting = (schemas) => ({ input: 'api.yaml', transforms: [{ injectExamples: { schemas } }] });

describe('oasmith audit', () => {
  it("audits a named file as it is, and otherwise the config's result", async () => {
    const folder = createProject({
      'api.yaml': API,
      'oasmith.config.json': injecting({ User: {}, Count: 1 }),
    });
    const [named, built] = [await oasmith(folder, 'audit', 'api.yaml'), await oasmith(folder, 'audit')];
    expect([named.code, built.code]).to.deep.equal([1, 0]);
    expect(named.stdout)
      .to.include('api.yaml:8:5')
      .and.match(/coverage: 0% \(0 of 2\)\n$/);
  });

  it('prints the result of audit() as JSON, with positions', async () => {
    const { stdout } = await oasmith(
      createProject({ 'api.yaml': API }),
      'audit',
      'api.yaml',
      '--format',
      'json',
    );
    const { findings, ...rest } = JSON.parse(stdout);
    expect({
      ...rest,
      findings: findings.map(({ file, line, column, ...finding }) => finding),
    }).to.deep.equal(JSON.parse(JSON.stringify(audit(API))));
    expect(findings[0]).to.include({ file: 'api.yaml', line: 8 });
  });

  it('lets flags win over the config', async () => {
    const document = apiWith({ Day: { format: 'date', examples: ['soon'] }, Legacy: {}, Other: {} });
    const folder = createProject({
      'api.yaml': document,
      'oasmith.config.yaml': { input: 'api.yaml', audit: { ignore: ['Legacy'], minCoverage: 100 } },
    });
    const exitOf = async (...flags) => (await oasmith(folder, 'audit', ...flags)).code;
    expect(await exitOf('--no-formats')).to.equal(1);
    expect(await exitOf('--min-coverage', '50')).to.equal(1);
    expect(await exitOf('--no-formats', '--min-coverage', '50')).to.equal(0);
    expect(await exitOf('--no-formats', '--ignore', 'Oth*')).to.equal(0);
  });

  it("fails for the build's errors too", async () => {
    const folder = createProject({
      'api.yaml': API,
      'oasmith.config.yaml': injecting({ User: {}, Count: 1, Gone: 1 }),
    });
    const { code, stdout } = await oasmith(folder, 'audit');
    expect([code, stdout.includes('No component schema is named "Gone"')]).to.deep.equal([1, true]);
  });

  it("adds up a config's jobs, and picks the report's format by its extension", async () => {
    const jobs = [{ input: 'api.yaml' }, injecting({ Count: 1 })];
    const folder = createProject({ 'api.yaml': API, 'oasmith.config.yaml': jobs });
    expect(await oasmith(folder, 'audit', '-o', 'out/report.json')).to.include({ code: 1, stdout: '' });
    expect(readYaml(join(folder, 'out/report.json')).coverage).to.deep.equal({
      total: 4,
      covered: 1,
      percent: 25,
    });
  });

  it('adopts a baseline, and then fails only on what is new', async () => {
    const folder = createProject({ 'api.yaml': API });
    const check = (...flags) => oasmith(folder, 'audit', 'api.yaml', '--baseline', 'baseline.json', ...flags);
    expect((await check()).stderr).to.include('Create it with --update-baseline');
    expect([(await check('--update-baseline')).code, (await check()).code]).to.deep.equal([0, 0]);

    writeFileSync(join(folder, 'api.yaml'), stringify(apiWith({ New: {}, User: {} })));
    const { code, stdout } = await check();
    expect(code).to.equal(1);
    expect(stdout)
      .to.include('"New" has no example')
      .and.include('fixed-baseline-entry')
      .and.not.include('"User"');
  });

  it('does not overwrite another file with a baseline', async () => {
    const folder = createProject({ 'api.yaml': API });
    expect(
      (await oasmith(folder, 'audit', 'api.yaml', '--baseline', 'api.yaml', '--update-baseline')).code,
    ).to.equal(2);
    expect(readYaml(join(folder, 'api.yaml'))).to.deep.equal(API);
  });
});

describe('oasmith audit --scaffold', () => {
  for (const path of ['examples/', 'examples.yaml', 'examples.json']) {
    it(`takes a project to full coverage with ${path}`, async () => {
      const folder = createProject({ 'api.yaml': API, 'oasmith.config.yaml': injecting({ $file: path }) });
      expect((await oasmith(folder, 'audit', '--scaffold', path)).stderr).to.include('Wrote 2 drafts');
      expect((await oasmith(folder, 'audit')).stdout).to.include('100% (2 of 2)');
    });
  }

  it('keeps the digits of the numbers that it takes from a schema', async () => {
    const id = '{ type: integer, format: int64, example: 9223372036854775807 }';
    const schemas = `{ Id: { const: 9007199254740993 }, Row: { properties: { id: ${id}, price: { default: 10.50 } } } }`;
    const folder = createProject({
      'api.yaml': `openapi: 3.1.0\ninfo: {}\ncomponents: { schemas: ${schemas} }`,
    });
    for (const path of ['all.yaml', 'each']) await oasmith(folder, 'audit', 'api.yaml', '--scaffold', path);
    const textOf = (file) => readFileSync(join(folder, file), 'utf8');
    expect(textOf('all.yaml')).to.equal(
      'Id: 9007199254740993\nRow:\n  id: 9223372036854775807\n  price: 10.50\n',
    );
    expect(textOf('each/Id.yaml')).to.equal('9007199254740993\n');
  });

  it('keeps what is there', async () => {
    const mine = '# Mine\nCount: wrong # for now\n';
    const folder = createProject({ 'api.yaml': API, 'all.yaml': mine, 'each/Count.json': '"wrong"' });
    for (const path of ['all.yaml', 'each']) await oasmith(folder, 'audit', 'api.yaml', '--scaffold', path);
    expect(readFileSync(join(folder, 'all.yaml'), 'utf8')).to.include(`${mine}User:\n`);
    expect(readdirSync(join(folder, 'each'))).to.deep.equal(['Count.json', 'User.json']);
    expect(readFileSync(join(folder, 'each/Count.json'), 'utf8')).to.equal('"wrong"');
  });

  it('keeps every name inside the folder, and reads each back', async () => {
    const names = ['../outside', '..', 'a\\b', '.hidden', '50%', 'Größe'];
    const document = apiWith(Object.fromEntries(names.map((name) => [name, { type: 'integer' }])));
    const folder = createProject({
      'api.yaml': document,
      'oasmith.config.yaml': injecting({ $file: 'examples' }),
    });
    await oasmith(folder, 'audit', '--scaffold', 'examples');
    expect(readdirSync(folder)).to.deep.equal(['api.yaml', 'examples', 'oasmith.config.yaml']);
    expect((await oasmith(folder, 'audit')).stdout).to.include('100% (6 of 6)');
  });
});

describe('oasmith validate', () => {
  it('fails for what the official schema forbids, and warns of a dangling reference', async () => {
    const folder = createProject({
      'bad.yaml': { ...API, servers: {} },
      'dangling.yaml': apiWith({ A: { $ref: '#/nowhere' } }),
    });
    const [bad, dangling] = [
      await oasmith(folder, 'validate', 'bad.yaml'),
      await oasmith(folder, 'validate', 'dangling.yaml'),
    ];
    expect([bad.code, dangling.code]).to.deep.equal([1, 0]);
    expect(bad.stdout).to.include('Expected an array, found an object.');
    expect(dangling.stdout).to.include('dangling-ref (1 warning)');
  });
});
