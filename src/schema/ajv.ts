/**
 * Ajv checks bounds, lengths and counts. Compiling is what costs, so each keyword is compiled once, with its limit
 * passed as data, and serves every schema. Formats are ajv-formats' tests, which need no compiling.
 */

import type { Ajv, ValidateFunction } from 'ajv';
import { cached } from '../document/cached.js';
import { correctFormats } from './formats.js';
import packages from './packages.cjs';

/** The formats of JSON Schema and of OpenAPI's registry that ajv-formats has, with a value for hints. */
export const STRING_FORMATS: ReadonlyMap<string, string> = new Map([
  ['date', '2024-01-15'],
  ['time', '09:30:00Z'],
  ['date-time', '2024-01-15T09:30:00Z'],
  ['duration', 'P3DT4H'],
  ['email', 'ada@example.com'],
  ['hostname', 'api.example.com'],
  ['ipv4', '192.0.2.1'],
  ['ipv6', '2001:db8::1'],
  ['uri', 'https://example.com/docs'],
  ['uri-reference', '/docs'],
  ['uri-template', 'https://example.com/users/{id}'],
  ['uuid', '3fa85f64-5717-4562-b3fc-2c963f66afa6'],
  ['json-pointer', '/users/0'],
  ['relative-json-pointer', '1/name'],
  ['regex', '^[a-z]+$'],
  ['byte', 'aGVsbG8='],
]);

const validators = new Map<string, ValidateFunction>();
let ajv: Ajv | undefined;
let formats: ReturnType<typeof correctFormats> | undefined;

function compile(keyword: string): ValidateFunction {
  const options = { $data: true, meta: false, validateSchema: false, strict: false, messages: false };
  ajv ??= new (packages.ajv().Ajv)({ ...options, code: { optimize: false } });
  return ajv.compile({ properties: { value: { [keyword]: { $data: '1/limit' } } } });
}

/** Whether a value meets one keyword: `meets('minLength', 3, 'abc')`. */
export function meets(keyword: string, limit: unknown, value: unknown): boolean {
  return cached(validators, keyword, compile)({ value, limit });
}

/** A format that is not enforced fits any text. */
export function hasFormat(text: string, format: string): boolean {
  if (!STRING_FORMATS.has(format)) return true;
  formats ??= correctFormats(packages.ajvFormats());
  return formats[format]?.(text) ?? true;
}
