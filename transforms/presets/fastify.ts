import { deepFreeze } from '../../src/document/json.js';
import type { ErrorPreset, PresetResponse } from './preset.js';
import { pickResponses } from './statuses.js';

const body = (statusCode: number, error: string, message = error, code?: string) => ({
  statusCode,
  ...(code && { code }),
  error,
  message,
});

/**
 * What Fastify's default error handler sends.
 * @see https://fastify.dev/docs/latest/Reference/Errors/
 */
export const fastify: ErrorPreset<PresetResponse> = deepFreeze({
  schemas: {
    FastifyError: {
      type: 'object',
      required: ['statusCode', 'error', 'message'],
      properties: {
        statusCode: { type: 'integer', description: 'The HTTP status.' },
        code: { type: 'string', description: 'Identifies the kind of error, if it has a code.' },
        error: { type: 'string', description: "The status's name." },
        message: { type: 'string', description: 'What went wrong.' },
      },
      example: body(404, 'Not Found'),
    },
  },
  responses: pickResponses({
    400: {
      description: 'A parameter or the body is not valid.',
      example: body(400, 'Bad Request', "body must have required property 'name'", 'FST_ERR_VALIDATION'),
    },
    401: { example: body(401, 'Unauthorized') },
    403: { example: body(403, 'Forbidden') },
    404: { example: body(404, 'Not Found') },
    409: { example: body(409, 'Conflict') },
    413: {
      description: 'The body is larger than the server accepts.',
      example: body(413, 'Payload Too Large', 'Request body is too large', 'FST_ERR_CTP_BODY_TOO_LARGE'),
      when: { hasBody: true },
      optIn: true,
    },
    415: {
      example: body(415, 'Unsupported Media Type', undefined, 'FST_ERR_CTP_INVALID_MEDIA_TYPE'),
      when: { hasBody: true },
      optIn: false,
    },
    429: { example: body(429, 'Too Many Requests', 'Rate limit exceeded, retry in 1 minute') },
    500: { example: body(500, 'Internal Server Error', 'An unexpected error occurred.') },
  }),
});
