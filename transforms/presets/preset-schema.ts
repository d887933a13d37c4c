/** The JSON Schemas that presets, and changes to them, must fit. */
import { COMPONENT_NAME, closedObject } from '../../src/pipeline/options.js';
import { selectorSchema } from '../../src/pipeline/select.js';

export const CONTENT_FIELDS = {
  description: { type: 'string' },
  name: { ...COMPONENT_NAME, description: 'Its name under components.responses.' },
  mediaType: {
    description: 'The media type, or false for no body.',
    anyOf: [{ type: 'string' }, { const: false }],
  },
  schema: {
    type: ['string', 'object'],
    description: "Its body's schema or the name of that, if not the preset's.",
  },
  example: {},
  headers: { type: 'object', additionalProperties: { type: 'object' } },
};

const REFERENCE_FIELDS = {
  $ref: { type: 'string', description: 'A response that the document has.' },
  when: selectorSchema('The operations that get this response.'),
  optIn: { type: 'boolean', description: 'Add it only when "codes" names it.' },
};

const ERROR_FIELDS = {
  status: {
    description: 'An error status, such as 409.',
    type: ['integer', 'string'],
    minimum: 400,
    maximum: 599,
    pattern: '^[45][0-9][0-9]$',
  },
  summary: { type: 'string' },
  description: { type: 'string' },
  example: { description: "What differs from the status's own example." },
  when: selectorSchema('The operations that get this error, besides those that name it in x-errors.'),
};

function presetFields(response: object, error: object) {
  return {
    mediaType: CONTENT_FIELDS.mediaType,
    schemas: { type: 'object', propertyNames: COMPONENT_NAME, additionalProperties: { type: 'object' } },
    schema: { type: 'string', description: "The name of the body's schema." },
    responses: {
      type: 'object',
      propertyNames: { pattern: '^([1-5]([0-9][0-9]|XX)|default)$' },
      additionalProperties: response,
    },
    errors: { type: 'object', description: 'Business errors, by name.', additionalProperties: error },
  };
}

const RESPONSE_FIELDS = { ...CONTENT_FIELDS, ...REFERENCE_FIELDS };

export const CHANGES_FIELDS = presetFields(
  { ...closedObject(RESPONSE_FIELDS), type: ['object', 'null'] },
  { ...closedObject(ERROR_FIELDS), type: ['object', 'null'] },
);

export const PRESET_SCHEMA = closedObject(
  presetFields(
    {
      if: { required: ['$ref'] },
      then: closedObject(REFERENCE_FIELDS),
      else: closedObject(RESPONSE_FIELDS, ['description']),
    },
    closedObject(ERROR_FIELDS, ['status', 'summary']),
  ),
  ['responses'],
);
