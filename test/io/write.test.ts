import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { expect } from 'chai';
import { setAt } from '../../src/document/edit.js';
import { writeFileAtomic } from '../../src/io/atomic.js';
import { parseData, parseDocument, readDocument } from '../../src/io/read.js';
import { encodeData, stringifyData, stringifyDocument, writeDocument } from '../../src/io/write.js';
import { createFiles, HEAD, lines, refusalOf, rewritten, useScratchFolder } from './helpers.js';

describe('stringifying', () => {
  const yaml = lines(
    "'404': 9223372036854775807",
    "'200':",
    '  - 9007199254740993',
    '  - 2.0',
    '  - 10.50',
    '  - -0',
  );
  const json = lines(
    '{',
    '  "404": 9223372036854775807,',
    '  "200": [',
    '    9007199254740993,',
    '    2.0,',
    '    10.50,',
    '    -0',
    '  ]',
    '}',
  );

  for (const [text, format, expected] of [
    [yaml, 'json', json],
    [json, 'yaml', yaml],
  ] as const) {
    it(`keeps digits and key order into ${format}, from notes or from the source`, () => {
      const like = parseData(text);
      expect(stringifyData(like.value, { format })).to.equal(expected);
      expect(stringifyData(structuredClone(like.value), { format, like })).to.equal(expected);
    });
  }

  it('turns spellings that only YAML has into JSON', () => {
    const { value } = parseData('a: [0x7FFFFFFFFFFFFFFF, 0o17, +1.50, .5, 1., 007, 1E3]');
    const written = stringifyData(value, { format: 'json' }).replace(/\s/g, '');
    expect(written).to.equal('{"a":[9223372036854775807,15,1.50,0.5,1.0,7,1E3]}');
  });

  it('finds the digits of a long number that was moved, unless they are in doubt', () => {
    expect(rewritten('a: 9007199254740993\n', ({ a }) => ({ b: [a] }))).to.equal(
      'b:\n  - 9007199254740993\n',
    );
    expect(rewritten('[9007199254740993, 9007199254740992]', ([b]) => ({ b }))).to.contain(
      '9007199254740992',
    );
  });

  it('writes a new long number that rounds to the old one', () => {
    expect(rewritten('a: 9007199254740992\n', () => parseData('a: 9007199254740993').value)).to.equal(
      'a: 9007199254740993\n',
    );
  });

  it('quotes what a YAML 1.1 reader would retype', () => {
    for (const text of [
      'NO',
      'y',
      'on',
      '12:30',
      '08540',
      '1e3',
      '1_000',
      '2024-01-15',
      '2001-12-14 21:59:43.10 -5',
      '~',
      '=',
      '<<',
      '200',
    ]) {
      expect(stringifyData({ [text]: text })).to.equal(`'${text}': '${text}'\n`);
    }
  });

  it('invents no anchor and folds no line', () => {
    const shared = { text: 'word '.repeat(30).trim() };
    expect(stringifyData([shared, shared])).to.equal(`- text: ${shared.text}\n`.repeat(2));
  });

  it('writes what JSON.stringify would', () => {
    const value = {
      a: undefined,
      b: new Date(0),
      c: [undefined, () => 1],
      d: { toJSON: () => ({ e: undefined }) },
    };
    expect(stringifyData(value, { format: 'json' })).to.equal(`${JSON.stringify(value, null, 2)}\n`);
    expect(parseData(stringifyData(value)).value).to.deep.equal(JSON.parse(JSON.stringify(value)));
  });

  it('refuses a cyclic object, and a "like" that is no source', async () => {
    const like = parseDocument(HEAD);
    const cyclic = { ...like.document, 'x-list': [] as unknown[] };
    cyclic['x-list'].push(cyclic);
    expect((await refusalOf(() => stringifyDocument(cyclic, { like })))[0]).to.include({
      code: 'cyclic-document',
      pointer: '/x-list/0',
    });
    expect(
      (await refusalOf(() => stringifyDocument(like.document, { like: like.document })))[0].code,
    ).to.equal('invalid-option');
  });

  it('does not lose a change made in place', () => {
    const like = parseDocument(`${HEAD}paths: # none\n`);
    like.document.info.title = 'New';
    expect(stringifyDocument(like.document, { like })).to.equal(
      `${HEAD.replace('T,', 'New,')}paths: # none\n`,
    );
  });

  it('leaves Windows-1252 only for text that it cannot hold', () => {
    const like = parseData(Buffer.from('a: é\n', 'latin1'));
    expect(encodeData({ a: 'é€' }, { like })).to.deep.equal(Buffer.from('a: é\x80\n', 'latin1'));
    expect(encodeData({ a: 'é→' }, { like })).to.deep.equal(Buffer.from('a: é→\n'));
  });
});

describe('writing files', () => {
  useScratchFolder();

  it('takes the format from the extension, else from the source, and creates folders', async () => {
    const like = parseDocument(`# c\n${HEAD}`);
    await writeDocument('a/b/out.JSON', like.document, { like });
    await writeDocument('out', like.document, { like });
    expect(JSON.parse(readFileSync('a/b/out.JSON', 'utf8'))).to.deep.equal(like.document);
    expect(readFileSync('out', 'utf8')).to.equal(`# c\n${HEAD}`);
  });

  it('keeps JSON that came from a .yaml file, unless asked for YAML', async () => {
    const like = parseDocument('{"openapi": "3.1.0"}', { file: 'in.yaml' });
    await writeDocument('kept.yaml', like.document, { like });
    await writeDocument('asked.yaml', like.document, { like, format: 'yaml' });
    expect(readFileSync('kept.yaml', 'utf8')).to.equal('{"openapi": "3.1.0"}');
    expect(readFileSync('asked.yaml', 'utf8')).to.equal('openapi: 3.1.0\n');
  });

  it('writes over its input through a link, keeping the mode', async () => {
    createFiles({ 'real.yaml': HEAD });
    chmodSync('real.yaml', 0o660);
    symlinkSync('real.yaml', 'link.yaml');
    const like = await readDocument('link.yaml');
    await writeDocument('link.yaml', setAt(like.document, '/paths', {}), { like });
    expect(readFileSync('real.yaml', 'utf8')).to.equal(`${HEAD}paths: {}\n`);
    expect(statSync('real.yaml').mode & 0o777).to.equal(0o660);
    expect(lstatSync('link.yaml').isSymbolicLink()).to.equal(true);
  });

  it('creates the target of a dangling link', async () => {
    symlinkSync('sub/new', 'link');
    await writeFileAtomic('link', 'x');
    expect(readFileSync('sub/new', 'utf8')).to.equal('x');
  });

  it('says why a path cannot be written', async () => {
    createFiles({ file: '' });
    expect((await refusalOf(() => writeFileAtomic('.', 'x')))[0].message).to.contain('it is a folder');
    expect((await refusalOf(() => writeFileAtomic('file/out', 'x')))[0].message).to.contain('not a folder');
  });
});
