import { closedObject, STRINGS } from '../pipeline/options.js';
import type { Baseline } from './baseline.js';

export const SCOPES = ['schemas', 'bodies', 'parameters', 'properties'] as const;

export type AuditScope = (typeof SCOPES)[number];

export const ACCEPTS = ['composed', 'shown', 'evident'] as const;

export type Accept = (typeof ACCEPTS)[number];

export interface AuditOptions {
  /** What must have an example. Default: `schemas` and `bodies`. Every example is checked, whatever this is. */
  scope?: readonly AuditScope[];
  /** Accept an object without an example if all its properties have one. */
  composed?: boolean;
  /**
   * What else counts as covered. `composed` is as above. `shown` is a component that appears in a valid example
   * of a body or another schema. `evident` is an enum, a const or a boolean.
   */
  accept?: readonly Accept[];
  /** Audit the operations under `x-webhooks` too. */
  xWebhooks?: boolean;
  /** A percentage. At or above it, missing examples are warnings. Default: 100. */
  minCoverage?: number;
  /** Component names or JSON Pointers to leave out, with all below them. Both may have `*`, and pointers `**`. */
  ignore?: readonly string[];
  /** `false` stops enforcing formats such as `date` and `int32`. */
  formats?: boolean;
  /** Warn of example fields that no part of the schema declares. */
  undeclared?: boolean;
  /** Known findings to excuse: the content of a file that `--update-baseline` wrote. */
  baseline?: Baseline;
}

/** The options that a config shares with `audit()`. There, `baseline` is the name of a file. */
export const AUDIT_OPTION_SCHEMAS = {
  scope: { description: 'What must have an example.', type: 'array', items: { enum: SCOPES } },
  composed: { description: 'Accept an object whose properties all have examples.', type: 'boolean' },
  accept: { description: 'What else counts as covered.', type: 'array', items: { enum: ACCEPTS } },
  xWebhooks: { description: 'Audit the operations under x-webhooks too.', type: 'boolean' },
  minCoverage: { description: 'Fail only below this percentage.', type: 'number', minimum: 0, maximum: 100 },
  ignore: { ...STRINGS, description: 'Globs of component names or JSON Pointers to leave out.' },
  formats: { description: 'Enforce known formats.', type: 'boolean' },
  undeclared: { description: 'Warn of example fields that the schema does not declare.', type: 'boolean' },
};

export const AUDIT_OPTIONS_SCHEMA = closedObject({ ...AUDIT_OPTION_SCHEMAS, baseline: { type: 'object' } });
