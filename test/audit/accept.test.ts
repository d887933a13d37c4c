import { expect } from 'chai';
import { audit } from '../../src/audit/audit.js';
import { noteMissingFile } from '../../src/document/notation.js';
import { documentWithBody, ref } from '../support/bodies.js';
import { brief, documentWith } from '../support/documents.js';

const withSchemas = (schemas) => documentWith({ components: { schemas } });
const gaps = (document, options?) =>
  audit(document, options)
    .findings.filter(({ code }) => code === 'missing-example')
    .map(({ pointer }) => pointer.replace('/components/schemas/', ''));
const object = (name) => ({ type: 'object', required: [name], properties: { [name]: {} } });

describe('audit: what else counts as covered', () => {
  const document = documentWithBody({
    schema: { properties: { a: ref('Shown'), b: ref('Null'), c: { oneOf: [ref('Taken'), ref('Other')] } } },
    example: { a: { x: 1 }, b: null, c: { y: 1 } },
    schemas: {
      Shown: object('x'),
      Null: { type: ['string', 'null'] },
      Taken: object('y'),
      Other: object('z'),
      Invalid: { properties: { a: ref('InInvalid') }, required: ['b'], examples: [{ a: 1 }] },
      InInvalid: {},
      Enum: { enum: ['a'] },
      Flag: { type: ['boolean', 'null'] },
      Composed: { properties: { a: { examples: [1] } } },
      Both: { properties: { a: { examples: [1] }, b: { const: 1 } } },
    },
  });
  const closedBy = (...accept) => gaps(document).filter((name) => !gaps(document, { accept }).includes(name));

  it('closes the gaps of each kind, and says beforehand how many', () => {
    expect(closedBy('shown')).to.eql(['Shown', 'Taken']);
    expect(closedBy('evident')).to.eql(['Enum', 'Flag']);
    expect(closedBy('composed')).to.eql(['Composed']);
    expect(closedBy('composed', 'evident')).to.eql(['Enum', 'Flag', 'Composed', 'Both']);
    expect(audit(document).acceptable).to.eql({ composed: 1, shown: 2, evident: 2 });
    expect(audit(document, { composed: true }).acceptable).to.eql({ composed: 0, shown: 2, evident: 3 });
  });

  const Pet = { enum: [1] };
  const others = {
    Alias: ref('Pet'),
    List: { items: ref('Alias') },
    Map: { additionalProperties: ref('List') },
  };

  it('counts no second gap for an alias, list or map', () => {
    const pets = withSchemas({ ...others, Pet });
    expect(gaps(pets)).to.eql(['Pet']);
    expect(audit(pets).coverage.total).to.equal(1);
    expect(audit(pets, { accept: ['evident'] }).coverage).to.include({ total: 4, covered: 4 });
    expect(gaps(pets, { ignore: ['Pet'] })).to.eql(['Alias']);
    expect(gaps(withSchemas({ A: { items: ref('B') }, B: { items: ref('A') } }))).to.eql(['A', 'B']);
  });

  it('does not call the stored entry of a second gap fixed', () => {
    const findings = ['List', 'Pet'].map((name) => ({
      code: 'missing-example',
      place: `/components/schemas/${name}`,
    }));
    expect(audit(withSchemas({ ...others, Pet }), { baseline: { version: 1, findings } }).findings).to.eql(
      [],
    );
  });

  it('takes no external value whose file is missing', () => {
    const example = { externalValue: 'gone.json' };
    noteMissingFile(example);
    const result = audit(documentWithBody({ schema: {}, examples: { a: example } }));
    expect(result.findings.map(({ code }) => code)).to.eql(['missing-example']);
  });
});

describe('audit: operations', () => {
  const response = (fields) => ({ description: 'OK', content: { 'application/json': fields } });
  const get = (tags, responses) => ({ get: { tags, responses } });

  it('counts those whose bodies all show an example, also by tag', () => {
    const paths = {
      '/own': get(['A'], { 200: response({ schema: ref('Bare'), example: {} }) }),
      '/list': get(['A', 'B'], { 200: response({ schema: { items: ref('Full') } }) }),
      '/half': get(['B'], { 200: response({ schema: ref('Full') }), 404: response({ schema: ref('Bare') }) }),
      '/none': get(['C'], { 204: { description: 'Done' } }),
    };
    const document = documentWith({ paths, components: { schemas: { Bare: {}, Full: { examples: [1] } } } });
    expect(audit(document).operations).to.eql({
      ...{ total: 3, covered: 2, percent: 66.6 },
      tags: [
        { name: 'A', total: 2, covered: 2, percent: 100 },
        { name: 'B', total: 2, covered: 1, percent: 50 },
      ],
    });
  });

  it('audits x-webhooks on request, and otherwise says that it left them out', () => {
    const hook = get([], { 200: response({ schema: { type: 'string' }, example: 1 }) });
    const document = documentWith({ 'x-webhooks': { ping: hook } }, '3.0');
    expect(audit(document)).to.deep.include({ findings: [], webhooksLeftOut: 1, nothingToCover: true });
    const result = audit(document, { xWebhooks: true });
    expect(brief(result.findings)).to.eql([
      'invalid-example /x-webhooks/ping/get/responses/200/content/application~1json/example',
    ]);
    expect(result).not.to.have.any.keys('webhooksLeftOut', 'nothingToCover');
  });
});
