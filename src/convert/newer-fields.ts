/** What each version of OpenAPI added to the objects around schemas. */
import { removeKeys } from '../document/edit.js';
import { getOwn, type JsonObject } from '../document/json.js';
import type { Version } from '../document/version.js';
import type { Lose } from './loss.js';

const ADDED: Readonly<Record<string, Readonly<Record<string, Version>>>> = {
  Document: { jsonSchemaDialect: '3.1', webhooks: '3.1', $self: '3.2' },
  Info: { summary: '3.1' },
  License: { identifier: '3.1' },
  Server: { name: '3.2' },
  Tag: { summary: '3.2', parent: '3.2', kind: '3.2' },
  Components: { pathItems: '3.1', mediaTypes: '3.2' },
  PathItem: { query: '3.2', additionalOperations: '3.2' },
  Parameter: { 'in: querystring': '3.2', 'style: cookie': '3.2' },
  Response: { summary: '3.2' },
  MediaType: {
    $ref: '3.2',
    description: '3.2',
    itemSchema: '3.2',
    prefixEncoding: '3.2',
    itemEncoding: '3.2',
  },
  Encoding: { encoding: '3.2', prefixEncoding: '3.2', itemEncoding: '3.2' },
  Example: { dataValue: '3.2', serializedValue: '3.2' },
  SecurityScheme: { 'type: mutualTLS': '3.1', deprecated: '3.2', oauth2MetadataUrl: '3.2' },
  OAuthFlows: { deviceAuthorization: '3.2' },
  OAuthFlow: { deviceAuthorizationUrl: '3.2' },
  Discriminator: { defaultMapping: '3.2' },
  Xml: { nodeType: '3.2' },
  Reference: { summary: '3.1', description: '3.1' },
};

/** A field, or a field with a certain value, that came with a later version. */
interface Addition {
  readonly field: string;
  /** `webhooks`, or `in: querystring`. */
  readonly label: string;
  readonly since: Version;
}

const ADDITIONS = new Map(
  Object.entries(ADDED).map(([kind, labels]) => [
    kind,
    Object.entries(labels).map(([label, since]) => {
      const [field = label, value] = label.split(': ');
      return { field, value, label, since };
    }),
  ]),
);

/** What an object of this kind holds that `version` does not know. */
export function findAdditions(kind: string, object: object, version: Version): Addition[] {
  return (ADDITIONS.get(kind) ?? []).filter(({ field, value, since }) => {
    const found = getOwn(object, field);
    return since > version && found !== undefined && (value === undefined || found === value);
  });
}

/** Removes what `version` does not know, and reports each loss. */
export function dropAdditions(
  kind: string,
  object: JsonObject,
  version: Version,
  lose: Lose,
  spared?: string,
): JsonObject {
  const additions = findAdditions(kind, object, version).filter(({ field }) => field !== spared);
  for (const { field, label, since } of additions)
    lose(field, `"${label}" needs OpenAPI ${since}, so it was dropped.`);
  return removeKeys(object, ...additions.map(({ field }) => field));
}
