import { expect } from 'chai';
import fc from 'fast-check';
import { convertDocument } from '../../src/convert/index.js';
import { findReferrers } from '../../src/convert/relink.js';
import { deepFreeze } from '../../src/document/json.js';
import { noteSpelling, spellingOf } from '../../src/document/notation.js';
import { valueAt } from '../../src/document/pointer.js';
import { createChecker } from '../../src/schema/checker.js';
import { validate } from '../../src/validate/validate.js';
import { documentWith } from '../support/documents.js';

const withSchemas = (schemas, version) => deepFreeze(documentWith({ components: { schemas } }, version));
const VALUES = [
  null,
  true,
  0,
  1,
  2.5,
  'a',
  'b',
  [],
  [1],
  ['a', 1],
  [null],
  {},
  { a: 1 },
  { a: null },
  { b: 'a' },
];

function admitted(document) {
  const checker = createChecker(document);
  const schema = { value: document.components.schemas.A, pointer: '/components/schemas/A' };
  return VALUES.filter((value) => checker.check(schema, { value }).status === 'valid');
}

const type = fc.constantFrom('string', 'integer', 'number', 'array', 'object');
const value = fc.constantFrom(...VALUES);
const bound = fc.integer({ min: 0, max: 2 });

/** Schemas of a few keywords each, nested `depth` deep. */
function schemas(keywordsFor, depth) {
  const nested = depth > 0 ? schemas(keywordsFor, depth - 1) : fc.record({ type });
  const list = fc.array(nested, { minLength: 1, maxLength: 2 });
  const keywords = {
    ...{ type, enum: fc.array(value, { minLength: 1, maxLength: 3 }), minimum: bound, maximum: bound },
    ...{ allOf: list, anyOf: list, oneOf: list, not: nested, items: nested, additionalProperties: nested },
    ...{ properties: fc.record({ a: nested }), $ref: fc.constant('#/components/schemas/B') },
    ...keywordsFor(nested, list),
  };
  const entry = fc.oneof(
    ...Object.entries(keywords).map(([key, content]) => fc.tuple(fc.constant(key), content)),
  );
  return fc
    .array(entry, { maxLength: 4 })
    .map((entries) => JSON.parse(JSON.stringify(Object.fromEntries(entries))));
}

const DIALECTS = {
  '3.0': {
    to: '3.1',
    B: { type: 'integer' },
    keywords: () => ({
      nullable: fc.boolean(),
      exclusiveMinimum: fc.boolean(),
      exclusiveMaximum: fc.boolean(),
    }),
  },
  3.1: {
    to: '3.0',
    B: { type: ['array', 'null'], contains: { const: 1 } },
    keywords: (nested, list) => ({
      type: fc.oneof(type, fc.uniqueArray(fc.oneof(type, fc.constant('null')), { minLength: 1 })),
      ...{ const: value, exclusiveMinimum: bound, exclusiveMaximum: bound, prefixItems: list },
      ...{ items: fc.oneof(nested, fc.boolean()), additionalProperties: fc.oneof(nested, fc.boolean()) },
      ...{ patternProperties: fc.record({ '^a': nested }), unevaluatedProperties: fc.boolean() },
    }),
  },
};

describe('converting schemas', () => {
  for (const [from, { to, B, keywords }] of Object.entries(DIALECTS)) {
    it(`from ${from} keeps valid values valid, and changes nothing else without a loss`, async () => {
      const holds = fc.asyncProperty(schemas(keywords, 1), async (A) => {
        const before = withSchemas(JSON.stringify(A).includes('$ref') ? { A, B } : { A }, from);
        const { document, losses } = convertDocument(before, to);
        expect(await validate(document)).to.deep.equal([]);
        expect(admitted(document)).to.include.members(admitted(before));
        if (losses.length === 0) expect(admitted(document)).to.deep.equal(admitted(before));
      });
      await fc.assert(holds, { seed: 7, numRuns: 100 });
    });
  }

  it('keeps the spelling of each number that it moves', () => {
    const A = { type: 'number', nullable: true, minimum: 1, exclusiveMinimum: true, example: 2, enum: [2] };
    noteSpelling(A, 'minimum', '1.0');
    noteSpelling(A, 'example', '2.00');
    noteSpelling(A.enum, 0, '2e0');
    const modern = convertDocument(withSchemas({ A }, '3.0'), '3.1').document;
    const up = modern.components.schemas.A;
    const down = convertDocument(modern, '3.0').document.components.schemas.A;
    expect([
      spellingOf(up, 'exclusiveMinimum'),
      spellingOf(up.examples, 0),
      spellingOf(up.enum, 0),
    ]).to.deep.equal(['1.0', '2.00', '2e0']);
    expect([spellingOf(down, 'minimum'), spellingOf(down, 'example')]).to.deep.equal(['1.0', '2.00']);
  });

  it('leaves every pointer into a schema leading to the same thing', () => {
    const marked = (title) => ({ type: 'string', title });
    const A = {
      type: ['array', 'string'],
      $ref: '#/components/schemas/C',
      allOf: [marked('allOf/0')],
      items: marked('items'),
      prefixItems: [marked('prefixItems/0')],
      if: { properties: { a: marked('if/properties/a') } },
      properties: { a: { anyOf: [marked('properties/a/anyOf/0'), { type: 'null' }] } },
    };
    const places = ['allOf/0', 'items', 'prefixItems/0', 'if/properties/a', 'properties/a/anyOf/0'];
    const B = { allOf: places.map((place) => ({ $ref: `#/components/schemas/A/${place}` })) };
    const { document } = convertDocument(withSchemas({ A, B, C: true }, '3.1'), '3.0');
    const targets = document.components.schemas.B.allOf.map(({ $ref }) => valueAt(document, $ref.slice(1)));
    expect(targets).to.deep.equal(places.map(marked));
    for (const pointer of findReferrers(document).keys())
      expect(valueAt(document, pointer), pointer).to.exist;
  });
});
