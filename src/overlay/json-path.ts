/**
 * JSONPath, by json-p3. It allows hyphens in names, as in `@.x-internal`, which the Overlay test suite needs.
 * @see https://www.rfc-editor.org/rfc/rfc9535
 */
import type { FilterFunction, JSONPathEnvironment, JSONPathQuery, JSONValue } from 'json-p3';
import { getOwn } from '../document/json.js';
import { createPatternTester } from '../schema/patterns.js';
import type { Match } from './matches.js';
import packages from './packages.cjs';

/** It throws a `SyntaxError` for an invalid query. */
export function compileJsonPath(text: string): (root: unknown) => Match[] {
  const query = parse(text);
  const child = (parent: Match, key: string | number): Match => ({
    value: getOwn(parent.value, key),
    parent,
    key,
  });
  return (root) =>
    [...query.lazyQuery(root as JSONValue)]
      .filter(({ value }) => value !== undefined)
      .map(({ location }) => location.reduce(child, { value: root }));
}

/** `$.paths` and `/users` give `$.paths['/users']`. */
export function joinJsonPath(path: string, key: string | number): string {
  if (typeof key === 'number') return `${path}[${key}]`;
  if (/^[A-Za-z_]\w*$/.test(key)) return `${path}.${key}`;
  const escaped = JSON.stringify(key).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'");
  return `${path}['${escaped}']`;
}

function parse(text: string): JSONPathQuery {
  try {
    return createEnvironment().compile(text);
  } catch (error) {
    if (!(error instanceof packages.jsonP3().JSONPathError)) throw error;
    // Its message ends with an excerpt of the query, which ours quotes whole.
    const reason = error.message.replace(/ \('.{0,9}':-?\d+\)/gs, '');
    throw new SyntaxError(`${reason} at character ${error.token.index + 1}`);
  }
}

function createEnvironment(): JSONPathEnvironment {
  const { JSONPathEnvironment, FunctionExpressionType } = packages.jsonP3();
  // The depth of documents is limited when they are read.
  const environment = new JSONPathEnvironment({ maxRecursionDepth: Number.POSITIVE_INFINITY });
  // json-p3 refuses the escapes `\u0000` to `\u001f`, which the RFC allows and `joinJsonPath` writes.
  Object.assign(Reflect.get(environment, 'parser'), {
    stringFromCodePoint: (code: number) => String.fromCodePoint(code),
  });
  const testPattern = createPatternTester();
  // json-p3's own `match` and `search` have no time limit, and match nothing if a pattern has `\d` or `\w`.
  const matcher = (anchor: (pattern: string) => string): FilterFunction => ({
    argTypes: [FunctionExpressionType.ValueType, FunctionExpressionType.ValueType],
    returnType: FunctionExpressionType.LogicalType,
    call(text: unknown, pattern: unknown) {
      if (typeof text !== 'string' || typeof pattern !== 'string') return false;
      const result = testPattern(anchor(withRfcDots(pattern)), text);
      if (result === 'too-slow') throw new Error(`the pattern "${pattern}" takes too long to match.`);
      return result === true;
    },
  });
  const [match, search] = [matcher((pattern) => `^(?:${pattern})$`), matcher((pattern) => pattern)];
  environment.functionRegister.set('match', match).set('search', search);
  return environment;
}

/** A dot excludes only these two line ends, where JavaScript's excludes four. */
function withRfcDots(pattern: string): string {
  return pattern.replace(/\\.|\[(?:\\.|[^\]\\])*\]|\./gs, (token) => (token === '.' ? '[^\\n\\r]' : token));
}
