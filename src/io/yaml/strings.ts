/** How a string is written, so that readers of YAML 1.1 and 1.2 all get it back. */
import { unicodeEscape } from '../../document/json-text.js';

export interface StringOptions {
  readonly singleQuote: boolean;
  /** Set if the string stands within brackets. */
  readonly flow?: string;
  readonly quotesStrings?: boolean;
}

/** Some readers reject these or take them for line breaks, and JSON leaves them unescaped. */
const NEEDS_ESCAPE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;
const SHORT_ESCAPES = new Map([
  ['00', '\\0'],
  ['07', '\\a'],
  ['0b', '\\v'],
  ['1b', '\\e'],
]);
const NEEDS_DOUBLE_QUOTES = /[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/u;
const UNFIT_FOR_BLOCK = /(?![\t\n])[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/u;

/** What would be taken for YAML's own marks. @see https://yaml.org/spec/1.2.2/#733-plain-style */
const HAS_INDICATOR = /^[ \xa0,[\]{}#&*!|>'"%@`]|^[?-]?$|^[?-] |: | #|[ :]$|^(?:---|\.\.\.)/;

/** What some reader takes for another type, or rejects. @see https://yaml.org/type/ */
const IS_NO_STRING = new RegExp(
  `^(?:${[
    '[~=yYnN]|<<|[Nn]ull|NULL|[Tt]rue|TRUE|[Ff]alse|FALSE|[Yy]es|YES|[Nn]o|NO|[Oo]n|ON|[Oo]ff|OFF',
    '[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN)',
    // Versions such as 1.0.0 are safe, and customarily bare.
    '(?!\\d+(?:\\.\\d+){2,}$)[-+]?[\\d.][\\d_.,:]*',
    '[-+]?(?:\\d[\\d_]*)?(?:\\.[\\d_]*)?[eE][-+]?\\d+|[-+]?0[oOxXbB][\\da-fA-F_]+',
    '\\d{4}-\\d\\d?-\\d\\d?(?:[Tt ][\\d:. TZ+-]+)?',
  ].join('|')})$`,
);

/** Most keys and values: words that need none of the tests above. It leaves out `no`, `off`, `e5` and the like. */
const IS_WORDS = /^(?!(?:[yn]|no|on|yes|off|null|true|false|e-?\d+)$)[a-z$][\w ./()-]*(?<! )$/i;

/** Whether a string is written as a `|` block: one that no line above or below it can change. */
export function isWrittenAsBlock(value: unknown): value is string {
  if (typeof value !== 'string' || !value.includes('\n') || /^\s/.test(value)) return false;
  return /\S\n?$/.test(value.slice(-2)) && !UNFIT_FOR_BLOCK.test(value);
}

export function stringOnOneLine(value: string, { singleQuote, flow, quotesStrings }: StringOptions): string {
  if (!quotesStrings && IS_WORDS.test(value)) return value;
  if (NEEDS_DOUBLE_QUOTES.test(value)) return inDoubleQuotes(value);
  const isForced = quotesStrings || (flow !== undefined && /[:?]/.test(value));
  if (
    !isForced &&
    !HAS_INDICATOR.test(value) &&
    !IS_NO_STRING.test(value) &&
    !(flow && /[[\]{},]/.test(value))
  )
    return value;
  const readsBetterInDouble = !isForced && value.includes("'") && !value.includes('"');
  return singleQuote && !readsBetterInDouble ? `'${value.replaceAll("'", "''")}'` : inDoubleQuotes(value);
}

/** JSON's escapes are YAML's too. Control characters get YAML's shorter ones, and a space at a line's end is shown. */
function inDoubleQuotes(value: string): string {
  if (!/[^ !#-[\]-~]/.test(value)) return `"${value}"`;
  const respell = (written: string, code?: string) =>
    code ? (SHORT_ESCAPES.get(code) ?? `\\x${code}`) : written === ' \\n' ? `\\${written}` : written;
  return JSON.stringify(value)
    .replace(/ \\n|\\u00(..)|\\./g, respell)
    .replace(NEEDS_ESCAPE, unicodeEscape);
}
