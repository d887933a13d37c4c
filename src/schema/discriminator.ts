/** @see https://spec.openapis.org/oas/v3.2.0#discriminator-object */
import { componentPointer } from '../document/components.js';
import { getOwn, isObject, type JsonObject } from '../document/json.js';
import type { Located } from '../document/pointer.js';
import { discriminatorsOf } from '../references/discriminators.js';
import { partsOf, targetOf } from './parts.js';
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

const indexesOfTargets = new WeakMap<readonly unknown[], Map<unknown, number>>();

/** The index of the branch that is the selected schema, or else wraps it, or else is extended by it. */
export function indexOfBranch(branches: readonly unknown[], selected: unknown, dialect: Dialect): number {
  let exact = indexesOfTargets.get(branches)?.get(selected) ?? -1;
  // Another document may share the list, and resolve it differently.
  if (targetOf(branches[exact], dialect) !== selected) {
    const indexes = new Map(branches.map((branch, index) => [targetOf(branch, dialect), index]));
    indexesOfTargets.set(branches, indexes);
    exact = indexes.get(selected) ?? -1;
  }
  if (exact >= 0) return exact;
  const parts = partsOf(selected, dialect);
  const wrapper = branches.findIndex((branch) => partsOf(branch, dialect).includes(parts[0] as JsonObject));
  return wrapper >= 0
    ? wrapper
    : branches.findIndex((branch) => parts.includes(targetOf(branch, dialect) as JsonObject));
}
