import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { audit } from '../../src/audit/audit.js';
import { validate } from '../../src/validate/validate.js';
import { convertVersion } from '../../transforms/convert-version.js';
import { ROOT } from '../support/documents.js';
import { createProject } from '../support/project.js';

const BUILDER = pathToFileURL(join(ROOT, 'src/builder/index.ts')).href;
const ZOD = pathToFileURL(join(ROOT, 'node_modules/zod/index.js')).href;
const [, ...recipes] = readFileSync(join(ROOT, 'docs/cookbook.md'), 'utf8').split('\n## ');

describe('the cookbook', () => {
  for (const recipe of recipes) {
    const [title] = recipe.split('\n');

    it(`${title} is valid as 3.0 and 3.1`, async () => {
      const code = /```ts\n(.*?)```/s
        .exec(recipe)[1]
        .replace('oasmith/builder', BUILDER)
        .replace("'zod'", `'${ZOD}'`);
      const { default: api } = await import(
        pathToFileURL(join(createProject({ 'recipe.mts': code }), 'recipe.mts')).href
      );
      const old =
        title === 'Webhooks' ? api.pipe(convertVersion({ to: '3.0' })) : api.openapi('3.0.3').toJSON();
      expect([old.openapi, api.toJSON().openapi]).to.deep.equal(['3.0.3', '3.1.0']);
      expect(await api.validate()).to.deep.equal([]);
      for (const document of [old, api.toJSON()]) {
        expect(await validate(document)).to.deep.equal([]);
        expect(audit(document).findings.filter(({ code }) => code !== 'missing-example')).to.deep.equal([]);
      }
    });
  }
});
