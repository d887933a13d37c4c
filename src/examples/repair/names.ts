/** Whether two names are evidently meant as one. A wrong guess here moves a value, so the rules are strict. */

import { distance } from 'fastest-levenshtein';
import { lettersOf } from '../../schema/misspelling.js';

const FILLER_WORDS = new Set(['of', 'the', 'is']);

/** `birth_date` and `dateOfBirth` both give `birth date`, and `tags` gives `tag`. */
export function wordsOf(name: string): string[] {
  const words = name
    .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z]{2})/g, '$1$3 $2$4')
    .toLowerCase()
    .split(/[\s_.-]+/)
    .filter((word) => word !== '' && !FILLER_WORDS.has(word))
    .map((word) => word.replace(/ies$/, 'y').replace(/(?<=[^s]{2})s$/, ''));
  // `from_a_to_b` is not `from_b_to_a`.
  return words.some((word) => /^(to|from|per|by)$/.test(word)) ? words : words.sort();
}

/** One letter missing, added, swapped with the next or, in a long word, wrong. `name` is no typo of `game`. */
export function isMisspelling(written: string, wanted: string): boolean {
  const [left, right] = [lettersOf(written), lettersOf(wanted)];
  const length = Math.max(left.length, right.length);
  if (length < 4 || Math.abs(left.length - right.length) > 1) return false;
  if (left.replace(/\D/g, '') !== right.replace(/\D/g, '')) return false;
  const at = [...left].findIndex((letter, index) => letter !== right[index]);
  if (left.slice(0, at) + left[at + 1] + left[at] + left.slice(at + 2) === right) return true;
  if (at === 0 || distance(left, right) !== 1) return false;
  // A short word that differs is another word: `offset_x` and `offset_y`, `src_ip` and `src_id`.
  const [own, other] = [wordsOf(written), wordsOf(wanted)];
  const differing = [
    ...own.filter((word) => !other.includes(word)),
    ...other.filter((word) => !own.includes(word)),
  ];
  return differing.some((word) => word.length >= (left.length === right.length ? 6 : 4));
}
