import { asObject, isObject } from '../document/json.js';
import { didYouMean } from '../document/nearest-name.js';
import { joinPointer } from '../document/pointer.js';
import type { DocumentInput } from '../document/types.js';
import { throwIfErrors } from '../pipeline/error.js';
import { errorAt, type Finding } from '../pipeline/findings.js';
import type { Transform } from '../pipeline/transform.js';

type Servable = DocumentInput | { toJSON(): unknown };

export interface HandlerOptions {
  /** A document, a builder, or a function that returns one or a promise of one. */
  document: Servable | PromiseLike<Servable> | (() => Servable | PromiseLike<Servable>);
  /** They finish the document before it is served. */
  transforms?: Transform | readonly Transform[];
  /** Builds anew for each request, and answers any error with a 500 that lists them all. */
  debug?: boolean;
  /** The prefix of the routes, such as `/api`, unless the framework has already taken it off. */
  basePath?: string;
  /** Called with each error and warning of each build, and why a build failed. */
  onFinding?(finding: Finding): void;
}

const isFunction = (value: unknown) => typeof value === 'function';

/** These options are functions and live objects, which a JSON Schema cannot describe. */
const RULES: Record<keyof HandlerOptions, readonly [expected: string, fits: (value: unknown) => boolean]> = {
  document: ['a document, a builder or a function', (value) => isObject(value) || isFunction(value)],
  transforms: ['a transform or a list of transforms', (value) => [value].flat().every(isFunction)],
  debug: ['true or false', (value) => typeof value === 'boolean'],
  basePath: ['a path such as "/api"', (value) => typeof value === 'string' && !/[?#]/.test(value)],
  onFinding: ['a function', isFunction],
};

/** Throws at start-up: with `transforms` misspelled, the unfiltered document would be served. */
export function checkHandlerOptions(options: HandlerOptions): void {
  const given = asObject(options);
  const names = Object.keys(RULES);
  const unknown = Object.keys(given)
    .filter((name) => !names.includes(name))
    .map((name) =>
      errorAt(joinPointer('', name), 'unknown-option', `Unknown option "${name}".`, didYouMean(name, names)),
    );
  const invalid = Object.entries(RULES)
    .filter(([name, [, fits]]) => (name === 'document' || given[name] !== undefined) && !fits(given[name]))
    .map(([name, [expected]]) => errorAt(`/${name}`, 'invalid-option', `"${name}" must be ${expected}.`));
  throwIfErrors([...unknown, ...invalid]);
}
