import { deepFreeze } from '../../src/document/json.js';
import type { ErrorPreset, PresetResponse } from './preset.js';
import { pickResponses } from './statuses.js';

const notFound = { message: 'Not Found', statusCode: 404 };

/**
 * What NestJS's built-in exception filter sends, with `ValidationPipe` for bad input.
 * @see https://docs.nestjs.com/exception-filters
 */
export const nestjs: ErrorPreset<PresetResponse> = deepFreeze({
  schemas: {
    HttpException: {
      type: 'object',
      required: ['statusCode', 'message'],
      properties: {
        statusCode: { type: 'integer', description: 'The HTTP status.' },
        message: {
          description: 'What went wrong. Validation gives a message for each problem.',
          anyOf: [{ type: 'string' }, { type: 'array', items: { type: 'string' } }],
        },
        error: { type: 'string', description: "The status's name, unless that is the message." },
      },
      example: notFound,
    },
  },
  responses: pickResponses({
    400: {
      description: 'A parameter or the body is not valid.',
      example: { message: ['name must be a string'], error: 'Bad Request', statusCode: 400 },
    },
    401: { example: { message: 'Unauthorized', statusCode: 401 } },
    403: { example: { message: 'Forbidden resource', error: 'Forbidden', statusCode: 403 } },
    404: { example: notFound },
    409: { example: { message: 'Conflict', statusCode: 409 } },
    429: { example: { statusCode: 429, message: 'ThrottlerException: Too Many Requests' } },
    500: { example: { statusCode: 500, message: 'Internal server error' } },
  }),
});
