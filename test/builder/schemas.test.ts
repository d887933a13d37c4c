import { expect } from 'chai';
import { Discriminator, Schema } from 'oasmith/builder';
import { z } from 'zod';
import { brief, thrownFindings } from '../support/documents.js';
import { componentSchemas, refTo } from './support.js';

const ONLY_NULL = { type: 'object', nullable: true, enum: [null] };
const pet = refTo('Pet');

describe('a schema is written for its version', () => {
  const cases = {
    nullable: [Schema.string().nullable(), { type: 'string', nullable: true }, { type: ['string', 'null'] }],
    'a nullable enum': [
      Schema.string().enum('a').nullable(),
      { type: 'string', nullable: true, enum: ['a', null] },
      { type: ['string', 'null'], enum: ['a', null] },
    ],
    'a nullable reference': [
      Schema.ref(pet.$ref).nullable(),
      { anyOf: [pet, ONLY_NULL] },
      { anyOf: [pet, { type: 'null' }] },
    ],
    'a described reference': [
      Schema.ref(pet.$ref).title('A'),
      { allOf: [pet], title: 'A' },
      { ...pet, title: 'A' },
    ],
    const: [Schema.create().const(0), { enum: [0] }, { const: 0 }],
    examples: [Schema.create().examples(1, 2), { example: 1 }, { examples: [1, 2] }],
    'a numeric bound': [
      Schema.create().exclusiveMinimum(0),
      { minimum: 0, exclusiveMinimum: true },
      { exclusiveMinimum: 0 },
    ],
    'a boolean bound': [
      Schema.create().maximum(5).exclusiveMaximum(true),
      { maximum: 5, exclusiveMaximum: true },
      { exclusiveMaximum: 5 },
    ],
    'several types': [
      Schema.create().type('string', 'integer'),
      { anyOf: [{ type: 'string' }, { type: 'integer' }] },
      { type: ['string', 'integer'] },
    ],
    'a nested boolean schema': [
      Schema.array().items(false),
      { type: 'array', items: { not: {} } },
      { type: 'array', items: false },
    ],
    'a schema in an extension': [
      Schema.create().x('a', Schema.create().const(1)),
      { 'x-a': { enum: [1] } },
      { 'x-a': { const: 1 } },
    ],
  };
  for (const [title, [schema, old, modern]] of Object.entries(cases)) {
    it(title, () => {
      expect(schema.toJSON({ openapi: '3.0' })).to.deep.equal(old);
      expect(schema.toJSON({ openapi: '3.1' })).to.deep.equal(modern);
    });
  }

  it('and names each keyword that 3.0 lacks', () => {
    const schema = Schema.object().properties(Schema.array('pair').prefixItems(true)).if(true).then(false);
    expect(brief(thrownFindings(() => componentSchemas({ A: schema }, '3.0.3')))).to.deep.equal(
      ['properties/pair/prefixItems', 'if', 'then'].map(
        (at) => `unsupported-in-version /components/schemas/A/${at}`,
      ),
    );
  });
});

describe('Schema', () => {
  it('takes the values of an enum', () => {
    enum Level {
      Low,
      High,
    }
    enum Mixed {
      One = 1.5,
      Name = 'One',
    }
    expect(Schema.enumOf(Level).toJSON()).to.deep.equal({ type: 'integer', enum: [0, 1] });
    expect(Schema.enumOf(Mixed).toJSON()).to.deep.equal({ type: ['number', 'string'], enum: [1.5, 'One'] });
    expect(Schema.string().enum(['a', 'b']).toJSON().enum).to.deep.equal(['a', 'b']);
  });

  it('starts a composition, with or without an id', () => {
    const schema = Schema.oneOf('Id', Schema.string(), Schema.not(Schema.null()));
    expect(schema.objectId).to.equal('Id');
    expect(schema.toJSON()).to.deep.equal({ oneOf: [{ type: 'string' }, { not: { type: 'null' } }] });
  });

  it('takes a regular expression, unless its flags matter', () => {
    expect(Schema.create().pattern(/^\d+$/u).toJSON()).to.deep.equal({ pattern: '^\\d+$' });
    expect(() => Schema.create().pattern(/a/i)).to.throw('no flags');
  });

  it('keeps an empty map, and refuses to contain itself', () => {
    expect(Schema.create().properties({}).toJSON()).to.deep.equal({ properties: {} });
    const node = Schema.array().items(() => node);
    expect(brief(thrownFindings(() => node.toJSON()))).to.deep.equal(['cyclic-document /items/items']);
  });

  it('can be awaited although it has a setter called then', async () => {
    const schema = Schema.string();
    expect(await (async () => schema)()).to.equal(schema);
    expect(schema.then(true).toJSON()).to.deep.equal({ type: 'string', then: true });
  });
});

