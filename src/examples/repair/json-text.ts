import { getOwn, isContainer, isObject } from '../../document/json.js';
import { parseJsonText } from '../../document/json-text.js';
import { findExcessiveNesting } from '../../document/limits.js';
import { keysInOrder, spellingOf } from '../../document/notation.js';
import type { Spelled } from './spelled.js';

/** The value that a text is the JSON of, if it is any. */
export function readJson(text: string): Spelled[] {
  try {
    const { value, spelling } = parseJsonText(text);
    if ((typeof value === 'number' && !Number.isFinite(value)) || findExcessiveNesting(value)) return [];
    return [{ value, spelling: spelling === String(value) ? undefined : spelling }];
  } catch {
    return [];
  }
}

/** `JSON.stringify`, with numbers and keys as they were written. */
export function stringifyJsonText(value: unknown): string {
  if (!isContainer(value)) return JSON.stringify(value) ?? 'null';
  const member = (key: string | number) => spellingOf(value, key) ?? stringifyJsonText(getOwn(value, key));
  if (!isObject(value)) return `[${value.map((_, index) => member(index))}]`;
  return `{${keysInOrder(value).map((key) => `${JSON.stringify(key)}:${member(key)}`)}}`;
}
