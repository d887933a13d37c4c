/** Random JSON and YAML texts in many styles, and random edits of their data. */
import fc from 'fast-check';
import { mapItems, objectFrom, removeKeys, renameKeys, setKey } from '../../src/document/edit.js';
import { isContainer, type JsonObject } from '../../src/document/json.js';
import { keysInOrder } from '../../src/document/notation.js';

export interface Dice {
  below(limit: number): number;
  pick<Item>(...items: Item[]): Item;
}

export const dice = fc.noBias(fc.integer({ min: 1, max: 2 ** 31 - 2 })).map((seed): Dice => {
  let state = seed;
  const below = (limit: number) => {
    state = (state * 48271) % (2 ** 31 - 1);
    return state % limit;
  };
  return { below, pick: (...items) => items[below(items.length)] as (typeof items)[number] };
});

const KEYS = ['a', 'b', 'c', 'name', '200', '404', 'default', '2XX', '__proto__', 'two words', '/p'];
const STRINGS = [
  '',
  'x',
  'no',
  '1.0',
  'a: b',
  '# c',
  "it's",
  'l1\nl2',
  'l1\n\n  l2\n',
  ' x\n',
  'x\n\n',
  '<<',
  '[a, b]',
  '\u2028é',
  '- x',
  '---',
];

function someKeys(d: Dice): string[] {
  return [...new Set(Array.from({ length: 1 + d.below(4) }, () => d.pick(...KEYS)))];
}

export function randomValue(d: Dice, depth = 2): unknown {
  const kind = d.below(depth > 0 ? 7 : 3);
  if (kind < 2) return d.pick(...STRINGS);
  if (kind === 2) return d.pick<unknown>(0, 1, -2.5, true, null, [], {});
  if (kind < 5) return someKeys(d).map(() => randomValue(d, depth - 1));
  return objectFrom(someKeys(d).map((key) => [key, randomValue(d, depth - 1)]));
}

export function randomEdit(d: Dice, value: unknown): unknown {
  if (!isContainer(value) || Object.keys(value).length === 0 || d.below(12) === 0) return randomValue(d);
  const key = d.pick(...Object.keys(value));
  const action = d.below(10);
  if (Array.isArray(value)) {
    if (action === 0) return value.toSpliced(d.below(value.length + 1), 0, randomValue(d));
    if (action === 1) return value.toReversed();
    return mapItems(value, (item, index) =>
      `${index}` !== key ? item : action === 2 ? undefined : randomEdit(d, item),
    );
  }
  const object = value as JsonObject;
  const entries = keysInOrder(object).map((name) => [name, object[name]] as const);
  if (action === 0) return setKey(object, d.pick(...KEYS), d.pick(randomValue(d), object[key]));
  if (action === 1) return objectFrom(entries.toReversed());
  if (action === 2) return removeKeys(object, key);
  if (action === 3) return renameKeys(object, (name) => (name === key ? `${name}: new` : name));
  if (action === 4) return objectFrom([[d.pick('first', '<<'), randomValue(d)], ...entries]);
  return setKey(object, key, randomEdit(d, object[key]));
}

export function randomJson(d: Dice): string {
  const unit = d.pick('', '  ', '\t');
  const hasExtras = d.below(2) === 0;
  const comment = () =>
    hasExtras ? d.pick('', '', '', ' /* c, */', ' // "c"\n', '\n// d\n', '/* e\n */') : '';
  function node(indent: string, depth: number): string {
    if (depth < 3 && d.below(depth + 1) === 0)
      return d.pick('1.0', '7', 'null', '"x"', '"\\"}"', `[${comment()}]`, '{}');
    const isList = d.below(3) === 0;
    const [inner, outer] = unit && d.below(4) > 0 ? [`\n${indent}${unit}`, `\n${indent}`] : ['', ''];
    const members = someKeys(d).map((key) => {
      const head = isList ? '' : `"${key}":${unit && ' '}`;
      return comment() + inner + head + node(indent + unit, depth - 1) + comment();
    });
    const body = members.join(',') + (hasExtras ? d.pick('', ',') : '') + outer;
    return isList ? `[${body}]` : `{${body}}`;
  }
  return (node('', 3) + d.pick('', '\n')).replaceAll('\n', d.pick('\n', '\r\n'));
}

