import { expect } from 'chai';
import fc from 'fast-check';
import { audit } from '../../src/audit/audit.js';
import { deepFreeze } from '../../src/document/json.js';
import { parseDocument } from '../../src/io/read.js';
import { stringifyDocument } from '../../src/io/write.js';
import { run } from '../../src/pipeline/run.js';
import { repairExamples } from '../../transforms/repair-examples.js';
import { documentWith } from '../support/documents.js';

const [STRING, INTEGER, BOOLEAN] = ['string', 'integer', 'boolean'].map((type) => ({ type }));
const [DATE, DATE_TIME] = ['date', 'date-time'].map((format) => ({ type: 'string', format }));
const object = (properties, rest = {}) => ({ type: 'object', properties, ...rest });
const closed = (properties, rest = {}) => object(properties, { additionalProperties: false, ...rest });
const list = (items, rest = {}) => ({ type: 'array', items, ...rest });
const body = (schema, example, type = 'application/json') => ({
  description: 'OK',
  content: { [type]: { schema, example } },
});
const apiWith = (schema, example, type?) =>
  documentWith({ components: { responses: { It: body(schema, example, type) } } });
const invalidIn = (document) => audit(document).findings.filter(({ code }) => code === 'invalid-example');

/** The example afterwards. A second run must change nothing, and there are findings exactly if it changed. */
function repaired(schema, example, all, type = 'application/json') {
  const input = deepFreeze(apiWith(schema, example, type));
  const { document, findings } = run(input, repairExamples({ all }));
  expect(findings.filter(({ code }) => code !== 'repaired-example')).to.deep.equal([]);
  expect(findings.length > 0).to.equal(document !== input);
  expect(run(document, repairExamples({ all })).document, 'a second run').to.equal(document);
  return document.components.responses.It.content[type].example;
}

function each(rows, all) {
  for (const [title, schema, before, ...after] of rows) {
    it(title, () =>
      expect(repaired(schema, before, all)).to.deep.equal(after.length > 0 ? after[0] : before),
    );
  }
}

const KEEPING_THE_MEANING = [
  ['unquotes a number', INTEGER, '12', 12],
  ['quotes a number', STRING, 12, '12'],
  ['unquotes a boolean', BOOLEAN, 'True', true],
  ['quotes a boolean', STRING, false, 'false'],
  ['reads JSON text, and repairs within it', object({ n: INTEGER }), '{"n": "1"}', { n: 1 }],
  ['reads JSON text for properties without a type', { properties: { n: INTEGER } }, '{"n": 1}', { n: 1 }],
  ["takes an enum member's case", { enum: ['sold', 'open'] }, 'SOLD', 'sold'],
  ['writes an empty object', { type: 'object' }, [], {}],
  ['writes an empty list', list(STRING), {}, []],
  ['takes the value of an Example Object', INTEGER, { summary: 'One', value: 1 }, 1],
  ['does so for an open object too', object({ n: INTEGER }), { value: { n: 1 } }, { n: 1 }],
  [
    'respells a date',
    list(DATE),
    ['2024/1/5', '25.12.2024', 'Jan 5th, 2024', '20240105', '2024-01-05T00:00:00.000Z'],
    ['2024-01-05', '2024-12-25', '2024-01-05', '2024-01-05', '2024-01-05'],
  ],
  [
    'respells a time',
    list(DATE_TIME),
    ['2024-01-05 9:30 UTC', 'Fri, 05 Jan 2024 09:30:00 GMT', '2024-01-05T09:30+0100'],
    ['2024-01-05T09:30:00Z', '2024-01-05T09:30:00Z', '2024-01-05T09:30:00+01:00'],
  ],
  [
    'repairs the branch that a tag names',
    { oneOf: [object({ kind: { const: 'a' }, n: STRING }), object({ kind: { const: 'b' }, n: INTEGER })] },
    { kind: 'b', n: '1' },
    { kind: 'b', n: 1 },
  ],
  [
    'repairs a property called __proto__',
    JSON.parse('{"properties":{"__proto__":{"type":"integer"}}}'),
    JSON.parse('{"__proto__":"1"}'),
    JSON.parse('{"__proto__":1}'),
  ],
];

