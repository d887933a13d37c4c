import type { Schema } from './schema-types.js';
import type { OpenApiDocument } from './types.js';
import { rewriteNodes } from './walk.js';

/** Where a schema is. */
export interface SchemaSite {
  readonly pointer: string;
  /** Its name, if it is a component or a property. */
  readonly name?: string;
}

/** Changes every schema object, nested ones first. `change` returns the new schema, or nothing to keep it. */
export function mapSchemas(
  document: OpenApiDocument,
  change: (schema: Schema, site: SchemaSite) => Schema | undefined,
): OpenApiDocument {
  return rewriteNodes(document, {
    Schema(schema, { pointer, field, key }) {
      const isNamed = field === 'schemas' || field === 'properties';
      return change(schema, isNamed ? { pointer, name: String(key) } : { pointer }) ?? undefined;
    },
  });
}
