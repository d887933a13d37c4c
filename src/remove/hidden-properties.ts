import { asList, asObject, getOwn, isObject, type JsonObject } from '../document/json.js';
import type { Node } from '../document/walk.js';
import { isReference, mappingToRef } from '../references/resolve.js';
import { type Checker, createChecker } from '../schema/checker.js';
import { certainParts, possibleParts, referencedSchema, schemasForKey } from '../schema/parts.js';
import type { Dialect } from '../schema/scope.js';
import { findHeirs } from '../schema/subtypes.js';
import type { Removal } from './removal.js';

/** Keywords whose schemas speak about the same value as the schema around them. */
const IN_PLACE = ['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else', 'dependentSchemas'];

/** A schema, then each around it that speaks about the same value. */
export function withEnclosing(node: Node): JsonObject[] {
  const isInPlace = node.parent?.kind === 'Schema' && IN_PLACE.includes(node.field ?? '');
  return [node.value, ...(isInPlace && node.parent ? withEnclosing(node.parent) : [])];
}

/** Reads composed schemas as they were, and tells which of their properties a removal takes away. */
export class HiddenProperties {
  readonly dialect: Dialect;
  /** The name of every property that goes, from any schema. */
  readonly names = new Set<string>();
  /** The names that removed schemas have in XML. */
  readonly xmlNames = new Set<string>();
  readonly #checker: Checker;
  readonly #heirs: Map<JsonObject, string[]>;
  readonly #removed = new Set<unknown>();

  constructor(removal: Removal) {
    this.#checker = createChecker(removal.document, { formats: false });
    this.dialect = this.#checker.dialect;
    this.#heirs = findHeirs(removal.document, this.dialect);
    for (const { kind, value, pointer, field, key } of removal.nodes.values()) {
      if (kind !== 'Schema' || !removal.has(pointer)) continue;
      if (field === 'properties') this.names.add(String(key));
      for (const { xml } of certainParts([value, value.items], this.dialect)) {
        const { name } = asObject(xml);
        if (typeof name === 'string') this.xmlNames.add(name);
      }
      for (const part of withInlineParts(value)) {
        this.#removed.add(part);
        for (const name of Object.keys(asObject(part.properties))) this.names.add(name);
      }
    }
    // Code and YAML aliases put one object in several places, and it may stay in some of them.
    for (const { value, pointer } of removal.nodes.values()) {
      if (this.#removed.has(value) && !removal.covers(pointer)) this.#removed.delete(value);
    }
  }

  /** Whether any schema goes at all. */
  get isAny(): boolean {
    return this.#removed.size > 0;
  }

  isRemoved(schema: unknown): boolean {
    return this.#removed.has(schema);
  }

  /** All that may apply to a value, the schemas that a discriminator can pick included. */
  possible(schemas: readonly unknown[]): JsonObject[] {
    const parts = possibleParts(schemas, this.dialect);
    const variants = parts.flatMap((part) => this.#variantsOf(part).map(([, schema]) => schema));
    return variants.length > 0 ? possibleParts([...schemas, ...variants], this.dialect) : parts;
  }

  /** What does apply to this value: of alternatives, the ones it names or fits, or else all of them. */
  applicable(schemas: readonly unknown[], value: unknown): JsonObject[] {
    const parts = new Set(certainParts(schemas, this.dialect));
    for (const part of parts) {
      for (const each of certainParts(this.chosen(part, value), this.dialect)) parts.add(each);
    }
    return [...parts];
  }

  /** The alternatives of one schema that a value stands for. */
  chosen(part: JsonObject, value: unknown): unknown[] {
    const { propertyName } = asObject(part.discriminator);
    const tag = typeof propertyName === 'string' ? getOwn(value, propertyName) : undefined;
    const named = this.#variantsOf(part).find(([name]) => name === tag);
    if (named) return [named[1]];
    const branches = [...asList(part.anyOf), ...asList(part.oneOf)];
    const fitting = branches.filter((branch) => this.fits(branch, value));
    return fitting.length > 0 ? fitting : branches;
  }

  fits(schema: unknown, value: unknown): boolean {
    return this.#checker.check({ value: schema, pointer: '' }, { value }).status !== 'invalid';
  }

  /** A schema, and all others that describe the same value by way of the schemas around it. */
  peersOf({ value, parent, field = '', key }: Node): unknown[] {
    const isChild = field === 'properties' || field === 'items';
    if (parent?.kind !== 'Schema' || !(isChild || IN_PLACE.includes(field))) return [value];
    const outer = this.peersOf(parent);
    return [
      value,
      ...(isChild ? schemasForKey(certainParts(outer, this.dialect), key ?? Infinity, this.dialect) : outer),
    ];
  }

  /** Whether one of these parts loses this very property. If all of them apply, the others cannot keep it. */
  isWithdrawn(name: string, parts: readonly JsonObject[]): boolean {
    return parts.some((part) => this.isRemoved(getOwn(part.properties, name)));
  }

  /** The values of a schema's discriminating property that pick a removed schema. */
  removedTags(part: JsonObject): Set<unknown> {
    const variants = new Map(this.#variantsOf(part).reverse());
    return new Set([...variants.keys()].filter((tag) => this.isRemoved(variants.get(tag))));
  }

  /** How these parts declare a property: in a way that goes, one that stays, both or neither. */
  fateOf(name: string, parts: readonly JsonObject[]): { goes: boolean; stays: boolean } {
    const fates = parts
      .filter((part) => getOwn(part.properties, name) !== undefined)
      .map((part) => this.isRemoved(part) || this.isRemoved(getOwn(part.properties, name)));
    return { goes: fates.includes(true), stays: fates.includes(false) };
  }

  /** Whether a property is gone from these parts altogether. */
  isGone(name: unknown, parts: readonly JsonObject[]): boolean {
    if (typeof name !== 'string' || !this.names.has(name)) return false;
    const { goes, stays } = this.fateOf(name, parts);
    return goes && !stays;
  }

  /** The schemas that a discriminator picks from, each with the value that picks it. */
  #variantsOf(part: JsonObject): [string, unknown][] {
    if (!isObject(part.discriminator)) return [];
    const byName = (text: unknown) => referencedSchema({ $ref: mappingToRef(String(text)) }, this.dialect);
    const branches = [...asList(part.anyOf), ...asList(part.oneOf)].filter(isReference);
    const names = [
      ...(this.#heirs.get(part) ?? []),
      ...branches.map(({ $ref }) => $ref.split('/').at(-1) ?? ''),
    ];
    const mapping = [
      ...Object.entries(asObject(part.discriminator.mapping)),
      ...names.map((name) => [name, name]),
    ];
    return mapping.map(([tag, text]) => [String(tag), byName(text)]);
  }
}

function withInlineParts(schema: JsonObject): JsonObject[] {
  const parts = [schema.allOf, schema.anyOf, schema.oneOf].flatMap(asList).filter(isObject);
  return [schema, ...parts.flatMap(withInlineParts)];
}
