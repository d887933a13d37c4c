import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import { convertDocument } from '../../src/convert/index.js';
import { renameKeys, setAt } from '../../src/document/edit.js';
import { isContainer } from '../../src/document/json.js';
import { noteOrigin } from '../../src/document/notation.js';
import { joinPointer, valueAt } from '../../src/document/pointer.js';
import { parseData, parseDocument } from '../../src/io/read.js';
import { stringifyData, stringifyDocument } from '../../src/io/write.js';
import { dice, randomEdit, randomJson, randomYaml } from '../io/random-text.js';
import { ROOT } from '../support/documents.js';

const read = (name) => readFileSync(join(ROOT, 'test/convert', name), 'utf8');

function convertText(text, to) {
  const like = parseDocument(text);
  return stringifyDocument(convertDocument(like.document, to).document, { like });
}

const pointersIn = (value, pointer = '') =>
  isContainer(value)
    ? Object.keys(value).flatMap((key) => [
        joinPointer(pointer, key),
        ...pointersIn(value[key], joinPointer(pointer, key)),
      ])
    : [];

describe('the text of what a conversion moves', () => {
  it('stays as it was written in Swagger 2.0, with each comment', () => {
    const written = convertText(read('commented-2.0.yaml'), '3.1');
    expect(written).to.equal(read('commented-3.1.yaml'));
    for (const [comment] of read('commented-2.0.yaml').matchAll(/# .*/g)) expect(written).to.include(comment);
  });

  it('keeps the comments on example and nullable, there and back', () => {
    const text = `openapi: 3.0.3
components:
  schemas:
    A:
      type: object
      # unknown at first
      nullable: true # see the ledger
      # a real one
      example:
        id: 7 # never 0
        state: "open"
`;
    expect(convertText(convertText(text, '3.1'), '3.0')).to.equal(`${text}paths: {}\n`);
  });

  it('keeps the escapes and the layout of JSON', () => {
    const schema = ['"A": {', '  "title": "a \\u003c b",', '  "enum": [1.0, 2]', '}'];
    const indented = (spaces) => schema.map((line) => ' '.repeat(spaces) + line).join('\n');
    const text = `{\n  "swagger": "2.0",\n  "definitions": {\n${indented(4)}\n  }\n}\n`;
    expect(convertText(text, '3.0')).to.include(
      `  "components": {\n    "schemas": {\n${indented(6)}\n    }\n  }`,
    );
  });

  it('writes an anchor once, although its schema is now under two media types', () => {
    const text = `swagger: '2.0'
produces: [a/b, c/d]
responses:
  A:
    schema: &text
      type: string
`;
    expect(convertText(text, '3.0').split('&text').length).to.be.at.most(2);
  });

  it('keeps the comments of an entry that gets another name and other values', () => {
    const like = parseData('old: # why\n  a: 1 # one\n');
    const value = renameKeys(setAt(like.value, '/old/a', 2), () => 'new');
    expect(stringifyData(value, { like })).to.equal('new: # why\n  a: 2 # one\n');
  });

  for (const [format, randomText] of Object.entries({ yaml: randomYaml, json: randomJson })) {
    it(`reads back exactly, wherever parts of random ${format} move`, () => {
      const holds = fc.property(dice, (d) => {
        const text = randomText(d);
        const like = parseData(text, { file: `a.${format}` });
        const pointers = pointersIn(like.value);
        if (pointers.length === 0) return;
        const gather = (depth) => {
          const container = d.pick([], {});
          for (let key = 0, count = 1 + d.below(3); key < count; key++) {
            const [name, origin] = [Array.isArray(container) ? key : `k${key}`, d.pick(...pointers)];
            const moved = valueAt(like.value, origin);
            container[name] =
              depth > 0 && d.below(3) === 0 ? gather(depth - 1) : d.pick(moved, moved, randomEdit(d, moved));
            if (d.below(4) > 0) noteOrigin(container, name, d.pick('', '', '.') + origin);
          }
          return container;
        };
        const edited = setAt(like.value, d.pick(...pointers), gather(2));
        const written = stringifyData(edited, { like });
        const story = `\n${text}\n=== became ===\n${written}\n`;
        expect(() => parseData(written, { file: `a.${format}` }), story).not.to.throw();
        expect(parseData(written, { file: `a.${format}` }).value, story).to.deep.equal(edited);
      });
      fc.assert(holds, { seed: 15, numRuns: 100, endOnFailure: true });
    });
  }
});
