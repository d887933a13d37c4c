/** The comparisons and functions of JSONPath filters. `undefined` is the RFC's "Nothing". */
import { isEqualJson } from '../document/equal.js';
import { isContainer } from '../document/json.js';
import { createPatternTester } from '../schema/patterns.js';
import type { Expression } from './filter.js';
import type { Match } from './matches.js';

type Comparison = (left: unknown, right: unknown) => boolean;

export const COMPARISONS = new Map<string | undefined, Comparison>([
  ['==', isEqualJson],
  ['!=', (left, right) => !isEqualJson(left, right)],
  ['<', isLess],
  ['>', (left, right) => isLess(right, left)],
  ['<=', (left, right) => isLess(left, right) || isEqualJson(left, right)],
  ['>=', (left, right) => isLess(right, left) || isEqualJson(left, right)],
]);

function isLess(left: unknown, right: unknown): boolean {
  if (typeof left === 'number' && typeof right === 'number') return left < right;
  if (typeof left !== 'string' || typeof right !== 'string') return false;
  // Strings compare by code point, as their UTF-8 bytes do and JavaScript's `<` does not.
  return Buffer.compare(Buffer.from(left), Buffer.from(right)) < 0;
}

interface FilterFunction {
  readonly takes: readonly (keyof Expression)[];
  readonly gives: keyof Expression;
  call(...parameters: unknown[]): unknown;
}

export function createFunctions(): Map<string, FilterFunction> {
  const testPattern = createPatternTester();
  const matcher = (anchor: (pattern: string) => string): FilterFunction => ({
    takes: ['value', 'value'],
    gives: 'test',
    call(text, pattern) {
      if (typeof text !== 'string' || typeof pattern !== 'string') return false;
      const result = testPattern(anchor(withRfcDots(pattern)), text);
      if (result === 'too-slow') throw new Error(`the pattern "${pattern}" takes too long to match.`);
      return result === true;
    },
  });
  return new Map<string, FilterFunction>([
    ['length', { takes: ['value'], gives: 'value', call: lengthOf }],
    ['count', { takes: ['nodes'], gives: 'value', call: (nodes: Match[]) => nodes.length }],
    ['value', { takes: ['nodes'], gives: 'value', call: onlyValue }],
    ['match', matcher((pattern) => `^(?:${pattern})$`)],
    ['search', matcher((pattern) => pattern)],
  ]);
}

function lengthOf(value: unknown): number | undefined {
  if (typeof value === 'string') return [...value].length;
  return isContainer(value) ? Object.keys(value).length : undefined;
}

function onlyValue(nodes: Match[]): unknown {
  return nodes.length === 1 ? nodes[0]?.value : undefined;
}

/** A dot excludes only these two line ends, where JavaScript's excludes four. */
function withRfcDots(pattern: string): string {
  return pattern.replace(/\\.|\[(?:\\.|[^\]\\])*\]|\./gs, (token) => (token === '.' ? '[^\\n\\r]' : token));
}
