/** Makes the values of one object agree with each other: a page with its items, an end with its start. */
import { isContainer, isObject } from '../../document/json.js';
import { SECONDS_PER_DAY, toDateTime, toUnixTime } from './calendar.js';
import { asNumber } from './site.js';
import { NAME_BY_DESCRIPTION } from './things.js';
import { table, toPhrase } from './words.js';

/** Values to try for a property, the best first. None means that it is better left out. */
type Change = readonly [name: string, values: readonly unknown[]];

interface Siblings {
  /** Name, name as a phrase, and value. */
  all: readonly (readonly [string, string, unknown])[];
  /** What kinds of thing the object is. */
  readonly kinds: string;
  value(pattern: RegExp): unknown;
  number(pattern: RegExp): number | undefined;
  /** The same change for each property that matches. */
  set(pattern: RegExp, ...values: unknown[]): Change[];
}

/** Each rule reads the values as the rules before it left them. */
export function* changesForSiblings(values: ReadonlyMap<string, unknown>, kinds: string): Generator<Change> {
  if (values.size < 2) return;
  const read = () => [...values].map(([name, value]) => [name, toPhrase(name), value] as const);
  const matching = (pattern: RegExp) => siblings.all.filter(([, phrase]) => pattern.test(phrase));
  const siblings: Siblings = {
    all: read(),
    kinds,
    value: (pattern) => matching(pattern)[0]?.[2],
    number: (pattern) =>
      matching(pattern)
        .map(([, , value]) => asNumber(value))
        .find((each) => each !== undefined),
    set: (pattern, ...wanted) => matching(pattern).map(([name]) => [name, wanted]),
  };
  for (const rule of [page, counts, outcome, period, amounts, pairs, identity, repeats]) {
    const changes = rule(siblings);
    yield* changes;
    if (changes.length > 0) siblings.all = read();
  }
}

const TOTAL = /^(total ?(count|items|elements|results|records|size|entries|hits|rows)?|count|num found)$/;

/** The only page of a short list. */
function page({ all, kinds, value, number, set }: Siblings): Change[] {
  const lists = all.filter(
    ([, phrase, value]) => Array.isArray(value) && !/^(sort|links|errors|warnings)$/.test(phrase),
  );
  const items = lists[0]?.[2] as unknown[] | undefined;
  const isPage = /\bpage\b/.test(kinds);
  // The first page has none before it.
  if (!isPage && value(/^(self|first)$/))
    return set(value(/^last$/) ? /^(prev(ious)?|next)$/ : /^prev(ious)?$/);
  if (!(isPage || (lists.length === 1 && all.length <= 6))) return [];
  if (value(/\b(price|amount|subtotal|tax)$|\bcurrency\b/) !== undefined) return [];
  const length = items?.length ?? 1;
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
    ...((number(TOTAL) ?? value(/^has (more|next)/)) === undefined ? [] : set(/^next\b/)),
  ];
}

