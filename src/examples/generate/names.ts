/** What a schema is called, and what kind of thing its properties show it to be. */
import type { JsonObject } from '../../document/json.js';
import { discriminatorsOf } from '../../references/discriminators.js';
import type { Dialect } from '../../schema/scope.js';
import { stringsUnder } from './site.js';
import { isMeaningless, memoized, toPhrase } from './words.js';

/** The name of the first component among the parts. Its `title` stands in for a name such as `def-1`. */
export function schemaName(parts: readonly JsonObject[], dialect: Dialect): string | undefined {
  for (const part of parts) {
    const name = discriminatorsOf(dialect).nameOf(part);
    if (name !== undefined && !isMeaningless(name)) return name;
    if (name !== undefined && titleOf([part])) return titleOf([part]);
  }
  return undefined;
}

export function titleOf(parts: readonly JsonObject[]): string | undefined {
  return stringsUnder(parts, 'title').find((title) => title.length <= 60 && !isMeaningless(title));
}

/** An object is of a kind if each pattern matches one of its property names. */
const KINDS: readonly (readonly [kind: string, ...RegExp[]])[] = [
  ['error', /^(status code|status|code)$/, /^error$/, /^message$/],
  ['error', /^status$/, /^title$/, /^detail$/],
  ['address', /\b(city|town|street|zip|zip ?code|post(al)? ?code|address( line)? ?1)$/],
  ['person', /^(e ?mail( address)?|(first|given|user) ?name|login|avatar( url)?|date of birth|birth ?date)$/],
  ['file', /^(file ?name|file size|mime ?type|extension)$/],
  ['product', /^(sku|unit price|price|barcode|ean|upc)$/],
  ['book', /^isbn/],
  ['card', /^(last ?4|last four|cv[cv]|card number|exp(iry)? month)$/],
  ['oauth', /^(access token|refresh token|grant type)$/],
  ['point', /^coordinates$/, /^type$/],
  ['geojson', /^geometry$/, /^type$/],
  ['jsonapi', /^(attributes|relationships)$/, /^type$/],
  ['pair', /^key$/, /^value$/],
  ['reply', /^(status|success|ok|code)$/, /^(message|msg|data|result)$/],
  ['link', /^href$/, /^(rel|method|templated)$/],
  ['page', /^(page( (number|size|count|index))?|per page|total (pages|elements)|offset|skip|has more)$/],
  [
    'page',
    /^((has )?next|previous|cursor|total|pageable)$/,
    /^(results|items|values|data|content|limit|size)$/,
  ],
];

const patternsMatching = memoized((name) =>
  KINDS.flatMap(([, ...patterns]) => patterns.filter((pattern) => pattern.test(toPhrase(name)))),
);

/** The kinds that these properties point to, as words: `person address`. */
export function kindsOf(properties: readonly string[]): string {
  const matched = new Set(properties.flatMap(patternsMatching));
  const kinds = KINDS.filter(([, ...patterns]) => patterns.every((pattern) => matched.has(pattern)));
  return kinds.map(([kind]) => kind).join(' ');
}
