import { cached } from '../document/cached.js';

/** Whether a text matches, or why that cannot be known. */
export type PatternTester = (pattern: string, text: string) => boolean | 'uncompilable' | 'too-slow';

const TIME_LIMIT_MS = 500;
/** After a few runaway matches the limit drops, so that many of them cannot stall an audit either. */
const SHORT_TIME_LIMIT_MS = 25;
const TIMEOUTS_BEFORE_SHORT_LIMIT = 3;
/** A match that cannot take more steps than this runs without a time limit. */
const HARMLESS_STEPS = 1e6;

/** Unicode mode is what JSON Schema asks for, but it refuses loose escapes such as `\_` that are common. */
export function compilePattern(pattern: string): RegExp | undefined {
  const strict = tryCompiling(pattern, 'u');
  if (strict) return strict;
  // Without that mode, `\p{L}` and other languages' `\A`, `\Q`, `[[:alpha:]]` or `[a-z&&[^q]]` would be literal text.
  const bare = pattern.replaceAll('\\\\', '');
  if (!/\\[pP]\{|\\[AZzQhHRGKXe]|\\x\{|\[:[a-z]+:\]|&&\[/.test(bare)) return tryCompiling(pattern, '');
  const toCodePoint = (sequence: string, character: string) =>
    /[a-z\d]/i.test(character) ? sequence : `\\u{${character.codePointAt(0)?.toString(16)}}`;
  return tryCompiling(pattern.replace(/\\(.)/gsu, toCodePoint), 'u');
}

function tryCompiling(pattern: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(pattern, flags);
  } catch {
    return undefined;
  }
}

export function createPatternTester(): PatternTester {
  const compiled = new Map<string, ReturnType<typeof prepare>>();
  let timeouts = 0;

  return (pattern, text) => {
    const { regExp, mostSteps, results } = cached(compiled, pattern, prepare);
    if (!regExp) return 'uncompilable';
    if (mostSteps(text.length) <= HARMLESS_STEPS) return regExp.test(text);
    return cached(results, text, () => {
      const limit = timeouts < TIMEOUTS_BEFORE_SHORT_LIMIT ? TIME_LIMIT_MS : SHORT_TIME_LIMIT_MS;
      const result = testWithin(limit, regExp, text);
      if (result === 'too-slow') timeouts++;
      return result;
    });
  };
}

function prepare(pattern: string) {
  const results = new Map<string, boolean | 'too-slow'>();
  return { regExp: compilePattern(pattern), mostSteps: boundOnSteps(pattern), results };
}

/** An upper bound on the ways to match a text of some length. A repeated group has none. */
function boundOnSteps(pattern: string): (length: number) => number {
  const skeleton = pattern.replace(/\\[^1-9k]|\[(?:\\.|[^\]\\])*\]/gs, '_').replace(/\(\?[:=!]/g, '(');
  if (/\)[*+{]|\\/.test(skeleton)) return () => Number.POSITIVE_INFINITY;
  const repetitions = skeleton.match(/[*+]|\{\d*,/g)?.length ?? 0;
  const choices = skeleton.match(/[?|]/g)?.length ?? 0;
  return (length) => (length + 2) ** (1 + repetitions) * 2 ** choices;
}

/** Asked for rather than imported, so that this file bundles for a browser, which has no such module. */
const vm = globalThis.process?.getBuiltinModule?.('node:vm');

let sandbox: { context: object; script: InstanceType<typeof vm.Script> } | undefined;

/** A script's timeout is the only way to interrupt a regular expression. It costs a thread per call. */
function testWithin(timeout: number, regExp: RegExp, text: string): boolean | 'too-slow' {
  if (!vm) return regExp.test(text);
  sandbox ??= { context: vm.createContext({}), script: new vm.Script('regExp.test(text)') };
  try {
    return sandbox.script.runInContext(Object.assign(sandbox.context, { regExp, text }), { timeout });
  } catch {
    return 'too-slow';
  }
}
