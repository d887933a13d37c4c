/** Strings that match a pattern, from randexp: seeded, bounded, and in letters and digits where possible. */

import type RandExp from 'randexp';
import packages from '../../schema/packages.cjs';
import { MAX_SIZE } from './site.js';

/** The parts of randexp's parsed pattern that decide how long a match is. */
interface Token {
  min?: number;
  max?: number;
  value?: Token | number;
  stack?: Token[];
  options?: Token[][];
}

/** Ever wider alphabets, as ranges of characters. A class with none of them yields no match. */
const ALPHABETS = ['az09', 'az09AZ', 'az09AZ-/::__', '!~', ' ~', '\t\ud7ff'];
const ROUNDS = 4;

/** randexp knows no Unicode properties, so each stands for some of its members. */
const PROPERTIES: readonly (readonly [RegExp, string])[] = [
  [/^(Lu|Upper)/, 'A-Z'],
  [/^(Ll|Lower)/, 'a-z'],
  [/^(N|Digit)/, '0-9'],
  [/^(Z|White|Space)/, ' '],
  [/^P/, '\\-.'],
  [/^Sc$/, '$'],
  [/^S[mko]?$/, '+'],
  [/^C/, '\\x00-\\x1f'],
  [/^M/, '\\u0301'],
  [/Han/, '\\u4e00-\\u4e20'],
  [/Greek/, '\\u03b1-\\u03c1'],
  [/Cyrillic/, '\\u0430-\\u044f'],
  [/^/, 'a-zA-Z'],
];

/** Likely matches. Lookarounds and lengths are met by chance only, so each still needs testing. */
export function* matchesOf(pattern: string, shortest: number, longest: number, seed: number) {
  const Matcher = packages.randexp();
  // randexp skips what looks ahead, and refuses what looks behind.
  const source = withoutProperties(pattern).replace(/(?<!\\)\(\?<([=!])/g, '(?$1');
  const random = seeded(seed);
  const usual = Math.min(longest, Math.max(shortest, 8));
  const stretches = [usual, Math.ceil(usual / 2), 2, 1, 0].map((stretch) => Math.min(stretch, longest));
  for (let round = 0; round < ROUNDS; round++) {
    for (const stretch of stretches) {
      let generator: RandExp;
      try {
        generator = new Matcher(source);
      } catch {
        return;
      }
      const { tokens } = generator as unknown as { tokens: Token };
      if (limit(tokens, stretch, round) > MAX_SIZE * 2) continue;
      generator.randInt = (from, to) => from + Math.floor(random() * (to - from + 1));
      for (const alphabet of ALPHABETS) {
        generator.defaultRange.subtract(0, 0xffff);
        for (const range of alphabet.match(/../gs) ?? []) {
          generator.defaultRange.add(range.charCodeAt(0), range.charCodeAt(1));
        }
        yield generator.gen();
      }
    }
  }
}

/** Narrows each repetition to about `stretch`, more loosely each round. Returns the longest match left. */
function limit(token: Token, stretch: number, round: number): number {
  const { min, max, value, stack, options } = token;
  if (min !== undefined && max !== undefined && typeof value === 'object') {
    const isGroup = value.stack !== undefined || value.options !== undefined;
    const length = limit(value, isGroup && round === ROUNDS - 1 && max > 1 ? 1 : stretch, round);
    const wanted = isGroup && round < ROUNDS - 1 ? Math.min(stretch, 1) : stretch;
    token.max = Math.min(max, Math.max(min, wanted));
    token.min = round % 2 === 0 && max > 1 ? token.max : min;
    return token.max * Math.max(1, length);
  }
  const sequences = options ?? (stack && [stack]);
  if (!sequences) return 1;
  const lengths = sequences.map((each) => each.reduce((sum, part) => sum + limit(part, stretch, round), 0));
  return Math.max(...lengths);
}

function withoutProperties(pattern: string): string {
  let isInClass = false;
  return pattern.replace(/\\([pP])\{([^}]*)\}|\\.|[[\]]/gs, (token, kind?: string, name = '') => {
    if (token === '[' || token === ']') isInClass = token === '[';
    if (!kind) return token;
    const members = PROPERTIES.find(([names]) => names.test(name.replace(/^.*=/, '')))?.[1];
    if (kind === 'p') return isInClass ? `${members}` : `[${members}]`;
    return isInClass ? (members === 'a-zA-Z' ? '0-9' : 'a-z') : `[^${members}]`;
  });
}

/** A linear congruential generator: the same numbers for the same seed, on any machine. */
function seeded(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}
