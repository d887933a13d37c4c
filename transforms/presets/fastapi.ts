import { deepFreeze } from '../../src/document/json.js';
import type { ErrorPreset, PresetResponse } from './preset.js';
import { pickResponses } from './statuses.js';

const invalid = { detail: [{ loc: ['body', 'name'], msg: 'Field required', type: 'missing' }] };

/**
 * What FastAPI's default exception handlers send.
 * @see https://fastapi.tiangolo.com/tutorial/handling-errors/
 */
export const fastapi: ErrorPreset<PresetResponse> = deepFreeze({
  schemas: {
    HTTPError: {
      type: 'object',
      required: ['detail'],
      properties: { detail: { type: 'string', description: 'What went wrong.' } },
      example: { detail: 'Not Found' },
    },
    // FastAPI writes its own HTTPValidationError, with fields that vary by release.
    RequestValidationError: {
      type: 'object',
      required: ['detail'],
      properties: {
        detail: {
          type: 'array',
          items: {
            type: 'object',
            required: ['loc', 'msg', 'type'],
            properties: {
              loc: {
                type: 'array',
                description: 'The path to the value.',
                items: { anyOf: [{ type: 'string' }, { type: 'integer' }] },
              },
              msg: { type: 'string', description: 'What is wrong with it.' },
              type: { type: 'string', description: 'The kind of problem.' },
              input: { description: 'The value that was refused.' },
              ctx: { type: 'object', description: 'The limits that apply.' },
            },
          },
        },
      },
      example: invalid,
    },
  },
  responses: pickResponses({
    400: { example: { detail: 'There was an error parsing the body' }, when: { hasBody: true }, optIn: true },
    401: { example: { detail: 'Not authenticated' } },
    // Before 0.122, HTTPBearer and API keys also answer missing credentials with 403.
    403: { example: { detail: 'Forbidden' } },
    404: { example: { detail: 'Not Found' } },
    409: { example: { detail: 'Conflict' } },
    422: {
      description: 'A parameter or the body is not valid.',
      schema: 'RequestValidationError',
      example: invalid,
      optIn: false,
    },
    500: { mediaType: 'text/plain', schema: { type: 'string' }, example: 'Internal Server Error' },
  }),
});
