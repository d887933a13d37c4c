import { convertDocument } from '../src/convert/index.js';
import { setKey } from '../src/document/edit.js';
import { isSwagger, VERSIONS, type Version, versionOf } from '../src/document/version.js';
import { noteSourcePointer } from '../src/pipeline/accept.js';
import { defineTransform } from '../src/pipeline/define-transform.js';
import { warningAt } from '../src/pipeline/findings.js';

export interface ConvertVersionOptions {
  /** The version of OpenAPI to write, such as `3.1` or `3.1.1`. YAML reads an unquoted `3.1` as a number, so that works too. */
  to: Version | `${Version}.${number}` | 3 | 3.1 | 3.2;
}

const FULL_VERSION = /^3\.[0-2]\.\d+$/;

/**
 * Converts from Swagger 2.0, and between OpenAPI 3.0, 3.1 and 3.2, and warns of each loss or change of meaning.
 * @example convertVersion({ to: '3.1' })(document);
 */
export const convertVersion = defineTransform<ConvertVersionOptions>({
  name: 'convertVersion',
  options: {
    to: {
      description: 'The version of OpenAPI to write: 3.0, 3.1 or 3.2, or a full one such as 3.1.1.',
      examples: VERSIONS,
      // Unlike `anyOf`, this answers a wrong value with the choices, and not with the pattern.
      if: { type: 'string', pattern: FULL_VERSION.source },
      else: { enum: [...VERSIONS, ...VERSIONS.map(Number)] },
    },
  },
  required: ['to'],
  apply(input, { to }, context) {
    const { document, losses, sourcePointer } = convertDocument(input, versionOf({ openapi: to }));
    for (const { pointer, message } of losses)
      context.report(warningAt(pointer, 'lossy-conversion', message));
    const result = FULL_VERSION.test(String(to)) ? setKey(document, 'openapi', to) : document;
    if (isSwagger(input)) noteSourcePointer(result, sourcePointer);
    return result;
  },
});
