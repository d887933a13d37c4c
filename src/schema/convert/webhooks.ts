import { renameKeys } from '../../document/edit.js';
import { getOwn } from '../../document/json.js';
import type { OpenApiDocument } from '../../document/types.js';
import { mapReferences } from './map-references.js';

type Home = 'webhooks' | 'x-webhooks';

/** Moves the webhooks, with the references into them, unless their new key is taken. */
export function renameWebhooks(document: OpenApiDocument, from: Home, to: Home): OpenApiDocument {
  if (getOwn(document, from) === undefined || getOwn(document, to) !== undefined) return document;
  const rename = (source: OpenApiDocument) => renameKeys(source, (key) => (key === from ? to : key));
  const relink = (source: OpenApiDocument) =>
    mapReferences(source, (ref) => (ref.startsWith(`#/${from}/`) ? ref.replace(from, to) : ref));
  // References inside the webhooks are only seen while those are no extension.
  return to === 'webhooks' ? relink(rename(document)) : rename(relink(document));
}
