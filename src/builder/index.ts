export type { OpenApiVersion } from './core/builder.js';
export {
  type CompileOptions,
  compile,
  type Documentation,
  defineDocumentation,
  type Loader,
  type Part,
  schemaLoader,
} from './documentation/compile.js';
export {
  type PropertyOptions,
  property,
  route,
  type SchemaOptions,
  schema,
} from './documentation/decorators.js';
export { type ScanOptions, scan } from './documentation/scan.js';
export { Components } from './objects/components.js';
export { Contact, ExternalDocs, Info, License } from './objects/info.js';
export { Encoding, Example, MediaType } from './objects/media-type.js';
export { OpenApi } from './objects/open-api.js';
export { Operation } from './objects/operation.js';
export { Header, Parameter } from './objects/parameter.js';
export { Callback, PathItem, Paths } from './objects/path-item.js';
export { Reference } from './objects/reference.js';
export { Link, RequestBody, Response, Responses } from './objects/response.js';
export { SecurityRequirement } from './objects/security-requirement.js';
export { OAuthFlow, OAuthFlows, SecurityScheme } from './objects/security-scheme.js';
export { Server, ServerVariable } from './objects/server.js';
export { Tag } from './objects/tag.js';
export { Discriminator, Xml } from './schemas/annotations.js';
export { Schema, type SchemaOfOptions } from './schemas/schema.js';
export type { SchemaLike } from './schemas/schema-fields.js';
