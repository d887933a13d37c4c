import { getOwn, isContainer, isObject } from '../../document/json.js';
import { noteSpelling } from '../../document/notation.js';
import { mayHoldReference } from '../../references/find.js';
import { lastAtMost } from '../lines.js';
import { type Member, noteOrderIfLost, type Span, type Syntax } from '../syntax.js';
import { throwJsonError } from './diagnose.js';
import {
  endOfString,
  endOfWord,
  isRespelled,
  type Scan,
  scanJson,
  skipJsonTrivia,
  toStrictJson,
} from './scan.js';

/** Parses JSON that may have comments and trailing commas. Places are worked out when asked for. */
export function parseJson(text: string): Syntax {
  const scan = scanJson(text);
  const value = parseValue(text);
  const references: unknown[] = [];
  // Fewer keys than the text has means that `JSON.parse` dropped a duplicate.
  if (countKeys(value, references) !== scan.keyCount) throwJsonError(text);
  const syntax = { ...jsonSyntax(text, value, scan), references };
  addNotes(syntax, syntax.root(), scan.notable);
  return syntax;
}

/** Counts the keys at every depth. On the way, it adds to `references` what may be one. */
function countKeys(value: unknown, references: unknown[]): number {
  let count = 0;
  if (Array.isArray(value)) {
    for (const item of value) if (isContainer(item)) count += countKeys(item, references);
  } else if (isObject(value)) {
    for (const key in value) {
      const child = value[key];
      if (mayHoldReference(key)) references.push(child);
      count += isContainer(child) ? countKeys(child, references) + 1 : 1;
    }
  }
  return count;
}

function parseValue(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throwJsonError(text);
    return JSON.parse(toStrictJson(text));
  }
}

function jsonSyntax(text: string, rootValue: unknown, { opens, ends }: Scan): Omit<Syntax, 'references'> {
  const skipTrivia = (offset: number) => skipJsonTrivia(text, offset);

  function spanAt(start: number, value: unknown): Span {
    const first = text[start];
    const kind = first === '{' || first === '[' ? 'flow' : 'scalar';
    let end: number;
    if (kind === 'flow') end = ends[lastAtMost(opens, start)] as number;
    else end = first === '"' ? endOfString(text, start) : endOfWord(text, start);
    const isSpelled = typeof value === 'number' && isRespelled(text.slice(start, end));
    const spelling = isSpelled ? text.slice(start, end) : undefined;
    return { kind, id: start, start, open: start, end, value, spelling };
  }

  function entryAt(start: number, object: unknown): Member {
    const keySpan = spanAt(start, undefined);
    const written = text.slice(start + 1, keySpan.end - 1);
    const key: string = written.includes('\\') ? JSON.parse(`"${written}"`) : written;
    const afterMark = skipTrivia(keySpan.end) + 1;
    return { key, start, afterMark, keySpan, span: spanAt(skipTrivia(afterMark), getOwn(object, key)) };
  }

  function membersOf({ kind, open, end, value }: Span): Member[] {
    const members: Member[] = [];
    if (kind !== 'flow') return members;
    for (let start = skipTrivia(open + 1); start < end - 1; ) {
      const index = members.length;
      const member =
        text[open] === '{'
          ? entryAt(start, value)
          : { key: String(index), start, span: spanAt(start, getOwn(value, index)) };
      members.push(member);
      start = skipTrivia(member.span.end);
      if (text[start] === ',') start = skipTrivia(start + 1);
    }
    return members;
  }

  const root = () => spanAt(skipTrivia(0), rootValue);
  return { format: 'json', text, value: rootValue, warnings: [], root, membersOf, skipTrivia };
}

/** Notes spellings and key order. It enters only the containers that hold one of the `notable` offsets. */
function addNotes(syntax: Syntax, span: Span, notable: readonly number[]): void {
  const container = span.value;
  if (!isContainer(container) || (notable[lastAtMost(notable, span.end - 1)] ?? -1) < span.start) return;
  const members = syntax.membersOf(span);
  const keys = members.map(({ key }) => key);
  if (isObject(container)) noteOrderIfLost(container, keys);
  for (const { key, span: child } of members) {
    if (child.spelling === undefined) addNotes(syntax, child, notable);
    else noteSpelling(container, key, child.spelling);
  }
}
