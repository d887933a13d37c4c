import type { Located } from '../../document/pointer.js';
import type { Checker } from '../../schema/checker.js';
import type { Direction } from '../../schema/scope.js';
import type { Borrow } from './borrow.js';
import { createSearch } from './search.js';
import { MAX_SIZE, sizeOf } from './site.js';
import { spellingInSchemas, withSpellings } from './spellings.js';

export interface GeneratorOptions {
  /** The team's own value for each property name. It comes after a property's own example, wherever it fits. */
  readonly values?: Readonly<Record<string, unknown>>;
  /** Values that the document's examples have for each property name. They come before invented ones. */
  readonly borrow?: Borrow;
  /** Leave out optional text that could only be guessed, where an object has enough else to show. */
  readonly omitsGuesses?: boolean;
}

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

/** About as many values as a reader takes in. If no such example comes out, one with only what is required may. */
const BUDGETS = [60, 0];

/**
 * Makes examples for the schemas of the checker's document. An example depends on its schema, on what that
 * refers to and on the options, and on nothing else. What the checker cannot judge is never returned.
 */
export function createGenerator(checker: Checker, shared: GeneratorOptions = {}): ExampleGenerator {
  return {
    generate(schema, { name = '', direction = 'either', mediaType, status, keepsExamples } = {}) {
      let reason = '';
      for (const budget of BUDGETS) {
        const search = createSearch(checker, direction, {
          ...shared,
          status,
          keepsExamples: keepsExamples && budget > 0,
        });
        const site = { name, owner: '', pointer: '', budget, variant: 0, mediaType, status };
        const value = search.valueFor([schema.value], site);
        if (value !== undefined && sizeOf(value) <= MAX_SIZE) {
          const spelling = spellingInSchemas(value, [schema.value], checker.dialect);
          return spelling === undefined
            ? { value: withSpellings(value, [schema.value], checker.dialect) }
            : { value, spelling };
        }
        reason =
          value === undefined ? search.explain() : `An example would hold more than ${MAX_SIZE} values.`;
      }
      return { reason };
    },
  };
}
