/** The objects of OpenAPI 3.0, 3.1 and 3.2, as one set of types. Later fields say since when they exist. */
import type { SchemaOrBoolean } from './schema-types.js';
import type { Extensible, ExternalDocs } from './shared-types.js';

export type { Extensible, ExternalDocs };

/** What every function accepts: a document as oasmith or any generator types it. It is checked when used. */
export type DocumentInput = OpenApiDocument | { readonly info: object };

export interface OpenApiDocument extends Extensible {
  openapi: string;
  /** From 3.2. */
  $self?: string;
  info: Info;
  /** From 3.1. */
  jsonSchemaDialect?: string;
  servers?: Server[];
  security?: SecurityRequirement[];
  tags?: Tag[];
  externalDocs?: ExternalDocs;
  paths?: Record<string, PathItem>;
  /** From 3.1. */
  webhooks?: Record<string, PathItem>;
  components?: Components;
  'x-tagGroups'?: TagGroup[];
}

export interface Info extends Extensible {
  title: string;
  version: string;
  /** From 3.1. */
  summary?: string;
  description?: string;
  termsOfService?: string;
  contact?: Extensible & { name?: string; url?: string; email?: string };
  license?: Extensible & { name: string; url?: string; identifier?: string };
}

export interface Server extends Extensible {
  url: string;
  /** From 3.2. */
  name?: string;
  description?: string;
  variables?: Record<string, Extensible & { default: string; enum?: string[]; description?: string }>;
}

export interface Tag extends Extensible {
  name: string;
  /** From 3.2. */
  summary?: string;
  description?: string;
  externalDocs?: ExternalDocs;
  /** From 3.2. */
  parent?: string;
  /** From 3.2. */
  kind?: string;
}

export interface TagGroup extends Extensible {
  name: string;
  tags: string[];
}

export interface Reference {
  $ref: string;
  /** From 3.1. */
  summary?: string;
  /** From 3.1. */
  description?: string;
}

export interface Components extends Extensible {
  schemas?: Record<string, SchemaOrBoolean>;
  responses?: Record<string, Response | Reference>;
  parameters?: Record<string, Parameter | Reference>;
  examples?: Record<string, Example | Reference>;
  requestBodies?: Record<string, RequestBody | Reference>;
  headers?: Record<string, Header | Reference>;
  securitySchemes?: Record<string, SecurityScheme | Reference>;
  links?: Record<string, Link | Reference>;
  callbacks?: Record<string, Callback | Reference>;
  /** From 3.1. */
  pathItems?: Record<string, PathItem>;
  /** From 3.2. */
  mediaTypes?: Record<string, MediaType | Reference>;
}

export interface PathItem extends Extensible {
  $ref?: string;
  summary?: string;
  description?: string;
  servers?: Server[];
  parameters?: (Parameter | Reference)[];
  get?: Operation;
  put?: Operation;
  post?: Operation;
  delete?: Operation;
  options?: Operation;
  head?: Operation;
  patch?: Operation;
  trace?: Operation;
  /** From 3.2. */
  query?: Operation;
  /** From 3.2. */
  additionalOperations?: Record<string, Operation>;
}

export interface Operation extends Extensible {
  operationId?: string;
  tags?: string[];
  summary?: string;
  description?: string;
  externalDocs?: ExternalDocs;
  parameters?: (Parameter | Reference)[];
  requestBody?: RequestBody | Reference;
  responses?: Record<string, Response | Reference>;
  callbacks?: Record<string, Callback | Reference>;
  deprecated?: boolean;
  /** Absent inherits the document's, `[]` is public, and `[{}]` makes credentials optional. */
  security?: SecurityRequirement[];
  servers?: Server[];
}

export type Callback = Record<string, PathItem>;

export type ParameterStyle =
  'matrix' | 'label' | 'simple' | 'form' | 'spaceDelimited' | 'pipeDelimited' | 'deepObject' | 'cookie';

export interface Header extends Extensible {
  description?: string;
  required?: boolean;
  deprecated?: boolean;
  style?: ParameterStyle;
  explode?: boolean;
  schema?: SchemaOrBoolean;
  content?: Record<string, MediaType | Reference>;
  example?: unknown;
  examples?: Record<string, Example | Reference>;
}

export interface Parameter extends Header {
  name: string;
  /** `querystring` is from 3.2. */
  in: 'query' | 'querystring' | 'header' | 'path' | 'cookie';
  allowEmptyValue?: boolean;
  allowReserved?: boolean;
}

export interface RequestBody extends Extensible {
  description?: string;
  required?: boolean;
  content: Record<string, MediaType | Reference>;
}

export interface Response extends Extensible {
  /** From 3.2. */
  summary?: string;
  /** Required before 3.2. */
  description?: string;
  headers?: Record<string, Header | Reference>;
  content?: Record<string, MediaType | Reference>;
  links?: Record<string, Link | Reference>;
}

interface Encodings {
  encoding?: Record<string, Encoding>;
  /** From 3.2. */
  prefixEncoding?: Encoding[];
  /** From 3.2. */
  itemEncoding?: Encoding;
}

export interface MediaType extends Encodings, Extensible {
  /** From 3.2. */
  description?: string;
  schema?: SchemaOrBoolean;
  /** From 3.2. */
  itemSchema?: SchemaOrBoolean;
  example?: unknown;
  examples?: Record<string, Example | Reference>;
}

export interface Encoding extends Encodings, Extensible {
  contentType?: string;
  headers?: Record<string, Header | Reference>;
  style?: ParameterStyle;
  explode?: boolean;
  allowReserved?: boolean;
}

export interface Example extends Extensible {
  summary?: string;
  description?: string;
  value?: unknown;
  externalValue?: string;
  /** From 3.2. */
  dataValue?: unknown;
  /** From 3.2. */
  serializedValue?: string;
}

export interface Link extends Extensible {
  operationRef?: string;
  operationId?: string;
  parameters?: Record<string, unknown>;
  requestBody?: unknown;
  description?: string;
  server?: Server;
}

/** Scheme names, each with the scopes it needs. All of them must be met. */
export type SecurityRequirement = Record<string, string[]>;

export interface SecurityScheme extends Extensible {
  /** `mutualTLS` is from 3.1. */
  type: 'apiKey' | 'http' | 'mutualTLS' | 'oauth2' | 'openIdConnect';
  description?: string;
  name?: string;
  in?: 'query' | 'header' | 'cookie';
  scheme?: string;
  bearerFormat?: string;
  flows?: OAuthFlows;
  openIdConnectUrl?: string;
  /** From 3.2. */
  oauth2MetadataUrl?: string;
  /** From 3.2. */
  deprecated?: boolean;
}

export interface OAuthFlows extends Extensible {
  implicit?: OAuthFlow;
  password?: OAuthFlow;
  clientCredentials?: OAuthFlow;
  authorizationCode?: OAuthFlow;
  /** From 3.2. */
  deviceAuthorization?: OAuthFlow;
}

export interface OAuthFlow extends Extensible {
  authorizationUrl?: string;
  /** From 3.2. */
  deviceAuthorizationUrl?: string;
  tokenUrl?: string;
  refreshUrl?: string;
  scopes: Record<string, string>;
}
