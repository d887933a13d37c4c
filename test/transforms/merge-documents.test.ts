import { expect } from 'chai';
import fc from 'fast-check';
import { run } from '../../src/pipeline/run.js';
import { mergeDocuments } from '../../transforms/merge-documents.js';
import { brief, documentWith, thrownFindings } from '../support/documents.js';

const withSchemas = (schemas, fields) => documentWith({ components: { schemas }, ...fields });
const merge = (input, ...documents) => mergeDocuments({ documents })(input);
const findingsOf = (input, ...documents) => run(input, mergeDocuments({ documents })).findings;
const withPath = (item, fields) => documentWith({ paths: { '/u': item }, ...fields });

describe('mergeDocuments', () => {
  it('refuses what is no list of documents', () => {
    const findingsFor = (documents) => brief(thrownFindings(() => mergeDocuments({ documents })));
    expect(findingsFor(documentWith())).to.deep.equal(['invalid-option /documents']);
    expect(findingsFor([{ swagger: '1.2' }])).to.deep.equal(['unsupported-version /documents/0/swagger']);
  });

  for (const version of ['3.0', '3.1', '3.2']) {
    it(`converts Swagger 2.0 to the input's ${version}, and warns of each loss where it is written`, () => {
      const ids = {
        name: 'ids',
        in: 'query',
        type: 'array',
        items: { type: 'string' },
        collectionFormat: 'tsv',
      };
      const responses = { 200: { description: 'OK', schema: { $ref: '#/definitions/Id' } } };
      const old = {
        swagger: '2.0',
        info: { title: 'Old', version: '1' },
        produces: ['application/json'],
        paths: { '/old': { get: { parameters: [ids], responses } } },
        definitions: { Id: { type: 'string', 'x-nullable': true } },
      };
      const input = documentWith({ components: { schemas: { Id: { type: 'integer' } } } }, version);
      const { document, findings } = run(input, mergeDocuments({ documents: { old } }));
      expect(document.openapi).to.equal(input.openapi);
      expect(document.paths['/old'].get.responses[200].content).to.deep.equal({
        'application/json': { schema: { $ref: '#/components/schemas/Id2' } },
      });
      expect(document.components.schemas.Id2).to.deep.equal(
        version === '3.0' ? { type: 'string', nullable: true } : { type: ['string', 'null'] },
      );
      expect(findings.map(({ severity, code, option }) => `${severity} ${code} ${option}`)).to.deep.equal([
        'warning lossy-conversion /documents/old/paths/~1old/get/parameters/0/collectionFormat',
        'warning name-clash /documents/old/definitions/Id',
      ]);
      expect(mergeDocuments({ documents: { old } })(document)).to.equal(document);
    });
  }

  it('stores a renamed component once for all the documents that have it', () => {
    const [text, number, flag] = ['string', 'number', 'boolean'].map((type) => withSchemas({ Id: { type } }));
    expect(merge(text, number, flag, number).components.schemas).to.deep.equal({
      Id: { type: 'string' },
      Id2: { type: 'number' },
      Id3: { type: 'boolean' },
    });
  });

  it('tells components apart by what they refer to at any depth', () => {
    const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
    // `Newest` is equal in both, so only following the references shows that `A` and `B` differ.
    const withLeaves = (left, right) =>
      withSchemas({
        A: { items: ref('B') },
        B: { not: ref('C') },
        C: { allOf: [ref('Left'), ref('Right'), ref('Newest')] },
        Left: { type: left },
        Right: { type: right },
        Newest: { type: 'null' },
      });
    const { schemas } = merge(withLeaves('string', 'number'), withLeaves('number', 'string')).components;
    expect(schemas).to.have.keys(
      'A',
      'B',
      'C',
      'Left',
      'Right',
      'Newest',
      'A2',
      'B2',
      'C2',
      'Left2',
      'Right2',
    );
  });

  it('with prefixes, gives one result in any order, and keeps what each operation returns', () => {
    const names = ['A', 'B', 'C'];
    const ref = fc.constantFrom(...names).map((name) => ({ $ref: `#/components/schemas/${name}` }));
    const schema = fc.oneof(
      fc.constantFrom({ type: 'string' }, { type: 'number' }),
      fc.record({ items: ref }, { noNullPrototype: true }),
    );
    const service = fc.tuple(schema, schema, schema, ref).map(([A, B, C, returned]) => {
      const responses = { 200: { content: { 'application/json': { schema: returned } } } };
      return withSchemas({ A, B, C }, { paths: { '/a': { get: { operationId: 'get', responses } } } });
    });
    const returnedBy = (document, path) => {
      let value = document.paths[path].get.responses[200].content['application/json'].schema;
      return Array.from({ length: 8 }, () => {
        value = value?.$ref ? document.components.schemas[value.$ref.split('/').at(-1)] : value?.items;
        return value?.type;
      });
    };
    const prefixes = Object.fromEntries(
      ['x', 'y', 'z'].map((key) => [key, { path: `/${key}`, name: key.toUpperCase() }]),
    );
    const property = fc.property(
      fc.oneof(service, fc.constant(documentWith())),
      service,
      service,
      service,
      (input, x, y, z) => {
        const transform = mergeDocuments({ documents: { x, y, z }, prefixes });
        const { document, findings } = run(input, transform);
        expect(findings).to.deep.equal([]);
        expect(mergeDocuments({ documents: { z, x, y }, prefixes })(input)).to.deep.equal(document);
        expect(transform(document)).to.equal(document);
        for (const [key, each] of Object.entries({ x, y, z }))
          expect(returnedBy(document, `/${key}/a`)).to.deep.equal(returnedBy(each, '/a'));
      },
    );
    fc.assert(property, { seed: 1, numRuns: 30 });
  });

  it('knows its prefixed subtypes on a second run, whatever their tags', () => {
    const withSubtype = (name, mapping, title) =>
      withSchemas({
        Media: { discriminator: { propertyName: 'kind', mapping } },
        [name]: { title, allOf: [{ $ref: '#/components/schemas/Media' }] },
      });
    for (const [name, mapping] of [
      ['Photo', { photo: 'Photo' }],
      ['Photo', {}],
      ['photo', {}],
    ]) {
      const documents = { a: withSubtype(name, mapping, 'Other') };
      const transform = mergeDocuments({ documents, prefixes: { a: { name: 'A' } } });
      const merged = transform(withSubtype(name, mapping, 'First'));
      expect(merged.components.schemas).to.have.keys('Media', name, 'AMedia', 'APhoto');
      expect(transform(merged)).to.equal(merged);
    }
  });

  it('refuses prefixes for a document that is not named', () => {
    const [misspelled] = thrownFindings(() =>
      mergeDocuments({ documents: { billing: documentWith() }, prefixes: { biling: {} } }),
    );
    expect(misspelled).to.include({ pointer: '/prefixes/biling', hint: 'Did you mean "billing"?' });
    const [listed] = thrownFindings(() =>
      mergeDocuments({ documents: [documentWith()], prefixes: { 0: {} } }),
    );
    expect(listed.hint).to.include('map by name');
  });

  it('does not rename a component to a name that its own document uses', () => {
    const { schemas } = merge(withSchemas({ Id: true }), withSchemas({ Id: false, Id2: {} })).components;
    expect(schemas).to.deep.equal({ Id: true, Id3: false, Id2: {} });
  });

  it('fails where two different schemas claim one anchor or $id', () => {
    for (const address of [{ $anchor: 'id' }, { $id: 'https://example.com/id' }]) {
      const findings = thrownFindings(() => merge(withSchemas({ A: address }), withSchemas({ B: address })));
      expect(brief(findings)).to.deep.equal(['merge-conflict /components/schemas/A']);
    }
  });

  it("makes references by a document's $self local", () => {
    const $self = 'https://example.com/api';
    const other = withSchemas(
      { A: {}, B: { $ref: `${$self}#/components/schemas/A` } },
      { openapi: '3.2.0', $self },
    );
    expect(merge(documentWith({}, '3.2'), other).components.schemas.B.$ref).to.equal(
      '#/components/schemas/A',
    );
  });

  it('fails rather than lose what a malformed part holds', () => {
    const findings = thrownFindings(() => merge(documentWith({ paths: ['/a'] }), documentWith()));
    expect(brief(findings)).to.deep.equal(['merge-conflict /paths']);
  });

  it('moves the extensions in which two path items differ down to their operations', () => {
    const other = withPath({ 'x-team': 'a', 'x-internal': true, delete: {} });
    const merged = merge(withPath({ 'x-team': 'a', 'x-cost': 1, get: {}, put: { 'x-cost': 2 } }), other);
    expect(merged.paths['/u']).to.deep.equal({
      'x-team': 'a',
      get: { 'x-cost': 1 },
      put: { 'x-cost': 2 },
      delete: { 'x-internal': true },
    });
    expect(merge(merged, other)).to.equal(merged);
  });

  it('locates a clash in the other document', () => {
    const [clash] = findingsOf(withPath({ get: {} }), withPath({ get: { summary: 'Other' } }));
    expect(clash).to.include({ code: 'merge-conflict', option: '/documents/0/paths/~1u/get' });
  });

  it('warns of tags that end up outside the groups', () => {
    const grouped = withPath({ get: { tags: ['a'] } }, { 'x-tagGroups': [{ name: 'G', tags: ['a'] }] });
    const plain = withPath({ put: { tags: ['a', 'b'] } });
    for (const findings of [findingsOf(grouped, plain), findingsOf(plain, grouped)]) {
      expect(brief(findings)).to.deep.equal(['ungrouped-tag /x-tagGroups']);
    }
  });

  it('warns of a dangling reference that another document captures', () => {
    const user = withSchemas({ A: { $ref: '#/components/schemas/User' }, B: { $ref: '#/nowhere' } });
    const owner = withSchemas({ User: {} });
    for (const findings of [findingsOf(owner, user), findingsOf(user, owner)]) {
      expect(brief(findings)).to.deep.equal(['dangling-ref /components/schemas/A/$ref']);
    }
  });
});
