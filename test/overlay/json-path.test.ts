import { expect } from 'chai';
import fc from 'fast-check';
import { compileJsonPath, joinJsonPath } from '../../src/overlay/json-path.js';

const DATA = {
  list: [0, 1, 2, 3, 4],
  items: [
    { id: 'a', n: 1, tags: ['x', 'y'], 'x-beta': false },
    { id: 'ab', n: 2, tags: ['y'], none: null },
    { id: 'b\n', n: 2, tags: [], nested: { id: 'c' } },
  ],
  wanted: 2,
};

const valuesOf = (query, data = DATA) => compileJsonPath(query)(data).map(({ value }) => value);

describe('JSONPath', () => {
  const selections = {
    $: [DATA],
    '$.list[1, -1, 9]': [1, 4],
    '$.list[1:3]': [1, 2],
    '$.list[-2:]': [3, 4],
    '$.list[::-2]': [4, 2, 0],
    '$.list[3:1]': [],
    '$.list[::0]': [],
    '$.list.length': [],
    "$.list['0']": [],
    '$.constructor': [],
    '$ ["items"] [*] .n': [1, 2, 2],
    '$..id': ['a', 'ab', 'b\n', 'c'],
    '$.items..[0]': [DATA.items[0], 'x', 'y'],
  };
  for (const [query, expected] of Object.entries(selections)) {
    it(`selects ${query}`, () => expect(valuesOf(query)).to.deep.equal(expected));
  }

  const filters = {
    "@.n == 2 && @.tags && @.id == 'ab'": ['ab'],
    "@.n == 1 || @.n == 2 && @.id == 'ab'": ['a', 'ab'],
    "(@.n == 1 || @.n == 2) && !(@.id == 'a')": ['ab', 'b\n'],
    "@.tags[0] == 'y'": ['ab'],
    "@.tags[?@ == 'y']": ['a', 'ab'],
    '@.n >= $.wanted': ['ab', 'b\n'],
    "@.id < 'ab'": ['a'],
    "@.n < '3'": [],
    '@.none == null': ['ab'],
    '@.none == @.missing': ['a', 'b\n'],
    '@.tags == $.items[1].tags': ['ab'],
    '@.x-beta': ['a'],
    'length(@.tags) == 2': ['a'],
    'count(@..id) > 1': ['b\n'],
    "value(@.tags.*) == 'y'": ['ab'],
    "match(@.id, 'a|b')": ['a'],
    "match(@.id, '..')": ['ab'],
    "search(@.id, 'b')": ['ab', 'b\n'],
    "match(@.id, '\\\\w+')": ['a', 'ab'],
  };
  for (const [filter, expected] of Object.entries(filters)) {
    it(`filters by ${filter}`, () => expect(valuesOf(`$.items[?${filter}].id`)).to.deep.equal(expected));
  }

  const mistakes = {
    'info.title': 1,
    '$.paths./pets': 9,
    '$.responses.200': 13,
    "$['a": 5,
    "$['\\q']": 5,
    '$[01]': 3,
    '$[?@.* == 1]': 4,
    '$[?length(@)]': 4,
    '$[?count(1) == 1]': 10,
    '$[?size(@) == 1]': 4,
    '$[?@.a === 1]': 10,
  };
  for (const [query, character] of Object.entries(mistakes)) {
    it(`refuses ${query}, and says where`, () =>
      expect(() => compileJsonPath(query)).to.throw(
        SyntaxError,
        new RegExp(`\\S at character ${character}$`),
      ));
  }

  it('descends to any depth, and into long lists', () => {
    const deep = Array.from({ length: 200 }).reduce((inner) => ({ inner }), { id: 1 });
    expect(valuesOf('$..id', deep)).to.deep.equal([1]);
    expect(valuesOf('$[*]', Array(150_000).fill(0))).to.have.length(150_000);
  });

  it('finds any key by the path that it writes for it', () => {
    const odd = fc.constantFrom("'", '"', '\\', '\n', '\0', '.', ']', '😀', '__proto__', 'u0041');
    const keys = fc.oneof(fc.string({ unit: odd }), fc.string({ unit: 'binary' }));
    const isFound = (key) => valuesOf(joinJsonPath('$', key), { [key]: 1, [`${key}2`]: 2 }).join() === '1';
    fc.assert(fc.property(keys, isFound), { seed: 1, numRuns: 500 });
  });
});
