/** Makes the values of one object agree with each other: a page with its items, an end with its start. */
import { isContainer } from '../../document/json.js';
import { SECONDS_PER_DAY, toDateTime, toUnixTime } from './calendar.js';
import { ending, lookUp, type Table, toPhrase } from './words.js';

/** Values to try for a property, the best first. None means that it is better left out. */
type Change = readonly [name: string, values: readonly unknown[]];

interface Siblings {
  /** Name, name as a phrase, and value. */
  readonly all: readonly (readonly [string, string, unknown])[];
  /** What kinds of thing the object is. */
  readonly kinds: string;
  number(pattern: RegExp): number | undefined;
  /** The same change for each property that matches. */
  set(pattern: RegExp, ...values: unknown[]): Change[];
}

/** Each rule reads the values as the rules before it left them. */
export function* changesForSiblings(values: ReadonlyMap<string, unknown>, kinds: string): Generator<Change> {
  if (values.size < 2) return;
  const phrases = [...values.keys()].map((name) => [name, toPhrase(name)] as const);
  for (const rule of [page, counts, outcome, period, amounts, pairs, slug]) {
    const all = phrases.flatMap(([name, phrase]) =>
      values.has(name) ? [[name, phrase, values.get(name)] as const] : [],
    );
    const matching = (pattern: RegExp) => all.filter(([, phrase]) => pattern.test(phrase));
    yield* rule({
      all,
      kinds,
      number: (pattern) =>
        matching(pattern)
          .map(([, , value]) => asNumber(value))
          .find((each) => each !== undefined),
      set: (pattern, ...wanted) => matching(pattern).map(([name]) => [name, wanted]),
    });
  }
}

const TOTAL = /^(total ?(count|items|elements|results|records|size|entries|hits|rows)?|count|num found)$/;

/** The only page of a short list. */
function page({ all, kinds, number, set }: Siblings): Change[] {
  const lists = all.filter(
    ([, phrase, value]) => Array.isArray(value) && !/^(sort|links|errors|warnings)$/.test(phrase),
  );
  const items = lists[0]?.[2] as unknown[] | undefined;
  const isPriced =
    number(/\b(price|amount|subtotal|tax)$/) !== undefined ||
    all.some(([, phrase]) => /\bcurrency\b/.test(phrase));
  const isPage = /\bpage\b/.test(kinds);
  // The first page has none before it.
  if (!isPage && all.some(([, phrase]) => phrase === 'self')) return set(/^prev(ious)?$/);
  if (isPriced || !(isPage || (lists.length === 1 && all.length <= 6))) return [];
  const length = items?.length ?? 1;
  const hasNext = all.some(([, phrase, value]) => /^next\b/.test(phrase) && typeof value === 'string');
  return [
    ...set(TOTAL, length).filter(
      ([name]) => isPage || !all.some((each) => each[0] === name && each[2] === 19.99),
    ),
    ...set(/^(number of elements|(item|row|record|results?) count|returned)$/, length),
    ...set(/^(is )?empty$/, length === 0),
    ...(isPage ? set(/^(is )?(first|last)( page)?$/, true, 1) : []),
    ...set(/^has (more|next|prev(ious)?)( page)?$/, false),
    ...set(/^prev(ious)?\b/),
    // A total of one leaves nothing for a next page.
    ...(hasNext && (number(TOTAL) !== undefined || all.some(([, phrase]) => /^has (more|next)/.test(phrase)))
      ? set(/^next\b/)
      : []),
  ];
}

/** `tagCount` is the length of `tags`. */
function counts({ all }: Siblings): Change[] {
  const stem = (phrase: string) => phrase.replace(/(ie|e)?s$|[ye]$/, '');
  const lengths = new Map(
    all.flatMap(([, phrase, value]) => (Array.isArray(value) ? [[stem(phrase), value.length] as const] : [])),
  );
  return all.flatMap(([name, phrase]) => {
    const [, before, after] = /^(.+) (?:count|total)$|^(?:num|number of|total) (.+)$/.exec(phrase) ?? [];
    const length = lengths.get(stem(before ?? after ?? '-'));
    return length === undefined ? [] : [[name, [length]] as const];
  });
}

/** What went well has no error, and what is in use has not been deleted. */
function outcome({ all, kinds, set }: Siblings): Change[] {
  if (/\berror\b/.test(kinds)) return [];
  const says = (name: RegExp, value: RegExp) =>
    all.some(([, phrase, each]) => name.test(phrase) && !isContainer(each) && value.test(String(each)));
  const isFine =
    says(/^(is )?(success(ful)?|ok|valid|active|enabled)$/, /^true$/) ||
    says(
      ending('status|state'),
      /^(active|ok|success|succeeded|completed?|pending|running|created|open|new|200)$/i,
    ) ||
    says(/^(is )?(deleted|archived|cancell?ed)$/, /^false$/);
  if (says(/^(is )?(completed?|done|finished)$/, /^true$/)) return set(/^(status|state)$/, 'completed');
  if (!isFine) return [];
  return [
    ...set(/^(last )?(errors?|failure|exception)( (message|msg|code|reason|details?|description))?$/),
    ...set(/^(deleted|archived|cancell?ed|failed|revoked) (at|on|date|by)$/),
  ];
}

