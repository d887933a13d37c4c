import { deepFreeze } from '../../src/document/json.js';
import type { ErrorPreset, PresetResponse } from './preset.js';
import { pickResponses } from './statuses.js';

const body = (status: number, error: string) => ({
  timestamp: '2025-01-15T09:30:00.000+00:00',
  status,
  error,
  path: '/path/of/the/request',
});

/**
 * What Spring Boot's `/error` mapping sends. With `spring.mvc.problemdetails.enabled`, use `problemDetails`.
 * @see https://docs.spring.io/spring-boot/reference/web/servlet.html#web.servlet.spring-mvc.error-handling
 */
export const spring: ErrorPreset<PresetResponse> = deepFreeze({
  schemas: {
    ErrorAttributes: {
      type: 'object',
      required: ['timestamp', 'status', 'error'],
      properties: {
        timestamp: { type: 'string', format: 'date-time', description: 'When the error occurred.' },
        status: { type: 'integer', description: 'The HTTP status.' },
        error: { type: 'string', description: "The status's name." },
        message: { type: 'string', description: 'What went wrong, if the server is set to include it.' },
        path: { type: 'string', description: 'The path of the request.' },
      },
      example: body(404, 'Not Found'),
    },
  },
  responses: pickResponses({
    400: { description: 'A parameter or the body is not valid.', example: body(400, 'Bad Request') },
    // Spring Security guards `/error` too, so a caller without credentials gets no body.
    401: { mediaType: false },
    403: { example: body(403, 'Forbidden') },
    404: { example: body(404, 'Not Found') },
    409: { example: body(409, 'Conflict') },
    415: { example: body(415, 'Unsupported Media Type'), when: { hasBody: true }, optIn: false },
    500: { example: body(500, 'Internal Server Error') },
  }),
});
