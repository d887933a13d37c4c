import escapeRegExp from 'lodash-es/escapeRegExp.js';
import { addTo } from '../document/groups.js';
import { asList, asObject, getOwn, isContainer, isObject, type JsonObject } from '../document/json.js';
import type { Node } from '../document/walk.js';
import { type Discriminators, discriminatorsOf } from '../references/discriminators.js';
import { type Checker, createChecker } from '../schema/checker.js';
import { branchesOf, declarationsIn, isDeclaredIn } from '../schema/declarations.js';
import { certainParts, possibleParts, propertyNamesOf, schemasForKey } from '../schema/parts.js';
import type { Dialect } from '../schema/scope.js';
import type { Removal } from './removal.js';

/** Keywords whose schemas apply to the same value: https://json-schema.org/draft/2020-12/json-schema-core#section-10.2 */
const IN_PLACE = ['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else', 'dependentSchemas'];

/** A schema, then each around it that applies to the same value. */
export function withEnclosing(node: Node): JsonObject[] {
  const isInPlace = node.parent?.kind === 'Schema' && IN_PLACE.includes(node.field ?? '');
  return [node.value, ...(isInPlace && node.parent ? withEnclosing(node.parent) : [])];
}

/** Reads composed schemas as they were, and tells which of their properties a removal takes away. */
export class HiddenProperties {
  readonly dialect: Dialect;
  /** The name of every property that is removed, from any schema. */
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
        if (isObject(xml) && typeof xml.name === 'string') xmlNames.add(xml.name);
      }
      for (const part of withInlineParts(value)) {
        this.#removed.add(part);
        for (const name of propertyNamesOf(part, this.dialect)) this.names.add(name);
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

  get hasRemovedSchemas(): boolean {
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
    const branches = branchesOf(part);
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

  /** Whether one of these parts has a declaration of this property that is removed. */
  isRemovedFromAny(name: string, parts: readonly JsonObject[]): boolean {
    return declarationsIn(parts, name).some((schema) => this.isRemoved(schema));
  }

  /** The values of a schema's discriminating property that pick a removed schema. */
  removedTags(part: JsonObject): Set<unknown> {
    const subtypes = [...this.#discriminators.subtypesOf(part).values()];
    return new Set(subtypes.filter(({ value }) => this.isRemoved(value)).map(({ tag }) => tag));
  }

  /** How these parts declare a property: with a declaration that is removed, one that stays, both or neither. */
  declarationsOf(name: string, parts: readonly JsonObject[]): { isRemoved: boolean; isKept: boolean } {
    const removed = parts
      .filter((part) => isDeclaredIn([part], name))
      .map((part) => this.isRemoved(part) || this.isRemovedFromAny(name, [part]));
    return { isRemoved: removed.includes(true), isKept: removed.includes(false) };
  }

  /** Whether a property is gone from these parts altogether. */
  isGone(name: unknown, parts: readonly JsonObject[]): boolean {
    if (typeof name !== 'string' || !this.names.has(name)) return false;
    const { isRemoved, isKept } = this.declarationsOf(name, parts);
    return isRemoved && !isKept;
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
    const all = () => [...branchesOf(part), ...this.subtypesOf(part)];
    if (!isObject(part.discriminator)) return all();
    const selected = this.#taggedSubtype(part, value);
    const isSubtype = (each: JsonObject) =>
      each !== part && this.#discriminators.tagsOf(part, each).length > 0;
    if (selected === undefined && !certain.some(isSubtype)) return all();

    const declaring = this.#declaring.get(part) ?? new Map<string, unknown[]>();
    if (!this.#declaring.has(part)) {
      this.#declaring.set(part, declaring);
      for (const each of possibleParts(all(), this.dialect)) {
        for (const name of propertyNamesOf(each, this.dialect)) addTo(declaring, name, each);
      }
    }
    const own = [...certain, ...certainParts([selected], this.dialect)];
    const undeclared = Object.keys(asObject(value)).filter((name) => !isDeclaredIn(own, name));
    return [selected, ...undeclared.flatMap((name) => declaring.get(name) ?? [])];
  }
}

function withInlineParts(schema: JsonObject): JsonObject[] {
  const parts = [schema.allOf, schema.anyOf, schema.oneOf].flatMap(asList).filter(isObject);
  return [schema, ...parts.flatMap(withInlineParts)];
}
