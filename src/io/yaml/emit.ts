/** Writes YAML. The `yaml` package takes several times as long, more than all else in building a large bundle. */
import { asList, hasMembers, isContainer, isObject, type JsonContainer } from '../../document/json.js';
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
  const keyOptions = { singleQuote: options.singleQuote, flow: options.flow };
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

  const pieces: string[] = [];

  /** Writes what follows a colon or a dash. `newline` is a line break and the indentation of that key or dash. */
  function writeAfterMark(content: Spelled, isItem: boolean, newline: string): void {
    const { value, tag } = content;
    if (isWrittenAsBlock(value)) {
      const inner = newline + (isItem ? '  ' : step);
      if (tag !== undefined) pieces.push(' ', tag);
      pieces.push(value.endsWith('\n') ? ' |' : ' |-', inner, value.trimEnd().replace(/\n(?!\n)/g, inner));
    } else if (hasMembers(value)) {
      const inner = newline + (isItem ? '  ' : Array.isArray(value) ? listStep : step);
      if (tag !== undefined) pieces.push(' ', tag);
      pieces.push(isItem && tag === undefined ? ' ' : inner);
      writeBlock(value, inner);
    } else pieces.push(' ', onOneLine(content));
  }

  function writeBlock(container: JsonContainer, newline: string): void {
    const keys = isObject(container) ? keysInOrder(container) : undefined;
    const count = (keys ?? asList(container)).length;
    for (let index = 0; index < count; index++) {
      const key = keys?.[index];
      const name = key === undefined ? undefined : keyText(key);
      if (index > 0) pieces.push(newline);
      if (name === undefined) pieces.push('-');
      else pieces.push(name.length > LONGEST_IMPLICIT_KEY ? `? ${name}${newline}` : name, ':');
      writeAfterMark(spelledAt(container, key ?? index), key === undefined, newline);
    }
  }

  if (!options.flow && hasMembers(root.value)) writeBlock(root.value, options.newline ?? '\n');
  else pieces.push(onOneLine(root));
  pieces.push('\n');
  return pieces.join('');
}

function scalarText(value: unknown): string {
  if (typeof value !== 'number' || Number.isFinite(value))
    return Object.is(value, -0) ? '-0' : String(value ?? null);
  return Number.isNaN(value) ? '.nan' : value < 0 ? '-.inf' : '.inf';
}
