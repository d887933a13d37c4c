import { setAt } from '../document/edit.js';
import { asList, asObject, canHoldKeys, getOwn, isObject, type JsonObject } from '../document/json.js';
import { joinPointer } from '../document/pointer.js';
import { isReference, mappingToRef } from './resolve.js';

/** A discriminator picks an unmapped branch by its name, so a branch that was renamed needs a mapping. */
export function mapRenamedBranches(
  schema: JsonObject,
  formerNameOf: (branch: { $ref: string }) => string | undefined,
): JsonObject {
  const { discriminator, oneOf, anyOf } = schema;
  if (!isObject(discriminator) || !canHoldKeys(discriminator.mapping)) return schema;
  const mapped = Object.values(asObject(discriminator.mapping)).map((target) => mappingToRef(String(target)));
  let result = schema;
  for (const branch of [oneOf, anyOf].flatMap(asList).filter(isReference)) {
    const name = formerNameOf(branch);
    if (name === undefined || branch.$ref === mappingToRef(name) || mapped.includes(branch.$ref)) continue;
    if (getOwn(discriminator.mapping, name) === undefined) {
      result = setAt(result, joinPointer('/discriminator/mapping', name), branch.$ref);
    }
  }
  return result;
}
