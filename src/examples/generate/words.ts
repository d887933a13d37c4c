/** Reading the names of properties and schemas, as English. */

/** Rules in order: the first pattern that matches gives the value. */
export type Table<Value> = readonly (readonly [RegExp, Value])[];

/** Matches a name that ends in one of these words. */
export const ending = (words: string) => new RegExp(`\\b(?:${words})$`);
/** Matches `owner: name`, where the owner has one of some words and the name ends in one of others. */
export const within = (owners: string, words: string) => new RegExp(`\\b(?:${owners})\\b.*\\b(?:${words})$`);

const MOST_CACHED = 5000;

/** The same names come up again and again, and each reading takes many patterns. */
function cached<Result>(read: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    if (results.size > MOST_CACHED) results.clear();
    if (!results.has(text)) results.set(text, read(text));
    return results.get(text) as Result;
  };
}

const readers = new WeakMap<Table<unknown>, (phrase: string) => unknown>();

export function lookUp<Value>(table: Table<Value>, phrase: string): Value | undefined {
  const read = readers.get(table) ?? cached((text) => table.find(([pattern]) => pattern.test(text))?.[1]);
  readers.set(table, read);
  return read(phrase) as Value | undefined;
}

/** Words in the names of schemas that say how a thing travels, not what it is. */
const TRANSPORT_WORDS =
  /\b(create|update|patch(ed)?|put|add|delete|describe|fetch|new|get|list|requests?|responses?|results?|input|output|in|out|read|write|dto|vo|models?|body|payload|params|object|schemas?|base|full|single|simple|summary|info|details?|data|attributes|properties|definition|def|inline|wrapper|api|for|of|by|with|(v|v\d+(alpha|beta))?\d+)\b/g;
/** Words that are often joined to the one before without a capital, as in `jobid` and `countrycode`. */
const JOINED =
  /(?<=[a-z]{3})(?<!\b(?:inval|andro|prepa|unpa|hybr|liqu|barc|unic))(name|code|type|number|url|date|time|count|key|token|status|address|size|(?<![aiu]|val|dro|br)id)\b/g;

/** `createdAt`, `created_at` and `Created-At` are all `created at`. */
export const toPhrase = cached((name): string => {
  return name
    .slice(-120)
    .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z]{2})/g, '$1$3 $2$4')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()
    .toLowerCase();
});

/** The phrase, then looser readings of it: `jobid` as `job id`, and `phone_2` or `emailValue` without the last word. */
export const readingsOf = cached((name): readonly string[] => {
  const phrase = toPhrase(name);
  const split = phrase.replace(JOINED, ' $1').replace(/\bup date\b|\b(vali|candi|man) date\b/, '');
  const bare = split.replace(
    / ?\d+$| (in \w+|value|string|str|utc|local|iso|raw|text|en|used|formatted)$/,
    '',
  );
  return [...new Set([phrase, split, bare, singular(bare)])];
});

/** What a schema is about: `user` for `Acme.Models.CreateUserRequest`. */
export const subjectOf = cached((name): string => {
  const subjects = name.split('.').map((each) =>
    toPhrase(each)
      .replace(/(?<=[a-z]{3})\d+\b/g, '')
      .replace(TRANSPORT_WORDS, ''),
  );
  return (subjects.findLast((each) => each.trim()) ?? '').replace(/ +/g, ' ').trim();
});

/** Whether a name, such as `def-1`, `inline_response_200` or `data`, says nothing about its value. */
export const isMeaningless = cached((name): boolean => {
  return (
    !/^[45]\d\d$|\b[45]\d\d\b/.test(toPhrase(name)) &&
    /^(type|value|entry|record|resource|content|anonymous|)$/.test(singular(subjectOf(name)))
  );
});

/** What one item of a list is called: `emails` holds an `email`, and so does `EmailList`. */
export const singular = cached((name): string => {
  return toPhrase(name)
    .replace(/ (list|array|set|collection)$/, '')
    .replace(/ies$/, 'y')
    .replace(/(ss|x|ch|sh|status|alias)es$/, '$1')
    .replace(/(?<!s|u|i|alia|\bo|dn|\bnew)s$|(?<=\b(uri|sku|api))s$/, '');
});
