import { mapValues, setKey } from '../document/edit.js';
import { asList, getOwn, isObject, type JsonObject } from '../document/json.js';
import { dereference } from '../references/resolve.js';
import { replaceKeyword } from './keywords.js';
import type { Downgrade, Lose } from './loss.js';
import { dropAdditions } from './newer-fields.js';

export function downgradeScheme(scheme: JsonObject, { to, lose }: Downgrade): JsonObject {
  if (to === '3.0' && scheme.type === 'mutualTLS') {
    // Dropping the scheme would make the operations that need it look public.
    lose('type', '3.0 has no "mutualTLS", so an HTTP scheme of that name stands in for it.');
    const description = scheme.description ?? 'Mutual TLS: the caller must present a client certificate.';
    return replaceKeyword(scheme, 'type', { type: 'http', scheme: 'mutualTLS', description });
  }
  if (!isObject(scheme.flows)) return scheme;
  const loseFlow: Lose = (field, message) => lose(['flows', field].flat(), message);
  return setKey(scheme, 'flows', dropAdditions('OAuthFlows', scheme.flows, to, loseFlow));
}

/** From 3.1, a requirement may list roles for any scheme: https://spec.openapis.org/oas/v3.1.1#security-requirement-object */
export function downgradeRequirement(requirement: JsonObject, { to, document, lose }: Downgrade): JsonObject {
  if (to !== '3.0') return requirement;
  return mapValues(requirement, (scopes, name) => {
    const type = dereference(document, getOwn(document.components?.securitySchemes, name))?.value.type;
    const hasScopes = type === undefined || type === 'oauth2' || type === 'openIdConnect';
    if (hasScopes || asList(scopes).length === 0) return scopes;
    lose(name, '3.0 has scopes for OAuth 2 and OpenID Connect alone, so these roles were dropped.');
    return [];
  });
}
