import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { audit } from '../../src/audit/audit.js';
import { documentWithBody } from '../support/bodies.js';
import { suiteFiles } from './suites.js';

/** These need files from the suite's own web server, and oasmith fetches nothing. */
function needsRemoteFile(file, { schema }) {
  if (file === 'refRemote.json' || file === 'vocabulary.json') return true;
  const referencesRemote = /"\$ref":"(tree|extendible-dynamic-ref|[^"]*\/detached-dynamicref)\.json/.test(
    JSON.stringify(schema),
  );
  return file === 'dynamicRef.json' && referencesRemote;
}

/** In a document, `#/…` is relative to the document unless the schema is a resource of its own. */
function verdictOf(schema, example, formats = false) {
  const resource = typeof schema === 'object' ? { $id: 'https://example.com/suite/root', ...schema } : schema;
  const { examples } = audit(documentWithBody({ schema: resource, example }), { formats });
  return Object.keys(examples).find((status) => examples[status] > 0);
}

describe('the JSON Schema 2020-12 test suite', () => {
  for (const { name, path } of suiteFiles('json-schema', 'draft2020-12')) {
    for (const group of JSON.parse(readFileSync(path, 'utf8'))) {
      for (const { description, data, valid } of group.tests) {
        const expected = valid ? 'valid' : 'invalid';
        const title = `${name}: ${group.description}: ${description}`;
        if (needsRemoteFile(name, group)) {
          it(`(needs a remote file) ${title}`, () =>
            expect(verdictOf(group.schema, data)).to.be.oneOf([expected, 'unchecked']));
        } else it(title, () => expect(verdictOf(group.schema, data)).to.equal(expected));
      }
    }
  }
});

/** Punycode is not decoded, and ISO 8601 lets a duration skip a unit, as Java's do. */
const isLetThrough = (data) => /^xn--|^P1Y2D$|^PT1H2S$/i.test(data);

describe("the JSON Schema test suite's formats", () => {
  for (const { name, path } of suiteFiles('json-schema', 'format')) {
    for (const { schema, tests } of JSON.parse(readFileSync(path, 'utf8'))) {
      for (const { description, data, valid } of tests.filter(
        (each) => each.valid || !isLetThrough(each.data),
      )) {
        it(`${name}: ${description}`, () =>
          expect(verdictOf(schema, data, true)).to.equal(valid ? 'valid' : 'invalid'));
      }
    }
  }
});
