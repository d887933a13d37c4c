import { expect } from 'chai';
import { audit } from '../../src/audit/audit.js';
import { BODY, documentWithBody } from '../support/bodies.js';
import { documentWith } from '../support/documents.js';

const integer = { type: 'integer' };
const list = { type: 'array', items: integer, minItems: 2 };
const color = { type: 'object', required: ['R', 'G'], properties: { R: integer, G: integer } };

const statusOf = (document) => {
  const { examples } = audit(document);
  return Object.keys(examples).find((status) => examples[status] > 0);
};
const withParameter = (parameter) =>
  documentWith({ components: { parameters: { P: { name: 'c', in: 'query', ...parameter } } } }, '3.2');

describe('audit: examples given as text', () => {
  const STYLES = [
    ['path', 'simple', false, '1', '1,2', 'R,1,G,2'],
    ['header', undefined, true, '1', '1, 2', 'R=1,G=2'],
    ['path', 'label', false, '.1', '.1,2', '.R,1,G,2'],
    ['path', 'label', true, '.1', '.1.2', '.R=1.G=2'],
    ['path', 'matrix', false, ';c=1', ';c=1,2', ';c=R,1,G,2'],
    ['path', 'matrix', true, ';c=1', ';c=1;c=2', ';R=1;G=2'],
    ['query', 'form', false, 'c=1', 'c=1,2', 'c=R,1,G,2'],
    ['query', undefined, undefined, '?c=1', 'c=1&c=2', 'R=1&G=2'],
    ['query', 'spaceDelimited', false, '1', 'c=1%202', 'R 1 G 2'],
    ['query', 'pipeDelimited', false, '1', '1|2', 'c=R%7C1%7CG%7C2'],
    ['query', 'deepObject', true, '1', 'c=1&c=2', 'c[R]=1&c%5BG%5D=2'],
    ['cookie', 'cookie', true, 'c=1', 'c=1; c=2', 'R=1; G=2'],
  ];
  for (const [location, style, explode, ...texts] of STYLES) {
    it(`reads ${texts.join('  ')} in the ${location}`, () => {
      for (const [index, schema] of [integer, list, color].entries()) {
        for (const field of ['value', 'serializedValue']) {
          const status = (text) =>
            statusOf(
              withParameter({ in: location, style, explode, schema, examples: { a: { [field]: text } } }),
            );
          expect([status(texts[index]), status(texts[index].replace('1', 'x'))], texts[index]).to.eql([
            'valid',
            'invalid',
          ]);
        }
      }
    });
  }

  it('keeps digits as text where the schema wants a string, and takes dataValue as data', () => {
    expect(statusOf(withParameter({ schema: { type: 'string', pattern: '^0' }, example: '012' }))).to.equal(
      'valid',
    );
    expect(statusOf(withParameter({ schema: { type: 'boolean' }, example: 'true' }))).to.equal('valid');
    expect(statusOf(withParameter({ schema: integer, examples: { a: { dataValue: '1' } } }))).to.equal(
      'invalid',
    );
  });

  const form = (example, encoding?) => {
    const properties = {
      ids: list,
      color,
      lines: { type: 'array', items: color },
      'a[b]': integer,
      zip: { enum: ['1 2'] },
    };
    const schema = { type: 'object', properties, additionalProperties: false };
    return documentWithBody({ mediaType: 'application/x-www-form-urlencoded', schema, example, encoding });
  };

  it('reads repeated names, brackets, JSON and encodings in a form', () => {
    for (const text of [
      'ids=1&ids=2&zip=1+2',
      'ids[]=1&ids[]=2',
      'color[R]=1&color[G]=2&a[b]=3',
      'color={"R":1,"G":2}',
      'lines[0][R]=1&lines[0][G]=2',
    ])
      expect(statusOf(form(text)), text).to.equal('valid');
    expect(statusOf(form('ids=1,2', { ids: { explode: false } }))).to.equal('valid');
    for (const text of ['ids=1,2', '__proto__[a]=1']) expect(statusOf(form(text)), text).to.equal('invalid');
  });

  it('points at the text, and says where in it the violation is', () => {
    expect(audit(form('ids=1&ids=x')).findings[0]).to.include({
      pointer: `${BODY.replace('json', 'x-www-form-urlencoded')}/example`,
      message: 'In item 2 of "ids": Expected an integer, found the string "x".',
    });
  });
});
