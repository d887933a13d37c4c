import { expect } from 'chai';
import { resolve, rewrite, setKey, visit } from 'oasmith';
import { filterOperations, pruneComponents } from 'oasmith/transforms';
import { deepFreeze } from '../../src/document/json.js';
import { didYouMean } from '../../src/document/nearest-name.js';
import { joinPointer, splitPointer } from '../../src/document/pointer.js';
import { documentWith } from '../support/documents.js';

const API = deepFreeze(
  documentWith({
    paths: {
      '/a': {
        get: { responses: { 200: { description: 'OK' }, 404: { $ref: '#/components/responses/Gone' } } },
      },
    },
    components: {
      responses: { Gone: { $ref: '#/components/responses/Missing' }, Missing: { description: 'Missing' } },
      schemas: {
        Any: true,
        Loop: { $ref: '#/components/schemas/Loop' },
        Pet: {
          $id: 'https://example.com/pet',
          items: { $ref: '#/$defs/Id' },
          $defs: { Id: { $anchor: 'id' } },
        },
      },
    },
  }),
);

describe('visit and rewrite', () => {
  it('give a Response visitor responses, and a Reference visitor what stands for one', () => {
    const seen = [];
    visit(API, {
      Response: ({ description }, { key, parent }) => seen.push(`${key} in ${parent.kind}: ${description}`),
      Reference: (reference, site) => seen.push(`${site.pointer}: ${site.resolve(reference).description}`),
    });
    expect(seen).to.deep.equal([
      '200 in Responses: OK',
      '/paths/~1a/get/responses/404: Missing',
      '/components/responses/Gone: Missing',
      'Missing in Components: Missing',
    ]);
  });

  it('replace and remove, and share the rest', () => {
    const result = rewrite(API, {
      Response: (response, { key }) => (key === '200' ? null : setKey(response, 'description', 'New')),
    });
    expect(result.paths['/a'].get.responses).to.have.keys('404');
    expect(result.components.responses.Missing).to.deep.equal({ description: 'New' });
    expect(result.components.schemas).to.equal(API.components.schemas);
    expect(rewrite(API, { Schema() {} })).to.equal(API);
  });

  it('reach the schemas under every keyword that holds some', () => {
    const one =
      'not if then else items additionalItems unevaluatedItems contains additionalProperties unevaluatedProperties propertyNames contentSchema';
    const schema = Object.fromEntries([
      ...one.split(' ').map((title) => [title, { title }]),
      ...['allOf', 'anyOf', 'oneOf', 'prefixItems'].map((title) => [title, [{ title }]]),
      ...['properties', 'patternProperties', 'dependentSchemas', '$defs', 'definitions'].map((title) => [
        title,
        { a: { title } },
      ]),
    ]);
    const titles = [];
    visit(documentWith({ components: { schemas: { A: schema } } }), {
      Schema: ({ title }) => titles.push(title),
    });
    expect(titles).to.deep.equal([undefined, ...Object.keys(schema)]);
  });
});

describe('resolve', () => {
  const { Pet, Loop } = API.components.schemas;

  it('follows pointers, $id and anchors', () => {
    expect(resolve(API, Pet)).to.equal(Pet);
    expect(resolve(API, Pet.items)).to.equal(Pet.$defs.Id);
    expect(resolve(API, { $ref: 'https://example.com/pet#id' })).to.equal(Pet.$defs.Id);
    expect(resolve(API, { $ref: '#/components/schemas/Any' })).to.equal(true);
  });

  it('gives nothing for a loop, a dangling reference or another file', () => {
    for (const value of [Loop, { $ref: '#/components/schemas/None' }, { $ref: 'pet.yaml' }, undefined])
      expect(resolve(API, value)).to.equal(undefined);
  });

  it('reads ~01 in a pointer as "~1"', () => {
    expect(splitPointer('/~01/~10')).to.deep.equal(['~1', '/0']);
    expect(joinPointer('', '~1', '/0')).to.equal('/~01/~10');
  });
});

describe('operations', () => {
  const responses = { 204: { description: 'None' } };
  const publish = filterOperations({ only: { tags: ['Public'] } });
  const open = { get: { tags: ['Public'], responses } };

  it('are found behind a $self URI', () => {
    const $self = 'https://example.com/api';
    const paths = { '/open': open, '/admin': { $ref: `${$self}#/components/pathItems/Admin` } };
    const components = { pathItems: { Admin: { get: { responses } } } };
    expect(publish(documentWith({ $self, paths, components }, '3.2')).paths).to.have.keys('/open');
  });

  it("include API Gateway's ANY method", () => {
    const any = { 'x-amazon-apigateway-any-method': { security: [{ staff: [] }], responses } };
    const securitySchemes = { staff: { type: 'http', scheme: 'basic' } };
    const document = documentWith({
      paths: { '/open': open, '/admin': any },
      components: { securitySchemes },
    });
    expect(pruneComponents()(document)).to.equal(document);
    expect(publish(document).paths).to.have.keys('/open');
  });
});

describe('didYouMean', () => {
  it('still finds a typo at either end after many searches of a long list', () => {
    const names = Array.from({ length: 2000 }, (_, index) => `${(index * 7919).toString(36)}Schema${index}z`);
    for (const name of names.slice(500, 560)) {
      expect(didYouMean(`_${name}`, names)).to.equal(`Did you mean "${name}"?`);
      expect(didYouMean(`${name}_`, names)).to.equal(`Did you mean "${name}"?`);
    }
  });
});
