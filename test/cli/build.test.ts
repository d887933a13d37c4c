import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { applyOverlay } from 'oasmith/transforms';
import { loadJobs } from '../../src/cli/config.js';
import { buildJob } from '../../src/cli/job.js';
import { oasmith, spawnOasmith } from '../support/cli.js';
import { documentWith, readYaml } from '../support/documents.js';
import { createProject } from '../support/project.js';

const API = `# Our API
openapi: 3.1.0
info: { title: Shop, version: 1.10 }
paths:
  /users:
    get:
      tags: [Users]
components:
  schemas:
    User: { type: object, properties: { id: { type: integer } } }
`;
const GROUPS = { tagGroups: { groups: [{ name: 'Accounts', tags: ['Users'] }] } };

const project = (config, files = {}) =>
  createProject({
    'openapi.yaml': API,
    'oasmith.config.yaml': { input: 'openapi.yaml', output: 'dist/api.yaml', ...config },
    ...files,
  });

describe('oasmith build', () => {
  it('gives a file back byte for byte, with talk kept off stdout', async () => {
    const { code, stdout, stderr } = await oasmith(
      project({ transforms: [GROUPS] }),
      'build',
      'openapi.yaml',
    );
    expect({ code, stdout }).to.deep.equal({ code: 0, stdout: API });
    expect(stderr).to.include('oasmith.config.yaml is not used');
  });

  it('writes each output in the format of its extension, and sums up each step', async () => {
    const folder = project({
      output: ['dist/api.yaml', 'dist/api.JSON'],
      transforms: [GROUPS, 'errorResponses'],
    });
    const { code, stderr } = await oasmith(folder, 'build', '--explain');
    expect(code).to.equal(0);
    expect(stderr).to.match(/tagGroups +2 added\n +\+ \/tags\n +\+ \/x-tagGroups\n +errorResponses +3 added/);
    expect(readFileSync(join(folder, 'dist/api.yaml'), 'utf8')).to.match(/^# Our API\n/);
    expect(JSON.parse(readFileSync(join(folder, 'dist/api.JSON'), 'utf8')).info.version).to.equal('1.10');
  });

  it('checks for stale output without writing', async () => {
    const folder = project({ transforms: [GROUPS] });
    const check = async () => (await oasmith(folder, 'build', '--check')).code;
    expect([await check(), existsSync(join(folder, 'dist'))]).to.deep.equal([1, false]);
    await oasmith(folder, 'build');
    expect(await check()).to.equal(0);
    writeFileSync(join(folder, 'openapi.yaml'), API.replace('Shop', 'Store'));
    expect(await check()).to.equal(1);
  });

  it('writes nothing if any job has an error, and points into the file with the fault', async () => {
    const jobs = [
      { input: 'openapi.yaml', output: 'a.yaml' },
      {
        input: 'openapi.yaml',
        output: 'b.yaml',
        transforms: [{ injectExamples: { schemas: { $file: 'examples' } } }],
      },
    ];
    const folder = project(
      {},
      { 'oasmith.config.yaml': jobs, 'examples/User.yaml': '# A user\nid: seven\n' },
    );
    const { code, stderr } = await oasmith(folder, 'build');
    expect(code).to.equal(1);
    expect(stderr).to.include('examples/User.yaml:2:').and.include('2 | id: seven');
    expect(existsSync(join(folder, 'a.yaml'))).to.equal(false);
  });

  it('fails on an invalid result when the config says to validate', async () => {
    const folder = project({ validate: true }, { 'openapi.yaml': API.replace('title', 'titel') });
    const { code, stderr } = await oasmith(folder, 'build');
    expect(code).to.equal(1);
    expect(stderr).to.include('openapi.yaml:3:').and.include('Did you mean "title"?');
  });

  it("feeds one job's output to the next", async () => {
    const jobs = [
      { input: 'openapi.yaml', output: 'a.yaml', transforms: [GROUPS] },
      { input: 'a.yaml', output: 'b.json' },
    ];
    const folder = project({}, { 'oasmith.config.yaml': jobs });
    await oasmith(folder, 'build');
    expect(readYaml(join(folder, 'b.json'))).to.have.property('x-tagGroups');
  });

  it('emits an overlay that replays the chain', async () => {
    const folder = project({ transforms: [GROUPS, 'errorResponses'] });
    await oasmith(folder, 'build', '--emit-overlay', 'finish.yaml');
    const [input, overlay, output] = ['openapi.yaml', 'finish.yaml', 'dist/api.yaml'].map((file) =>
      readYaml(join(folder, file)),
    );
    expect(applyOverlay({ overlay })(input)).to.deep.equal(output);
  });

  it('keeps JSON that is saved in a .yaml file as it is', async () => {
    const text = JSON.stringify(documentWith());
    const folder = createProject({ 'api.yaml': text });
    await oasmith(folder, 'build', 'api.yaml', '-o', 'out.yaml');
    expect(readFileSync(join(folder, 'out.yaml'), 'utf8')).to.equal(text);
  });

  it('knows which files to watch even when one of them is at fault', async () => {
    const folder = createProject({
      'api.yaml': documentWith({ paths: { '/a': { $ref: 'parts/a.yaml#/gone' } } }),
      'parts/a.yaml': 'a: 1',
    });
    const [job] = await loadJobs({ file: join(folder, 'api.yaml') });
    const touched = new Set();
    await buildJob(job, touched).then(
      () => expect.fail('It should not build'),
      () => {},
    );
    expect([...touched]).to.deep.equal(['api.yaml', 'parts/a.yaml'].map((file) => join(folder, file)));
  });

  it('refuses a reference that leaves the project, unless --root widens it', async () => {
    const api = documentWith({ components: { schemas: { User: { $ref: '../shared/user.yaml' } } } });
    const folder = join(
      createProject({ 'app/api.yaml': api, 'shared/user.yaml': { title: 'Outside' } }),
      'app',
    );
    const refused = await oasmith(folder, 'build', 'api.yaml');
    expect(refused).to.include({ code: 2, stdout: '' });
    expect(refused.stderr).to.include('ref-outside-root');
    expect((await oasmith(folder, 'build', 'api.yaml', '--root', '..')).stdout).to.include('Outside');
  });

  const UNUSABLE = [
    [['build', 'swagger.json'], 'This is a Swagger 2.0 document'],
    [['audit', 'package.json'], 'This is not an OpenAPI document'],
    [['validate', 'missing.yaml'], 'missing.yaml'],
    [['build', 'tabs.yaml'], 'tabs.yaml:2:'],
    [['audit', 'tabs.yaml'], 'title: a'],
    [['audit', 'api.yaml', '-o', 'api.yaml'], 'is an input'],
    [['build', 'unnamed'], 'unnamed:1:'],
    [['build'], 'oasmith init'],
    [['build', 'api.yaml', '--check'], '--check needs an output file'],
    [['build', '--config', 'api.yaml'], 'not a config'],
    [['audit', 'api.yaml', '--scope', 'shemas'], 'Did you mean "schemas"?'],
    [['audit', 'api.yaml', '--min-coverage', '101'], 'from 0 to 100'],
    [['biuld'], 'Did you mean build?'],
  ];
  for (const [args, explanation] of UNUSABLE) {
    it(`exits 2 for: ${args.join(' ')}`, async () => {
      const files = {
        'api.yaml': API,
        'swagger.json': { swagger: '2.0' },
        'package.json': { name: 'a' },
        unnamed: '{"openapi": "3.1.0", "x-a": None}',
        'tabs.yaml': 'info:\n\ttitle: a\n',
      };
      const { code, stdout, stderr } = await oasmith(createProject(files), ...args);
      expect({ code, stdout }).to.deep.equal({ code: 2, stdout: '' });
      expect(stderr).to.include(explanation);
    });
  }

  describe('in a pipe', () => {
    const large = JSON.stringify(documentWith({ 'x-filler': Array(100_000).fill('ünïcode and more text') }));

    it('reads stdin, and writes large output completely', async () => {
      const { child, finished } = spawnOasmith(createProject(), 'build', '-');
      child.stdin.end(large);
      const { code, stdout } = await finished;
      expect([code, stdout === large]).to.deep.equal([0, true]);
    });

    it('is quiet when the reader leaves early', async () => {
      const { child, finished } = spawnOasmith(createProject({ 'api.json': large }), 'build', 'api.json');
      child.stdout.once('data', () => child.stdout.destroy());
      expect(await finished).to.include({ code: 0, stderr: '' });
    });
  });
});
