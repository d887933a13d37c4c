import { deepFreeze } from '../../src/document/json.js';
import type { ErrorPreset, PresetResponse } from './preset.js';
import { standardResponses } from './statuses.js';

const responses = standardResponses(({ status, title, detail }) => ({
  type: 'about:blank',
  title,
  status,
  detail,
}));

/** RFC 9457 problem details, on the operations where each status can occur. */
export const problemDetails: ErrorPreset<PresetResponse> = deepFreeze({
  mediaType: 'application/problem+json',
  schemas: {
    ProblemDetails: {
      type: 'object',
      description: 'What went wrong, in the format of RFC 9457.',
      properties: {
        type: {
          type: 'string',
          format: 'uri-reference',
          description: 'Identifies the kind of problem.',
          default: 'about:blank',
          example: 'about:blank',
        },
        title: {
          type: 'string',
          description: 'A short summary of the kind of problem.',
          example: 'Not Found',
        },
        status: {
          type: 'integer',
          minimum: 100,
          maximum: 599,
          description: 'The HTTP status.',
          example: 404,
        },
        detail: {
          type: 'string',
          description: 'What went wrong this time.',
          example: 'No resource has this identifier.',
        },
        instance: {
          type: 'string',
          format: 'uri-reference',
          description: 'Identifies this occurrence.',
          example: '/problems/8f3a2c',
        },
      },
      example: responses[404]?.example,
    },
  },
  responses,
});
