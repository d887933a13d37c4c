import { setKeys } from '../../src/document/edit.js';
import type { JsonObject } from '../../src/document/json.js';
import type { NodeKind } from '../../src/document/nodes.js';
import type { Version } from '../../src/document/version.js';
import { rewrite } from '../../src/document/walk.js';

export function forVersion(content: JsonObject, kind: NodeKind, version: Version): JsonObject {
  if (version === '3.0') return content;
  return rewrite(
    content,
    {
      Schema: (schema) =>
        schema.example === undefined
          ? schema
          : setKeys(schema, [
              ['example', undefined],
              ['examples', [schema.example]],
            ]),
    },
    kind,
  );
}
