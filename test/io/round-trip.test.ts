import { expect } from 'chai';
import fc from 'fast-check';
import { parse as parseWithYaml, stringify as stringifyWithYaml } from 'yaml';
import { parseData } from '../../src/io/read.js';
import { encodeData, stringifyData } from '../../src/io/write.js';
import { dice, randomEdit, randomJson, randomYaml } from './random-text.js';

const settings = { seed: 20240115, numRuns: 200, endOnFailure: true };

for (const [format, randomText] of [
  ['yaml', randomYaml],
  ['json', randomJson],
] as const) {
  describe(`round trips of random ${format}`, () => {
    it('reads back exactly the edited data', () => {
      const holds = fc.property(dice, (d) => {
        const text = randomText(d);
        const like = parseData(text, { file: `a.${format}` });
        let edited = like.value;
        for (let count = 1 + d.below(3); count > 0; count--) edited = randomEdit(d, edited);
        const written = stringifyData(edited, { like });
        const story = `\n${text}\n=== became ===\n${written}\n`;
        let read: unknown;
        expect(() => {
          read = parseData(written, { file: `a.${format}` }).value;
        }, story).not.to.throw();
        expect(read, story).to.deep.equal(edited);
      });
      fc.assert(holds, settings);
    });

    it('gives the same text for a copy that shares nothing', () => {
      const holds = fc.property(dice, (d) => {
        const text = randomText(d);
        const like = parseData(text);
        expect(stringifyData(structuredClone(like.value), { like })).to.equal(text);
      });
      fc.assert(holds, settings);
    });

    it('keeps every line when a key is added at the end', () => {
      const holds = fc.property(dice, (d) => {
        const text = format === 'yaml' ? randomText(d) : `{\n"a": ${randomText(d).trim()},\n"z": 1\n}`;
        const like = parseData(text);
        const written = stringifyData({ ...(like.value as object), added: 1 }, { like });
        expect(written.replace(/added: 1\r?\n|\r?\nadded: 1$|,\r?\n"added": 1/, '').trimEnd()).to.equal(
          text.trimEnd(),
        );
      });
      fc.assert(holds, settings);
    });
  });
}

describe('files with text of any script', () => {
  const unit = fc.constantFrom(...'a1 :#"\\{],\n', 'é', 'ÿ', '€', '日', '😀', '\u0301', '\u200d');
  const string = fc.string({ unit, maxLength: 5 });
  const object = (member) =>
    fc.dictionary(fc.oneof(string, fc.nat(600).map(String)), member, {
      minKeys: 1,
      maxKeys: 4,
      noNullPrototype: true,
    });
  const leaf = fc.oneof(string, fc.integer(), fc.boolean());
  const data = object(fc.oneof(leaf, object(fc.oneof(leaf, fc.array(leaf, { maxLength: 3 }), object(leaf)))));
  const encoding = fc.constantFrom(['utf8', ''], ['utf8', '\ufeff'], ['utf16le', '\ufeff']);

  for (const [format, stringify, parse] of [
    ['json', (value) => JSON.stringify(value, null, 2), JSON.parse],
    ['yaml', (value) => stringifyWithYaml(value, { lineWidth: 0 }), parseWithYaml],
  ]) {
    it(`are read and written as another ${format} parser sees them`, () => {
      const holds = fc.property(data, data, encoding, dice, (value, added, [name, mark], d) => {
        const text = stringify(value);
        const bytes = Buffer.from(mark + text, name);
        const like = parseData(bytes, { file: `a.${format}` });
        expect(like.value, text).to.deep.equal(parse(text));
        expect(Buffer.from(encodeData(like.value, { like }))).to.deep.equal(bytes);

        const edited = { ...randomEdit(d, { ...like.value }), ...added };
        const written = Buffer.from(encodeData(edited, { like })).toString(name);
        expect(written.slice(0, mark.length)).to.equal(mark);
        expect(parse(written.slice(mark.length)), `${text}\n=== became ===\n${written}`).to.deep.equal(
          edited,
        );
      });
      fc.assert(holds, settings);
    });
  }
});

describe('emitted YAML', () => {
  it('is read alike by YAML 1.1 and 1.2', () => {
    const unit = fc.constantFrom(...'01579eExob_.:+-~=<ynNT #\n\t\r"\'\\[]{},&*!|>%@?\x85\u2028\ufeff');
    const string = fc.string({ unit, maxLength: 6 });
    const holds = fc.property(fc.dictionary(string, fc.oneof(string, fc.array(string))), (generated) => {
      const value = { ...generated };
      const text = stringifyData(value, { format: 'yaml' });
      expect(parseData(text).value, text).to.deep.equal(value);
      expect(parseWithYaml(text, { version: '1.1' }), text).to.deep.equal(value);
    });
    fc.assert(holds, settings);
  });
});
