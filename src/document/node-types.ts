import type { Discriminator, Schema } from './schema-types.js';
import type * as OpenApi from './types.js';

/** The type of each kind of object in a document. */
export interface NodeTypes {
  Document: OpenApi.OpenApiDocument;
  Info: OpenApi.Info;
  Server: OpenApi.Server;
  Tag: OpenApi.Tag;
  Components: OpenApi.Components;
  Paths: Record<string, OpenApi.PathItem>;
  PathItem: OpenApi.PathItem;
  Operation: OpenApi.Operation;
  Callback: OpenApi.Callback;
  Parameter: OpenApi.Parameter;
  RequestBody: OpenApi.RequestBody;
  Responses: Record<string, OpenApi.Response | OpenApi.Reference>;
  Response: OpenApi.Response;
  Header: OpenApi.Header;
  MediaType: OpenApi.MediaType;
  Encoding: OpenApi.Encoding;
  Example: OpenApi.Example;
  Link: OpenApi.Link;
  Schema: Schema;
  Discriminator: Discriminator;
  SecurityScheme: OpenApi.SecurityScheme;
  SecurityRequirement: OpenApi.SecurityRequirement;
  Reference: OpenApi.Reference;
}
