/** Objects are open, so a misspelled field is valid. This finds such fields all the same. */
import { asStrings, isContainer, isObject, type JsonObject } from '../document/json.js';
import { joinPointer } from '../document/pointer.js';
import type { Node } from '../document/walk.js';
import { type Finding, warningAt } from '../pipeline/findings.js';
import { isReference } from '../references/resolve.js';
import { selectedSchema } from '../schema/discriminator.js';
import {
  certainParts,
  oncePerSchema,
  possibleParts,
  propertyNamesOf,
  referencedSchema,
  schemasForKey,
  suggestProperty,
} from '../schema/parts.js';
import type { Dialect } from '../schema/scope.js';
import type { ExampleSite } from './sites.js';

const IN_PLACE_FIELDS = ['allOf', 'anyOf', 'oneOf', 'then', 'else'];

interface UndeclaredProperty {
  /** Relative to the value that was searched. */
  readonly pointer: string;
  readonly name: string;
  /** The object that has the property, and the schemas that may apply to that object. */
  readonly object: JsonObject;
  readonly parts: readonly JsonObject[];
}

export function findUndeclared({ example, setting, node }: ExampleSite, dialect: Dialect): Finding[] {
  if (!('value' in example)) return [];
  const schemas = [node.kind === 'Schema' ? wholeComposition(node).value : setting.schema?.value];
  if (setting.itemSchema) schemas.push({ items: setting.itemSchema.value });
  return [...listUndeclared(example.value, schemas, dialect)].map(({ pointer, name, object, parts }) => {
    const message = `The schema does not declare the property "${name}".`;
    const hint = suggestProperty(name, parts, object, dialect);
    return warningAt(example.pointer + pointer, 'undeclared-property', message, hint);
  });
}

/** An example on one part of an `allOf` may show the fields of the others. */
export function wholeComposition(node: Node): Node {
  return node.parent && IN_PLACE_FIELDS.includes(node.field ?? '') ? wholeComposition(node.parent) : node;
}

const requiredNames = oncePerSchema((schema) => new Set(asStrings(schema.required)));

export function* listUndeclared(
  value: unknown,
  schemas: readonly unknown[],
  dialect: Dialect,
  pointer = '',
): Generator<UndeclaredProperty> {
  if (!isContainer(value) || schemas.length === 0) return;
  // A parent's example may show the child that its discriminator selects, and then not its other children.
  const selectedBy = (parts: readonly JsonObject[]) =>
    parts.flatMap((part) => selectedSchema(part, value, dialect)?.value ?? []);
  const declared = possibleParts([...selectedBy(certainParts(schemas, dialect)), ...schemas], dialect);
  const selected = selectedBy(declared);
  const parts = selected.length > 0 ? possibleParts([...selected, ...schemas], dialect) : declared;
  const isPartlyUnknown = [...schemas, ...parts.flatMap((part) => part.allOf ?? [])].some(
    (schema) => isReference(schema) && referencedSchema(schema, dialect) === undefined,
  );
  if (isPartlyUnknown) return;

  // An object that lists no properties is free-form, and a closed one has its stray fields reported as errors.
  const isListed = parts.some((part) => propertyNamesOf(part, dialect).length > 0);
  const settlesRest = parts.some((part) => part.unevaluatedProperties !== undefined);
  for (const [name, child] of Object.entries(value)) {
    const childSchemas = schemasForKey(parts, Array.isArray(value) ? Number(name) : name, dialect);
    if (childSchemas.length > 0) {
      if (isContainer(child)) yield* listUndeclared(child, childSchemas, dialect, joinPointer(pointer, name));
    } else if (isObject(value) && isListed && !settlesRest) {
      if (parts.some((part) => requiredNames(part, dialect).has(name))) continue;
      yield { pointer: joinPointer(pointer, name), name, object: value, parts };
    }
  }
}
