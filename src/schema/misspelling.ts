/** Tells a misspelled name from another name. Edit distance alone takes "name" for "date". */
import { cached } from '../document/cached.js';

const FILLER_WORDS = new Set(['of', 'the', 'is']);
/** In a shorter name, one other letter makes another word: `date`, `data`. */
const SHORTEST_WITH_WRONG_LETTER = 6;
const SHORTEST_WITH_TYPO = 4;
const LONGEST_WITH_TYPO = 64;

/** For each list of names: its names by their words, and by their letters with up to one left out. */
const indexes = new WeakMap<readonly unknown[], Map<string, string>>();

/**
 * The candidate that has the same words in another case, order or number, or is one typo away.
 * Candidates are indexed once for each array, so pass the same one again.
 */
export function likelyMeant(name: string, candidates: readonly unknown[]): string | undefined {
  const index = cached(indexes, candidates, indexNames);
  const letters = lettersOf(name);
  const same = index.get(`letters ${letters}`) ?? index.get(`words ${sortedWordsOf(name)}`);
  if (same !== undefined) return same === name ? undefined : same;
  return [
    index.get(`shortened ${letters}`),
    ...shortenings(letters).flatMap((each) => [index.get(`letters ${each}`), index.get(`shortened ${each}`)]),
  ].find((candidate) => candidate !== undefined && isTypo(letters, lettersOf(candidate)));
}

function indexNames(candidates: readonly unknown[]): Map<string, string> {
  const index = new Map<string, string>();
  for (const name of candidates.toReversed()) {
    if (typeof name !== 'string') continue;
    const letters = lettersOf(name);
    index.set(`letters ${letters}`, name).set(`words ${sortedWordsOf(name)}`, name);
    for (const each of shortenings(letters)) index.set(`shortened ${each}`, name);
  }
  return index;
}

/** A name without its case and punctuation. */
export function lettersOf(name: string): string {
  return name.toLowerCase().replace(/[\s_.-]/g, '') || name;
}

function sortedWordsOf(name: string): string {
  const words = name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .split(/[\s_.-]+/);
  const singular = words
    .filter((word) => word !== '' && !FILLER_WORDS.has(word))
    .map((word) => word.replace(/(?<=..)ies$/, 'y').replace(/(?<=..)s$/, ''));
  // The order of numbers matters, as in a date or a version.
  return (/\d/.test(name) ? singular : singular.sort()).join(' ') || name;
}

/** The text without each of its letters in turn. Another digit is another name, as in `line1` and `line2`. */
function shortenings(text: string): string[] {
  if (text.length < SHORTEST_WITH_TYPO || text.length > LONGEST_WITH_TYPO) return [];
  return [...text.matchAll(/\D/g)].map(({ index }) => text.slice(0, index) + text.slice(index + 1));
}

/** One letter too many or too few, two that changed places, or in a longer name one that is wrong. */
function isTypo(one: string, other: string): boolean {
  if (one.length !== other.length) return Math.min(one.length, other.length) >= SHORTEST_WITH_TYPO;
  const differences = one.split('').flatMap((letter, at) => (letter === other[at] ? [] : [at]));
  const [first = 0, second, ...more] = differences;
  if (second === undefined) return one.length >= SHORTEST_WITH_WRONG_LETTER;
  return more.length === 0 && one[first] === other[second] && one[second] === other[first];
}