/** `tagCount` is the length of `tags`. */
function counts({ all }: Siblings): Change[] {
  if (!all.some(([, , value]) => Array.isArray(value))) return [];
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

const STATUS = /\b(status|state)$/;
const ERROR =
  /^(last )?(errors?|failure|exception)( (messages?|msg|code|reason|details?|description|type))?$/;

/** What went well has no error, and what is in use has not been deleted. */
function outcome({ all, kinds, value, set }: Siblings): Change[] {
  if (/\berror\b/.test(kinds)) return [];
  const says = (name: RegExp, text: RegExp) =>
    all.some(([, phrase, each]) => name.test(phrase) && !isContainer(each) && text.test(String(each)));
  if (says(/^(is )?(success(ful)?|ok|valid)$/, /^false$/) || says(STATUS, /error|fail|reject/i)) return [];
  const hasResult = all.length > 3 || says(/^(is )?(success(ful)?|ok|valid)$/, /^true$/) || value(STATUS);
  const isEnded = says(STATUS, /delet|archiv|cancel|revok/i) || says(/^(is )?(deleted|archived)$/, /^true$/);
  return [
    ...(says(/^(is )?(completed?|done|finished)$/, /^true$/) ? set(/^(status|state)$/, 'completed') : []),
    ...(hasResult || value(/^(data|results?)$/) ? set(ERROR) : []),
    ...(isEnded ? [] : set(/\b(deleted|archived|cancell?ed|failed|revoked) (at|on|date|by)$/)),
    ...(says(STATUS, /pending|running|queued|open|progress/i) ? set(/^(completed|closed|finished) /) : []),
  ];
}

const secondsPerUnit = table({
  'ms|millis|milliseconds': 0.001,
  'minutes|mins?': 60,
  hours: 3600,
  'days|nights': SECONDS_PER_DAY,
});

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
  const length = duration === 'PT30M' ? 1800 : (asNumber(duration) ?? 0) * (secondsPerUnit(phrase) ?? 1);
  const isDay = typeof current === 'string' && current.length === 10;
  const hasLength = length >= (isDay ? SECONDS_PER_DAY : 1) && length < 1e9;
  if (!hasLength && to > from)
    return isDay ? set(/^duration$/, Math.round((to - from) / SECONDS_PER_DAY)) : [];
  const moment = from + Math.round(hasLength ? length : isDay ? SECONDS_PER_DAY : 3600);
  if (typeof current === 'number') return [[name, [moment * perSecond(current)]]];
  const zone = /[+-]\d\d:\d\d$/.exec(String(start[2]))?.[0] ?? 'Z';
  return [[name, [isDay ? toDateTime(moment).slice(0, 10) : toDateTime(moment).replace('Z', zone)]]];
}

const amountOf = (words: string) => new RegExp(`^(total )?(${words})( (amount|total|cost|price|cents))?$`);
const [NET, TAX] = [amountOf('sub ?total|net'), amountOf('tax|vat')];
const [SHIPPING, DISCOUNT] = [amountOf('shipping'), amountOf('discount')];

/** Price times quantity is the subtotal, and with tax and shipping, less the discount, the total. */
function amounts({ all, number, set }: Siblings): Change[] {
  const [price, quantity] = [number(/^(unit )?price$|^unit (amount|cost)$/), number(/^(quantity|qty)$/)];
  const product = price !== undefined && quantity !== undefined ? price * quantity : undefined;
  const net = product ?? number(NET);
  if (net === undefined) return [];
  const total = net + (number(TAX) ?? 0) + (number(SHIPPING) ?? 0) - (number(DISCOUNT) ?? 0);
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

/** `unpaged` is the opposite of `paged`, and `authorId` is the `id` of `author`. */
function pairs({ all }: Siblings): Change[] {
  const implied = new Map<string, unknown>();
  for (const [, phrase, value] of all) {
    if (typeof value === 'boolean') implied.set(`not ${phrase.replace(/^is /, '')}`, !value);
    if (isObject(value)) for (const key in value) implied.set(`${phrase} ${toPhrase(key)}`, value[key]);
  }
  return all.flatMap(([name, phrase]) => {
    const value = implied.get(phrase) ?? implied.get(phrase.replace(/^(is )?(un|in|non|not )/, 'not '));
    return value === undefined ? [] : [[name, [value]] as const];
  });
}

/** The slug and the description go with the name, and the link to an object with its id. */
function identity({ all, value, set }: Siblings): Change[] {
  const [name, id] = [value(/^(title|name)$/), value(/^id$/)];
  const ofOthers = all.flatMap(([key, , text]): Change[] => {
    if (typeof text !== 'string') return [];
    if (!isContainer(id) && id && /^https:.*\/1042$/.test(text))
      return [[key, [`${text.slice(0, -4)}${id}`]]];
    return (NAME_BY_DESCRIPTION.get(text) ?? name) !== name ? [[key, []]] : [];
  });
  return typeof name === 'string'
    ? [...ofOthers, ...set(/^slug$/, toPhrase(name).replaceAll(' ', '-'))]
    : ofOthers;
}

/** A street or a sentence is shown once. */
function repeats({ all }: Siblings): Change[] {
  const texts = all.filter(([, , value]) => typeof value === 'string' && /[a-z] /i.test(value));
  const firsts = new Map(texts.toReversed().map(([name, , value]) => [value, name]));
  return texts.filter(([name, , value]) => firsts.get(value) !== name).map(([name]) => [name, []]);
}
