import { isContainer, isObject } from '../../document/json.js';
import { keysInOrder } from '../../document/notation.js';
import { type Spelled, spelledAt } from '../syntax.js';

export interface JsonStyle {
  /** One level of indentation. */
  readonly indent: string;
  readonly colon: string;
  /** What separates members that share a line. */
  readonly comma: string;
}

export const DEFAULT_JSON_STYLE: JsonStyle = { indent: '  ', colon: ': ', comma: ', ' };

/**
 * `JSON.stringify` that honours spellings and key order. `newline` is the line break and the indentation
 * of the line on which the value starts; without it, the value stays on that line.
 */
export function emitJson({ value, spelling }: Spelled, style: JsonStyle, newline?: string): string {
  if (!isContainer(value)) return spelling ?? JSON.stringify(value);
  const inner = newline === undefined ? undefined : newline + style.indent;
  const emitChild = (key: string | number) => emitJson(spelledAt(value, key), style, inner);
  const [open, close] = isObject(value) ? '{}' : '[]';
  const members = isObject(value)
    ? keysInOrder(value).map((key) => JSON.stringify(key) + style.colon + emitChild(key))
    : value.map((_, index) => emitChild(index));
  if (inner === undefined || members.length === 0) return `${open}${members.join(style.comma)}${close}`;
  return `${open}${inner}${members.join(`,${inner}`)}${newline}${close}`;
}