describe('repairExamples()', () => {
  each(KEEPING_THE_MEANING, false);
  each(
    [
      [
        'repairs one value beside another that it cannot',
        object({ a: INTEGER, b: INTEGER }),
        { a: '1', b: 'x' },
        { a: 1, b: 'x' },
      ],
      ['leaves a number that would still not fit', { type: 'integer', maximum: 5 }, '12'],
      ['leaves leading zeros', INTEGER, '007'],
      ['leaves a date that reads two ways', DATE, '01/02/2024'],
      ['leaves a day that does not exist', DATE, '2024/02/30'],
      ['invents no time zone', DATE_TIME, '2024-01-05 09:30:00'],
      ['drops no time of day', DATE, '2024-01-05T09:30:00Z'],
      ['leaves a case that two members share', { enum: ['mb', 'MB'] }, 'Mb'],
      [
        'leaves a property that is called value',
        object({ value: INTEGER, unit: STRING }, { required: ['unit'] }),
        { value: 1 },
      ],
      ['leaves free-form data that has a value', { type: 'object' }, { value: { n: 1 } }],
      [
        'wraps, drops, adds and renames nothing',
        closed({ tags: list(STRING), name: STRING }, { required: ['name'] }),
        { tags: 'a', nmae: 'b' },
      ],
    ],
    false,
  );

  it('keeps digits as they are written', () => {
    const text = (values) =>
      `openapi: 3.0.3\ncomponents:\n  schemas:\n${['string', 'string', 'number', 'integer'].map((type, index) => `    S${index}: { type: ${type}, example: ${values[index]} }\n`).join('')}`;
    const source = parseDocument(text(['1.10', '9007199254740993', '"2.50"', '"9007199254740993"']));
    expect(
      stringifyDocument(repairExamples()(source.document), { like: source }).replaceAll("'", '"'),
    ).to.equal(text(['"1.10"', '"9007199254740993"', '2.50', '9007199254740993']));
  });
});

