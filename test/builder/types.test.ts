import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect } from 'chai';
import { ROOT } from '../support/documents.js';

describe("the builder's types", () => {
  for (const flags of [[], ['--experimentalDecorators']]) {
    it(`accept right arguments and refuse wrong ones ${flags}`, () => {
      const compiler = join(ROOT, 'node_modules/typescript/bin/tsc');
      const project = join(ROOT, 'test/builder/types');
      const { stdout, status } = spawnSync(process.execPath, [compiler, '-p', project, ...flags], {
        encoding: 'utf8',
      });
      expect(status, stdout).to.equal(0);
    });
  }
});
