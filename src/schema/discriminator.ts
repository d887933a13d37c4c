/** @see https://spec.openapis.org/oas/v3.2.0#discriminator-object */
import { componentPointer } from '../document/components.js';
import { asList, getOwn, isObject, type JsonObject } from '../document/json.js';
import type { Located } from '../document/pointer.js';
import { discriminatorsOf } from '../references/discriminators.js';
import { oncePerSchema, partsOf, referencedSchema } from './parts.js';
import type { Dialect } from './scope.js';

/** The part of a schema that has its discriminator. */
export function discriminatingPart(schema: unknown, dialect: Dialect): JsonObject | undefined {
  return partsOf(schema, dialect).find((part) => isObject(part.discriminator));
}

/** The schema that the discriminator of `owner` selects for a value. A parent may also be selected by its own name. */
export function selectedSchema(owner: JsonObject, value: unknown, dialect: Dialect): Located | undefined {
  if (!isObject(owner.discriminator)) return undefined;
  const discriminators = discriminatorsOf(dialect);
  const selected = discriminators.select(owner, value);
  const name = discriminators.nameOf(owner);
  if (selected || name === undefined || getOwn(value, String(owner.discriminator.propertyName)) !== name)
    return selected;
  return { value: owner, pointer: componentPointer('schemas', name) };
}

/** The index of the branch that is the selected schema, or else wraps it, or else is extended by it. */
export function indexOfBranch(branches: readonly unknown[], selected: unknown, dialect: Dialect): number {
  const parts = partsOf(selected, dialect);
  const tests = [
    (branch: unknown) => targetOf(branch, dialect) === selected,
    (branch: unknown) => partsOf(branch, dialect).includes(parts[0] as JsonObject),
    (branch: unknown) => parts.includes(targetOf(branch, dialect) as JsonObject),
  ];
  return tests.reduce((index, test) => (index >= 0 ? index : branches.findIndex(test)), -1);
}

/**
 * The branches of a schema's `oneOf` or `anyOf` that extend that same schema, and what they refer to.
 * springdoc writes inheritance so: the parent lists its children, and each has the parent in its `allOf`.
 */
export const listedSubtypes = oncePerSchema((schema, dialect): ReadonlySet<unknown> => {
  const subtypes = new Set<unknown>();
  for (const branch of [...asList(schema.oneOf), ...asList(schema.anyOf)]) {
    const target = targetOf(branch, dialect);
    if (target === schema || !partsOf(target, dialect).includes(schema)) continue;
    subtypes.add(branch).add(target);
  }
  return subtypes;
});

function targetOf(branch: unknown, dialect: Dialect): unknown {
  return (isObject(branch) && referencedSchema(branch, dialect)) || branch;
}
