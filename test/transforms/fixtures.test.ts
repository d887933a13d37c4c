/**
 * Runs every fixtures/<transform>/<case>/ folder: input.yaml through the transform with options.yaml must give
 * expected.yaml and report findings.yaml (or nothing). A finding there lists only the fields that matter.
 */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import kebabCase from 'lodash-es/kebabCase.js';
import pick from 'lodash-es/pick.js';
import { deepFreeze } from '../../src/document/json.js';
import { run } from '../../src/pipeline/run.js';
import { validate } from '../../src/validate/validate.js';
import { ROOT, readYaml } from '../support/documents.js';

const FIXTURES = join(ROOT, 'fixtures');

for (const name of readdirSync(FIXTURES)) {
  describe(`${name} fixtures`, () => {
    for (const title of readdirSync(join(FIXTURES, name))) {
      const path = (file) => join(FIXTURES, name, title, `${file}.yaml`);

      it(title.replaceAll('-', ' '), async () => {
        const create = (await import(`../../transforms/${kebabCase(name)}.js`))[name];
        const transform = create(deepFreeze(readYaml(path('options')) ?? undefined));
        const input = deepFreeze(readYaml(path('input')));
        const expected = readYaml(path('expected'));
        const expectedFindings = existsSync(path('findings')) ? readYaml(path('findings')) : [];

        const { document, findings } = run(input, [transform]);

        const comparable = findings.map((each, index) =>
          pick(each, Object.keys(expectedFindings[index] ?? each)),
        );
        expect(comparable).to.deep.equal(expectedFindings);
        expect(document).to.deep.equal(expected);
        expect(JSON.stringify(document, null, 1), 'key order').to.equal(JSON.stringify(expected, null, 1));
        if (JSON.stringify(input) === JSON.stringify(expected))
          expect(document, 'the same object').to.equal(input);

        // An overlay that appends does so each time, by its specification.
        if (!title.startsWith('appending-')) {
          expect(run(deepFreeze(document), [transform]).document, 'a second run').to.equal(document);
        }
        // Only a case about malformed input may start, and so end, invalid.
        if (!title.startsWith('malformed-')) expect(await validate(document), 'validity').to.deep.equal([]);
      });
    }
  });
}
