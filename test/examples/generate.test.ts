import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { expect } from 'chai';
import { generateExamples } from 'oasmith/transforms';
import { componentPointer } from '../../src/document/components.js';
import { deepFreeze } from '../../src/document/json.js';
import { createGenerator } from '../../src/examples/generate/generator.js';
import { sizeOf } from '../../src/examples/generate/site.js';
import { createChecker } from '../../src/schema/checker.js';
import { documentWith } from '../support/documents.js';

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const string = { type: 'string' };
const integer = { type: 'integer' };
const object = (properties, rest = {}) => ({ type: 'object', properties, ...rest });
const whole = (properties, rest = {}) => object(properties, { required: Object.keys(properties), ...rest });

/** Generates for the first of the schemas. */
function generate(schemas, { version = '3.1', ...options } = {}) {
  const [name] = Object.keys(schemas);
  const document = deepFreeze(documentWith({ components: { schemas } }, version));
  const schema = { value: schemas[name], pointer: componentPointer('schemas', name) };
  return createGenerator(createChecker(document)).generate(schema, { name, ...options });
}

function exampleOf(schemas, options) {
  const result = generate(schemas, options);
  expect(result.reason).to.equal(undefined);
  return result.value;
}

describe('generating a value', () => {
  describe('that plain Ajv accepts', () => {
    const ajv = addFormats(new Ajv2020({ strict: false, multipleOfPrecision: 9, logger: false }));
    const formats =
      'date time date-time duration email hostname ipv4 ipv6 uri uri-reference uri-template uuid';
    const cases = {
      ...Object.fromEntries(
        `${formats} json-pointer relative-json-pointer regex byte`
          .split(' ')
          .map((format) => [`the format ${format}`, { type: 'string', format }]),
      ),
      'a narrow open range': { type: 'number', exclusiveMinimum: 0.1, exclusiveMaximum: 0.11 },
      'one integer between fractions': { type: 'integer', minimum: 6.5, maximum: 7.5 },
      'a huge exclusive bound': { type: 'number', exclusiveMinimum: 1e20 },
      'a negative range': { type: 'integer', exclusiveMaximum: -100, multipleOf: 7 },
      'two divisors': { type: 'integer', minimum: 1, allOf: [{ multipleOf: 6 }, { multipleOf: 3.5 }] },
      'a number that is no integer': { oneOf: [{ type: 'number' }, integer] },
      'a long email address': { type: 'string', format: 'email', minLength: 40 },
      'a short email address': { type: 'string', format: 'email', maxLength: 10 },
      'a short URL': { type: 'string', format: 'uri', maxLength: 20 },
      'a format with a pattern': { type: 'string', format: 'email', pattern: '@acme\\.test$' },
      'a pattern with a length': { type: 'string', pattern: '^[A-F]+-\\d+$', minLength: 21, maxLength: 21 },
      'a repeated group with a length': { type: 'string', pattern: '^(ab)+$', minLength: 20, maxLength: 20 },
      'two patterns': { type: 'string', allOf: [{ pattern: '^acct' }, { pattern: '\\d{4}$' }] },
      'Unicode classes': { type: 'string', pattern: '^\\p{Lu}{3}[\\p{N}]{2}\\p{Script=Greek}$' },
      lookaheads: { type: 'string', pattern: '^(?=.*[A-Z])(?=.*\\d)(?=.*[!@#]).{8,12}$' },
      lookbehinds: { type: 'string', pattern: '^db:[a-z-]{3}(?<!-)$' },
      'nested repetition': { type: 'string', pattern: '^((x{1,999}y){1,999}z){1,999}$' },
      'many unique strings': { type: 'array', items: string, minItems: 40, uniqueItems: true },
      'many unique dates': { type: 'array', items: { format: 'date' }, minItems: 40, uniqueItems: true },
      'all the integers of a range': {
        type: 'array',
        items: { type: 'integer', minimum: 1, maximum: 30 },
        minItems: 30,
        uniqueItems: true,
      },
      'unique objects': {
        type: 'array',
        items: whole({ id: { type: 'integer', examples: [7] } }),
        minItems: 3,
        uniqueItems: true,
      },
      'a closed tuple': { prefixItems: [string, integer], items: false, minItems: 2 },
      contains: {
        type: 'array',
        items: integer,
        contains: { minimum: 50 },
        minContains: 2,
        maxContains: 2,
        minItems: 4,
      },
      'a map with rules for names': {
        type: 'object',
        propertyNames: { pattern: '^[A-Z]{2}$' },
        additionalProperties: integer,
        minProperties: 3,
      },
      patternProperties: {
        patternProperties: { '^x-': integer },
        additionalProperties: false,
        minProperties: 2,
      },
      maxProperties: object({ a: string, b: string, c: string }, { required: ['c'], maxProperties: 1 }),
      dependencies: object(
        { a: string, b: integer },
        {
          required: ['a'],
          dependentRequired: { a: ['c'] },
          dependentSchemas: { a: whole({ b: { minimum: 9 } }) },
        },
      ),
      'a condition that must fail': whole(
        { kind: { enum: ['a', 'b'] } },
        { if: object({ kind: { const: 'a' } }), then: false },
      ),
      'properties that exclude each other': object(
        { a: string, b: string },
        { oneOf: [{ required: ['a'] }, { required: ['b'] }] },
      ),
      'branches that overlap': {
        oneOf: [object({ size: { enum: ['s', 'm', 'l'] } }), object({ size: { enum: ['s', 'm'] } })],
      },
      not: { type: 'string', enum: ['a', 'b'], not: { const: 'a' } },
      'a closed part of allOf': {
        allOf: [object({ a: string }, { additionalProperties: false }), object({ b: string })],
      },
      unevaluatedProperties: {
        allOf: [whole({ a: string })],
        required: ['b'],
        unevaluatedProperties: integer,
      },
      'only null': { type: 'null' },
    };
    for (const [title, schema] of Object.entries(cases)) {
      it(`meets ${title}`, () => {
        const value = exampleOf({ Thing: schema });
        expect(ajv.validate(schema, value), JSON.stringify(value)).to.equal(true);
      });
    }
  });

  describe('that is believable', () => {
    it('goes by the names of properties and of their owner', () => {
      const properties = { name: string, contactEmail: string, price: { type: 'number' }, currency: string };
      const rest = { contactEmail: 'ada@example.com', price: 19.99, currency: 'USD' };
      expect(exampleOf({ Customer: object(properties) })).to.deep.equal({ name: 'Ada Lovelace', ...rest });
      expect(exampleOf({ Product: object(properties) })).to.deep.equal({ name: 'Coffee mug', ...rest });
    });

    it('puts dates in order, as text and as Unix time', () => {
      const names = ['createdAt', 'startsAt', 'endsAt', 'updatedAt', 'expiresAt'];
      const datesAs = (schema) =>
        Object.values(exampleOf({ Event: object(Object.fromEntries(names.map((name) => [name, schema]))) }));
      const seconds = datesAs({ type: 'string', format: 'date-time' }).map((text) => Date.parse(text) / 1000);
      expect(seconds).to.deep.equal([...new Set(seconds)].sort());
      expect(datesAs(integer)).to.deep.equal(seconds);
    });

    it('takes clues from a description and from the name of a component', () => {
      const properties = {
        unit: { type: 'string', description: 'The unit, e.g. `kg`.' },
        paidIn: { type: 'string', description: 'An ISO 4217 code.' },
        via: ref('PhoneNumber'),
      };
      expect(exampleOf({ Order: object(properties), PhoneNumber: string })).to.deep.equal({
        unit: 'kg',
        paidIn: 'USD',
        via: '+12025550123',
      });
    });

    it('prefers what was written, if that is valid', () => {
      const properties = {
        a: { type: 'integer', examples: [0], default: 5 },
        b: { type: 'integer', examples: ['wrong'], default: 5 },
        c: { enum: ['STATE_UNSPECIFIED', 'OPEN'] },
        d: { const: false },
        e: ref('Place'),
      };
      const Place = object({ city: string }, { examples: [{ city: 'Oslo' }] });
      expect(exampleOf({ Thing: object(properties), Place })).to.deep.equal({
        a: 0,
        b: 5,
        c: 'OPEN',
        d: false,
        e: { city: 'Oslo' },
      });
    });

    it("builds on a base schema's example", () => {
      const Base = object({ city: string }, { examples: [{ city: 'Oslo' }] });
      const value = exampleOf({ Thing: { allOf: [ref('Base'), object({ port: integer })] }, Base });
      expect(Object.entries(value)).to.deep.equal([
        ['city', 'Oslo'],
        ['port', 8080],
      ]);
    });

    it('respells a believable text to match a pattern', () => {
      const schema = object({ name: { type: 'string', pattern: '^[a-z-]+$' } });
      expect(exampleOf({ Product: schema })).to.deep.equal({ name: 'coffee-mug' });
    });

    it('shows a branch other than null', () => {
      expect(exampleOf({ Port: { anyOf: [{ type: 'null' }, integer] } })).to.equal(8080);
    });
  });

  describe('with a discriminator', () => {
    const Pet = whole({ kind: string }, { discriminator: { propertyName: 'kind', mapping: { cat: 'Cat' } } });
    const Cat = { allOf: [ref('Pet'), whole({ lives: { const: 9 } })] };
    const Dog = { allOf: [ref('Pet'), whole({ barks: { const: true } })] };

    it('tags a subtype by its mapping, or else by its name', () => {
      expect(exampleOf({ Cat, Dog, Pet })).to.deep.equal({ kind: 'cat', lives: 9 });
      expect(exampleOf({ Dog, Cat, Pet })).to.deep.equal({ kind: 'Dog', barks: true });
    });

    it('shows a base schema as one of its subtypes', () => {
      expect(exampleOf({ Pet, Cat })).to.deep.equal({ kind: 'cat', lives: 9 });
    });

    it('tags the branch that it shows', () => {
      const Any = {
        oneOf: [ref('Dog'), ref('Cat')],
        discriminator: { propertyName: 'kind', mapping: { d: 'Dog' } },
      };
      expect(exampleOf({ Any, Cat, Dog, Pet })).to.deep.equal({ kind: 'd', barks: true });
    });
  });

  describe('for a direction', () => {
    const Login = whole({ id: { const: 1, readOnly: true }, pin: { const: 2, writeOnly: true } });
    const cases = { request: { pin: 2 }, response: { id: 1 }, either: { id: 1, pin: 2 } };
    for (const [direction, expected] of Object.entries(cases)) {
      it(`shows what travels in ${direction}, also of a written example`, () => {
        expect(exampleOf({ Login }, { direction })).to.deep.equal(expected);
        const Written = { type: 'array', items: Login, examples: [[{ id: 1, pin: 2 }]] };
        const value = exampleOf({ Thing: object({ logins: ref('Written') }), Written }, { direction });
        expect(value).to.deep.equal({ logins: [expected] });
      });
    }
  });

  describe('with recursion', () => {
    it('shows one level, with other values', () => {
      const Person = object({ name: string, children: { type: 'array', items: ref('Person') } });
      expect(exampleOf({ Person })).to.deep.equal({
        name: 'Ada Lovelace',
        children: [{ name: 'Grace Hopper' }],
      });
    });

    it('ends a required chain with null', () => {
      const value = exampleOf({ Link: whole({ next: { anyOf: [ref('Link'), { type: 'null' }] } }) });
      expect(JSON.stringify(value)).to.match(/^(\{"next":){1,3}null\}+$/);
    });

    it('follows $dynamicRef', () => {
      const Tree = whole({ port: integer, kids: { type: 'array', items: { $dynamicRef: '#node' } } });
      expect(exampleOf({ Tree: { $dynamicAnchor: 'node', ...Tree } }).kids[0]).to.have.keys('port', 'kids');
    });

    it('stays small where every schema refers to every other', () => {
      const names = Array.from({ length: 40 }, (_, index) => `Node${index}`);
      const node = () =>
        object({ id: integer, ...Object.fromEntries(names.map((name) => [name, ref(name)])) });
      const value = exampleOf(Object.fromEntries(names.map((name) => [name, node()])));
      expect(sizeOf(value)).to.be.within(10, 80);
    });
  });

  it("reads 3.0's bounds, and ignores what stands beside its references", () => {
    const properties = {
      a: { type: 'integer', minimum: 1, exclusiveMinimum: true, maximum: 2 },
      b: { ...ref('Port'), maximum: 3, example: 3 },
    };
    expect(
      exampleOf({ Thing: object(properties), Port: { type: 'integer', enum: [80] } }, { version: '3.0' }),
    ).to.deep.equal({ a: 2, b: 80 });
  });

  it('takes any text as the name of a property', () => {
    const properties = Object.fromEntries(
      ['__proto__', 'constructor', '$ref', ''].map((name) => [name, { const: 1 }]),
    );
    expect(JSON.stringify(exampleOf({ Thing: whole(properties) }))).to.equal(
      '{"__proto__":1,"constructor":1,"$ref":1,"":1}',
    );
  });

  it('leaves out an optional property that nothing fits, or that cannot be checked', () => {
    const properties = {
      a: false,
      b: ref('Gone'),
      c: { type: 'string', pattern: '(?i' },
      d: { description: { toString: 1 }, format: { toString: 1 } },
      port: integer,
    };
    expect(exampleOf({ Thing: object(properties) })).to.deep.equal({ port: 8080 });
  });

  describe('says why there is none', () => {
    const cases = {
      'bounds that cross': [
        whole({ a: { type: 'integer', minimum: 5, maximum: 4 } }),
        /at \/a\. Expected at/,
      ],
      'types that differ': [{ allOf: [string, integer] }, /allows no type/],
      'a nullable schema with a fault': [
        { type: ['string', 'null'], minLength: 3, maxLength: 2 },
        /characters/,
      ],
      'a forbidden property': [
        { required: ['a'], additionalProperties: false },
        /"a" is required, and also not/,
      ],
      'equal branches': [{ oneOf: [string, { ...string }] }, /exactly one alternative/],
      'endless recursion': [whole({ next: ref('Thing') }), /nested without end/],
      'a loop of references': [ref('Thing'), /can be checked.*leads back to itself/],
      'a dangling reference': [whole({ a: ref('Gone') }), /can be checked at \/a.*points at nothing/],
      'a broken pattern': [{ type: 'string', pattern: '(?i' }, /can be checked.*no ECMAScript/],
      'a huge list': [{ type: 'array', minItems: 1e9 }, /more than 5000 values/],
      'huge lists in lists': [
        { minItems: 99, items: { minItems: 99, items: { const: 1 } } },
        /more than 5000 values/,
      ],
      'a huge string': [{ type: 'string', minLength: 1e9 }, /more than 5000 characters/],
      'a huge match': [{ type: 'string', pattern: '^((a{999}){999}){999}$' }, /matches/],
    };
    for (const [title, [schema, reason]] of Object.entries(cases)) {
      it(`for ${title}`, () => expect(generate({ Thing: schema }).reason).to.match(reason));
    }
  });
});

describe('an error body', () => {
  it('gives an object to a "cause" that has properties and no type', () => {
    const cause = { properties: { code: { type: 'integer' } }, required: ['code'] };
    const schema = { type: 'object', required: ['cause'], properties: { cause } };
    const responses = { 404: { description: 'None', content: { 'application/json': { schema } } } };
    const { paths } = generateExamples()(documentWith({ paths: { '/pets': { get: { responses } } } }));
    expect(paths['/pets'].get.responses[404].content['application/json'].example.cause).to.have.keys('code');
  });
});
