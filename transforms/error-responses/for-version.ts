import { downgradeSchema } from '../../src/convert/downgrade-schema.js';
import { toJsonSchema } from '../../src/convert/upgrade-schema.js';
import type { JsonObject } from '../../src/document/json.js';
import type { NodeKind } from '../../src/document/nodes.js';
import type { Version } from '../../src/document/version.js';
import { rewriteNodes } from '../../src/document/walk.js';

/** One preset serves documents of any version, so its schemas may be written in either dialect. */
export function forVersion(
  content: JsonObject,
  kind: NodeKind,
  version: Version,
  onLoss: (message: string) => void,
): JsonObject {
  const convert = (schema: JsonObject) =>
    version === '3.0' ? downgradeSchema(schema, (_field, message) => onLoss(message)) : toJsonSchema(schema);
  return rewriteNodes(content, { Schema: convert }, kind);
}
