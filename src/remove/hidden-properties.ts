import escapeRegExp from 'lodash-es/escapeRegExp.js';
import { addTo } from '../document/groups.js';
import { asList, asObject, getOwn, isContainer, isObject, type JsonObject } from '../document/json.js';
import type { Node } from '../document/walk.js';
import { type Discriminators, discriminatorsOf } from '../references/discriminators.js';
import { type Checker, createChecker } from '../schema/checker.js';
import { certainParts, possibleParts, schemasForKey } from '../schema/parts.js';
import type { Dialect } from '../schema/scope.js';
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
  /** Those names, and the names of removed schemas in XML, by their first word. */
  readonly #namesByWord = new Map<string, { pattern: RegExp; isXml: boolean }[]>();
  readonly #checker: Checker;
  readonly #discriminators: Discriminators;
  /** For a schema with a discriminator, by a property's name, the subtypes and branches that declare it. */
  readonly #declaring = new Map<JsonObject, Map<string, unknown[]>>();
  readonly #removed = new Set<unknown>();

  constructor(removal: Removal) {
    this.#checker = createChecker(removal.document, { formats: false });
    this.dialect = this.#checker.dialect;
    this.#discriminators = discriminatorsOf(this.dialect);
    const xmlNames = new Set<string>();
    for (const { kind, value, pointer, field, key } of removal.nodes.values()) {
      if (kind !== 'Schema' || !removal.has(pointer)) continue;
      if (field === 'properties') this.names.add(String(key));
      for (const { xml } of certainParts([value, value.items], this.dialect)) {
        const { name } = asObject(xml);
        if (typeof name === 'string') xmlNames.add(name);
      }
      for (const part of withInlineParts(value)) {
        this.#removed.add(part);
        for (const name of Object.keys(asObject(part.properties))) this.names.add(name);
      }
    }
    for (const name of new Set([...this.names, ...xmlNames])) {
      const pattern = new RegExp(`(?<!\\w)${escapeRegExp(name)}(?!\\w)`);
      addTo(this.#namesByWord, /\w+/.exec(name)?.[0] ?? '', { pattern, isXml: !this.names.has(name) });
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

  /** Whether a text, such as XML or a form, has the name of a removed property in it. */
  isNamedIn(text: string): boolean {
    return [...new Set(['', ...(text.match(/\w+/g) ?? [])])]
      .flatMap((word) => this.#namesByWord.get(word) ?? [])
      .some(({ pattern, isXml }) => (!isXml || text.includes('<')) && pattern.test(text));
  }

  /** All that may apply to a value, the schemas that a discriminator can select included. */
  possible(schemas: readonly unknown[], value?: unknown): JsonObject[] {
    const certain = certainParts(schemas, this.dialect);
    const parts = new Set(certain);
    for (const part of parts) {
      const conditional = [part.if, part.then, part.else, ...Object.values(asObject(part.dependentSchemas))];
      const alternatives = this.#alternativesFor(part, value, certain);
      for (const each of certainParts([...alternatives, ...conditional], this.dialect)) parts.add(each);
    }
    return [...parts];
  }

  /** What does apply to this value: of alternatives, the ones it names or fits, or else all of them. */
  applicable(schemas: readonly unknown[], value: unknown): JsonObject[] {
    const parts = new Set(certainParts(schemas, this.dialect));
    for (const part of parts) {
      for (const each of certainParts(this.selectedBy(part, value), this.dialect)) parts.add(each);
    }
    return [...parts];
  }

  /** The alternatives of one schema that a value stands for. */
  selectedBy(part: JsonObject, value: unknown): unknown[] {
    const selected = this.#taggedSubtype(part, value);
    if (selected !== undefined) return [selected];
    const branches = [...asList(part.anyOf), ...asList(part.oneOf)];
    const fitting = branches.filter((branch) => this.fits(branch, value));
    return fitting.length > 0 ? fitting : branches;
  }

  fits(schema: unknown, value: unknown): boolean {
    return this.#checker.check({ value: schema, pointer: '' }, { value }).status !== 'invalid';
  }

  /** A schema, and all others that describe the same value by way of the schemas around it. */
  sameValueSchemas({ value, parent, field = '', key }: Node): unknown[] {
    const isChild = field === 'properties' || field === 'items';
    if (parent?.kind !== 'Schema' || !(isChild || IN_PLACE.includes(field))) return [value];
    const outer = this.sameValueSchemas(parent);
    return [
      value,
      ...(isChild ? schemasForKey(certainParts(outer, this.dialect), key ?? Infinity, this.dialect) : outer),
    ];
  }

  /** Whether one of these parts loses this very property. If all of them apply, the others cannot keep it. */
  isRemovedFromAny(name: string, parts: readonly JsonObject[]): boolean {
    return parts.some((part) => this.isRemoved(getOwn(part.properties, name)));
  }

  /** The values of a schema's discriminating property that pick a removed schema. */
  removedTags(part: JsonObject): Set<unknown> {
    const subtypes = [...this.#discriminators.subtypesOf(part).values()];
    return new Set(subtypes.filter(({ value }) => this.isRemoved(value)).map(({ tag }) => tag));
  }

  /** How these parts declare a property: in a way that goes, one that stays, both or neither. */
  declarationsOf(name: string, parts: readonly JsonObject[]): { goes: boolean; stays: boolean } {
    const removed = parts
      .filter((part) => getOwn(part.properties, name) !== undefined)
      .map((part) => this.isRemoved(part) || this.isRemoved(getOwn(part.properties, name)));
    return { goes: removed.includes(true), stays: removed.includes(false) };
  }

  /** Whether a property is gone from these parts altogether. */
  isGone(name: unknown, parts: readonly JsonObject[]): boolean {
    if (typeof name !== 'string' || !this.names.has(name)) return false;
    const { goes, stays } = this.declarationsOf(name, parts);
    return goes && !stays;
  }

  /** The schemas that a schema's discriminator selects from. */
  subtypesOf(part: JsonObject): unknown[] {
    const subtypes = [
      ...this.#discriminators.subtypesOf(part).values(),
      this.#discriminators.defaultOf(part),
    ];
    return subtypes.flatMap((subtype) => (subtype ? [subtype.value] : []));
  }

  /** Not the `defaultMapping`: an example may leave its tag out, and still be of any subtype. */
  #taggedSubtype(part: JsonObject, value: unknown): unknown {
    const tag = getOwn(value, String(getOwn(part.discriminator, 'propertyName')));
    return isContainer(tag) || tag === undefined
      ? undefined
      : this.#discriminators.subtypesOf(part).get(String(tag))?.value;
  }

  /**
   * Once a value's subtype is known, the others count only for the properties that it does not declare.
   * To look at them all for each example would take quadratic time.
   */
  #alternativesFor(part: JsonObject, value: unknown, certain: readonly JsonObject[]): unknown[] {
    const all = () => [...asList(part.anyOf), ...asList(part.oneOf), ...this.subtypesOf(part)];
    if (!isObject(part.discriminator)) return all();
    const selected = this.#taggedSubtype(part, value);
    const isSubtype = (each: JsonObject) =>
      each !== part && this.#discriminators.tagsOf(part, each).length > 0;
    if (selected === undefined && !certain.some(isSubtype)) return all();

    const declaring = this.#declaring.get(part) ?? new Map<string, unknown[]>();
    if (!this.#declaring.has(part)) {
      this.#declaring.set(part, declaring);
      for (const each of possibleParts(all(), this.dialect)) {
        for (const name of Object.keys(asObject(each.properties))) addTo(declaring, name, each);
      }
    }
    const own = [...certain, ...certainParts([selected], this.dialect)];
    const undeclared = Object.keys(asObject(value)).filter((name) =>
      own.every((each) => getOwn(each.properties, name) === undefined),
    );
    return [selected, ...undeclared.flatMap((name) => declaring.get(name) ?? [])];
  }
}

function withInlineParts(schema: JsonObject): JsonObject[] {
  const parts = [schema.allOf, schema.anyOf, schema.oneOf].flatMap(asList).filter(isObject);
  return [schema, ...parts.flatMap(withInlineParts)];
}
