import { deepFreeze } from '../../src/document/json.js';
import type { Schema } from '../../src/document/schema-types.js';
import type { ErrorPreset, PresetResponse } from './preset.js';
import { standardResponses } from './statuses.js';

const text = (description: string, example: string): Schema => ({ type: 'string', description, example });
const notFound = { status: '404', title: 'Not Found', detail: 'No resource has this identifier.' };

/** JSON:API error documents, on the same operations as `problemDetails`. */
export const jsonApi: ErrorPreset<PresetResponse> = deepFreeze({
  mediaType: 'application/vnd.api+json',
  schemas: {
    JsonApiErrors: {
      type: 'object',
      description: 'A JSON:API document that reports errors.',
      required: ['errors'],
      properties: { errors: { type: 'array', items: { $ref: '#/components/schemas/JsonApiError' } } },
      example: { errors: [notFound] },
    },
    JsonApiError: {
      type: 'object',
      properties: {
        id: text('Identifies this occurrence.', '8f3a2c'),
        status: text('The HTTP status.', notFound.status),
        code: text("The application's own code for the kind of problem.", 'not_found'),
        title: text('A short summary of the kind of problem.', notFound.title),
        detail: text('What went wrong this time.', notFound.detail),
        source: {
          type: 'object',
          description: 'The part of the request that caused the error.',
          properties: {
            pointer: text('A JSON Pointer into the body.', '/data/attributes/name'),
            parameter: text('The name of a query parameter.', 'include'),
            header: text('The name of a header.', 'Accept'),
          },
        },
        meta: { type: 'object', description: 'Anything else about the error.', example: {} },
      },
      example: notFound,
    },
  },
  responses: standardResponses(({ status, title, detail }) => ({
    errors: [{ status: `${status}`, title, detail }],
  })),
});
