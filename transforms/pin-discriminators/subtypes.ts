/** Which schemas are pinned, and to which tags. */

import { getOwn, isObject, type JsonObject } from '../../src/document/json.js';
import type { Located } from '../../src/document/pointer.js';
import type { OpenApiDocument } from '../../src/document/types.js';
import { discriminatorsOf, listDiscriminators } from '../../src/references/discriminators.js';
import { dereference } from '../../src/references/resolve.js';
import { branchesOf } from '../../src/schema/declarations.js';
import { certainParts } from '../../src/schema/parts.js';
import type { Dialect } from '../../src/schema/scope.js';
import { declarationsOf, listedValues, tagInExtension } from './tags.js';

/** A subtype, and the values that its discriminating property must still allow. */
export interface Pin extends Located<JsonObject> {
  readonly propertyName: string;
  readonly tags: Set<string>;
  /** Whether a mapping gives its tag. If not, the tag is only presumed to be its name. */
  readonly isMapped: boolean;
}

export function listPins(document: OpenApiDocument, dialect: Dialect): Pin[] {
  const byProperty = new Map<string, { pins: Map<string, Pin>; unpinned: unknown[] }>();
  for (const { base, propertyName, subtypes } of listDiscriminators(document, dialect)) {
    if (typeof getOwn(base.discriminator, 'propertyName') !== 'string') continue;
    const { pins, unpinned } = byProperty.get(propertyName) ?? {
      pins: new Map<string, Pin>(),
      unpinned: [],
    };
    byProperty.set(propertyName, { pins, unpinned });
    // The root of a hierarchy and a `defaultMapping` allow any tag, so what they extend must too.
    const isRoot = !base.allOf && discriminatorsOf(dialect).namesExtending(base).length > 0;
    unpinned.push(isRoot ? base : undefined, discriminatorsOf(dialect).defaultOf(base)?.value);
    for (const { tag, isMapped, value, pointer } of subtypes) {
      const schema = dialect.isLegacy ? dereference(document, value, pointer) : { value, pointer };
      if (!isObject(schema?.value)) continue;
      const pin = pins.get(schema.pointer) ?? {
        value: schema.value,
        pointer: schema.pointer,
        propertyName,
        tags: new Set(),
        isMapped,
      };
      pins.set(schema.pointer, pin);
      pin.tags.add(isMapped ? tag : (tagInExtension(value) ?? tag));
    }
  }
  return [...byProperty.values()].flatMap(({ pins, unpinned }) => {
    const bySchema = new Map([...pins.values()].map((pin) => [pin.value, pin]));
    // A subtype that others extend must allow their tags too.
    for (const [{ value }, tags] of [...pins.values()].map((pin) => [pin, [...pin.tags]] as const)) {
      for (const part of certainParts([value], dialect).slice(1)) {
        for (const tag of tags) bySchema.get(part)?.tags.add(tag);
      }
    }
    const open = new Set(certainParts(unpinned, dialect));
    return [...pins.values()].filter((pin) => !open.has(pin.value) && !leavesTagToBranches(pin, dialect));
  });
}

/** A subtype that is itself a choice between schemas with tags of their own. */
function leavesTagToBranches({ value, propertyName }: Pin, dialect: Dialect): boolean {
  const branches = branchesOf(value);
  if (branches.length > 0 && getOwn(value.discriminator, 'propertyName') === propertyName) return true;
  return branches.some((branch) => listedValues(declarationsOf(branch, propertyName, dialect)));
}
