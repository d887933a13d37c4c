/** Finds the name that a misspelled one was meant to be. */
import { distance } from 'fastest-levenshtein';
import sortedIndex from 'lodash-es/sortedIndex.js';

/** After this many searches of one long list, only names that start or end alike are compared. */
const FULL_SEARCHES = 20;
const NEIGHBOURS = 20;
const MOST_LISTED = 16;

const lowerCase = (name: string) => name.toLowerCase();
const reversed = (name: string) => [...name.toLowerCase()].reverse().join('');

interface Candidates {
  readonly size: number;
  readonly names: readonly string[];
  searches: number;
  indexes?: { keyOf: (name: string) => string; keys: string[]; names: Map<string, string> }[];
}

const known = new WeakMap<object, Candidates>();

/** The candidate that `name` is most likely a typo of. For many names, pass the same array or set each time. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  return search(name, candidatesOf(candidates));
}

/** A hint for a name that matched nothing: the nearest name, or else a short list of the choices. */
export function didYouMean(name: string, choices: Iterable<string>): string | undefined {
  const candidates = candidatesOf(choices);
  const nearest = search(name, candidates);
  if (nearest !== undefined) return `Did you mean "${nearest}"?`;
  const { names } = candidates;
  return names.length > 0 && names.length <= MOST_LISTED
    ? `The choices are: ${names.join(', ')}.`
    : undefined;
}

function candidatesOf(names: Iterable<string>): Candidates {
  const size = Array.isArray(names) ? names.length : names instanceof Set ? names.size : Number.NaN;
  const earlier = known.get(names);
  if (earlier?.size === size) return earlier;
  const candidates = { size, names: [...new Set(names)], searches: 0 };
  known.set(names, candidates);
  return candidates;
}

function search(name: string, candidates: Candidates): string | undefined {
  const isCostly = ++candidates.searches > FULL_SEARCHES && candidates.names.length > 4 * NEIGHBOURS;
  const wanted = lowerCase(name);
  let nearest: string | undefined;
  let shortest = Math.max(2, Math.floor(name.length / 2)) + 1;
  for (const candidate of isCostly ? neighboursOf(name, candidates) : candidates.names) {
    if (Math.abs(candidate.length - name.length) >= shortest) continue;
    const edits = distance(wanted, lowerCase(candidate));
    if (edits < shortest) [nearest, shortest] = [candidate, edits];
  }
  return nearest;
}

/** One typo leaves either the first or the second half of a name as it was. */
function neighboursOf(name: string, candidates: Candidates): string[] {
  candidates.indexes ??= [lowerCase, reversed].map((keyOf) => {
    const names = new Map(candidates.names.map((each) => [keyOf(each), each]));
    return { keyOf, names, keys: [...names.keys()].sort() };
  });
  return candidates.indexes.flatMap(({ keyOf, keys, names }) => {
    const place = sortedIndex(keys, keyOf(name));
    return keys
      .slice(Math.max(0, place - NEIGHBOURS), place + NEIGHBOURS)
      .flatMap((key) => names.get(key) ?? []);
  });
}