describe('a class that describes itself', () => {
  class Author {
    name = '';
    static describeSchema = (schema) => schema.properties({ books: Schema.array().items(Schema.ref(Book)) });
  }
  class Book {
    title = '';
    static describeSchema = (schema) => schema.properties(Schema.of(Author, 'author').description('Who'));
  }

  it('registers itself and what it refers to, through a cycle', () => {
    expect(componentSchemas({ Shelf: Schema.array().items(Book) })).to.deep.equal({
      Shelf: { type: 'array', items: refTo('Book') },
      Book: { properties: { author: { ...refTo('Author'), description: 'Who' } } },
      Author: { properties: { books: { type: 'array', items: refTo('Book') } } },
    });
  });

  it('is written at its own place when it is listed, in 3.0 too', () => {
    expect(componentSchemas([Book, Author], '3.0.3').Book).to.deep.equal({
      properties: { author: { allOf: [refTo('Author')], description: 'Who' } },
    });
  });

  it('is registered by a discriminator', () => {
    const schemas = componentSchemas(
      Schema.create('A').discriminator(Discriminator.create().mapping({ b: Book })),
    );
    expect(schemas.A.discriminator.mapping).to.deep.equal({ b: refTo('Book').$ref });
    expect(schemas).to.have.property('Book');
  });

  it('clashes with another of its name, and a class that says nothing is named', () => {
    class Other extends Book {
      static describeSchema = () => Schema.string('Book');
    }
    const findings = thrownFindings(() => componentSchemas(Schema.anyOf('A', Book, Other, class Silent {})));
    expect(findings[0].message).to.contain('Silent');
    expect(findings[1].message).to.contain('class Book').and.contain('class Other');
  });
});

describe('a zod schema', () => {
  const Named = z
    .object({
      size: z.number().positive().default(1),
      get next() {
        return Named.optional();
      },
    })
    .meta({ id: 'Named' });
  const Tree = z.object({
    get children() {
      return z.array(Tree);
    },
  });
  const treeOf = (name) => ({
    type: 'object',
    properties: { children: { type: 'array', items: refTo(name) } },
    required: ['children'],
  });

  it('stands where it is used, in the dialect of the document', () => {
    const { A } = componentSchemas({ A: z.record(z.string(), z.literal('a').nullable()) }, '3.0.3');
    expect(A).to.deep.equal({
      type: 'object',
      additionalProperties: { type: 'string', enum: ['a', null], nullable: true },
    });
  });

  it('becomes one component if it has an id, however it is reached', () => {
    const schemas = componentSchemas([Named, { A: z.object({ a: Named.describe('d') }), B: z.array(Named) }]);
    expect(schemas).to.have.keys('Named', 'A', 'B');
    expect(schemas.Named.properties.next).to.deep.equal(refTo('Named'));
    expect(schemas.B.items).to.deep.equal(refTo('Named'));
  });

  it('that is recursive takes the name of its component, or else one from its content', () => {
    expect(componentSchemas({ Tree })).to.deep.equal({ Tree: treeOf('Tree') });
    const { A, B, ...others } = componentSchemas({
      A: Schema.array().items(Tree),
      B: z.object({ tree: Tree }),
    });
    const [name] = Object.keys(others);
    expect(others).to.deep.equal({ [name]: treeOf(name) });
    expect([A.items, B.properties.tree]).to.deep.equal([refTo(name), refTo(name)]);
  });

  it('has an output side with names of its own', () => {
    const schemas = componentSchemas(Schema.anyOf('A', Named, Schema.outputOf(Named)));
    expect([schemas.Named.required, schemas.NamedOutput.required]).to.deep.equal([undefined, ['size']]);
  });

  it('that has no JSON Schema is an error at its place', () => {
    const findings = thrownFindings(() => componentSchemas({ A: z.bigint() }));
    expect(brief(findings)).to.deep.equal(['invalid-definition /components/schemas/A']);
  });
});

describe('schema shortcuts', () => {
  it('append a property to a wrapped schema, where a setter replaces', () => {
    const json = { type: 'object', properties: { a: { type: 'string' } }, required: ['a'] };
    for (const wrapped of [Schema.of(json), Schema.of(z.object({ a: z.string() }))]) {
      expect(wrapped.property('c', true).toJSON()).to.eql({
        ...json,
        properties: { ...json.properties, c: true },
      });
      expect(wrapped.properties({ b: true }).property('c', true).toJSON().properties).to.have.keys('b', 'c');
      expect(() => wrapped.property('a', true).toJSON()).to.throw('"a" is defined twice');
    }
  });

  it('refuse a boolean for required', () => {
    expect(() => Schema.string('a').required(true)).to.throw('on the object that holds it');
  });

  it('give an enum the types of its values', () => {
    expect(Schema.enumOf([true, false]).toJSON().type).to.equal('boolean');
    const optional = Schema.enumOf(['a', null]);
    expect(optional.toJSON().type).to.eql(['string', 'null']);
    expect(optional.toJSON({ openapi: '3.0' })).to.eql({ type: 'string', nullable: true, enum: ['a', null] });
  });
});
