import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import kebabCase from 'lodash-es/kebabCase.js';
import { checkFixture } from 'oasmith/testing';
import { ROOT } from '../support/documents.js';

const FIXTURES = join(ROOT, 'fixtures');

for (const name of readdirSync(FIXTURES)) {
  describe(`${name} fixtures`, () => {
    for (const title of readdirSync(join(FIXTURES, name))) {
      it(title.replaceAll('-', ' '), async () => {
        const exports = await import(`../../transforms/${kebabCase(name)}.js`);
        await checkFixture(join(FIXTURES, name, title), exports[name]);
      });
    }
  });
}
