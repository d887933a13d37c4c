import { expect } from 'chai';
import { audit } from '../../src/audit/audit.js';
import { deepFreeze } from '../../src/document/json.js';
import { versionOf } from '../../src/document/version.js';
import { run } from '../../src/pipeline/run.js';
import { validate } from '../../src/validate/validate.js';
import { convertVersion } from '../../transforms/convert-version.js';
import { brief, documentWith, realDocuments, thrownFindings } from '../support/documents.js';

const SAMPLE = /3\.1|galaxy|schema-types|polymorphism|file-uploads|callbacks/;

const convert = (document, to) => run(document, convertVersion({ to })).document;
const countFaults = (document) =>
  audit(document).findings.filter(({ code }) => code === 'invalid-example' || code === 'dangling-ref').length;

describe('convertVersion', () => {
  it('keeps real documents and their examples valid, there and back', async () => {
    for (const { name, document } of realDocuments().filter((each) => SAMPLE.test(each.name))) {
      const from = versionOf(deepFreeze(document));
      const there = convert(document, from === '3.0' ? '3.2' : '3.0');
      const faults = countFaults(document);
      for (const result of [there, convert(there, from)]) {
        expect(await validate(result), name).to.deep.equal([]);
        expect(countFaults(result), name).to.be.at.most(faults);
      }
    }
  });

  it('shares what it leaves alone, example data above all', () => {
    const example = { type: 'string', nullable: true, $ref: '#/x-webhooks/a' };
    const schemas = { Same: { type: 'string' }, Changed: { example } };
    const { components } = convert(documentWith({ components: { schemas }, 'x-webhooks': {} }, '3.0'), '3.1');
    expect(components.schemas.Same).to.equal(schemas.Same);
    expect(components.schemas.Changed.examples[0]).to.equal(example);
  });

  it('says outright what 3.0 demands, and adds no type that would refuse a value', async () => {
    const id = {
      name: 'id',
      in: 'path',
      content: { 'text/plain': { schema: { contentEncoding: 'base64' } } },
    };
    const result = convert(documentWith({ components: { parameters: { id } } }), '3.0');
    expect(await validate(result)).to.deep.equal([]);
    expect(result.components.parameters.id.content['text/plain'].schema).to.deep.equal({ format: 'byte' });
  });

  it('passes malformed parts through', () => {
    const schemas = { A: { type: 7, enum: 'a', allOf: {}, examples: 1, prefixItems: 'a', xml: [] }, B: null };
    const document = documentWith({
      tags: [null, 1],
      'x-tagGroups': 1,
      paths: { '/': null },
      components: { schemas },
    });
    for (const openapi of ['3.0.0', '3.2.0']) {
      const { findings } = run(
        { ...document, openapi },
        convertVersion({ to: openapi === '3.0.0' ? '3.2' : '3.0' }),
      );
      expect(findings.filter(({ severity }) => severity === 'error')).to.deep.equal([]);
    }
  });

  it('takes a version that YAML read as a number, and no unknown one', () => {
    expect(convert(documentWith(), 3).openapi).to.equal('3.0.3');
    expect(brief(thrownFindings(() => convertVersion({ to: '2.0' })))).to.deep.equal(['invalid-option /to']);
  });

  it('writes a full version as it is given', () => {
    const input = documentWith({ components: { schemas: { A: { type: 'string', nullable: true } } } }, '3.0');
    expect(convert(input, '3.1.1')).to.deep.equal({ ...convert(input, '3.1'), openapi: '3.1.1' });
    expect(convert(input, '3.0.4')).to.deep.equal({ ...input, openapi: '3.0.4' });
    expect(brief(thrownFindings(() => convertVersion({ to: '3.3.0' })))).to.deep.equal([
      'invalid-option /to',
    ]);
  });

  it('keeps the extensions of a parent tag, and those beside a reference to a media type', () => {
    const flag = { 'x-internal': true };
    const content = { 'a/b': { $ref: '#/components/mediaTypes/M', ...flag } };
    const input = documentWith(
      {
        tags: [
          { name: 'Staff', ...flag },
          { name: 'Keys', parent: 'Staff' },
        ],
        components: { mediaTypes: { M: { schema: {} } }, requestBodies: { B: { content } } },
      },
      '3.2',
    );
    const output = convert(input, '3.1');
    expect(output['x-tagGroups']).to.deep.equal([{ name: 'Staff', tags: ['Keys'], ...flag }]);
    expect(output.components.requestBodies.B.content).to.deep.equal({ 'a/b': { schema: {}, ...flag } });
  });
});
