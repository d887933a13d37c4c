import { deepFreeze } from '../../src/document/json.js';
import type { ErrorPreset, PresetResponse } from './preset.js';
import { pickResponses } from './statuses.js';

const required = 'The name field is required.';
const invalid = { message: required, errors: { name: [required] } };

/**
 * What Laravel's exception handler sends to a request that accepts JSON, with `APP_DEBUG` off.
 * @see https://laravel.com/docs/validation#validation-error-response-format
 */
export const laravel: ErrorPreset<PresetResponse> = deepFreeze({
  schemas: {
    ErrorMessage: {
      type: 'object',
      required: ['message'],
      properties: { message: { type: 'string', description: 'What went wrong. It may be empty.' } },
      example: { message: 'Not Found' },
    },
    ValidationErrors: {
      type: 'object',
      required: ['message', 'errors'],
      properties: {
        message: { type: 'string', description: 'A summary of the errors.' },
        errors: {
          type: 'object',
          description: 'Messages by field. A nested field is named with dots.',
          additionalProperties: { type: 'array', items: { type: 'string' } },
        },
      },
      example: invalid,
    },
  },
  responses: pickResponses({
    401: { example: { message: 'Unauthenticated.' } },
    403: { example: { message: 'This action is unauthorized.' } },
    404: { example: { message: 'Not Found' } },
    409: { example: { message: 'Conflict' } },
    422: {
      description: 'The query or the body is not valid.',
      schema: 'ValidationErrors',
      example: invalid,
      // A bad path parameter matches no route or no model, which gives 404.
      when: [{ hasBody: true }, { hasInput: true, hasPathParameters: false }],
      optIn: false,
    },
    429: { example: { message: 'Too Many Attempts.' } },
    500: { example: { message: 'Server Error' } },
  }),
});