export function randomYaml(d: Dice): string {
  const step = ' '.repeat(d.pick(2, 2, 3, 4));
  const anchors = new Map<string, boolean>();
  const comment = () => d.pick('', '', '', ' # c');
  const filler = (indent: string) =>
    d.pick('', '', '', '', '\n', `${indent}# above\n`, `\n${indent}# apart\n\n`);
  const alias = (onlyMappings = false) => {
    const names = [...anchors]
      .filter(([, isMapping]) => isMapping || !onlyMappings)
      .map(([name]) => `*${name}`);
    return names.length > 0 ? d.pick(...names) : '{ b: 1 }';
  };
  const quoted = (key: string) => d.pick(key, key, `'${key}'`, `"${key}"`);

  function anchored(isMapping: boolean, write: (anchor: string) => string): string {
    if (d.below(4) > 0) return write('');
    const name = d.pick('p', 'q', 'r');
    anchors.delete(name);
    const text = write(` &${name}`);
    if (!anchors.has(name)) anchors.set(name, isMapping);
    return text;
  }

  function flow(indent: string, depth: number): string {
    const kind = d.below(depth > 0 ? 6 : 3);
    if (kind === 0) return ` ${alias()}`;
    if (kind < 3)
      return anchored(
        false,
        (anchor) =>
          `${anchor} ${d.pick('x', '1.0', '0x1F', '~', "'y'", '"z"', '[]', '{}', '!!str 5', '[k: v]', '{k, l: }')}`,
      );
    const isMapping = kind > 3;
    return anchored(isMapping, (anchor) => {
      const gap = d.pick('', '', `\n${indent}  `, ` # c\n${indent}  `);
      const merge = isMapping && d.below(4) === 0 ? [`${gap} <<: ${alias(true)}`] : [];
      const members = someKeys(d).map(
        (key) => `${gap}${isMapping ? ` ${quoted(key)}:` : ''}${flow(indent, depth - 1)}`,
      );
      const body =
        [...merge, ...members].join(',') + d.pick('', ',') + (gap && `\n${indent}${d.pick('', ' ')}`);
      return `${anchor} ${isMapping ? `{${body}}` : `[${body}]`}`;
    });
  }

  /** What follows a colon or a dash. */
  function value(indent: string, depth: number, isItem: boolean): string {
    const inner = indent + step;
    const kind = d.below(depth > 0 ? 11 : 5);
    if (kind === 0) return `${d.pick('', ` two\n${inner}lines`, `\n${inner}below`)}${comment()}\n`;
    if (kind === 1)
      return ` ${d.pick('|', '|-', '|+', '>')}${comment()}\n${inner}text\n${d.pick('', '\n', `${inner}  # more\n`)}`;
    if (kind < 5)
      return `${flow(indent, 2)}${comment()}\n${d.pick('', '', '', `${inner}${step}${step}# deep\n`)}`;
    const isMapping = kind > 6;
    if (isItem && d.below(3) > 0) return ` ${block(`${indent}  `, depth - 1, isMapping).trimStart()}`;
    const column = isMapping || isItem ? inner : d.pick(inner, indent);
    return anchored(isMapping, (anchor) => `${anchor}${comment()}\n${block(column, depth - 1, isMapping)}`);
  }

  function block(indent: string, depth: number, isMapping: boolean): string {
    const mergeAt = isMapping ? d.below(8) : -1;
    const lines = someKeys(d).map((key, index) => {
      const merge =
        index === mergeAt ? `${indent}<<: ${d.pick(alias(true), `[${alias(true)}, ${alias(true)}]`)}\n` : '';
      const head = !isMapping ? '-' : d.below(20) === 0 ? `? ${key}\n${indent}:` : `${quoted(key)}:`;
      return merge + filler(indent) + indent + head + value(indent, depth, !isMapping);
    });
    return lines.join('');
  }

  const text = d.pick('', '# top\n', '---\n') + block('', 3, true) + d.pick('', '', '# end\n', '...\n');
  return (d.below(5) === 0 ? text.slice(0, -1) : text).replaceAll('\n', d.pick('\n', '\n', '\r\n'));
}
