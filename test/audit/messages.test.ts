import { expect } from 'chai';
import { audit } from '../../src/audit/audit.js';
import { BODY, documentWithBody, ref } from '../support/bodies.js';
import { documentWith } from '../support/documents.js';

function findingsFor(schema, example, rest = {}) {
  const { findings } = audit(documentWithBody({ schema, example, ...rest }), { scope: [] });
  return findings.map((finding) => ({ ...finding, pointer: finding.pointer.replace(`${BODY}/example`, '') }));
}

describe('audit: messages', () => {
  const MESSAGES = [
    [{ type: ['integer', 'null'] }, 'a', 'Expected an integer or null, found the string "a".'],
    [{ type: 'string', enum: ['a'] }, 1, 'Expected a string, found the number 1.'],
    [{ enum: ['a', 'b', 'c'] }, 'd', 'Expected one of "a", "b" or "c", found "d".'],
    [{ exclusiveMaximum: 5 }, 5, 'Expected less than 5, found 5.'],
    [{ minLength: 2 }, 'a', 'Expected at least 2 characters, found 1.'],
    [{ maxItems: 1 }, [1, 2], 'Expected at most 1 item, found 2.'],
    [{ format: 'int8' }, 200, 'Expected an integer from -128 to 127 (int8), found 200.'],
    [{ uniqueItems: true }, [{ a: 1 }, { a: 1 }], 'Expected unique items, found {"a":1} a second time.'],
    [{ allOf: [{ required: ['a'] }, { required: ['a'] }] }, {}, 'The required property "a" is missing.'],
    [
      { oneOf: [{ type: 'string' }, { type: 'array' }] },
      1,
      'Expected a string or an array, found the number 1.',
    ],
    [{ oneOf: [{ const: 'a' }, { const: 'b' }] }, 'c', 'Expected "a" or "b", found "c".'],
    [{ anyOf: [{ type: 'null' }, { type: 'integer', minimum: 2 }] }, 1, 'Expected at least 2, found 1.'],
    [
      { anyOf: [{ required: ['a'] }, { required: ['b'] }] },
      {},
      'One of the properties "a" or "b" is required.',
    ],
    [
      { oneOf: [{ title: 'Any' }, {}] },
      1,
      'Expected exactly one alternative of "oneOf" to fit, but "Any" and number 2 do.',
    ],
    [
      { allOf: [{ properties: { a: false } }], unevaluatedProperties: false },
      { a: 1 },
      'The property "a" is not allowed here.',
    ],
  ];
  for (const [schema, example, message] of MESSAGES) {
    it(`gives one finding: ${message}`, () => {
      expect(findingsFor(schema, example).map((finding) => finding.message)).to.deep.equal([message]);
    });
  }

  const HINTS = [
    [{ type: 'object' }, '{"a":1}', 'JSON encoded as a string'],
    [{ type: 'object' }, [], 'Write {} for an empty object'],
    [{ type: 'string' }, 8540, 'in quotes'],
    [{ type: 'integer' }, '5', 'Remove the quotes'],
    [{ enum: ['open', 'closed'] }, 'Open', 'Did you mean "open"?'],
    [{ required: ['name'] }, { nmae: 1 }, 'Is "nmae" a misspelling'],
    [{ type: 'string', nullable: true }, null, '"nullable" means nothing from OpenAPI 3.1'],
    [{ nullable: true, allOf: [{ type: 'object' }] }, null, 'only beside "type"', '3.0'],
    [{ type: 'object', nullable: true, allOf: [{ type: 'object' }] }, null, 'use convertVersion', '3.0'],
    [
      { type: 'string', enum: ['a'] },
      null,
      'add "nullable: true" to the schema, and null to its "enum"',
      '3.0',
    ],
    [
      { properties: { a: { type: 'string' } } },
      { a: null },
      'list of types. Otherwise leave the property out',
    ],
    [{ required: ['a'], properties: { a: { type: 'string' } } }, { a: null }, 'Otherwise give it a value'],
    [{ type: 'array' }, 'a, b', 'Write it as a list, such as ["a","b"]'],
    [{ pattern: '/^[a-z]+$/i' }, 'a', 'Remove them and the flags'],
    [{ allOf: [{ properties: { a: {} } }], additionalProperties: false }, { a: 1 }, 'unevaluatedProperties'],
    [{ oneOf: [{}, {}], discriminator: { propertyName: 'kind' } }, {}, 'pinDiscriminators'],
    [{ required: ['a'] }, { $ref: 'missing.json' }, 'only a lone $ref to an existing local file is followed'],
    [{ format: 'date-time' }, '2031-05-06T07:08:09+0200', 'with a colon'],
    [{ properties: { a: { type: 'boolean' } } }, { a: 'true' }, 'Run with --fix'],
  ];
  for (const [schema, example, hint, version] of HINTS) {
    it(`hints: ${hint}`, () => expect(findingsFor(schema, example, { version })[0].hint).to.include(hint));
  }

  it('hints at --fix for each copy of a parameter, and not for one that differs', () => {
    const parameters = [{}, {}, { minLength: 3 }].map((limit) => ({
      name: 'id',
      in: 'query',
      example: 12,
      schema: { type: 'string', ...limit },
    }));
    const paths = Object.fromEntries(parameters.map((each, index) => [`/${index}`, { parameters: [each] }]));
    const { findings } = audit(documentWith({ paths }));
    expect(findings.map(({ hint }) => hint.includes('--fix'))).to.eql([true, true, false]);
  });

  it('takes a slip for a misspelling, and not another word', () => {
    const isTaken = ([name, key]) =>
      findingsFor({ required: [name] }, { [key]: 1 })[0].hint.includes('misspelling');
    const pairs = (text) => text.split(' ').map((pair) => pair.split('/'));
    const slips = pairs(
      'userId/user_id tags/tag address/adress date_of_birth/birthDate receive/recieve colour/color',
    );
    const others = pairs(
      'name/date date/data id/ip line1/line2 created_at/updated_at min_size/max_size type/time',
    );
    expect([...slips, ...others].filter(isTaken)).to.deep.equal(slips);
  });

  const schemas = {
    Card: { properties: { kind: {}, last4: { type: 'string' } }, required: ['last4', 'expiry'] },
    Transfer: { properties: { kind: {} }, required: ['iban'] },
  };

  it('shows the errors of the branch that the discriminator picks', () => {
    const schema = {
      oneOf: [ref('Card'), ref('Transfer')],
      discriminator: { propertyName: 'kind', mapping: { wire: 'Transfer' } },
    };
    const messages = (kind) =>
      findingsFor(schema, { kind, last4: 1 }, { schemas }).map(({ message }) => message);
    expect(messages('wire')).to.deep.equal(['The required property "iban" is missing.']);
    expect(messages('Card')).to.deep.equal([
      'Expected a string, found the number 1.',
      'The required property "expiry" is missing.',
    ]);
  });

  it('tells branches apart by a constant, and points at the offending value', () => {
    const branch = (kind, type) => ({ properties: { kind: { const: kind }, 'a/b': { type } } });
    const schema = { items: { oneOf: [branch('text', 'string'), branch('flag', 'boolean')] } };
    expect(
      findingsFor(schema, [{ kind: 'flag', 'a/b': 'x' }, { kind: 'other' }]).map(({ pointer, message }) => [
        pointer,
        message,
      ]),
    ).to.deep.equal([
      ['/0/a~1b', 'Expected a boolean, found the string "x".'],
      ['/1/kind', 'Expected "text" or "flag", found "other".'],
    ]);
  });
});
