import { INTEGER_FORMATS, isMultipleOf } from '../../schema/numbers.js';
import { describedBy } from './descriptions.js';
import { type FlatSchema, numbersUnder, type Search, type Site, stringsUnder } from './site.js';
import { numberFor } from './suggest.js';

/** How many neighbours to try, for lists of unique numbers and for values that `not` rules out. */
const NEIGHBOURS = 12;

/** Numbers of a flat schema: what its name suggests if that is in range, else round numbers within the range. */
export function* numbersFor(flat: FlatSchema, site: Site, isInteger: boolean, { guesses }: Search) {
  const { lowest, highest } = rangeOf(flat);
  const divisors = [...numbersUnder(flat.parts, 'multipleOf'), ...(isInteger ? [1] : [])];
  const step = commonMultiple(divisors.filter((divisor) => divisor > 0 && Number.isFinite(divisor)));
  const snap = (value: number) => tidy(step ? Math.round(value / step) * step : value);
  const { named, listed, range } = describedBy(flat.parts);
  const described = [...named, ...listed].find((text) => /^-?\d{1,15}(\.\d+)?$/.test(text));
  const known = described ?? numberFor(site, isInteger, flat.parts);
  const [from = -Infinity, to = Infinity] = described ? [] : range;
  const usual = Number(known ?? (isInteger ? 1 : 10) + site.variant);
  const liked = usual >= from && usual <= to ? usual : from + (to - from) * 0.75;
  if (known === undefined && Math.min(to, highest) > 1e4) guesses.add(site.pointer);
  if (!site.taken && liked >= lowest && liked <= highest) yield snap(liked);
  const unit = step ?? Math.min(1, (highest - lowest) / 10);
  const isWide = highest - lowest > 1e4;
  const middle = (lowest + highest) / 2;
  const start =
    liked >= lowest && liked <= highest ? liked : isWide ? (liked < lowest ? lowest : highest) : middle;

  const rounded =
    start === middle && start !== liked ? [Number(middle.toPrecision(1)), Number(middle.toPrecision(2))] : [];
  const candidates = [...rounded, start].map(snap);
  const offset = site.taken?.length ?? 0;
  for (let distance = 1; distance <= NEIGHBOURS + offset; distance++) {
    candidates.push(snap(start + distance * unit), snap(start - distance * unit));
  }
  // Next to a huge exclusive bound, one unit is lost in rounding. A fraction tells a number from an integer.
  candidates.push(...[start * 2, start / 2, start + 0.5, lowest, highest, 0].map(snap));
  const inRange = candidates.filter((value) => Number.isFinite(value) && value >= lowest && value <= highest);
  yield* inRange.length > 0 ? new Set(inRange) : [snap(liked)];
}

/** Exclusive bounds count as inclusive here: the checker refuses the bound, and a neighbour is next. */
function rangeOf({ parts }: FlatSchema): { lowest: number; highest: number } {
  const ranges = stringsUnder(parts, 'format').map((format) => INTEGER_FORMATS.get(format));
  const limits = (end: 0 | 1) => ranges.flatMap((range) => (range ? Number(range[end]) : []));
  const under = (...keywords: string[]) => keywords.flatMap((keyword) => numbersUnder(parts, keyword));
  return {
    lowest: Math.max(...under('minimum', 'exclusiveMinimum'), ...limits(0)),
    highest: Math.min(...under('maximum', 'exclusiveMaximum'), ...limits(1)),
  };
}

function commonMultiple([first, ...others]: readonly number[]): number | undefined {
  if (first === undefined) return undefined;
  return others.reduce((multiple, divisor) => {
    const [small, large] = [Math.min(multiple, divisor), Math.max(multiple, divisor)];
    for (let factor = 1; factor <= 1000; factor++) {
      if (isMultipleOf(tidy(large * factor), small)) return tidy(large * factor);
    }
    return tidy(small * large);
  }, first);
}

/** Undoes binary rounding, as in 0.1 * 3, and turns -0 into 0. */
function tidy(value: number): number {
  return (Number.isInteger(value) ? value : Number(value.toPrecision(15))) + 0;
}
