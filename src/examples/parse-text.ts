/** Reads an example that shows its value as it is sent: a parameter or a form. */
import { objectFrom } from '../document/edit.js';
import { addTo } from '../document/groups.js';
import { asObject, getOwn, type JsonObject } from '../document/json.js';
import { parseJsonText } from '../document/json-text.js';
import { carrySpelling, noteSpelling } from '../document/notation.js';
import { decodeFragment } from '../document/pointer.js';
import type { Checker } from '../schema/checker.js';
import { parseJsonContainer } from '../schema/parse-json.js';
import { admitsString, declaresProperty, partsOf, possibleParts, schemasForKey } from '../schema/parts.js';

/** A value, with the spelling that it has if it is a number. */
export interface Parsed {
  readonly value: unknown;
  readonly spelling?: string;
}

type Pair = readonly [name: string, text: string];

const DELIMITERS: Record<string, RegExp> = { spaceDelimited: /%20|[ +]/, pipeDelimited: /%7C|\|/i };
/** What a value of each style starts with, and what separates its exploded parts. */
const PATH_SYNTAX = new Map<unknown, readonly [start: RegExp, separator: RegExp]>([
  ['label', [/^\./, /\./]],
  ['matrix', [/^;/, /;/]],
  ['simple', [/^/, /, ?/]],
]);

/** `array` or `object`, if the schema describes that kind of value and no string. */
export function containerTypeOf(schema: unknown, { dialect }: Checker): 'array' | 'object' | undefined {
  const parts = possibleParts([schema], dialect);
  const types = parts.flatMap(({ type }) => type ?? []);
  if (types.includes('string') && admitsString(schema, dialect)) return undefined;
  if (types.includes('array') || parts.some((part) => part.items)) return 'array';
  return types.includes('object') || parts.some((part) => part.properties) ? 'object' : undefined;
}

/** Text has no types, so it stands for a number, a boolean or null where the schema wants one. */
export function parseScalar(text: string, schema: unknown, checker: Checker): Parsed {
  const json = text.replace(/^(-?)0+(?=\d)/, '$1') || 'null';
  if (!/^(true|false|null|-?\d+(\.\d+)?([eE][+-]?\d+)?)$/.test(json)) return { value: text };
  const fits = (subject: Parsed) =>
    checker.check({ value: schema, pointer: '' }, subject).status !== 'invalid';
  if (fits({ value: text })) return { value: text };
  const typed = parseJsonText(json);
  return fits(typed) || (text !== '' && !admitsString(schema, checker.dialect)) ? typed : { value: text };
}

/** What a property or item has to fit. */
function schemaAt(schema: unknown, key: string | number, { dialect }: Checker): unknown {
  const certain = schemasForKey(partsOf(schema, dialect), key, dialect);
  if (certain.length > 0) return certain.length === 1 ? certain[0] : { allOf: certain };
  const possible = schemasForKey(possibleParts([schema], dialect), key, dialect);
  return possible.length > 0 ? { anyOf: possible } : true;
}

function listOf(items: readonly Parsed[]): Parsed {
  const value = items.map((item) => item.value);
  for (const [index, { spelling }] of items.entries()) if (spelling) noteSpelling(value, index, spelling);
  return { value };
}

function parseItems(texts: readonly string[], schema: unknown, checker: Checker): Parsed {
  return listOf(texts.map((text, index) => parseField([text], schemaAt(schema, index, checker), checker)));
}

/** The texts that were sent under one name. A form sends an object as JSON. */
function parseField(texts: readonly string[], schema: unknown, checker: Checker, delimiter?: RegExp): Parsed {
  const [text = '', ...more] = texts;
  const type = containerTypeOf(schema, checker);
  const json = type && more.length === 0 ? parseJsonContainer(text) : undefined;
  if (json && (type === 'object' || Array.isArray(json))) return { value: json };
  const split = delimiter && texts.flatMap((each) => splitItems(each, delimiter));
  if (type === 'array' && split) return parseItems(split, schema, checker);
  const isList = more.length > 0 || (type === 'array' && schemaAt(schema, 0, checker) !== schema);
  return isList ? parseItems(texts, schema, checker) : parseScalar(text, schema, checker);
}