describe('repairExamples({ all: true })', () => {
  each(KEEPING_THE_MEANING, true);
  const overlapping = { oneOf: [STRING, BOOLEAN, { ...STRING, title: 'allowance' }] };
  each(
    [
      ['keeps a value that fits several branches of a oneOf', overlapping, 'Unlimited'],
      [
        'keeps such a value in an object, and repairs the rest',
        object({ a: overlapping, n: INTEGER }),
        { a: 'Unlimited', n: '1' },
        { a: 'Unlimited', n: 1 },
      ],
      ['keeps such a value although it could be read as another type', overlapping, '1'],
    ],
    true,
  );
  each(
    [
      ['wraps an item', list(INTEGER), '1', [1]],
      ['wraps an object', list(object({ tags: list(STRING) })), { tags: ['a'] }, [{ tags: ['a'] }]],
      [
        'takes an object out of its envelope',
        object({ n: INTEGER }, { required: ['n'] }),
        { it: { n: 1 } },
        { n: 1 },
      ],
      [
        'puts an object in its envelope',
        object({ data: object({ n: INTEGER }) }, { required: ['data'] }),
        { n: 1 },
        { data: { n: 1 } },
      ],
      [
        'takes no slip of the schema into a valid example',
        object({ imgages: INTEGER, more: object({ images: INTEGER }) }),
        { images: 1 },
      ],
      [
        'makes no list of a valid object for a similar name',
        object({ keys: list({ type: 'object' }) }),
        { key: { id: 1 } },
      ],
      ['reads JSON text in single quotes', list(STRING), "['a', 'b']", ['a', 'b']],
      ['rounds a number', INTEGER, 22.6, 23],
      ['leaves a value that is required but not declared', object({}, { required: ['value'] }), { value: 1 }],
      ['splits a joined list', list(INTEGER), '1,2', [1, 2]],
      ['unwraps a list', object({ n: INTEGER }), [{ n: 1 }], { n: 1 }],
      [
        'puts a list under the property that takes it',
        object({ data: list(object({ n: INTEGER })) }),
        [{ n: 1 }, { n: 2 }],
        { data: [{ n: 1 }, { n: 2 }] },
      ],
      ['takes a list out of its envelope', list(object({ n: INTEGER })), { data: [{ n: 1 }] }, [{ n: 1 }]],
      [
        'renames keys of an open object',
        object({ date_of_birth: DATE, firstName: STRING, color: STRING }),
        { birth_date: '2020-01-01', first_name: 'A', colour: 'red' },
        { date_of_birth: '2020-01-01', firstName: 'A', color: 'red' },
      ],
      [
        'renames a key for a required property that says more',
        closed({ full_name: STRING }, { required: ['full_name'] }),
        { name: 'Ada' },
        { full_name: 'Ada' },
      ],
      [
        'renames within a list, and repairs the value',
        list(object({ userId: INTEGER })),
        [{ user_id: '1' }],
        [{ userId: 1 }],
      ],
      [
        'takes no other word for a misspelling',
        object({ date: STRING, line2: STRING, offset_y: INTEGER, parent_id: INTEGER }),
        { name: 'a', data: 'b', line1: 'c', offset_x: 1, id: 2 },
      ],
      ['renames no key whose value would be lost', object({ tags: list(INTEGER) }), { tag: 'red' }],
      ['renames no key onto one that is there', object({ userId: INTEGER }), { userId: 1, user_id: 2 }],
      [
        'renames no key of a map',
        object({ total: INTEGER }, { additionalProperties: INTEGER }),
        { Total: 1 },
      ],
      [
        'drops a forbidden key and an optional null',
        closed({ a: STRING, b: STRING }),
        { a: null, b: 'x', c: 1 },
        { b: 'x' },
      ],
      [
        'adds what is required, and only that',
        object({ a: { const: 1 }, b: STRING, c: STRING }, { required: ['a'] }),
        { b: 'x' },
        { b: 'x', a: 1 },
      ],
      [
        'adds no password to a response',
        object({ a: INTEGER, password: { type: 'string', writeOnly: true } }, { required: ['password'] }),
        { a: '1' },
        { a: 1 },
      ],
      [
        'replaces only the bad value',
        object({ a: { enum: ['on'] }, b: STRING }, { required: ['a'] }),
        { a: null, b: 'mine' },
        { a: 'on', b: 'mine' },
      ],
      [
        'takes the member that was meant',
        list({ enum: ['other', 'in_progress', 'cancelled'] }),
        ['In Progress', 'canceled'],
        ['in_progress', 'cancelled'],
      ],
      ['assumes UTC', DATE_TIME, '2031-07-05 11:22:33', '2031-07-05T11:22:33Z'],
      [
        'completes an address',
        { type: 'string', format: 'uri' },
        'example.org/a b',
        'https://example.org/a%20b',
      ],
      ['reads JSON text with a comma too many', object({ a: STRING }), '{"a": "x,]",}', { a: 'x,]' }],
      [
        'shortens a list, and drops repeats',
        list(INTEGER, { maxItems: 2, uniqueItems: true }),
        [1, 1, 2, 3],
        [1, 2],
      ],
      [
        'follows a condition',
        object(
          { a: INTEGER },
          {
            if: { required: ['a'] },
            else: false,
            dependentRequired: { a: ['b'] },
            patternProperties: { b: { const: 2 } },
          },
        ),
        { a: 1 },
        { a: 1, b: 2 },
      ],
      [
        'gives up one property for a schema at odds with itself',
        object({ a: { type: 'string', enum: [true] }, b: STRING }),
        { a: true, b: 'x' },
        { b: 'x' },
      ],
      [
        'but not most of them',
        { allOf: [closed({ a: INTEGER }), object({ b: INTEGER, c: INTEGER })] },
        { a: 1, b: 2, c: 3 },
      ],
      ['leaves a value where none fits', { type: 'integer', enum: ['1'] }, 1],
      [
        'leaves a reference that it cannot follow',
        object({ n: INTEGER }, { required: ['n'] }),
        { $ref: 'one.json' },
      ],
    ],
    true,
  );

  it('repairs text as text', () => {
    const schema = object({ n: INTEGER, kind: { enum: ['cat'] }, tags: list(STRING) });
    const form = 'application/x-www-form-urlencoded';
    expect(repaired(schema, 'n=1&kind=CAT&tags=a+b&tags=c', true, form)).to.equal(
      'n=1&kind=cat&tags=a+b&tags=c',
    );
    expect(repaired(schema, '{"n":"1"}\n{"n":2}\n', true, 'application/x-ndjson')).to.equal(
      '{"n":1}\n{"n":2}\n',
    );
  });

  it('repairs below alternatives that multiply with depth', () => {
    const next = () => ({ $ref: '#/components/responses/It/content/application~1json/schema' });
    const anyOf = ['a', 'b', 'c'].map((name) => object({ next: next(), n: INTEGER, [name]: STRING }));
    const nest = (n) => Array.from({ length: 10 }).reduce((inner) => ({ next: inner }), { n });
    expect(repaired({ anyOf }, nest('1'), true)).to.deep.equal(nest(1));
  });

  it("adds an error's own status", () => {
    const schema = object({ statusCode: INTEGER }, { required: ['statusCode'] });
    const { paths } = repairExamples({ all: true })(
      documentWith({ paths: { '/': { get: { responses: { 404: body(schema, {}) } } } } }),
    );
    expect(paths['/'].get.responses[404].content['application/json'].example).to.deep.equal({
      statusCode: 404,
    });
  });

  it('leaves XML text', () => {
    expect(repaired(object({ n: INTEGER }, { required: ['n'] }), '<a/>', true, 'application/xml')).to.equal(
      '<a/>',
    );
  });

  it('ends for a schema that is a list of itself', () => {
    const schema = list(
      { $ref: '#/components/responses/It/content/application~1json/schema' },
      { minItems: 1 },
    );
    expect(repaired(schema, 'x', true)).to.equal('x');
  });
});

