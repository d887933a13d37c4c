import type { JsonObject } from '../../document/json.js';
import type { SecurityScheme as SecuritySchemeJson } from '../../document/types.js';
import { defineObject, shortcut } from '../core/builder.js';
import { flag, key, one, text, value } from '../core/fields.js';
import { keyed } from '../core/keyed.js';
import type { KIND, Scope } from '../core/types.js';
import { checkVersion } from '../core/write.js';

type FlowName = 'implicit' | 'password' | 'clientCredentials' | 'authorizationCode' | 'deviceAuthorization';

const FLOW_FIELDS = {
  /** Which flow this is. */
  flow: key<FlowName>(),
  /** Where the user grants access, for the implicit and authorization code flows. */
  authorizationUrl: text,
  /** Where a device asks for its code. From 3.2. */
  deviceAuthorizationUrl: text,
  /** Where tokens are issued, for all flows but the implicit one. */
  tokenUrl: text,
  /** Where tokens are refreshed. */
  refreshUrl: text,
  /** The scopes, each with its description. */
  scopes: value<Readonly<Record<string, string>>>(),
};

const withScopes = (json: JsonObject) => ({ ...json, scopes: json.scopes ?? {} });

/** One way to get an OAuth 2 token. */
export class OAuthFlow extends defineObject('OAuthFlow', FLOW_FIELDS, withScopes) {
  declare readonly [KIND]: 'OAuthFlow';

  static readonly FLOW_IMPLICIT = 'implicit';
  static readonly FLOW_PASSWORD = 'password';
  static readonly FLOW_CLIENT_CREDENTIALS = 'clientCredentials';
  static readonly FLOW_AUTHORIZATION_CODE = 'authorizationCode';
  static readonly FLOW_DEVICE_AUTHORIZATION = 'deviceAuthorization';

  /** The implicit flow. */
  static implicit = shortcut({ flow: 'implicit' });
  /** The password flow. */
  static password = shortcut({ flow: 'password' });
  /** The client credentials flow. */
  static clientCredentials = shortcut({ flow: 'clientCredentials' });
  /** The authorization code flow. */
  static authorizationCode = shortcut({ flow: 'authorizationCode' });
  /** The device authorization flow. From 3.2. */
  static deviceAuthorization = shortcut({ flow: 'deviceAuthorization' });
}

/** The flows of a scheme as one object, for when they need extensions of their own. */
export class OAuthFlows extends defineObject('OAuthFlows', {
  /** The implicit flow. */
  implicit: one<OAuthFlow>('OAuthFlow'),
  /** The resource owner password flow. */
  password: one<OAuthFlow>('OAuthFlow'),
  /** The client credentials flow. */
  clientCredentials: one<OAuthFlow>('OAuthFlow'),
  /** The authorization code flow. */
  authorizationCode: one<OAuthFlow>('OAuthFlow'),
  /** The device authorization flow. From 3.2. */
  deviceAuthorization: one<OAuthFlow>('OAuthFlow'),
}) {
  declare readonly [KIND]: 'OAuthFlows';
}

const flows = keyed<OAuthFlow, OAuthFlows>({ kind: 'OAuthFlow', by: 'flow', wrapper: 'OAuthFlows' });

/** A way to authenticate. Its id is the name that security requirements use. */
export class SecurityScheme extends defineObject('SecurityScheme', {
  /** The sort of scheme. Required. */
  type: value<SecuritySchemeJson['type']>(),
  /** How to get credentials, in Markdown. */
  description: text,
  /** The header, query parameter or cookie that carries an API key. */
  name: text,
  /** Where an API key is sent. */
  in: value<'query' | 'header' | 'cookie'>(),
  /** The HTTP authentication scheme, such as `basic` or `bearer`. */
  scheme: text,
  /** What a bearer token is, such as `JWT`. */
  bearerFormat: text,
  /** The OAuth 2 flows. */
  flows: {
    take: flows.take,
    write: (given: unknown, scope: Scope): unknown =>
      checkVersion('OAuthFlows', flows.write(given, scope) as JsonObject, scope),
  } as typeof flows,
  /** The URL of the OpenID Connect discovery document. */
  openIdConnectUrl: text,
  /** The URL of the OAuth 2 server's metadata. From 3.2. */
  oauth2MetadataUrl: text,
  /** Whether it should no longer be used. From 3.2. */
  deprecated: flag,
}) {
  declare readonly [KIND]: 'SecurityScheme';

  static readonly TYPE_API_KEY = 'apiKey';
  static readonly TYPE_HTTP = 'http';
  static readonly TYPE_MUTUAL_TLS = 'mutualTLS';
  static readonly TYPE_OAUTH2 = 'oauth2';
  static readonly TYPE_OPEN_ID_CONNECT = 'openIdConnect';
  static readonly IN_QUERY = 'query';
  static readonly IN_HEADER = 'header';
  static readonly IN_COOKIE = 'cookie';

  /** HTTP authentication, whose `scheme` is yet to be set. */
  static http = shortcut({ type: 'http' });
  /** HTTP basic authentication. */
  static basic = shortcut({ type: 'http', scheme: 'basic' });
  /** A bearer token. */
  static bearer = shortcut({ type: 'http', scheme: 'bearer' });
  /** A bearer token that is a JWT. */
  static bearerJwt = shortcut({ type: 'http', scheme: 'bearer', bearerFormat: 'JWT' });
  /** An API key, sent in a header unless `in` says otherwise. It needs a `name`. */
  static apiKey = shortcut({ type: 'apiKey', in: 'header' });
  /** OAuth 2. It needs `flows`. */
  static oauth2 = shortcut({ type: 'oauth2' });
  /** OpenID Connect. It needs an `openIdConnectUrl`. */
  static openIdConnect = shortcut({ type: 'openIdConnect' });
  /** A client certificate. From 3.1. */
  static mutualTLS = shortcut({ type: 'mutualTLS' });
}
