import { truncateSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect } from 'chai';
import { sourceTextOf, spellingOf } from '../../src/document/notation.js';
import { withPositions } from '../../src/io/positions.js';
import { parseData, parseDocument, readData, readDocument } from '../../src/io/read.js';
import { stringifyData } from '../../src/io/stringify.js';
import { encodeDocument } from '../../src/io/write.js';
import { errorAt, positionOf } from '../../src/pipeline/findings.js';
import { createFiles, HEAD, lines, refusalOf, useScratchFolder } from './helpers.js';

describe('reading', () => {
  useScratchFolder();
  const yaml = lines('openapi: 3.1.0', 'info:', '  title: Café €', '  version: 1.10', 'paths:');
  const json = '{"openapi": "3.1.0", "info": {"title": "Café €", "version": "1.10"}, "paths": {}}';
  const saved = {
    'bom.yaml': `\uFEFF${yaml}`,
    'utf16.yaml': Buffer.from(`\uFEFF${yaml}`, 'utf16le'),
    'utf16 without a mark.json': Buffer.from(json, 'utf16le').swap16(),
    'crlf.YML': yaml.replaceAll('\n', '\r\n'),
    'cr.yaml': yaml.replaceAll('\n', '\r'),
    'markers é': `%YAML 1.2\n---\n${yaml}---\n`,
    'json.yaml': json,
    'yaml.json': yaml,
    'flow.yaml': '{ openapi: 3.1.0, info: { title: Café €, version: 1.10 }, paths: }',
    'comments.json': `// top\n${json.replace('{}}', '{/* none */}, // "last"\n}')}`,
    'legacy.yaml': Buffer.from(yaml.replace('€', '\x80'), 'latin1'),
  };
  for (const [name, content] of Object.entries(saved)) {
    it(`reads ${name} and writes back the same bytes`, async () => {
      createFiles({ [name]: content });
      const like = await readDocument(name);
      expect(like.document).to.deep.equal(JSON.parse(json));
      expect(like.files).to.deep.equal([resolve(name)]);
      expect(like.findings.map(positionOf)).to.deep.equal(name === 'legacy.yaml' ? ['legacy.yaml:3:13'] : []);
      expect(encodeDocument(structuredClone(like.document), { like })).to.deep.equal(Buffer.from(content));
    });
  }

  it('reads YAML as 1.2, with merge keys', () => {
    const text = lines(
      'a: &a { d: 2024-01-15, n: no, o: on, t: 12:30 }',
      'b: { n: 1, <<: *a, o: 0x1F }',
      '1.10: !!str 5',
    );
    expect(parseData(text).value).to.deep.equal({
      a: { d: '2024-01-15', n: 'no', o: 'on', t: '12:30' },
      b: { d: '2024-01-15', n: 1, o: 31, t: '12:30' },
      '1.10': '5',
    });
  });

  it('keeps the digits of an unquoted version', () => {
    expect(parseDocument('openapi: 3.0\ninfo: { version: 010 }').document).to.deep.equal({
      openapi: '3.0',
      info: { version: '010' },
    });
  });

  it('accepts a closing bracket right below its key', () => {
    const source = parseData(lines('a: [', '  1,', ']', 'b: |', '  x', '  ]', 'c: 2'));
    expect(source.value).to.deep.equal({ a: [1], b: 'x\n]\n', c: 2 });
    expect(source.locate('/c')).to.deep.equal({ line: 7, column: 1 });
  });

  it('reads a quoted text that goes on at the margin, with a warning', () => {
    const text = lines(
      'a:',
      '  b: "',
      '',
      '## One',
      '---',
      '"',
      '  c: |',
      '    d: "x',
      '  e:',
      "  - 'two",
      "  more: it''s' # c",
      'f: 1',
    );
    const source = parseData(text);
    expect(source.value).to.deep.equal({
      a: { b: '\n## One --- ', c: 'd: "x\n', e: ["two more: it's"] },
      f: 1,
    });
    expect(source.findings.map((finding) => `${positionOf(finding)} ${finding.code}`)).to.deep.equal([
      '2:6 lenient-syntax',
      '10:5 lenient-syntax',
    ]);
    const edited = { a: { ...source.value.a, g: 1 }, f: 2 };
    expect(stringifyData(edited, { like: source })).to.equal(text.replace('f: 1', '  g: 1\nf: 2'));
  });

  it('names a log line or an error page that is valid YAML', async () => {
    const { findings } = parseDocument('Warning: Undefined variable\nx-a: 1\ninfo: {}\nopenapi: 3.0.3');
    expect(findings).to.have.length(1);
    expect(findings[0]).to.include({ severity: 'warning', pointer: '/Warning', line: 1 });
    expect((await refusalOf(() => parseDocument('<html><h1>Not Found</h1></html>')))[0].message).to.contain(
      'HTML page',
    );
  });

  it('notes the text of a number that JSON would write otherwise', () => {
    const { value } = parseData('{ zip: 01234, plain: 1.50, list: [+49] }');
    expect([
      sourceTextOf(value, 'zip'),
      sourceTextOf(value, 'plain'),
      sourceTextOf(value.list, 0),
      sourceTextOf(value, 'list'),
    ]).to.deep.equal(['01234', undefined, '+49', undefined]);
  });

  it('warns of a tag that it does not know', () => {
    const { value, findings } = parseData('uri: !Sub arn');
    expect(value).to.deep.equal({ uri: 'arn' });
    expect(findings[0]).to.include({ severity: 'warning', pointer: '/uri' });
  });

  it('warns of the numbers that JSON cannot hold', () => {
    const { findings } = parseData("[.inf, -.Inf, !!float .nan, '.inf', 1e999]");
    expect(findings.map(({ code, severity, pointer }) => `${severity} ${code} ${pointer}`)).to.deep.equal(
      ['/0', '/1', '/2'].map((pointer) => `warning lossy-conversion ${pointer}`),
    );
  });

  it('takes a replacement character in UTF-8 for text, not for a bad byte', () => {
    const { value, findings } = parseData(Buffer.from('a: \uFFFD'));
    expect(value).to.deep.equal({ a: '\uFFFD' });
    expect(findings).to.deep.equal([]);
  });

  it('reads JSON strings with very many escapes, and very many strings in a row', () => {
    const text = `{"a": "${'\\":{'.repeat(3000)}", "b": [${'"x:",'.repeat(3000)} 1.0]}`;
    const { value } = parseData(text) as { value: { b: unknown[] } };
    expect(value).to.deep.equal(JSON.parse(text));
    expect(spellingOf(value.b, 3000)).to.equal('1.0');
  });

  it('keeps __proto__ as a key', () => {
    for (const text of ['{"__proto__": {"x": 1}}', '__proto__: { x: 1 }', '<<: { __proto__: { x: 1 } }']) {
      const { value } = parseData(text);
      expect(JSON.stringify(value)).to.equal('{"__proto__":{"x":1}}');
      expect(Object.getPrototypeOf(value)).to.equal(Object.prototype);
    }
  });

  const bomb = lines(
    'a0: &a0 [x, x]',
    ...Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`),
  );
  const nest = (depth: number, inner = '') => `${'['.repeat(depth)}${inner}${']'.repeat(depth)}`;
  const refusals: [file: string, content: string | Uint8Array, code: string, place: string, cause: string][] =
    [
      ['comma.json', '{\n  "a": 1\n  "b": 2\n}', 'syntax-error', '3:3', 'expected "," or "}"'],
      ['comma.yaml', '{\n  "a": 1\n  "b": 2\n}', 'syntax-error', '3:3', 'expected "," or "}"'],
      ['lone-comma.json', '[,]', 'syntax-error', '1:2', 'expected a value'],
      ['cut.json', '{"a": [1', 'syntax-error', '1:9', 'the file ends'],
      ['escape.json', '{"a": "\\d"}', 'syntax-error', '1:8', 'not a valid escape'],
      ['twice.json', '{"a": {"b": 1,\n"\\u0062": 2}}', 'duplicate-key', '2:1', '"b" appears twice'],
      ['twice.yaml', "200: a\n'200': b", 'duplicate-key', '2:1', '"200" appears twice'],
      ['tab.yaml', 'a:\n\tb: 1', 'syntax-error', '2:1', 'indented with a tab'],
      ['colon.yaml', 'a: b: c', 'syntax-error', '1:5', 'a key cannot start here'],
      ['nbsp.yaml', 'a:\n\xa0\xa0b: 1', 'syntax-error', '2:1', 'no-break space'],
      ['pasted.yaml', 'a:\xa01\nb: 2', 'syntax-error', '1:3', 'no-break space'],
      ['fence.yaml', '```yaml\na: 1\n```', 'syntax-error', '1:1', 'code fence'],
      ['conflict.yaml', 'a: 1\n<<<<<<< HEAD\nb: 2', 'syntax-error', '2:1', 'merge conflict'],
      [
        'cyrillic.yaml',
        Buffer.from('a: \xcf\xf0\xe8\xe2', 'latin1'),
        'unreadable-file',
        '1:4',
        'neither UTF-8 nor',
      ],
      ['two.yaml', 'a: 1\n---\nb: 2', 'syntax-error', '2:1', 'second YAML document'],
      ['alias.yaml', 'a: */*', 'syntax-error', '1:4', 'has no anchor'],
      ['template.yaml', 'a: {{name}}', 'syntax-error', '1:4', 'template that was not rendered'],
      ['helm.yaml', 'a:\n{{- if .Values.b }}\n  b: {}\n{{- end }}', 'syntax-error', '2:1', 'template'],
      ['jinja.json', '{"a": "{{ fine }}",\n  {% if b %}\n"b": 1}', 'syntax-error', '2:3', 'template'],
      ['braces.json', '{"a": "b: {{ fine }}" 1}', 'syntax-error', '1:23', 'expected ","'],
      ['key.yaml', '[a]: 1', 'syntax-error', '1:1', 'A key must be text'],
      ['conflict.json', '{\n<<<<<<< HEAD\n"a": 1\n}', 'syntax-error', '2:1', 'merge conflict'],
      [
        'log.json',
        'Generating...\n{\n"openapi": "3.0.3"}',
        'syntax-error',
        '1:1',
        'text before the document',
      ],
      [
        'npm.json',
        '\n> shop@1.0.0 gen\n> node gen.js\n\n{\n"a": 1}',
        'syntax-error',
        '2:1',
        '"> shop@1.0.0 gen"',
      ],
      [
        'php.json',
        '<br />\n<b>Warning</b>: x<br />\n{"openapi": "3.0.3"}',
        'syntax-error',
        '1:1',
        'text before',
      ],
      ['log.yaml', '[INFO] Started\nopenapi: 3.0.3\npaths: {}', 'syntax-error', '1:1', 'text before'],
      ['sorted.yaml', 'info:\n  a: b: c\nopenapi: 3.0.3', 'syntax-error', '2:7', 'a key cannot start here'],
      [
        'page.json',
        '<!DOCTYPE html>\n<title>502</title>\nb { c: d; }',
        'syntax-error',
        '1:1',
        'HTML page ("502")',
      ],
      ['unclosed.yaml', 'a:\n  b: "one\n  c: "two"', 'syntax-error', '3:3', 'not closed'],
      ['cycle.yaml', 'a: &a [*a]', 'cyclic-document', '1:8', 'inside its own anchor'],
      [
        'mixed.yaml',
        Buffer.from([...Buffer.from('a: é '), 0xe9]),
        'unreadable-file',
        '1:6',
        'another encoding',
      ],
      ['bomb.yaml', bomb, 'limit-exceeded', '21:12', '5 million values'],
      ['deep.json', nest(100_000), 'limit-exceeded', '1:257', '256 levels'],
      ['deep.yaml', `a: ${nest(256)}`, 'limit-exceeded', '1:259', '256 levels'],
      ['aliased.yaml', `a: &a ${nest(200)}\nb: ${nest(100, '*a')}`, 'limit-exceeded', '2:104', '256 levels'],
    ];
  for (const [file, content, code, place, cause] of refusals) {
    it(`names the place and the cause in ${file}`, async () => {
      const [finding] = await refusalOf(() => parseData(content, { file }));
      expect([finding.code, positionOf(finding)]).to.deep.equal([code, `${file}:${place}`]);
      expect(finding.message).to.contain(cause);
    });
  }

  it('refuses what is missing, a folder, too large or no OpenAPI', async () => {
    writeFileSync('huge.json', '');
    truncateSync('huge.json', 2 ** 28 + 1);
    expect((await refusalOf(() => readData('huge.json')))[0].message).to.contain('size limit of 256 MB');
    expect((await refusalOf(() => readData('no.yaml')))[0]).to.include({
      code: 'unreadable-file',
      file: 'no.yaml',
    });
    expect((await refusalOf(() => readData('.')))[0].message).to.contain('it is a folder');
    expect((await refusalOf(() => parseDocument('# x\nswagger: 1.2')))[0]).to.include({
      code: 'unsupported-version',
      line: 2,
    });
    expect((await refusalOf(() => parseDocument('')))[0].message).to.contain('it is empty');
  });
});

describe('positions', () => {
  const source = parseDocument(
    HEAD + lines('x-a: &a', '  k/1: 1', 'x-b: *a', 'x-c:', '  <<: [*a]', '  l:', '    - m'),
    { file: 'f' },
  );
  const places = {
    '/x-b': '5:1',
    '/x-b/k~11': '4:3',
    '/x-c/k~11': '4:3',
    '/x-c/l/0': '9:7',
    '/x-c/l/5/z': '8:3',
    '/no': '1:1',
  };

  it('follows aliases and merges, and falls back on the nearest ancestor', () => {
    const findings = withPositions(
      Object.keys(places).map((pointer) => errorAt(pointer, 'custom', '')),
      source,
    );
    expect(findings.map(positionOf)).to.deep.equal(Object.values(places).map((place) => `f:${place}`));
  });

  it('leaves a finding that has a position', () => {
    const finding = { ...errorAt('/x-b', 'custom', ''), file: 'other' };
    expect(withPositions([finding], source)).to.deep.equal([finding]);
  });

  it('locates in JSON and gives the text of lines', () => {
    const json = parseData('{\r\n  "a": [1,\r\n    {"b": 2}]\r\n}');
    expect(json.locate('/a/1/b')).to.deep.equal({ line: 3, column: 6 });
    expect(json.lineText({ line: 2, column: 1 })).to.equal('  "a": [1,');
    expect(source.lineText({ file: 'other', line: 1, column: 1 })).to.equal(undefined);
  });
});
