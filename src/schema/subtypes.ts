import { componentAt } from '../document/components.js';
import { addTo } from '../document/groups.js';
import { asList, asObject, getOwn, isObject, type JsonObject } from '../document/json.js';
import { parentPointer } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import { walk } from '../document/walk.js';
import { isReference, mappingToRef, resolveRef } from '../references/resolve.js';
import { certainParts, dialectOf } from './parts.js';
import type { Dialect } from './scope.js';

/**
 * For each schema that has a discriminator, the names of the components that extend it with
 * `allOf`, directly or not. Nothing refers to those: a value names one in its discriminating property.
 */
export function findHeirs(document: OpenApiDocument, dialect: Dialect): Map<JsonObject, string[]> {
  const heirs = new Map<JsonObject, string[]>();
  for (const [name, schema] of Object.entries(asObject(document.components?.schemas))) {
    if (!isObject(schema) || asList(schema.allOf).length === 0) continue;
    for (const parent of certainParts([schema], dialect)) {
      if (parent !== schema && isObject(parent.discriminator)) addTo(heirs, parent, name);
    }
  }
  return heirs;
}

export interface DiscriminatorSite {
  readonly pointer: string;
  readonly mapping: JsonObject;
  /** The component schemas that it picks by their own names, because the mapping leaves them out. */
  readonly unmapped: readonly string[];
}

export function listDiscriminators(document: OpenApiDocument): DiscriminatorSite[] {
  const sites: DiscriminatorSite[] = [];
  let heirs: Map<JsonObject, string[]> | undefined;
  walk(document, {
    Discriminator({ value, pointer, parent }) {
      heirs ??= findHeirs(document, dialectOf(document));
      const schema = parent?.value ?? {};
      const mapping = asObject(value.mapping);
      const mapped = new Set(Object.values(mapping).map((text) => schemaNameOf(document, text)));
      const branches = [...asList(schema.oneOf), ...asList(schema.anyOf)].filter(isReference);
      const names = [
        ...(heirs.get(schema) ?? []),
        ...branches.flatMap(({ $ref }) => schemaNameOf(document, $ref) ?? []),
      ];
      const unmapped = names.filter((name) => !mapped.has(name) && getOwn(mapping, name) === undefined);
      sites.push({ pointer, mapping, unmapped });
    },
  });
  return sites;
}

/** The component schema that a reference or a mapping's value stands for, if it stands for a whole one. */
export function schemaNameOf(document: OpenApiDocument, text: unknown): string | undefined {
  const pointer = resolveRef(document, mappingToRef(String(text)))?.pointer ?? '';
  return parentPointer(pointer) === '/components/schemas' ? componentAt(pointer)?.name : undefined;
}
