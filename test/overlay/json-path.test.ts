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
  };
  for (const [filter, expected] of Object.entries(filters)) {
    it(`filters by ${filter}`, () => expect(valuesOf(`$.items[?${filter}].id`)).to.deep.equal(expected));
  }

  const mistakes = {
    'info.title': 'expected "$" at character 1',
    '$.paths./pets': 'expected a name',
    '$.responses.200': 'expected a name',
    "$['a": 'expected a quoted name',
    "$['\\q']": 'a bad escape',
    '$[01]': 'expected "]" at character 4',
    '$[?@.* == 1]': 'expected a single value',
    '$[?length(@)]': 'expected a condition',
    '$[?count(1) == 1]': 'expected a query',
    '$[?size(@) == 1]': 'the function "size" is unknown',
    '$[?@.a === 1]': 'expected a query, a value or a function',
  };
  for (const [query, message] of Object.entries(mistakes)) {
    it(`refuses ${query}`, () => expect(() => compileJsonPath(query)).to.throw(SyntaxError, message));
  }

  it('finds any key by the path that it writes for it', () => {
    const odd = fc.constantFrom("'", '"', '\\', '\n', '\0', '.', ']', '😀', '__proto__', 'u0041');
    const keys = fc.oneof(fc.string({ unit: odd }), fc.string({ unit: 'binary' }));
    const isFound = (key) => valuesOf(joinJsonPath('$', key), { [key]: 1, [`${key}2`]: 2 }).join() === '1';
    fc.assert(fc.property(keys, isFound), { seed: 1, numRuns: 500 });
  });
});
