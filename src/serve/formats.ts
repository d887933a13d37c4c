import type { OpenApiDocument } from '../document/types.js';
import { stringifyDocument } from '../io/stringify.js';
import { contentReply, type Reply } from './reply.js';

/** The document itself, by path. */
export const DOCUMENT_ROUTES = {
  '/openapi.json': (document: OpenApiDocument): Reply =>
    contentReply('application/json', stringifyDocument(document, { format: 'json' })),
  '/openapi.yaml': (document: OpenApiDocument): Reply =>
    contentReply('application/yaml', stringifyDocument(document, { format: 'yaml' })),
};
