/** The core schema, applied here to keep a number's spelling. @see https://yaml.org/spec/1.2.2/#103-core-schema */
import type { Spelled } from '../syntax.js';

const WORDS = new Map<string, unknown>([
  ...['', '~', 'null', 'Null', 'NULL'].map((word) => [word, null] as const),
  ...['true', 'True', 'TRUE'].map((word) => [word, true] as const),
  ...['false', 'False', 'FALSE'].map((word) => [word, false] as const),
]);

const DECIMAL = /^([-+]?)(?=\.?\d)(\d*)(\.\d*)?([eE][-+]?\d+)?$/;

/** What an unquoted scalar stands for, unless it is a string. A spelling is always valid JSON. */
export function resolvePlain(text: string): Spelled | undefined {
  if (text.length <= 5 && WORDS.has(text)) return { value: WORDS.get(text) };
  if (text.charCodeAt(0) > 57) return undefined;
  const decimal = DECIMAL.exec(text);
  if (decimal) {
    const [, sign, whole = '', fraction = '', exponent = ''] = decimal;
    const digits = whole.replace(/^0+/, '') || '0';
    return spelledNumber(
      `${sign === '-' ? '-' : ''}${digits}${fraction === '.' ? '.0' : fraction}${exponent}`,
    );
  }
  if (/^0(?:x[\da-fA-F]{1,256}|o[0-7]{1,256})$/.test(text)) return spelledNumber(BigInt(text).toString());
  if (/^[-+]?\.(?:inf|Inf|INF)$/.test(text)) return { value: text[0] === '-' ? -Infinity : Infinity };
  return /^\.(?:nan|NaN|NAN)$/.test(text) ? { value: Number.NaN } : undefined;
}

function spelledNumber(spelling: string): Spelled {
  const value = Number(spelling);
  return String(value) === spelling ? { value } : { value, spelling };
}

const TAG_TYPES = new Map([
  ['int', 'number'],
  ['float', 'number'],
  ['bool', 'boolean'],
  ['null', 'object'],
]);

/** `str` for `!!str`; nothing for a tag that YAML itself does not define. */
export function standardTagName(tag: string): string | undefined {
  return tag === '!' ? 'str' : /^!(?:!|<tag:yaml\.org,2002:)([a-z]+)>?$/.exec(tag)?.[1];
}

/** What a scalar with a standard tag stands for, or nothing if it does not fit. Dates and bytes stay text. */
export function resolveTagged(text: string, tagName: string): Spelled | undefined {
  const type = TAG_TYPES.get(tagName);
  if (!type) return { value: text };
  const resolved = resolvePlain(text);
  return typeof resolved?.value === type ? resolved : undefined;
}
