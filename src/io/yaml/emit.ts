/** Writes YAML. The `yaml` package takes several times as long, more than all else in building a large bundle. */
import { isContainer, type JsonContainer, type JsonObject } from '../../document/json.js';
import { keysInOrder } from '../../document/notation.js';
import { type Spelled, spelledAt, type YamlStyle } from '../syntax.js';
import { isWrittenAsBlock, stringOnOneLine } from './strings.js';

export interface YamlOptions extends YamlStyle {
  /** Everything on one line, in brackets with or without spaces inside. */
  readonly flow?: 'padded' | 'tight';
  /** Quote every string that is not a key. */
  readonly quotesStrings?: boolean;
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
  const writtenKeys = new Map<string, string>();

  function keyText(key: string): string {
    const text = writtenKeys.get(key) ?? stringOnOneLine(key, keyOptions);
    writtenKeys.set(key, text);
    return text;
  }

  function onOneLine({ value, spelling, tag }: Spelled): string {
    if (tag !== undefined)
      return value === null && !options.flow ? tag : `${tag} ${onOneLine({ value: value ?? '', spelling })}`;
    if (typeof value === 'string') return stringOnOneLine(value, options);
    if (!isContainer(value)) return spelling ?? scalarText(value);
    const [open, close] = Array.isArray(value) ? '[]' : '{}';
    const members = Array.isArray(value)
      ? value.map((_, index) => onOneLine(spelledAt(value, index)))
      : keysInOrder(value as JsonObject).map((key) => {
          const mark = keyText(key).length > LONGEST_IMPLICIT_KEY ? '? ' : '';
          return `${mark}${keyText(key)}: ${onOneLine(spelledAt(value, key))}`;
        });
    return members.length === 0
      ? `${open}${close}`
      : `${open}${padding}${members.join(', ')}${padding}${close}`;
  }

  /** What follows a colon or a dash. `newline` is a line break and the indentation of that key or dash. */
  function afterMark(content: Spelled, newline: string, isItem: boolean): string {
    const { value, tag } = content;
    const head = tag === undefined ? '' : ` ${tag}`;
    if (isWrittenAsBlock(value)) {
      const inner = newline + (isItem ? '  ' : step);
      return `${head} |${value.endsWith('\n') ? '' : '-'}${inner}${value.trimEnd().replace(/\n(?!\n)/g, inner)}`;
    }
    if (!hasMembers(value)) return ` ${onOneLine(content)}`;
    const inner = newline + (isItem ? '  ' : Array.isArray(value) ? listStep : step);
    return (isItem && head === '' ? ' ' : head + inner) + block(value, inner);
  }

  function block(container: JsonContainer, newline: string): string {
    if (Array.isArray(container))
      return container
        .map((_, index) => `-${afterMark(spelledAt(container, index), newline, true)}`)
        .join(newline);
    const entries = keysInOrder(container as JsonObject).map((key) => {
      const head = keyText(key).length > LONGEST_IMPLICIT_KEY ? `? ${keyText(key)}${newline}` : keyText(key);
      return `${head}:${afterMark(spelledAt(container, key), newline, false)}`;
    });
    return entries.join(newline);
  }

  return `${!options.flow && hasMembers(root.value) ? block(root.value, '\n') : onOneLine(root)}\n`;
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
