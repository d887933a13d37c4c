import { expect } from 'chai';
import { objectFrom, renameKeys, setAll, setAt } from '../../src/document/edit.js';
import { lines, rewritten } from './helpers.js';

type Case = [name: string, before: string, edits: Record<string, unknown>, after: string];

function check(cases: Case[]): void {
  for (const [name, before, edits, after] of cases) {
    it(name, () =>
      expect(rewritten(before, (value) => setAll(value, Object.entries(edits)))).to.equal(after),
    );
  }
}

describe('splicing YAML', () => {
  check([
    [
      'keeps the quotes and the comment of a changed value',
      'a:   "x"  # c\nb: 2.0\n',
      { '/a': 'y' },
      'a: "y"  # c\nb: 2.0\n',
    ],
    [
      'puts a new status after the others',
      lines('default: a', '404: b', '2XX: c', '200: d'),
      { '/401': 'NO' },
      lines('default: a', '404: b', '2XX: c', '200: d', "'401': 'NO'"),
    ],
    [
      'follows the indentation, quotes and line ends',
      'a:\r\n    b: "x"',
      { '/a/c': { 200: ['l\nm'], e: 1 } },
      'a:\r\n    b: "x"\r\n    c:\r\n        "200":\r\n            - |-\r\n              l\r\n              m\r\n        e: 1',
    ],
    [
      'follows lists that are not indented',
      lines('a:', '- 1'),
      { '/b': [{ c: [] }] },
      lines('a:', '- 1', 'b:', '- c: []'),
    ],
    [
      'adds to flow collections',
      lines('a: { b: 1 } # c', 'd: [x]'),
      { '/a/e': { f: 1 }, '/d': ['x', 'y, z'] },
      lines('a: { b: 1, e: { f: 1 } } # c', "d: [x, 'y, z']"),
    ],
    [
      'fills empty collections and empties full ones',
      lines('a: {}', 'b:', '  c: 1'),
      { '/a/k': 1, '/b/c': undefined },
      lines('a:', '  k: 1', 'b: {}'),
    ],
    [
      'removes an entry with its comments, but not a heading',
      lines('a: 1', '', '# Heading', '', '# about b', 'b: 2', '', 'c: 3'),
      { '/b': undefined },
      lines('a: 1', '', '# Heading', '', 'c: 3'),
    ],
    [
      'removes the entry that shares a line with a dash',
      lines('- a: 1', '  b: 2 # c'),
      { '/0/a': undefined },
      lines('- b: 2 # c'),
    ],
    [
      'keeps a comment out of a new block scalar',
      lines('a: 1', '    # c', 'b: 2'),
      { '/a': 'x\ny\n' },
      lines('a: |', '  x', '  y', '# c', 'b: 2'),
    ],
    [
      'expands only the edited alias',
      lines('a: &x { k: 1 }', 'b: *x', 'c: *x'),
      { '/b/k': 2 },
      lines('a: &x { k: 1 }', 'b:', '  k: 2', 'c: *x'),
    ],
    [
      'expands the aliases of an edited anchor',
      lines('a: &x { k: 1.0 }', 'b: *x'),
      { '/a/k': 2 },
      lines('a: &x { k: 2 }', 'b:', '  k: 1.0'),
    ],
    [
      'expands the aliases of a removed anchor',
      lines('a: &x 1.0', 'b: [*x]'),
      { '/a': undefined },
      lines('b: [1.0]'),
    ],
    [
      'keeps aliases that get the same edit as their anchor',
      lines('a: &x', '  k: 1', 'b: *x'),
      { '/a/l': [], '/b/l': [] },
      lines('a: &x', '  k: 1', '  l: []', 'b: *x'),
    ],
    [
      'overrides a merged key',
      lines('a: &x { k: 1, l: 2 }', 'b:', '  <<: *x'),
      { '/b/k': 3 },
      lines('a: &x { k: 1, l: 2 }', 'b:', '  <<: *x', '  k: 3'),
    ],
    [
      'spells out a merge that brings a removed key',
      lines('a: &x { k: 1, l: 2 }', 'b:', '  <<: *x'),
      { '/b/k': undefined },
      lines('a: &x { k: 1, l: 2 }', 'b:', '  l: 2'),
    ],
    [
      'writes below the comments of an empty file',
      '# Examples\n',
      { '/User': { id: 1 } },
      lines('# Examples', 'User:', '  id: 1'),
    ],
  ]);

  it('moves entries with their comments', () => {
    const before = lines('# top', 'm:', '  # b', '  b: 1 # one', '', '  # a', '  a: [2,3]');
    const after = lines('# top', 'm:', '  # a', '  a: [2,3]', '', '  # b', '  b: 1 # one');
    expect(rewritten(before, ({ m: { a, b } }) => ({ m: { a, b } }))).to.equal(after);
  });

  it('honours a noted order of statuses', () => {
    const sorted = objectFrom([
      ['200', 'b'],
      ['404', 'a'],
    ]);
    expect(rewritten(lines('404: a # x', '200: b'), () => sorted)).to.equal(lines('200: b', '404: a # x'));
  });

  it('moves items with their comments, even if they are copies', () => {
    const reverse = (list: unknown[]) => structuredClone(list).reverse();
    expect(rewritten(lines('- n: 1.0 # one', '- n: 2 # two'), reverse)).to.equal(
      lines('- n: 2 # two', '- n: 1.0 # one'),
    );
  });

  it('keeps the text under a renamed key', () => {
    const rename = (value: object) => renameKeys(value, (key) => `/v1${key}`);
    expect(rewritten(lines('/a: # c', '  get: {x: 1}'), rename)).to.equal(
      lines('/v1/a: # c', '  get: {x: 1}'),
    );
  });
});

describe('splicing JSON', () => {
  check([
    [
      'stays minified',
      '{"404":1.0,"200":[1]}',
      { '/401': { a: [1, 2] } },
      '{"404":1.0,"200":[1],"401":{"a":[1,2]}}',
    ],
    [
      'follows tabs and line ends',
      '{\r\n\t"a": {},\r\n\t"b": [1, 2]\r\n}',
      { '/a/k': [1], '/b': [1, 2, 3] },
      '{\r\n\t"a": {\r\n\t\t"k": [\r\n\t\t\t1\r\n\t\t]\r\n\t},\r\n\t"b": [1, 2, 3]\r\n}',
    ],
    [
      'puts a comma before a comment',
      lines('{', '  "a": 1 // c', '}'),
      { '/b': 2 },
      lines('{', '  "a": 1, // c', '  "b": 2', '}'),
    ],
    [
      'keeps a trailing comma',
      lines('{', '  "a": 1,', '  "b": 2, // c', '}'),
      { '/b': undefined },
      lines('{', '  "a": 1,', '}'),
    ],
    ['removes the first member', '{ "a": 1, "\\u0062": "\\/" }', { '/a': undefined }, '{ "\\u0062": "\\/" }'],
  ]);

  it('keeps the neighbours of an inserted item', () => {
    const insert = (value: { l: unknown[] }) => setAt(value, '/l', [0, ...value.l]);
    expect(rewritten('{"l": [1.0, {"a":2}]}', insert)).to.equal('{"l": [0, 1.0, {"a":2}]}');
  });
});