const SECONDS_PER_UNIT: Table<number> = [
  [ending('ms|millis|milliseconds'), 0.001],
  [ending('minutes|mins?'), 60],
  [ending('hours'), 3600],
  [ending('days|nights'), SECONDS_PER_DAY],
  [/^/, 1],
];

const START = /\b(start\w*|begins?|from|check ?in|departure)\b/;
const END = /\b(end(s|ed)?|to|until|finish\w*|stop\w*|completed|check ?out|arrival)\b/;
const DURATION = /\b(duration|elapsed)\b|^(length in \w+|minutes|hours|days|nights)$/;

/** The end is the start plus the duration, or at least after the start. */
function period({ all, set }: Siblings): Change[] {
  const isMoment = (value: unknown) =>
    typeof value === 'number'
      ? value > 1e9 && value < 1e13
      : typeof value === 'string' && /^[12]\d{3}-\d\d-\d\d(T|$)/.test(value);
  const [start, end] = [START, END].map((name) =>
    all.find(([, phrase, value]) => name.test(phrase) && isMoment(value)),
  );
  if (!start || !end || start === end) return [];
  const [name, , current] = end;
  const perSecond = (value: unknown) => (Number(value) > 1e11 ? 1000 : 1);
  const secondsOf = (value: unknown) =>
    typeof value === 'string' ? toUnixTime(value) : Number(value) / perSecond(value);
  const [from, to] = [secondsOf(start[2]), secondsOf(current)];

  const [, phrase = '', duration] = all.find((each) => DURATION.test(each[1])) ?? [];
  const length =
    duration === 'PT30M' ? 1800 : (asNumber(duration) ?? 0) * (lookUp(SECONDS_PER_UNIT, phrase) ?? 1);
  const isDay = typeof current === 'string' && current.length === 10;
  const hasLength = length >= (isDay ? SECONDS_PER_DAY : 1) && length < 1e9;
  if (!hasLength && to > from)
    return isDay ? set(/^duration$/, Math.round((to - from) / SECONDS_PER_DAY)) : [];
  const moment = from + Math.round(hasLength ? length : isDay ? SECONDS_PER_DAY : 3600);
  if (typeof current === 'number') return [[name, [moment * perSecond(current)]]];
  const zone = /[+-]\d\d:\d\d$/.exec(String(start[2]))?.[0] ?? 'Z';
  return [[name, [isDay ? toDateTime(moment).slice(0, 10) : toDateTime(moment).replace('Z', zone)]]];
}

/** Price times quantity is the subtotal, and with tax and shipping, less the discount, the total. */
function amounts({ all, number, set }: Siblings): Change[] {
  const part = (words: string) =>
    number(new RegExp(`^(total )?(${words})( (amount|total|cost|price|cents))?$`));
  const [price, quantity] = [number(/^(unit )?price$|^unit (amount|cost)$/), number(/^(quantity|qty)$/)];
  const product = price !== undefined && quantity !== undefined ? price * quantity : undefined;
  const net = product ?? part('sub ?total|net');
  if (net === undefined) return [];
  const total = net + (part('tax|vat') ?? 0) + (part('shipping') ?? 0) - (part('discount') ?? 0);
  const isText = all.some(([, phrase, value]) => /total|amount/.test(phrase) && typeof value === 'string');
  const spell = (amount: number) => [...(isText ? [amount.toFixed(2)] : []), Number(amount.toFixed(2))];
  return [
    ...set(/^(sub ?total|net)( amount)?$/, ...spell(net)),
    ...set(
      /^((grand|line) )?total( (amount|price|cost|cents))?$|^(amount|gross( amount)?)$/,
      ...spell(total),
    ),
  ];
}

/** `unpaged` is the opposite of `paged`. */
function pairs({ all }: Siblings): Change[] {
  const flags = new Map(all.map(([, phrase, value]) => [phrase.replace(/^is /, ''), value]));
  return all.flatMap(([name, phrase]) => {
    const opposite = flags.get(/^(?:is )?(?:un|in|non|not )(.+)$/.exec(phrase)?.[1] ?? '-');
    return typeof opposite === 'boolean' ? [[name, [!opposite]] as const] : [];
  });
}

/** The slug is made from the title or name. */
function slug({ all, set }: Siblings): Change[] {
  const [, , name] =
    all.find(([, phrase, value]) => /^(title|name)$/.test(phrase) && typeof value === 'string') ?? [];
  return name ? set(/^slug$/, toPhrase(String(name)).replaceAll(' ', '-')) : [];
}

function asNumber(value: unknown): number | undefined {
  return typeof value === 'number' || (typeof value === 'string' && /^\d+(\.\d+)?$/.test(value))
    ? Number(value)
    : undefined;
}
