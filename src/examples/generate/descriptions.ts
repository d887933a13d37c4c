/** What a schema's description gives away about its value. */
import type { JsonObject } from '../../document/json.js';
import { stringsUnder } from './site.js';
import { lookUp, type Table } from './words.js';

const LEAD = String.raw`\b(?:e\.?g\.?|for example|for instance|examples?(?=:)|such as|always|(?:must|should) be(?: set to)?|one of(?: the following)?|either|(?:possible|valid|allowed|supported|accepted|available) (?:values?|options|types)(?: are| is| include)?|can be|defaults?(?: value)?(?: to| is|(?=:)))`;
/** As in: The unit, e.g. `kg`. */
const QUOTED = new RegExp(
  String.raw`${LEAD}[\s,:*[(-]{0,8}(?:([\`"']|\*\*)([^\`"'\n{}<>*]{1,60})\1|<code>([^<\n]{1,60})</code>)`,
  'i',
);
/** As in: The unit (e.g. kg, lb). A word counts only where a list or the sentence ends after it. */
const BARE =
  /\b(?:e\.?g\.?|for example|examples?(?=:)|such as|one of(?=:)|(?:possible|valid|allowed|supported|accepted) values(?: are)?)[,:]? ([\w+/#@][\w./:@+-]{0,50}?)(?:,|\)|\.?$|\.\s| or | \|)/im;

/** Values that a description names, as text. */
export function describedValues(parts: readonly JsonObject[]): string[] {
  return descriptionsOf(parts, 1000).flatMap((text) => {
    const quoted = QUOTED.exec(text);
    const value = quoted?.[2] ?? quoted?.[3] ?? BARE.exec(text)?.[1];
    return value === undefined || /^(null|none|etc|a|an|the|if|in)$|yyyy/i.test(value) ? [] : [value];
  });
}

const about = (words: string) =>
  new RegExp(`^((the|an?) )?([\\w']+ ){0,2}(${words})\\b(?! (is|are|was)\\b)`, 'i');

/** What a description says that a value is, as a name that the tables know. */
const NAMES: Table<string> = [
  [/\bISO[ -]?4217\b/i, 'currency'],
  [/\bISO[ -]?3166\b/i, 'country'],
  [/\bISO[ -]?639\b|\bBCP[ -]?47\b/i, 'language'],
  [/\bE\.164\b/, 'phone'],
  [/\bISO[ -]?8601 duration\b/i, 'duration'],
  [/\b(epoch|unix ?time\w*)\b/i, 'timestamp'],
  [
    /\bISO[ -]?8601\b|\bRFC ?3339\b|^(the )?(date and time|date\/time|time ?stamp|time (when|at which|that))\b/i,
    'timestamp',
  ],
  [/\bAmazon Resource Name\b|\bARN\b/, 'arn'],
  [/\bbase-?64\b/i, 'base64'],
  [/\b[UG]UID\b/, 'uuid'],
  [about('url|uri|link'), 'url'],
  [about('e-?mail address'), 'email'],
  [about('phone number'), 'phone'],
  [about('ip address'), 'ip'],
  [about('id|identifier'), 'id'],
  [about('date'), 'date'],
  [about('name'), 'name'],
  [about('description'), 'description'],
  [about('percent(age)?'), 'percent'],
  [/\bin (milliseconds|ms)\b/i, 'ms'],
  [/\bin seconds\b/i, 'seconds'],
  [/\bin bytes\b/i, 'bytes'],
  [about('number of|count|how many'), 'count'],
  [about('price|amount|cost'), 'amount'],
  [about('version'), 'version'],
  [about('path'), 'path'],
  [/^(whether|indicates (if|whether)|true if)\b/i, 'flag'],
];

export function describedName(parts: readonly JsonObject[]): string | undefined {
  return descriptionsOf(parts, 200)
    .map((text) =>
      lookUp(NAMES, text.replace(/^(<p>|\s|(Output only|Required|Optional|Immutable)\.|Gets or sets)+/, '')),
    )
    .find(Boolean);
}

function descriptionsOf(parts: readonly JsonObject[], length: number): string[] {
  return stringsUnder(parts, 'description').map((text) => text.slice(0, length));
}
