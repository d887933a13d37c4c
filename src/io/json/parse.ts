import { getOwn, isContainer, isObject, type JsonContainer } from '../../document/json.js';
import { noteSpelling } from '../../document/notation.js';
import { lastAtMost } from '../lines.js';
import { type Member, noteOrderIfLost, type Span, type Syntax } from '../syntax.js';
import { takeCensus } from './count-keys.js';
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
  const census = takeCensus(value);
  if (census.keyCount !== scan.keyCount) throwJsonError(text);
  const syntax = { ...jsonSyntax(text, value, scan), references: census.references };
  if (isContainer(value)) addNotes(syntax, syntax.root(), scan.notable);
  return syntax;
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
    let end: number;
    if (first === '{' || first === '[') end = ends[lastAtMost(opens, start)] as number;
    else end = first === '"' ? endOfString(text, start) : endOfWord(text, start);
    const number = typeof value === 'number' ? text.slice(start, end) : undefined;
    const spelling = number !== undefined && isRespelled(number) ? number : undefined;
    const kind = first === '{' || first === '[' ? 'flow' : 'scalar';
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

/** Notes spellings and key order, entering only the containers that hold something notable. */
function addNotes(syntax: Syntax, span: Span, notable: readonly number[]): void {
  if ((notable[lastAtMost(notable, span.end - 1)] ?? -1) < span.start) return;
  const container = span.value as JsonContainer;
  const members = syntax.membersOf(span);
  if (isObject(container))
    noteOrderIfLost(
      container,
      members.map(({ key }) => key),
    );
  for (const { key, span: child } of members) {
    if (child.spelling !== undefined) noteSpelling(container, key, child.spelling);
    else if (child.kind === 'flow') addNotes(syntax, child, notable);
  }
}
