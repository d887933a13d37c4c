/** What to do about the usual mistakes, where the official schema's own words would mislead. */

import { kindAt, OPERATION_FIELDS } from '../document/nodes.js';
import { parentPointer, splitPointer } from '../document/pointer.js';
import type { Violation } from '../schema/checker.js';
import { UNQUOTED_REF_HINT } from '../schema/findings.js';

const SCHEMA_KEYWORDS = ['type', 'format', 'items', 'enum', 'default', 'minimum', 'maximum', 'pattern'];
const NEWER_KEYWORDS = [
  'const',
  'examples',
  '$id',
  '$schema',
  '$defs',
  'definitions',
  'prefixItems',
  'if',
  'patternProperties',
];

export function adviceFor({ keyword, pointer, message, hint }: Violation): string | undefined {
  if (pointer.endsWith('/$ref') && message.includes('null')) return UNQUOTED_REF_HINT;
  if (pointer === '/openapi') return 'Write all three numbers, as in "3.0.3" or "3.1.0".';
  if (keyword === 'required' && kindAt(pointer) === 'Parameter' && message.includes('"required"')) {
    return 'A path parameter needs "required: true".';
  }
  if (keyword === 'required' && kindAt(pointer) === 'Responses')
    return 'Any status, such as 200, will do as well.';
  if (keyword !== 'additionalProperties' && keyword !== 'propertyNames') return hint;

  const key = splitPointer(pointer).at(-1) ?? '';
  switch (kindAt(parentPointer(pointer))) {
    case 'Paths':
      return 'A path starts with "/".';
    case 'PathItem':
      return OPERATION_FIELDS.includes(key.toLowerCase()) ? `Write "${key.toLowerCase()}".` : hint;
    case 'Responses':
      return 'Write a status of three digits, a range in capitals such as 2XX, or "default".';
    case 'Parameter':
    case 'Header':
      return SCHEMA_KEYWORDS.includes(key) ? 'Put it under "schema".' : hint;
    case 'Example':
      return key === 'dataValue' || key === 'serializedValue'
        ? 'That needs OpenAPI 3.2. Use "value".'
        : 'Put the data under "value".';
    case 'Schema':
      return NEWER_KEYWORDS.includes(key) ? 'A schema has this keyword only from OpenAPI 3.1.' : hint;
    default:
      return hint;
  }
}
