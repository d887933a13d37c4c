import { type JsonType, jsonTypeOf } from './json.js';

const LONGEST_QUOTE = 60;

const TYPE_NAMES: Record<JsonType | 'integer', string> = {
  null: 'null',
  boolean: 'a boolean',
  integer: 'an integer',
  number: 'a number',
  string: 'a string',
  array: 'an array',
  object: 'an object',
};

/** `a string`, `an array`, `null`. */
export function describeType(type: JsonType | 'integer'): string {
  return TYPE_NAMES[type];
}

/** A value as JSON, cut short enough for a message. */
export function quote(value: unknown): string {
  const text = typeof value === 'number' || typeof value === 'bigint' ? `${value}` : JSON.stringify(value);
  if (text === undefined) return 'nothing';
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 1)}…` : text;
}

/** `the string "7"`, `the number 7`, `an object`, `null`. */
export function describeValue(value: unknown): string {
  if (value === undefined) return 'nothing';
  if (typeof value === 'bigint') return 'a bigint, which is no JSON value';
  const type = jsonTypeOf(value);
  return type === 'null' || type === 'array' || type === 'object'
    ? describeType(type)
    : `the ${type} ${quote(value)}`;
}

/** `a`, `a or b`, `a, b or c`. */
export function joinWords(words: readonly string[], conjunction: 'and' | 'or'): string {
  return words.length > 1
    ? `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`
    : words.join('');
}

/** `1 item`, `2 items`. */
export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