describe('repairExamples, for any schema and example', () => {
  const key = fc.constantFrom('id', 'name', 'Name', 'tags', 'value');
  const { schema, value } = fc.letrec((tie) => ({
    schema: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(STRING, INTEGER, BOOLEAN, DATE, { enum: ['a', 'B'] }),
      fc.tuple(tie('schema'), fc.boolean()).map(([items, uniqueItems]) => list(items, { uniqueItems })),
      fc
        .tuple(fc.dictionary(key, tie('schema')), fc.uniqueArray(key, { maxLength: 2 }), fc.boolean())
        .map(([properties, required, additionalProperties]) =>
          object(properties, { required, additionalProperties }),
        ),
      fc
        .tuple(fc.constantFrom('oneOf', 'anyOf', 'allOf'), tie('schema'), tie('schema'))
        .map(([keyword, ...branches]) => ({ [keyword]: branches })),
    ),
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(1, '1', 'b', 'true', null, '2024/1/5', '[1]'),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(key, tie('value')),
    ),
  }));

  it('changes no schema, adds no fault, and is done after one run', () => {
    const property = fc.property(schema, value, fc.boolean(), (given, example, all) => {
      const [before, after] = [example, repaired(given, example, all)].map((each) => apiWith(given, each));
      expect(invalidIn(after).length).to.be.at.most(invalidIn(before).length);
      expect(
        repairExamples({ all })(before).components.responses.It.content['application/json'].schema,
      ).to.equal(given);
    });
    fc.assert(property, { seed: 13, numRuns: 100 });
  });
});
