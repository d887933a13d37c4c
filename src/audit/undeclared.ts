/** Objects are open, so a misspelled field is valid. This finds such fields all the same. */
import { asObject, getOwn, isObject, type JsonObject } from '../document/json.js';
import { joinPointer } from '../document/pointer.js';
import type { Node } from '../document/walk.js';
import type { ExampleSite } from '../examples/sites.js';
import { type Finding, warningAt } from '../pipeline/findings.js';
import { isReference, mappingToRef } from '../references/resolve.js';
import { possibleParts, referencedSchema, schemasForKey, suggestProperty } from '../schema/parts.js';
import type { Dialect } from '../schema/scope.js';

const IN_PLACE_FIELDS = ['allOf', 'anyOf', 'oneOf', 'then', 'else'];

export function* findUndeclared(
  { example, setting, node }: ExampleSite,
  dialect: Dialect,
): Generator<Finding> {
  if (!('value' in example)) return;
  const schemas = [node.kind === 'Schema' ? wholeComposition(node).value : setting.schema?.value];
  if (setting.itemSchema) schemas.push({ items: setting.itemSchema.value });
  yield* within(example.value, example.pointer, schemas, dialect);
}

/** An example on one part of an `allOf` may show the fields of the others. */
function wholeComposition(node: Node): Node {
  return node.parent && IN_PLACE_FIELDS.includes(node.field ?? '') ? wholeComposition(node.parent) : node;
}

function* within(value: unknown, pointer: string, schemas: unknown[], dialect: Dialect): Generator<Finding> {
  if (typeof value !== 'object' || value === null || schemas.length === 0) return;
  const declared = possibleParts(schemas, dialect);
  const parts = possibleParts(
    [...schemas, ...declared.map((part) => discriminated(part, value, dialect))],
    dialect,
  );
  const isPartlyUnknown = [...schemas, ...parts.flatMap((part) => part.allOf ?? [])].some(
    (schema) => isReference(schema) && referencedSchema(schema, dialect) === undefined,
  );
  if (isPartlyUnknown) return;

  // An object that lists no properties is free-form, and a closed one has its stray fields reported as errors.
  const isListed = parts.some((part) => Object.keys(asObject(part.properties)).length > 0);
  const settlesRest = parts.some((part) => part.unevaluatedProperties !== undefined);
  for (const [name, child] of Object.entries(value)) {
    const key = Array.isArray(value) ? Number(name) : name;
    const childSchemas = schemasForKey(parts, key, dialect);
    const place = joinPointer(pointer, key);
    const isRequired = parts.some((part) => Array.isArray(part.required) && part.required.includes(key));
    if (childSchemas.length > 0) yield* within(child, place, childSchemas, dialect);
    else if (isObject(value) && isListed && !settlesRest && !isRequired) {
      const message = `The schema does not declare the property "${name}".`;
      yield warningAt(place, 'undeclared-property', message, suggestProperty(name, parts));
    }
  }
}

/** A parent's example may show a child that its discriminator names. */
function discriminated({ discriminator }: JsonObject, value: object, dialect: Dialect): unknown {
  const { propertyName, mapping } = asObject(discriminator);
  const tag = typeof propertyName === 'string' ? getOwn(value, propertyName) : undefined;
  if (typeof tag !== 'string') return undefined;
  return referencedSchema({ $ref: mappingToRef(String(getOwn(mapping, tag) ?? tag)) }, dialect);
}
