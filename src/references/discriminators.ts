/**
 * Which schemas a discriminator selects, and by which tags. A tag is a value of the discriminating property.
 * @see https://spec.openapis.org/oas/v3.2.0.html#discriminator-object
 */
import { componentAt, componentPointer } from '../document/components.js';
import { setAll } from '../document/edit.js';
import { addTo } from '../document/groups.js';
import { asList, asObject, canHoldKeys, getOwn, isObject, type JsonObject } from '../document/json.js';
import { joinPointer, type Located, parentPointer } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import { versionOf } from '../document/version.js';
import { walk } from '../document/walk.js';
import { isReference, mappingToRef } from './resolve.js';
import { createResolver, type Resolver } from './resolver.js';

/** How a document's schemas are read. A `Dialect` is one. */
interface SchemaReader {
  readonly isLegacy: boolean;
  readonly resolver: Resolver;
}

/** A schema that a discriminator selects. */
export interface Subtype extends Located {
  readonly tag: string;
  /** Whether the tag is a key of `mapping`. If not, it is the schema's component name. */
  readonly isMapped: boolean;
}

const instances = new WeakMap<Resolver, Discriminators>();

/** The discriminators of a document. Each answer is worked out once. */
export function discriminatorsOf(reader: SchemaReader): Discriminators {
  const instance = instances.get(reader.resolver) ?? new Discriminators(reader);
  instances.set(reader.resolver, instance);
  return instance;
}

export class Discriminators {
  readonly #reader: SchemaReader;
  readonly #components: [string, unknown][];
  readonly #names: Map<unknown, string>;
  readonly #subtypes = new Map<
    JsonObject,
    { byTag: Map<string, Subtype>; bySchema: Map<unknown, Subtype[]> }
  >();
  #extending: Map<JsonObject, string[]> | undefined;

  constructor(reader: SchemaReader) {
    this.#reader = reader;
    this.#components = Object.entries(asObject(this.#resolve('#/components/schemas')?.value));
    this.#names = new Map(this.#components.map(([name, schema]) => [schema, name]));
  }

  /** The name of a schema, if it is a component. */
  nameOf(schema: unknown): string | undefined {
    return this.#names.get(schema);
  }

