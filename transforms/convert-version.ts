import { VERSIONS, type Version } from '../src/document/version.js';
import { defineTransform } from '../src/pipeline/define-transform.js';
import { warningAt } from '../src/pipeline/findings.js';
import { convertDocument } from '../src/schema/convert/index.js';

export interface ConvertVersionOptions {
  /** The version of OpenAPI to write. YAML reads an unquoted `3.1` as a number, so that works too. */
  to: Version | 3 | 3.1 | 3.2;
}

/** Converts between OpenAPI 3.0, 3.1 and 3.2, and warns of each loss or change of meaning. */
export const convertVersion = defineTransform<ConvertVersionOptions>({
  name: 'convertVersion',
  options: {
    to: { enum: [...VERSIONS, ...VERSIONS.map(Number)], description: 'The version of OpenAPI to write.' },
  },
  required: ['to'],
  apply(input, { to }, context) {
    const { document, losses } = convertDocument(input, Number(to).toFixed(1) as Version);
    for (const { pointer, message } of losses)
      context.report(warningAt(pointer, 'lossy-conversion', message));
    return document;
  },
});
