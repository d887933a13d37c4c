import { deepFreeze } from '../../src/document/json.js';
import type { ErrorPreset, PresetResponse } from './preset.js';
import { pickResponses } from './statuses.js';

const invalid = { name: ['This field is required.'] };

/**
 * What Django REST framework's default exception handler sends.
 * @see https://www.django-rest-framework.org/api-guide/exceptions/
 */
export const drf: ErrorPreset<PresetResponse> = deepFreeze({
  schemas: {
    ErrorDetail: {
      type: 'object',
      required: ['detail'],
      properties: { detail: { type: 'string', description: 'What went wrong.' } },
      example: { detail: 'Not found.' },
    },
    ValidationErrors: {
      anyOf: [
        {
          title: 'By field',
          type: 'object',
          description:
            'Messages by field name, or under `non_field_errors`. A body that cannot be parsed gives `detail`.',
          additionalProperties: {
            anyOf: [{ type: 'array', items: {} }, { type: 'object' }, { type: 'string' }],
          },
        },
        {
          title: 'As a list',
          type: 'array',
          description: 'Messages, or the errors of each item.',
          items: {},
        },
      ],
      example: invalid,
    },
  },
  responses: pickResponses({
    400: {
      description: 'The body is malformed or not valid.',
      schema: 'ValidationErrors',
      example: invalid,
      when: { hasBody: true },
    },
    // Where SessionAuthentication is the first class, missing credentials get 403 instead.
    401: { example: { detail: 'Authentication credentials were not provided.' } },
    403: { example: { detail: 'You do not have permission to perform this action.' } },
    404: { example: { detail: 'Not found.' } },
    406: {
      description: 'No media type in the Accept header is available.',
      example: { detail: 'Could not satisfy the request Accept header.' },
      optIn: true,
    },
    415: {
      example: { detail: 'Unsupported media type "text/csv" in request.' },
      when: { hasBody: true },
      optIn: false,
    },
    429: { example: { detail: 'Request was throttled. Expected available in 30 seconds.' } },
    // Django itself answers, with its error page.
    500: { mediaType: 'text/html', schema: { type: 'string', 'x-no-example': "The server's error page" } },
  }),
});