  /** The names of the components that extend a schema with a discriminator by `allOf`, directly or not. */
  namesExtending(base: JsonObject): readonly string[] {
    if (!this.#extending) {
      this.#extending = new Map();
      for (const [name, schema] of this.#components) {
        if (asList(getOwn(schema, 'allOf')).length === 0) continue;
        for (const part of this.#partsOf(schema)) {
          if (part !== schema && isObject(part.discriminator)) addTo(this.#extending, part, name);
        }
      }
    }
    return this.#extending.get(base) ?? [];
  }

  /** By tag: the entries of the mapping, then by name the schemas that extend `base` and its branches. */
  subtypesOf(base: JsonObject): ReadonlyMap<string, Subtype> {
    return this.#read(base).byTag;
  }

  /** The tags that stand for a schema: those of the mapping, or else its name. None if it is no subtype. */
  tagsOf(base: JsonObject, schema: unknown): readonly Subtype[] {
    return this.#read(base).bySchema.get(schema) ?? [];
  }

  /** The schema that a value's tag selects, or else that of 3.2's `defaultMapping`. */
  select(base: JsonObject, value: unknown): Located | undefined {
    const tag = getOwn(value, String(getOwn(base.discriminator, 'propertyName')));
    const isScalar = tag !== undefined && typeof tag !== 'object';
    return (isScalar ? this.subtypesOf(base).get(String(tag)) : undefined) ?? this.defaultOf(base);
  }

  defaultOf(base: JsonObject): Located | undefined {
    return this.#resolveMapping(getOwn(base.discriminator, 'defaultMapping'), base);
  }

  #read(base: JsonObject) {
    const known = this.#subtypes.get(base);
    if (known) return known;
    const [byTag, bySchema] = [new Map<string, Subtype>(), new Map<unknown, Subtype[]>()];
    if (!isObject(base.discriminator)) return { byTag, bySchema };
    const mapping = asObject(base.discriminator.mapping);
    const add = (tag: string, target: Located | undefined, isMapped: boolean) => {
      if (!target || (!isMapped && (byTag.has(tag) || Object.hasOwn(mapping, tag)))) return;
      const subtype = { ...target, tag, isMapped };
      byTag.set(tag, subtype);
      // In 3.0 a component that is only a `$ref` stands for the schema behind it.
      for (const schema of new Set([target.value, this.#partsOf(target.value)[0] ?? target.value])) {
        if (isMapped || !bySchema.get(schema)?.[0]?.isMapped) addTo(bySchema, schema, subtype);
      }
    };
    for (const [tag, text] of Object.entries(mapping)) add(tag, this.#resolveMapping(text, base), true);
    const branches = [base.oneOf, base.anyOf].flatMap(asList).flatMap((each) => this.#branchName(each) ?? []);
    const schemas = this.#resolve('#/components/schemas')?.value;
    for (const name of [...this.namesExtending(base), ...branches])
      add(name, { value: getOwn(schemas, name), pointer: componentPointer('schemas', name) }, false);
    this.#subtypes.set(base, { byTag, bySchema });
    return { byTag, bySchema };
  }

  #branchName(branch: unknown): string | undefined {
    if (isReference(branch)) return schemaNameAt(this.#resolve(branch.$ref, branch)?.pointer);
    // 3.0 needs an `allOf` around a reference to put a description beside it.
    const { allOf, properties } = asObject(branch);
    return asList(allOf).length === 1 && !properties ? this.#branchName(asList(allOf)[0]) : undefined;
  }

  /** A schema and all behind its `$ref` and `allOf`. */
  #partsOf(schema: unknown): JsonObject[] {
    const reached = new Set([schema]);
    const parts: JsonObject[] = [];
    for (const part of reached) {
      if (isReference(part)) reached.add(this.#resolve(part.$ref, part)?.value);
      if (!isObject(part) || (this.#reader.isLegacy && isReference(part))) continue;
      parts.push(part);
      for (const member of asList(part.allOf)) reached.add(member);
    }
    return parts;
  }

  #resolveMapping(text: unknown, base: JsonObject): Located | undefined {
    return typeof text === 'string' ? this.#resolve(mappingToRef(text), base) : undefined;
  }

  #resolve(ref: string, from?: object): Located | undefined {
    const target = this.#reader.resolver.resolve(ref, from);
    return typeof target === 'object' ? target : undefined;
  }
}

/** The name of the component schema that a pointer names. */
export function schemaNameAt(pointer = ''): string | undefined {
  return parentPointer(pointer) === '/components/schemas' ? componentAt(pointer)?.name : undefined;
}

export interface DiscriminatorSite {
  readonly pointer: string;
  /** The schema that has the discriminator. */
  readonly base: JsonObject;
  readonly propertyName: string;
  /** Each tag that stands for a schema: a name counts only if the mapping leaves that schema out. */
  readonly subtypes: readonly Subtype[];
}

export function listDiscriminators(document: OpenApiDocument, reader?: SchemaReader): DiscriminatorSite[] {
  const sites: DiscriminatorSite[] = [];
  walk(document, {
    Discriminator({ value, pointer, parent }) {
      reader ??= { isLegacy: versionOf(document) === '3.0', resolver: createResolver(document) };
      const base = parent?.value ?? {};
      const all = [...discriminatorsOf(reader).subtypesOf(base).values()];
      const mapped = new Set(all.filter((each) => each.isMapped).map((each) => each.pointer));
      const subtypes = all.filter((each) => each.isMapped || !mapped.has(each.pointer));
      sites.push({ pointer, base, propertyName: String(value.propertyName), subtypes });
    },
  });
  return sites;
}

/** A discriminator selects an unmapped branch by its name, so a branch that was renamed needs a mapping. */
export function mapRenamedBranches(
  schema: JsonObject,
  formerNameOf: (branch: { $ref: string }) => string | undefined,
): JsonObject {
  const { discriminator, oneOf, anyOf } = schema;
  if (!isObject(discriminator) || !canHoldKeys(discriminator.mapping)) return schema;
  const mapped = new Set(Object.values(asObject(discriminator.mapping)).map(String).map(mappingToRef));
  const edits = [oneOf, anyOf]
    .flatMap(asList)
    .filter(isReference)
    .flatMap((branch) => {
      const name = formerNameOf(branch);
      if (name === undefined || branch.$ref === mappingToRef(name) || mapped.has(branch.$ref)) return [];
      const isFree = getOwn(discriminator.mapping, name) === undefined;
      return isFree ? [[joinPointer('/discriminator/mapping', name), branch.$ref] as const] : [];
    });
  return setAll(schema, edits);
}
