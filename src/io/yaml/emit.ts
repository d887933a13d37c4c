/** Writes YAML. The `yaml` package takes several times as long, more than all else in building a large bundle. */
import { isContainer, isObject, type JsonContainer } from '../../document/json.js';
import { keysInOrder } from '../../document/notation.js';
import { type Spelled, spelledAt, type YamlStyle } from '../syntax.js';
import { isWrittenAsBlock, stringOnOneLine } from './strings.js';

export interface YamlOptions extends YamlStyle {
  /** Everything on one line, in brackets with or without spaces inside. */
  readonly flow?: 'padded' | 'tight';
  /** Quote every string that is not a key. */
  readonly quotesStrings?: boolean;
  /** A line feed and the indentation of every line but the first. */
  readonly newline?: string;
}

/** A longer key needs a `?` before it. @see https://yaml.org/spec/1.2.2/#742-flow-mappings */
const LONGEST_IMPLICIT_KEY = 1024;

/** A YAML document with LF line ends and no anchors, which 1.1 and 1.2 readers read alike. */
export function emitYaml(root: Spelled, options: YamlOptions): string {
  const step = ' '.repeat(options.indent);
  // Without `indentSeq`, the dash and its space count as indentation.
  const listStep = options.indentSeq || step.length < 2 ? step : step.slice(2);
  const padding = options.flow === 'padded' ? ' ' : '';
  const keyOptions = { ...options, quotesStrings: false };
  const keyText = (key: string) => stringOnOneLine(key, keyOptions);

  function onOneLine({ value, spelling, tag }: Spelled): string {
    if (tag !== undefined)
      return value === null && !options.flow ? tag : `${tag} ${onOneLine({ value: value ?? '', spelling })}`;
    if (typeof value === 'string') return stringOnOneLine(value, options);
    if (!isContainer(value)) return spelling ?? scalarText(value);
    const [open, close] = Array.isArray(value) ? '[]' : '{}';
    const members = isObject(value)
      ? keysInOrder(value).map((key) => {
          const mark = keyText(key).length > LONGEST_IMPLICIT_KEY ? '? ' : '';
          return `${mark}${keyText(key)}: ${onOneLine(spelledAt(value, key))}`;
        })
      : value.map((_, index) => onOneLine(spelledAt(value, index)));
    return members.length === 0
      ? `${open}${close}`
      : `${open}${padding}${members.join(', ')}${padding}${close}`;
  }

  /** What follows a colon or a dash. `newline` is a line break and the indentation of that key or dash. */
  function afterMark(container: JsonContainer, key: string | number, newline: string): string {
    const content = spelledAt(container, key);
    const { value, tag } = content;
    const isItem = typeof key === 'number';
    const head = tag === undefined ? ' ' : ` ${tag} `;
    if (isWrittenAsBlock(value)) {
      const inner = newline + (isItem ? '  ' : step);
      return `${head}|${value.endsWith('\n') ? '' : '-'}${inner}${value.trimEnd().replace(/\n(?!\n)/g, inner)}`;
    }
    if (!hasMembers(value)) return ` ${onOneLine(content)}`;
    const inner = newline + (isItem ? '  ' : Array.isArray(value) ? listStep : step);
    return (isItem && tag === undefined ? head : head.trimEnd() + inner) + block(value, inner);
  }

  /** Unlike `join`, `+` does not copy the text again at each level. */
  function block(container: JsonContainer, newline: string): string {
    let text = '';
    for (const key of isObject(container) ? keysInOrder(container) : container.keys()) {
      const name = typeof key === 'number' ? undefined : keyText(key);
      const head =
        name === undefined ? '-' : name.length > LONGEST_IMPLICIT_KEY ? `? ${name}${newline}:` : `${name}:`;
      text += (text === '' ? head : newline + head) + afterMark(container, key, newline);
    }
    return text;
  }

  const { value } = root;
  return `${!options.flow && hasMembers(value) ? block(value, options.newline ?? '\n') : onOneLine(root)}\n`;
}

function hasMembers(value: unknown): value is JsonContainer {
  if (isContainer(value)) for (const _ in value) return true;
  return false;
}

function scalarText(value: unknown): string {
  if (typeof value !== 'number' || Number.isFinite(value))
    return Object.is(value, -0) ? '-0' : String(value ?? null);
  return Number.isNaN(value) ? '.nan' : value < 0 ? '-.inf' : '.inf';
}
