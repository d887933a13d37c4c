/** Reading the names of properties and schemas, as English. */

import once from 'lodash-es/once.js';
import { cached } from '../../document/cached.js';

const MOST_CACHED = 20_000;

/** The same names come up again and again, and each reading takes many patterns. */
export function memoized<Result>(read: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    if (results.size > MOST_CACHED) results.clear();
    return cached(results, text, read);
  };
}

/**
 * Returns a function that looks a phrase up. Each key is a pattern for the phrase's last words, and the first that
 * matches wins. A key such as `card: number` also asks for `card` in the phrase, or in what its owner is called.
 */
export function table<Value>(entries: Readonly<Record<string, Value>>) {
  const rules = once(() =>
    Object.entries(entries).map(([key, value]) => {
      const [name, owner] = key.split(': ').reverse();
      return { name: new RegExp(`\\b(?:${name})$`), owner: owner && new RegExp(`\\b(?:${owner})\\b`), value };
    }),
  );
  const rulesFor = memoized((phrase) => rules().filter(({ name }) => name.test(phrase)));
  return (phrase: string, owner = ''): Value | undefined =>
    rulesFor(phrase).find((rule) => !rule.owner || rule.owner.test(owner) || rule.owner.test(phrase))?.value;
}

/** Words in the names of schemas that say how a thing travels, not what it is. */
const TRANSPORT_WORDS =
  /\b(create|update|patch(ed)?|put|add|delete|describe|fetch|new|get|list|requests?|responses?|results?|input|output|in|out|read|write|dto|vo|jo|sub|haljson|(?<=\w )contract|basic|compact|view model|models?|body|payload|params|object|schemas?|base|full|single|simple|summary|info|details?|data|attributes|properties|definition|def|inline|wrapper|api|for|of|by|with|(v|v\d+(alpha|beta))?\d+)\b/g;
/** Words that are often joined to the one before without a capital, as in `jobid` and `countrycode`. */
const JOINED =
  /(?<=[a-z]{3})(?<!\b(?:inval|andro|prepa|unpa|hybr|liqu|barc|unic))(name|code|type|number|url|date|time|count|key|token|status|address|size|amount|price|hash|(?<![aiu]|val|dro|br)id)\b/g;

/** `createdAt`, `created_at` and `Created-At` are all `created at`. */
export const toPhrase = memoized((name): string => {
  return name
    .slice(-120)
    .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z]{2})/g, '$1$3 $2$4')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()
    .toLowerCase();
});

/** The phrase, then looser readings of it: `jobid` as `job id`, and `phone_2` or `emailValue` without the last word. */
export const readingsOf = memoized((name): readonly string[] => {
  const phrase = toPhrase(name).replace(/^id (.+)/, '$1 id');
  const split = phrase.replace(JOINED, ' $1').replace(/\bup date\b|\b(vali|candi|man) date\b/, '');
  const bare = split.replace(/ ?\d+$| (in \w+|value|string|str|utc|local|iso|raw|en|used|formatted)$/, '');
  return [...new Set([phrase, split, bare, singular(bare)])];
});

/** What a schema is about: `user` for `Acme.Models.CreateUserRequest`. */
export const subjectOf = memoized((name): string => {
  const subjects = name.split('.').map((each) =>
    toPhrase(each)
      .replace(/(?<=[a-z]{3})\d+\b| with .*/g, '')
      .replace(TRANSPORT_WORDS, ''),
  );
  return (subjects.findLast((each) => each.trim()) ?? '').replace(/ +/g, ' ').trim();
});

/** Whether a name, such as `def-1`, `inline_response_200` or `data`, says nothing about its value. */
export const isMeaningless = memoized((name): boolean => {
  return (
    !/^[45]\d\d$|\b[45]\d\d\b/.test(toPhrase(name)) &&
    /^(type|value|entry|record|resource|content|anonymous|)$/.test(singular(subjectOf(name)))
  );
});

/** What one item of a list is called: `emails` holds an `email`, and so does `EmailList`. */
export const singular = memoized((name): string => {
  return toPhrase(name)
    .replace(/ (list|array|set|collection)$/, '')
    .replace(/ies$/, 'y')
    .replace(/(ss|x|ch|sh|status|alias)es$/, '$1')
    .replace(/(?<!s|u|i|alia|\bo|dn|\bnew)s$|(?<=\b(uri|sku|api))s$/, '');
});

export function plural(noun: string): string {
  return `${singular(noun)
    .replace(/(?<![aeiou])y$/, 'ie')
    .replace(/(s|x|ch|sh)$/, '$1e')}s`;
}
