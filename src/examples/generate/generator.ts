import type { Located } from '../../document/pointer.js';
import type { Checker } from '../../schema/checker.js';
import type { Direction } from '../../schema/scope.js';
import { createSearch, type Scalars } from './search.js';
import { type GeneratorOptions, MAX_SIZE, sizeOf } from './site.js';
import { spellingInSchemas, withSpellings } from './spellings.js';

export type { GeneratorOptions };

export interface GenerateOptions {
  /** What the schema is called. Values are chosen to suit it. */
  readonly name?: string;
  /** A request shows nothing `readOnly`, a response nothing `writeOnly`. The default, `either`, shows both. */
  readonly direction?: Direction;
  /** The media type of the body that the example is for. A string for `text/csv` then looks like CSV. */
  readonly mediaType?: string;
  /** The status of the error response that the example is for. */
  readonly status?: number;
  /** Use the examples of nested schemas however large they are. */
  readonly keepsExamples?: boolean;
}

/** A value that the checker found valid, or full sentences on why there is none. */
export type Generated = { readonly value: unknown; readonly spelling?: string } | { readonly reason: string };

export interface ExampleGenerator {
  generate(schema: Located, options?: GenerateOptions): Generated;
}

/** A budget of about as many values as a reader takes in. A guess may be what tells two branches apart. */
const ATTEMPTS = [{ budget: 60 }, { budget: 60, omitsGuesses: false }, { budget: 0, keepsExamples: false }];

/**
 * Makes examples for the schemas of the checker's document. An example depends on its schema, on what that
 * refers to and on the options, and on nothing else. What the checker cannot judge is never returned.
 */
export function createGenerator(checker: Checker, shared: GeneratorOptions = {}): ExampleGenerator {
  const scalars: Scalars = new WeakMap();
  return {
    generate(schema, { name = '', direction = 'either', mediaType, status, keepsExamples } = {}) {
      let reason = '';
      for (const { budget, ...changes } of ATTEMPTS) {
        if ('omitsGuesses' in changes && !shared.omitsGuesses) continue;
        const options = { ...shared, status, keepsExamples, ...changes };
        const search = createSearch(checker, direction, options, scalars);
        const site = { name, owner: '', pointer: '', budget, variant: 0, mediaType, status };
        const value = search.valueFor([schema.value], site);
        if (value !== undefined && sizeOf(value) <= MAX_SIZE) {
          const spelling = spellingInSchemas(value, [schema.value], checker.dialect);
          if (spelling !== undefined) return { value, spelling };
          return { value: withSpellings(value, [schema.value], checker.dialect) };
        }
        reason =
          value === undefined ? search.explain() : `An example would hold more than ${MAX_SIZE} values.`;
      }
      return { reason };
    },
  };
}
