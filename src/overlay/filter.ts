/** The expressions of JSONPath filters, such as `@.in == 'query' && !@.required`. */
import type { Query } from './json-path.js';
import type { Match } from './matches.js';
import { COMPARISONS, createFunctions } from './operators.js';
import { type Scanner, takeString } from './scanner.js';

type Evaluate<Result> = (current: Match, root: Match) => Result;

/** An expression has a form for each of the RFC's three types that it may be used as. */
export interface Expression {
  readonly test?: Evaluate<boolean>;
  readonly value?: Evaluate<unknown>;
  readonly nodes?: Evaluate<Match[]>;
}

const LITERAL = /(?:true|false|null)\b(?!\()|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const WANTED = { test: 'a condition', value: 'a single value', nodes: 'a query' };

export function readFilter(scanner: Scanner, readSegments: (scanner: Scanner) => Query): Evaluate<boolean> {
  const functions = createFunctions();

  function as<Type extends keyof Expression>(type: Type, expression: Expression) {
    return expression[type] ?? scanner.fail(`expected ${WANTED[type]} in the expression that ends`);
  }

  function readJoined(operator: RegExp, quantifier: 'some' | 'every', read: () => Expression): Expression {
    const first = read();
    const operands = [first];
    while (scanner.take(operator)) operands.push(read());
    if (operands.length === 1) return first;
    const tests = operands.map((operand) => as('test', operand));
    return { test: (current, root) => tests[quantifier]((test) => test(current, root)) };
  }

  const readOr = () => readJoined(/\s*\|\|\s*/y, 'some', readAnd);
  const readAnd = () => readJoined(/\s*&&\s*/y, 'every', readComparison);

  function readComparison(): Expression {
    if (scanner.take(/!\s*/y)) {
      const test = as('test', readOperand());
      return { test: (current, root) => !test(current, root) };
    }
    const operand = readOperand();
    const compare = COMPARISONS.get(scanner.take(/\s*(?:[=!]=|[<>]=?)\s*/y)?.trim());
    if (!compare) return operand;
    const [left, right] = [as('value', operand), as('value', readOperand())];
    return { test: (current, root) => compare(left(current, root), right(current, root)) };
  }

  function readOperand(): Expression {
    if (scanner.take(/\(\s*/y)) {
      const test = as('test', readOr());
      scanner.expect(/\s*\)/y, '")"');
      return { test };
    }
    const origin = scanner.take(/[@$]/y);
    if (origin) return readQuery(origin);
    const literal = scanner.take(LITERAL);
    const value = literal === undefined ? takeString(scanner) : JSON.parse(literal);
    return value === undefined ? readCall() : { value: () => value };
  }

  function readQuery(origin: string): Expression {
    const { select, isSingular } = readSegments(scanner);
    const nodes: Evaluate<Match[]> = (current, root) => select(origin === '@' ? current : root, root);
    return {
      nodes,
      test: (current, root) => nodes(current, root).length > 0,
      value: isSingular ? (current, root) => nodes(current, root)[0]?.value : undefined,
    };
  }

  function readCall(): Expression {
    const name = scanner.expect(/[a-z]\w*(?=\()/y, 'a query, a value or a function');
    const { takes, gives, call } = functions.get(name) ?? scanner.fail(`the function "${name}" is unknown`);
    const parameters = takes.map((type, index) => {
      scanner.expect(index === 0 ? /\(\s*/y : /\s*,\s*/y, 'another argument');
      return as(type, readOr());
    });
    scanner.expect(/\s*\)/y, '")"');
    const evaluate: Evaluate<unknown> = (current, root) =>
      call(...parameters.map((parameter) => parameter(current, root)));
    return { [gives]: evaluate };
  }

  return as('test', readOr());
}
