import type { Located } from '../../document/pointer.js';
import type { Checker } from '../../schema/checker.js';
import type { Direction } from '../../schema/scope.js';
import { createDrafter } from './drafter.js';
import { MAX_SIZE, sizeOf } from './site.js';
import { spellingInSchemas, withSpellings } from './spellings.js';

export interface GenerateOptions {
  /** What the schema is called. Values are chosen to suit it. */
  readonly name?: string;
  /** A request shows nothing `readOnly`, a response nothing `writeOnly`. The default, `either`, shows both. */
  readonly direction?: Direction;
  /** The media type of the body that the example is for. A string for `text/csv` then looks like CSV. */
  readonly mediaType?: string;
}

/** A value that the checker found valid, or full sentences on why there is none. */
export type Generated = { readonly value: unknown; readonly spelling?: string } | { readonly reason: string };

export interface ExampleGenerator {
  generate(schema: Located, options?: GenerateOptions): Generated;
}

/** About as many values as a reader takes in. If no such example comes out, one with only what is required may. */
const ROOMS = [60, 0];

/**
 * Makes examples for the schemas of the checker's document. An example depends on its schema, on what that
 * refers to and on the options, and on nothing else. What the checker cannot judge is never returned.
 */
export function createGenerator(checker: Checker): ExampleGenerator {
  return {
    generate(schema, { name = '', direction = 'either', mediaType } = {}) {
      let reason = '';
      for (const room of ROOMS) {
        const drafter = createDrafter(checker, direction);
        const value = drafter.draft([schema.value], {
          name,
          owner: '',
          pointer: '',
          room,
          variant: 0,
          mediaType,
        });
        if (value !== undefined && sizeOf(value) <= MAX_SIZE) {
          const spelling = spellingInSchemas(value, [schema.value], checker.dialect);
          return spelling === undefined
            ? { value: withSpellings(value, [schema.value], checker.dialect) }
            : { value, spelling };
        }
        reason =
          value === undefined ? drafter.explain() : `An example would hold more than ${MAX_SIZE} values.`;
      }
      return { reason };
    },
  };
}
