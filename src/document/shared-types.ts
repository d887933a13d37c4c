/** What schemas and the other OpenAPI objects have in common. */

export interface Extensible {
  [extension: `x-${string}`]: unknown;
}

export interface ExternalDocs extends Extensible {
  url: string;
  description?: string;
}
