import { stripVTControlCharacters } from 'node:util';
import { expect } from 'chai';
import { errorAt, warningAt } from '../../src/pipeline/findings.js';
import { plainText } from '../../src/report/escape.js';
import { formatFindings } from '../../src/report/text.js';

/** The source line and the caret line of a frame, without their margins. */
function frameOf(source, column) {
  const finding = { ...errorAt('', 'custom', 'Here.'), line: 1, column };
  const lines = formatFindings([finding], { lineText: () => source }).split('\n');
  return lines.filter((line) => line.includes(' | ')).map((line) => line.slice(line.indexOf('|') + 2));
}

describe('formatFindings', () => {
  const invalid = {
    ...errorAt(
      '/components/schemas/User/example/id',
      'invalid-example',
      'Expected a number.',
      'Drop the quotes.',
    ),
    ...{ step: 'injectExamples', file: 'api.yaml', line: 12, column: 7 },
  };

  it('shows place, step, frame and hint, with errors first', () => {
    const findings = [warningAt('/paths', 'unmatched-name', 'Nothing matches.'), invalid];
    expect(formatFindings(findings, { file: 'api.ts', lineText: () => '  id: "7"' }).split('\n')).to.eql([
      'invalid-example (1 error)',
      '',
      '  api.yaml:12:7  /components/schemas/User/example/id  (in injectExamples)',
      '  Expected a number.',
      '    12 |   id: "7"',
      '       |       ^',
      '  Hint: Drop the quotes.',
      '',
      'unmatched-name (1 warning)',
      '',
      '  api.ts  /paths',
      '  Nothing matches.',
      '',
    ]);
  });

  it('is empty without findings', () => {
    expect(formatFindings([])).to.equal('');
  });

  it('caps each group, and counts the rest', () => {
    const gaps = Array.from({ length: 30 }, (_, index) => errorAt(`/${index}`, 'missing-example', 'A gap.'));
    const text = formatFindings([...gaps, invalid], { limit: 2 });
    expect(text.match(/A gap/g)).to.have.length(2);
    expect(text).to.include('(30 errors)').and.include('… and 28 more').and.include('Expected a number.');
    expect(formatFindings(gaps)).to.include('… and 10 more');
  });

  it('adds only colour when asked for colours', () => {
    const coloured = formatFindings([invalid], { colors: true });
    expect(coloured).to.include('\x1b[31m');
    expect(stripVTControlCharacters(coloured)).to.equal(formatFindings([invalid]));
  });

  it('frames a short part of a minified line', () => {
    const half = '"a":1,'.repeat(1_100_000);
    const [text, caret] = frameOf(`${half}HERE${half}`, half.length + 1);
    expect(text).to.match(/^….{90}…$/);
    expect(caret.indexOf('^')).to.equal(text.indexOf('HERE'));
  });

  for (const [name, before, cells] of [
    ['tabs', '\t\ta: ', 7],
    ['wide characters', '名前: ', 6],
    ['emoji', '😀: ', 4],
    ['combining marks', 'e\u0301: ', 3],
    ['spelled-out controls', '\x1b: ', 8],
  ]) {
    it(`keeps the caret in place after ${name}`, () => {
      expect(frameOf(`${before}X`, before.length + 1)[1].indexOf('^')).to.equal(cells);
    });
  }

  it('cuts no character in half', () => {
    for (const column of [200, 201]) expect(frameOf('😀'.repeat(300), column)[0]).to.match(/^…😀+…$/u);
  });
});

describe('plainText', () => {
  for (const [text, expected] of [
    ['a\nb\rc', 'a\\nb\\rc'],
    ['\x1b[2J\x9b1m', '\\u001b[2J\\u009b1m'],
    ['\u202etxt', '\\u202etxt'],
    ['  ::error::x', '  \\::error::x'],
    ['a ##[error] ##vso[task.complete]', 'a ##\\[error] ##vso\\[task.complete]'],
    ['App::User, café, 名前, 😀, C:\\api', 'App::User, café, 名前, 😀, C:\\api'],
  ]) {
    it(`gives ${expected}`, () => expect(plainText(text)).to.equal(expected));
  }
});
