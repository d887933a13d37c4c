/** JSONPath as RFC 9535 defines it. A query is compiled to a function while it is read. */
import { readFilter } from './filter.js';
import {
  childrenOf,
  type Match,
  type Selector,
  selectAtAnyDepth,
  selectIndex,
  selectName,
  selectSlice,
} from './matches.js';
import { createScanner, type Scanner, takeInteger, takeString } from './scanner.js';

/** A segment, or a run of them. A singular one picks one value at most, which filters can compare. */
export interface Query {
  readonly select: Selector;
  readonly isSingular: boolean;
}

/** Hyphens go beyond the RFC: the Overlay test suite writes `@.x-oai-traits`, and so do most people. */
const NAME = /[A-Za-z_\u0080-\uffff][\w\u0080-\uffff-]*/y;

/** It throws a `SyntaxError` for what is no query. */
export function compileJsonPath(text: string): (value: unknown) => Match[] {
  const scanner = createScanner(text);
  scanner.expect(/\$/y, '"$"');
  const { select } = readSegments(scanner);
  scanner.expect(/$/y, '".", "[" or the end');
  return (value) => select({ value }, { value });
}

/** `$.paths` and `/users` give `$.paths['/users']`. */
export function joinJsonPath(path: string, key: string | number): string {
  if (typeof key === 'number') return `${path}[${key}]`;
  if (/^[A-Za-z_]\w*$/.test(key)) return `${path}.${key}`;
  const escaped = JSON.stringify(key).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'");
  return `${path}['${escaped}']`;
}

function readSegments(scanner: Scanner): Query {
  const segments: Query[] = [];
  while (scanner.take(/\s*(?=[.[])/y) !== undefined) segments.push(readSegment(scanner));
  return {
    isSingular: segments.every((segment) => segment.isSingular),
    select: (current, root) =>
      segments.reduce((matches, { select }) => matches.flatMap((match) => select(match, root)), [current]),
  };
}

function readSegment(scanner: Scanner): Query {
  const dots = scanner.take(/\.\.?/y);
  const segment = dots !== '.' && scanner.take(/\[\s*/y) ? readBrackets(scanner) : readShorthand(scanner);
  return dots === '..' ? several(selectAtAnyDepth(segment.select)) : segment;
}

function readShorthand(scanner: Scanner): Query {
  if (scanner.take(/\*/y)) return several(childrenOf);
  return single(selectName(scanner.expect(NAME, `a name (write others as ['200'] or ['/users'])`)));
}

function readBrackets(scanner: Scanner): Query {
  const first = readSelector(scanner);
  const all = [first];
  while (scanner.take(/\s*,\s*/y)) all.push(readSelector(scanner));
  scanner.expect(/\s*\]/y, '"]"');
  if (all.length === 1) return first;
  return several((current, root) => all.flatMap(({ select }) => select(current, root)));
}

function readSelector(scanner: Scanner): Query {
  const name = takeString(scanner);
  if (name !== undefined) return single(selectName(name));
  if (scanner.take(/\*/y)) return several(childrenOf);
  if (scanner.take(/\?\s*/y)) {
    const passes = readFilter(scanner, readSegments);
    return several((current, root) => childrenOf(current).filter((child) => passes(child, root)));
  }
  const start = takeInteger(scanner);
  if (!scanner.take(/\s*:\s*/y)) {
    return single(selectIndex(start ?? scanner.fail('expected a quoted name, an index, "*" or "?"')));
  }
  const end = takeInteger(scanner);
  return several(selectSlice(start, end, scanner.take(/\s*:\s*/y) ? takeInteger(scanner) : undefined));
}

const single = (select: Selector): Query => ({ select, isSingular: true });
const several = (select: Selector): Query => ({ select, isSingular: false });