/** Names may repeat, and may lead into a value as `address[city]`, `tags[]` and `lines[0][sku]` do. */
function parsePairs(pairs: readonly Pair[], schema: unknown, checker: Checker, encoding?: unknown): Parsed {
  const groups = new Map<string, Pair[]>();
  for (const [name, text] of pairs) {
    const isDeclared = name.includes('[') && declaresProperty(possibleParts([schema], checker.dialect), name);
    const [, head = name, next = '', rest = ''] =
      (!isDeclared && /^([^[]+)\[([^\]]*)\](.*)$/s.exec(name)) || [];
    addTo(groups, head, [next + rest, text]);
  }
  const isList =
    containerTypeOf(schema, checker) === 'array' && [...groups.keys()].every((key) => /^\d+$/.test(key));
  const fields = listOf(
    [...groups].map(([name, group], index) => {
      const own = schemaAt(schema, isList ? index : name, checker);
      if (group.some(([path]) => /^[^[]/.test(path))) return parsePairs(group, own, checker);
      const texts = group.map(([, text]) => text);
      const { style = 'form', explode = style === 'form' } = asObject(getOwn(encoding, name));
      return parseField(texts, own, checker, explode ? undefined : (DELIMITERS[String(style)] ?? /,/));
    }),
  ).value as unknown[];
  if (isList) return { value: fields };
  const names = [...groups.keys()];
  const value = objectFrom(names.map((name, index) => [name, fields[index]]));
  for (const [index, name] of names.entries()) carrySpelling(fields, index, value, name);
  return { value };
}

function splitItems(text: string, delimiter: RegExp): string[] {
  return text === '' ? [] : text.split(delimiter);
}

function toPair(text: string): Pair {
  const [, name = '', value = ''] = /^([^=]*)=?(.*)$/s.exec(text) ?? [];
  return [decodeFragment(name), decodeFragment(value)];
}

/** @see https://spec.openapis.org/oas/v3.2.0#encoding-the-x-www-form-urlencoded-media-type */
export function parseForm(text: string, schema: unknown, encoding: unknown, checker: Checker): Parsed {
  return parsePairs([...new URLSearchParams(text.trim())], schema, checker, encoding);
}

/** A parameter's or header's `style` and `explode`, with their defaults. */
export function styleOf(parameter: JsonObject): { style: unknown; explode: unknown } {
  const { style = parameter.in === 'query' || parameter.in === 'cookie' ? 'form' : 'simple' } = parameter;
  return { style, explode: parameter.explode ?? (style === 'form' || style === 'cookie') };
}

/**
 * Authors write a parameter with its name (`ids=3,5`) and without (`3,5`), so both are read.
 * @see https://spec.openapis.org/oas/v3.2.0#style-examples
 */
export function parseParameter(text: string, parameter: JsonObject, checker: Checker): Parsed {
  const { schema, name } = parameter;
  const { style, explode } = styleOf(parameter);
  const type = containerTypeOf(schema, checker);
  const formSyntax = [/^[?&]/, parameter.in === 'cookie' ? /; ?|&/ : /&/] as const;
  const [start, separator] = PATH_SYNTAX.get(style) ?? formSyntax;
  const body = text.replace(start, '');
  const hasName = style !== 'simple' && style !== 'label';
  const withoutName = (part: string) =>
    hasName && toPair(part)[0] === name && part.includes('=') ? part.slice(part.indexOf('=') + 1) : part;
  if (!type) return parseScalar(decodeFragment(withoutName(body)), schema, checker);

  if (type === 'object' && (explode || style === 'deepObject')) {
    if (!body.includes('=')) return { value: text };
    const prefix = `${name}[`;
    const ownName = (key: string) =>
      key.startsWith(prefix) ? key.slice(prefix.length).replace(']', '') : key;
    const pairs = body.split(separator).map((part): Pair => {
      const [key, value] = toPair(part);
      return [ownName(key), value];
    });
    return parsePairs(pairs, schema, checker);
  }
  const delimiter = DELIMITERS[String(style)] ?? (style === 'label' && !body.includes(',') ? /\./ : /, ?/);
  const parts = explode || hasName ? splitItems(body, separator).map(withoutName) : [body];
  const isSplit = explode && (parts.length > 1 || parts[0] !== body);
  const items = (isSplit ? parts : parts.flatMap((part) => splitItems(part, delimiter))).map(decodeFragment);
  if (type === 'array') return parseItems(items, schema, checker);
  if (items.length % 2 === 1) return { value: text };
  const pairs = items.flatMap((key, index): Pair[] =>
    index % 2 === 0 ? [[key, items[index + 1] ?? '']] : [],
  );
  return parsePairs(pairs, schema, checker);
}
