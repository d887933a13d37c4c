import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { checkFixture } from 'oasmith/testing';
import deprecateTag from '../examples/house-style/steps/deprecate-tag.js';
import { oasmith } from './support/cli.js';
import { ROOT } from './support/documents.js';
import { createProject, tsconfigForSource } from './support/project.js';

const EXAMPLES = join(ROOT, 'examples');

// The code-first project is run by the builder's tests.
const projects = readdirSync(EXAMPLES).filter((name) =>
  readdirSync(join(EXAMPLES, name)).includes('oasmith.config.yaml'),
);

describe('the example projects', () => {
  for (const name of projects) {
    it(`${name} builds without a warning, is valid, and passes its audit`, async () => {
      const copy = createProject({ 'tsconfig.json': tsconfigForSource() });
      cpSync(EXAMPLES, copy, { recursive: true });
      for (const args of [['build'], ['build', '--check'], ['validate'], ['audit']]) {
        const { code, stdout, stderr } = await oasmith(join(copy, name), ...args);
        expect(code, stdout + stderr).to.equal(0);
        expect(stderr).not.to.include('warning');
      }
    });
  }

  it('house-style passes its fixtures', () =>
    checkFixture(join(EXAMPLES, 'house-style/fixtures/deprecateTag'), deprecateTag));
});
