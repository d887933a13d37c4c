import { AUDIT_OPTION_SCHEMAS, type AuditOptions } from '../../audit/options.js';
import { closedObject, STRINGS } from '../../pipeline/options.js';
import type { Transform } from '../../pipeline/transform.js';
import { SEVERITY_FIELDS, type SeveritySettings } from '../severity.js';

/** One input, its transforms and its outputs. Paths are relative to the config file. */
export interface JobConfig extends SeveritySettings {
  /** What summaries call this job. */
  name?: string;
  /** A document's file, or a module that exports one. In code also a document, builder or documentation. */
  input?: string | object;
  /** The file or files to write. The extension picks YAML, JSON or HTML. Default: stdout. */
  output?: string | readonly string[];
  transforms?: readonly Transform[];
  /** With `false`, file references in descriptions, examples and extensions stay as they are. */
  inline?: boolean;
  /** Check the result against the official OpenAPI schema. */
  validate?: boolean;
  /** What `oasmith audit` asks of the result. */
  audit?: Omit<AuditOptions, 'baseline'> & { baseline?: string };
}

export type Config = JobConfig | readonly JobConfig[];

/** Gives a TypeScript config its types. */
export function defineConfig(config: Config): Config {
  return config;
}

export const JOB_FIELDS = {
  $schema: { type: 'string' },
  name: { description: 'What summaries call this job.', type: 'string' },
  input: { description: 'The document, or a module that exports one.', type: ['string', 'object'] },
  output: {
    description: 'The file or files to write: .yaml, .json or .html.',
    anyOf: [{ type: 'string' }, STRINGS],
  },
  transforms: {
    description: 'The steps, in order.',
    type: ['array', 'null'],
    items: { type: ['object', 'string'] },
  },
  inline: {
    description: 'Inline the files that descriptions, examples and extensions refer to.',
    type: 'boolean',
  },
  ...SEVERITY_FIELDS,
  validate: { description: 'Check the result against the official OpenAPI schema.', type: 'boolean' },
  audit: {
    description: 'What "oasmith audit" asks of the result.',
    ...closedObject({
      ...AUDIT_OPTION_SCHEMAS,
      baseline: { description: 'A file of known findings.', type: 'string' },
    }),
  },
};
