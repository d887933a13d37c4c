import traverse from 'json-schema-traverse';
import { isObject, type JsonObject } from './json.js';
import { slotOf } from './nodes.js';
import { joinPointer } from './pointer.js';

export interface Subschema {
  readonly schema: JsonObject;
  readonly pointer: string;
  readonly parent?: JsonObject;
}

/** Keywords that json-schema-traverse does not know. Ajv shares its tables, so they must stay as they are. */
const NEWER_KEYWORDS = [
  'prefixItems',
  'dependentSchemas',
  'unevaluatedItems',
  'unevaluatedProperties',
  'contentSchema',
];

/** Visits a schema and all that is nested in it, parents first. It follows no `$ref`. */
export function eachSubschema(root: Subschema, visit: (subschema: Subschema) => void): void {
  const onSchema: traverse.Callback = (schema, relativePointer, _root, _parentPointer, _keyword, parent) => {
    const pointer = root.pointer + relativePointer;
    visit({ schema, pointer, parent: parent ?? root.parent });
    for (const keyword of NEWER_KEYWORDS) {
      const content: unknown = schema[keyword];
      if (content === undefined || content === null) continue;
      const holdsOne = slotOf('Schema', keyword)?.holds === 'one';
      for (const [key, child] of holdsOne ? [[keyword, content] as const] : Object.entries(content)) {
        const childPointer = holdsOne ? joinPointer(pointer, key) : joinPointer(pointer, keyword, key);
        if (isObject(child)) eachSubschema({ schema: child, pointer: childPointer, parent: schema }, visit);
      }
    }
  };
  traverse(root.schema, onSchema);
}
