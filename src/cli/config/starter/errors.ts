/** Chooses the error responses of a new config: the framework's, or the team's own. */
import { hasBody } from '../../../../transforms/error-responses/components.js';
import { findSharedResponses } from '../../../../transforms/error-responses/reuse.js';
import type { ErrorPreset, PresetResponse } from '../../../../transforms/presets/preset.js';
import { BUILT_IN_PRESETS } from '../../../../transforms/presets/resolve.js';
import { createNamer } from '../../../document/components.js';
import { asObject } from '../../../document/json.js';
import { requiresCredentials } from '../../../document/operation-site.js';
import type { OpenApiDocument } from '../../../document/types.js';
import { listResponses } from '../../../references/map-responses.js';
import { listOperations } from '../../../references/operations.js';
import type { StarterStep } from './chain.js';
import { type ErrorBody, findErrorBodies } from './error-body.js';
import type { Generator } from './generators.js';

export function errorsStep(document: OpenApiDocument, generator?: Generator, chosen?: string): StarterStep {
  const step = (comment: string, options: object) => ({ comment, entry: { errorResponses: options } });
  const lacksBodies = listResponses(document).some(
    ({ site, status, response }) => /^[45]/.test(status) && site.method !== 'head' && !hasBody(response),
  );
  const fill = lacksBodies || undefined;
  if (chosen) return step('Adds the errors of your preset where each can occur.', { preset: chosen, fill });

  const base = generator?.preset ?? 'problemDetails';
  const preset: ErrorPreset<PresetResponse> = BUILT_IN_PRESETS[base];
  const statuses = Object.keys(preset.responses).filter((status) => !preset.responses[status]?.optIn);
  const shared = findSharedResponses(document, statuses);
  const codes = statuses.filter((status) => shared.has(status)).map(Number);
  const reuse = codes.length > 0 || undefined;
  const adds = `Adds ${statuses.join(', ')} where each can occur`;
  const { general, byStatus, hasAny } = findErrorBodies(document);

  if (generator?.preset && (!general || hasShapeOf(preset, general))) {
    if (base !== 'drf' || !triesSessionFirst(document))
      return step(`${adds}, as your framework sends them by default.`, { preset: base, reuse, fill });
    const comment =
      'Adds the errors that your framework sends. With sessions first, missing credentials get 403, not 401.';
    return step(comment, { preset: { extends: base, responses: { 401: null } }, reuse, fill });
  }
  if (reuse && (!general || codes.length === statuses.length))
    return step(`Adds your own shared ${codes.join(', ')} where each can occur.`, { reuse, codes });

  const schema = general && (general.name ?? createNamer(document)('schemas', 'Error'));
  const schemas = schema && !general.name ? { [schema]: general.schema } : undefined;
  const ownBodyOf = (status: string) => {
    const body = shared.has(status) ? undefined : byStatus.get(status);
    return body?.name === schema ? undefined : body;
  };
  if (statuses.some(ownBodyOf)) {
    const mediaType = general?.mediaType ?? 'application/json';
    const responses = statuses.map((status) => {
      const { description, when } = preset.responses[status] ?? {};
      const body = ownBodyOf(status);
      const ownType = body?.mediaType === mediaType ? undefined : body?.mediaType;
      return [status, { description, when, schema: body?.name, mediaType: ownType }];
    });
    const own = { mediaType, schemas, schema, responses: Object.fromEntries(responses) };
    return step(`${adds}, each with the schema that you use for it, if any.`, { preset: own, reuse, fill });
  }
  if (general) {
    const mediaType =
      general.mediaType === (preset.mediaType ?? 'application/json') ? undefined : general.mediaType;
    const own = mediaType || schemas ? { extends: base, mediaType, schemas } : base;
    const comment = `${adds}, with your ${reuse ? 'shared responses, or else your ' : ''}error schema.`;
    return step(comment, { preset: own, schema, reuse, fill });
  }
  if (generator || hasAny) {
    const comment = `${adds}, without bodies: the document does not show what they hold.`;
    return step(comment, { preset: { extends: base, mediaType: false } });
  }
  const comment = `${adds}, as RFC 9457 problems. Change the preset if your service sends others.`;
  return step(comment, { preset: base });
}

/** Whether a team's schema only describes what its framework sends anyway. */
function hasShapeOf({ schemas = {} }: ErrorPreset, { schema }: ErrorBody): boolean {
  const own = Object.keys(asObject(schema.properties));
  const [usual] = Object.values(schemas);
  return own.length > 0 && own.every((name) => Object.hasOwn(usual?.properties ?? {}, name));
}

/** @see https://www.django-rest-framework.org/api-guide/authentication/#unauthorized-and-forbidden-responses */
function triesSessionFirst(document: OpenApiDocument): boolean {
  const secured = listOperations(document).filter(({ operation }) =>
    requiresCredentials(document, operation),
  );
  return (
    secured.length > 0 &&
    secured.every(({ operation }) => (operation.security ?? document.security)?.[0]?.cookieAuth)
  );
}
