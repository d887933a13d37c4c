/** Which properties an object of some shape could show. */
import { asList, asObject, asStrings, getOwn, isObject, type JsonObject } from '../../document/json.js';
import { keysInOrder } from '../../document/notation.js';
import { certainParts, possibleParts, referencedSchema, schemasForKey } from '../../schema/parts.js';
import { tagsFor } from './discriminators.js';
import { contestedNames } from './rivals.js';
import type { Drafter, Shape, Site } from './site.js';
import { mapKeysFor } from './vocabulary.js';
import { examplesOf, isHidden } from './written.js';

export interface Property {
  readonly name: string;
  readonly schemas: readonly unknown[];
  readonly suggestions?: readonly unknown[];
  /** Values that it has in the other items of a list. */
  readonly taken?: readonly unknown[];
  /** Its place among the others when written. */
  readonly position?: number;
  readonly isRequired?: boolean;
  /** Required, but a schema's own example may lack it, as it travels one way only. */
  readonly isExcusable?: boolean;
  /** Deprecated, or likely to make the object fit a schema that it must not. */
  readonly isUnwanted?: boolean;
  /** Its value is an object or a list. */
  readonly isNested?: boolean;
}

/** Names that identify a thing, which a reader looks for even in a shortened object. */
const ESSENTIAL = /^(id|name|title|type|status)$/i;

/** The named properties that travel in the example's direction, in the order in which to give them room. */
export function listProperties(shape: Shape, drafter: Drafter): Property[] {
  const { dialect, direction } = drafter;
  const { parts } = shape;
  const tags = tagsFor(parts, dialect);
  const required = new Set(parts.flatMap((part) => asStrings(part.required)));
  const declared = inReadingOrder(parts, drafter).flatMap((part) => keysInOrder(asObject(part.properties)));
  const companions = parts.flatMap((part) =>
    Object.values(asObject(part.dependentRequired)).flatMap(asStrings),
  );
  const contested = contestedNames(shape, required, dialect);
  const examples = parts.flatMap(examplesOf);
  const names = new Set([...declared, ...required, ...tags.keys(), ...companions]);

  const properties = [...names].flatMap((name, position): Property[] => {
    const schemas = schemasForProperty(name, parts, drafter);
    if (isHidden(schemas, drafter)) return [];
    const own = certainParts(schemas, dialect);
    const property = {
      name,
      schemas,
      position,
      suggestions: [...(tags.get(name) ?? []), ...examples.map((each) => getOwn(each, name))].filter(
        (value) => value !== undefined,
      ),
      isRequired: required.has(name) || (tags.has(name) && !schemas.includes(false)),
      isExcusable: direction === 'either' && own.some((part) => part.readOnly || part.writeOnly),
      isUnwanted: contested.has(name) || own.some((part) => part.deprecated === true),
      isNested: own.some(isNested) || (own.some(hasBranches) && possibleParts(own, dialect).some(isNested)),
    };
    return [property];
  });
  return properties.sort((a, b) => Number(ESSENTIAL.test(b.name)) - Number(ESSENTIAL.test(a.name)));
}

/** Whether an object is about its entries. One that just names no properties may well have none. */
export function isMap({ parts }: Shape, site: Site): boolean {
  const describesEntries = (part: JsonObject) =>
    part.additionalProperties || part.unevaluatedProperties || part.patternProperties || part.propertyNames;
  return parts.some(describesEntries) || mapKeysFor(site.name) !== undefined;
}

/** Properties for a map, or to reach `minProperties`, under names that its schema accepts. */
export function* extraProperties(
  shape: Shape,
  site: Site,
  count: number,
  drafter: Drafter,
): Generator<Property> {
  const { parts } = shape;
  const nameRules = parts.map((part) => part.propertyNames).filter(isObject);
  const patterns = parts.flatMap((part) => Object.keys(asObject(part.patternProperties)));
  const taken: string[] = [];
  for (const rules of [...patterns.map((pattern) => [{ pattern }]), []]) {
    for (let variant = 0; variant <= count; variant++) {
      const suggestions = [mapKeysFor(site.name)?.[variant] ?? `key${variant + 1}`];
      const keySite = { ...site, name: 'key', variant, suggestions, taken };
      const name = drafter.draft([{ type: 'string' }, ...rules, ...nameRules], keySite);
      if (typeof name !== 'string') break;
      taken.push(name);
      const schemas = schemasForProperty(name, parts, drafter);
      if (!isHidden(schemas, drafter)) yield { name, schemas };
    }
  }
}

function schemasForProperty(name: string, parts: readonly JsonObject[], { dialect }: Drafter): unknown[] {
  const schemas = schemasForKey(parts, name, dialect);
  if (schemas.length > 0) return schemas;
  return parts.map((part) => part.unevaluatedProperties).filter((schema) => schema !== undefined);
}

/** What a schema inherits is read before what it adds. */
function inReadingOrder(parts: readonly JsonObject[], { dialect }: Drafter): JsonObject[] {
  const seen = new Set<unknown>();
  const ordered: JsonObject[] = [];
  const visit = (part: unknown) => {
    if (!isObject(part) || seen.has(part)) return;
    seen.add(part);
    visit(referencedSchema(part, dialect));
    if (!parts.includes(part)) return;
    for (const each of asList(part.allOf)) visit(each);
    ordered.push(part);
  };
  for (const part of parts) visit(part);
  return ordered;
}

function isNested({ type, properties, items }: JsonObject): boolean {
  return Boolean(properties || items) || [type].flat().some((each) => each === 'object' || each === 'array');
}

function hasBranches({ oneOf, anyOf }: JsonObject): boolean {
  return oneOf !== undefined || anyOf !== undefined;
}
