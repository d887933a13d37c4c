import { deepFreeze } from '../../src/document/json.js';
import type { ErrorPreset, PresetResponse } from './preset.js';
import { standardResponses } from './statuses.js';

const ON_EVERY_OPERATION = ['400', '401', '404', '500'];

const standard = standardResponses(({ status, detail }) => ({ code: status, message: detail }));

/** A code and a message: 400, 401, 404 and 500 on every operation, and the other usual statuses by `codes`. */
export const simpleErrors: ErrorPreset<PresetResponse> = deepFreeze({
  mediaType: 'application/json',
  schemas: {
    Error: {
      type: 'object',
      required: ['code', 'message'],
      properties: {
        code: { type: 'integer', description: 'The HTTP status.', example: 404 },
        message: {
          type: 'string',
          description: 'What went wrong.',
          example: 'No resource has this identifier.',
        },
      },
      example: standard[404]?.example,
    },
  },
  responses: Object.fromEntries(
    Object.entries(standard).map(([status, response]) => {
      const { description, example } = response;
      return [
        status,
        ON_EVERY_OPERATION.includes(status) ? { description, example } : { ...response, optIn: true },
      ];
    }),
  ),
});
