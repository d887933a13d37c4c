import type { Node, ScalarTag } from 'yaml';
import { isContainer, type JsonObject } from '../../document/json.js';
import { unicodeEscape } from '../../document/json-text.js';
import { keysInOrder } from '../../document/notation.js';
import { type Spelled, spelledAt, type YamlStyle } from '../syntax.js';
import { yamlWriter } from './libraries.js';

export interface YamlOptions extends YamlStyle {
  /** Everything on one line, in brackets with or without spaces inside. */
  readonly flow?: 'padded' | 'tight';
  /** Quote every string that is not a key. */
  readonly quotesStrings?: boolean;
}

/** A number that is written as given. */
class Digits {
  constructor(readonly spelling: string) {}
}

const DIGITS_TAG: ScalarTag = {
  tag: 'tag:yaml.org,2002:float',
  default: true,
  identify: (value) => value instanceof Digits,
  resolve: (spelling) => new Digits(spelling),
  stringify: ({ value }) => (value as Digits).spelling,
};

/** Some readers reject these or take them for line breaks, and `yaml` leaves them unescaped. */
const NEEDS_ESCAPE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

/** What some YAML 1.1 reader retypes or rejects, beyond what `yaml` knows of. */
const NEEDS_QUOTES =
  /^(?:=|<<|[-+]?[\d.][\d_.,:]*|\d{4}-\d\d?-\d\d?[Tt ][\d:. TZ+-]+|0[oOxXbB][\da-fA-F_]+)$|^(?:---|\.\.\.)/;

/** Whether a string is written as a `|` block: one that no line above or below it can change. */
export function isWrittenAsBlock(value: unknown): boolean {
  if (typeof value !== 'string' || !value.includes('\n') || /^\s/.test(value)) return false;
  const last = value.at(value.endsWith('\n') ? -2 : -1) as string;
  return !/\s/.test(last) && !/(?![\t\n])[\p{Cc}\p{Cs}]/u.test(value) && value.search(NEEDS_ESCAPE) < 0;
}

/** A YAML document with LF line ends and no anchors, which 1.1 and 1.2 readers read alike. */
export function emitYaml(root: Spelled, options: YamlOptions): string {
  const { Document, Pair, Scalar, YAMLMap, YAMLSeq } = yamlWriter();
  const { flow, quotesStrings, indent, indentSeq, singleQuote } = options;

  function stringNode(value: string, isKey: boolean): Node {
    const node = new Scalar(value);
    if (!isKey && !flow && isContainer(root.value) && isWrittenAsBlock(value))
      node.type = Scalar.BLOCK_LITERAL;
    else if (/[\t\n]/.test(value) || value.search(NEEDS_ESCAPE) >= 0) node.type = Scalar.QUOTE_DOUBLE;
    else if ((quotesStrings && !isKey) || needsQuotes(value) || (flow && /[:?]/.test(value))) {
      node.type = singleQuote ? Scalar.QUOTE_SINGLE : Scalar.QUOTE_DOUBLE;
    }
    return node;
  }

  function toNode({ value, spelling }: Spelled): Node {
    if (typeof value === 'string') return stringNode(value, false);
    if (!isContainer(value)) return new Scalar(spelling === undefined ? value : new Digits(spelling));
    const collection = Array.isArray(value) ? new YAMLSeq() : new YAMLMap();
    collection.flow = flow !== undefined || Object.keys(value).length === 0;
    collection.items = Array.isArray(value)
      ? value.map((_, index) => toNode(spelledAt(value, index)))
      : keysInOrder(value as JsonObject).map(
          (key) => new Pair(stringNode(key, true), toNode(spelledAt(value, key))),
        );
    return collection;
  }

  const document = new Document(undefined, { compat: 'yaml-1.1', customTags: [DIGITS_TAG] });
  document.contents = toNode(root);
  const text = document.toString({
    indent,
    indentSeq,
    singleQuote,
    lineWidth: 0,
    doubleQuotedMinMultiLineLength: Number.POSITIVE_INFINITY,
    flowCollectionPadding: flow === 'padded',
  });
  return text.replace(NEEDS_ESCAPE, unicodeEscape);
}

/** Versions such as 1.0.0 are safe, and customarily bare. */
function needsQuotes(value: string): boolean {
  return NEEDS_QUOTES.test(value) && !/^\d+(?:\.\d+){2,}$/.test(value);
}
