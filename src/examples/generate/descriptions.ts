/** What a schema's description says about its value. */
import type { JsonObject } from '../../document/json.js';
import { stringsUnder } from './site.js';
import { memoized } from './words.js';

const EXAMPLE = String.raw`\b(?:e\.?g\.?|i\.e\.?|for example|for instance|ex(?:amples?)?(?=:)|such as|one of(?: the following| these)?(?: values)?|either|(?:possible|valid|allowed|supported|common|accept\w+|available) (?:\w+ )?(?:values?|options|types|modes)(?: are| is| include| can be)?|values are|defaults?(?: value)?(?: to| is|(?=:)))`;
const STATEMENT = String.raw`\b(?:always(?: be| returns?)?|(?:must|should|can|could|will) be(?: set to)?|^set to|usually|like)`;
const QUOTED = String.raw`(?:[\`"'“‘]{1,2}|\*\*|\*(?=\w+\*)|<code>)([^\`"'“”‘’\n<>*]{1,80})(?:[\`"'”’]{1,2}|\*{1,2}|</code>)(?!\w)`;
const WORD = String.raw`([\w+/#@](?:[\w./:@+-]{0,50}\w)?)`;

const patterns = (...sources: string[]) => sources.map((source) => new RegExp(source, 'im'));

/** A value that is announced: ``e.g. `kg` ``, or `One of: diesel, petrol`. A bare word must end a clause. */
const NAMED = patterns(
  String.raw`(?:${EXAMPLE}|${STATEMENT})[\s,:*[(-]{0,8}${QUOTED}`,
  String.raw`${EXAMPLE}[\s,:*[-]{1,8}${WORD}(?:[,);:]|\.?$|\.\s| or | and | [|(=-])`,
  String.raw`\b(?:format|form)(?: is)?:? \`(\w+/\{[\w{}/]+)\``,
);
/** A value that only its place marks as one: first in a list or a table, or after a colon. */
const LISTED = patterns(
  String.raw`(?<!\w)${QUOTED}(?:,| or| \||/) ?(?:or )?[\`"'“‘<]`,
  String.raw`(?:^\s*(?:[*|-] ?)?|[:,] |<li>\s*)${QUOTED}(?:\.?\s*$| ?[:|=(–-]| for | if |</li>)`,
  String.raw`(?:^ ?|: |\(|-- )${WORD}(?:(?:, [\w-]+)*,? or [\w-]+|(?:(?:, | ?\| ?)[\w-]+){2,})(?:[.)]|$)`,
  String.raw`(?:^\s*[*-] |[:.] )(\w+)(?: ?= ?\w|(?<=[*-] \w+)(?:: | - |$))`,
);
const NO_VALUE =
  /^(null|none|etc|an|the|if|in|is|are|not|empty|note|following|these)$|yyyy|\{\W|^\s|\.\.\.|\.$/i;
const DATE_LAYOUT =
  /\b(yyyy[-/.]?mm([-/.]?dd)?|(dd[-/.]mm|mm[-/.]dd)[-/.]yyyy)( hh:mm(:ss)?)?(?![\w-]|'T| hh)/i;
const RANGE = /\b(?:between|from|range(?: of| is)?:?) (-?\d+(?:\.\d+)?) ?(?:and|to|-) ?(-?\d+(?:\.\d+)?)\b/i;
const PREAMBLE = /^(<p>|\s|(Output only|Required|Optional|Immutable)\.|Gets or sets)+/;

const about = (words: string) =>
  new RegExp(`^((the|an?) )?((?!of |for |to |by |if )[\\w']+ ){0,2}(${words})\\b(?! (is|are|was)\\b)`, 'i');

/** What a description says that a value is, as a name that the tables know. */
const NAMES: readonly (readonly [RegExp, string])[] = [
  [/\bISO[ -]?4217\b/i, 'currency'],
  [/\bISO[ -]?3166\b/i, 'country'],
  [/\bISO[ -]?639\b|\bBCP[ -]?47\b/i, 'language'],
  [/\bIATA airport\b/i, 'airport'],
  [/\bE\.164\b/, 'phone'],
  [/\bISO[ -]?8601 duration\b/i, 'duration'],
  [/\b(epoch|unix ?time\w*|ISO[ -]?8601|RFC ?3339)\b/i, 'timestamp'],
  [about('date and time|date/time|time ?stamp|time (when|at which|that)'), 'timestamp'],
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
  [/\b(in|of) (milliseconds|ms)\b/i, 'ms'],
  [/\b(in|of) seconds\b/i, 'seconds'],
  [/\b(in|of) bytes\b/i, 'bytes'],
  [about('number of|count|how many'), 'quantity'],
  [about('price|cost'), 'amount'],
  [about('version'), 'version'],
  [/^(whether|indicates (if|whether)|true if)\b/i, 'flag'],
];

const read = memoized((description) => {
  const text = description.slice(0, 600);
  const opening = text.slice(0, 200).replace(PREAMBLE, '');
  const valuesIn = (all: readonly RegExp[]) =>
    all
      .flatMap((pattern) => pattern.exec(text)?.[1] ?? [])
      .filter((value) => !NO_VALUE.test(value))
      .map((value) => value.replace(/\{(\w+?)(?:_?id)?\}/gi, 'my-$1').replaceAll('\\_', '_'));
  return {
    named: valuesIn(NAMED),
    listed: valuesIn(LISTED),
    name: NAMES.find(([pattern]) => pattern.test(opening))?.[1],
    /** Bounds that are only in words: `between 0 and 1`. */
    range: RANGE.exec(text)?.slice(1).map(Number) ?? [],
    /** Such as `dd/mm/yyyy`. */
    dateLayout: DATE_LAYOUT.exec(text)?.[0].toLowerCase(),
    isInMilliseconds: /\b(ms|millis(econds)?)\b/i.test(text),
  };
});

/** What the descriptions of these parts say, the nearest first. */
export const describedBy = (parts: readonly JsonObject[]) =>
  read(stringsUnder(parts, 'description').join('\n'));

export const isDescribedAsDeprecated = ({ description }: JsonObject) =>
  typeof description === 'string' && /(^\W*|[[(]|\bis )(deprecated|obsolete)\b/i.test(description);
