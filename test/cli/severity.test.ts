import { expect } from 'chai';
import { withSeverities } from '../../src/cli/severity.js';
import { errorAt, warningAt } from '../../src/pipeline/findings.js';
import { oasmith } from '../support/cli.js';
import { documentWith } from '../support/documents.js';
import { createProject } from '../support/project.js';

const LINKED = documentWith({
  paths: {
    '/pets': {
      get: { responses: { 200: { description: 'OK', links: { next: { operationId: 'getPet' } } } } },
    },
    '/pets/1': { get: { operationId: 'getPets', responses: { 200: { description: 'OK' } } } },
  },
});
const projectWith = (job, document = LINKED) =>
  createProject({ 'api.yaml': document, 'oasmith.config.yaml': { input: 'api.yaml', ...job } });

describe('strict and severity', () => {
  for (const command of ['build', 'audit', 'validate']) {
    it(`set the exit code of ${command}`, async () => {
      const codeOf = async (job, ...flags) => (await oasmith(projectWith(job), command, ...flags)).code;
      expect(await codeOf({})).to.equal(0);
      expect(await codeOf({}, '--strict')).to.equal(1);
      expect(await codeOf({ strict: true })).to.equal(1);
      expect(await codeOf({ severity: { 'dangling-ref': 'error' } })).to.equal(1);
      expect(await codeOf({ severity: { 'dangling-ref': 'warning' } }, '--strict')).to.equal(0);
    });
  }

  it('hide a code that is off', async () => {
    const shown = await oasmith(projectWith({}), 'build');
    expect(shown.stderr).to.match(
      /api\.yaml:13:\d+.*No operation has the id "getPet".*Did you mean "getPets"/s,
    );
    const hidden = await oasmith(projectWith({ severity: { 'dangling-ref': 'off' } }), 'build');
    expect(hidden.stderr).to.equal('');
  });

  it("fail an audit for a step's warning", async () => {
    const job = { transforms: [{ filterOperations: { except: { tags: ['Typo'] } } }] };
    const { code, stdout } = await oasmith(projectWith(job, documentWith()), 'audit', '--strict');
    expect([code, stdout.includes('unmatched-name')]).to.deep.equal([1, true]);
  });

  it('refuse an unknown code, with the nearest', async () => {
    const { code, stderr } = await oasmith(projectWith({ severity: { 'dangling-refs': 'off' } }), 'build');
    expect([code, stderr.includes('Did you mean "dangling-ref"?')]).to.deep.equal([2, true]);
  });

  it('lower nothing that stops a build, and raise no repair', () => {
    const fixed = [
      errorAt('', 'step-failed', 'Threw.'),
      errorAt('', 'merge-conflict', 'Left out.'),
      { ...errorAt('', 'internal-in-use', 'Left in.'), step: 'removeInternal' },
      warningAt('', 'repaired-example', 'Repaired.'),
    ];
    const severity = { 'step-failed': 'off', 'merge-conflict': 'warning', 'internal-in-use': 'off' };
    expect(withSeverities(fixed, { strict: true, severity })).to.deep.equal(fixed);
  });
});

describe('build', () => {
  it('names the cause of a method in capitals and of a null $ref', async () => {
    const api = `openapi: 3.1.0
info: { title: T, version: '1' }
paths:
  /a: { GET: {} }
components:
  schemas:
    A:
      items:
        $ref: #/components/schemas/B
`;
    const { stderr } = await oasmith(createProject({ 'api.yaml': api }), 'build', 'api.yaml');
    expect(stderr).to.match(/api\.yaml:4:\d+.*Write "get".*api\.yaml:9:\d+.*Put the reference in quotes/s);
  });
});
