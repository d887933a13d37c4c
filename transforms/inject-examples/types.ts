import type { Example, Reference } from '../../src/document/types.js';

/** Example Objects by name, such as `{ admin: { summary: 'An administrator', value: { … } } }`. */
export type NamedExamples = Record<string, Example | Reference>;

export interface OperationExamples {
  request?: NamedExamples;
  /** By status. */
  responses?: Record<string, NamedExamples>;
  /** By name, or as `query:id` where two parameters share a name. */
  parameters?: Record<string, NamedExamples>;
}
