/** Which properties an object of some flat schema could show. */
import { toPlainJson } from '../../document/edit.js';
import { asList, asObject, asStrings, getOwn, isObject, type JsonObject } from '../../document/json.js';
import { keysInOrder } from '../../document/notation.js';
import { discriminatorsOf } from '../../references/discriminators.js';
import {
  certainParts,
  oncePerSchema,
  partsOf,
  possibleParts,
  referencedSchema,
  schemasForKey,
} from '../../schema/parts.js';
import { examplesOf, isOneWay } from '../one-way.js';
import { isDescribedAsDeprecated } from './descriptions.js';
import { namesToOmit } from './other-branches.js';
import type { FlatSchema, Property, Search, Site } from './site.js';
import { mapKeys } from './things.js';
import { toPhrase } from './words.js';

/** Names that identify a thing, which a reader looks for even in a shortened object. */
const ESSENTIAL = /^(id|name|title|type|status)$/i;

const knownProperties = oncePerSchema(() => new Map<string, readonly Property[]>());

/** The named properties that travel in the example's direction, in the order in which to give them budget. */
export function listProperties(flat: FlatSchema, search: Search): readonly Property[] {
  const [first] = flat.parts;
  const own = partsOf(first, search.dialect);
  const isAlone = flat.excluded.length === 0 && flat.parts.every((part) => own.includes(part));
  const known = first && isAlone ? knownProperties(first, search.dialect) : undefined;
  const properties = known?.get(search.direction) ?? readProperties(flat, search);
  known?.set(search.direction, properties);
  return properties;
}

function readProperties(flat: FlatSchema, search: Search): Property[] {
  const { dialect, direction } = search;
  const { parts } = flat;
  const tags = tagsFor(parts, search);
  const required = new Set(parts.flatMap((part) => asStrings(part.required)));
  const declared = inReadingOrder(parts, search).flatMap((part) => keysInOrder(asObject(part.properties)));
  const dependents = parts.flatMap((part) => Object.values(asObject(part.dependentRequired)));
  const toOmit = namesToOmit(flat, required, dialect);
  const examples = parts.flatMap(examplesOf).map(toPlainJson);
  const names = new Set([...declared, ...required, ...tags.keys(), ...dependents.flatMap(asStrings)]);

  const properties = [...names].flatMap((name, position): Property | [] => {
    const schemas = schemasForProperty(name, parts, search);
    if (isOneWay(schemas, direction, dialect)) return [];
    const own = certainParts(schemas, dialect);
    const written = examples.map((each) => getOwn(each, name)).filter((value) => value !== undefined);
    return {
      name,
      schemas,
      position,
      suggestions: [...(tags.get(name) ?? []), ...written],
      isRequired: required.has(name) || (tags.has(name) && !schemas.includes(false)),
      mayBeAbsent: direction === 'either' && own.some((part) => part.readOnly || part.writeOnly),
      isUnwanted:
        toOmit.has(name) || own.some((part) => part.deprecated === true || isDescribedAsDeprecated(part)),
      isNested: possibleParts(own, dialect).some(isNested),
    };
  });
  return properties.sort((a, b) => Number(ESSENTIAL.test(b.name)) - Number(ESSENTIAL.test(a.name)));
}

/** The tags to try for each discriminating property: that of the most derived subtype among the parts first. */
function tagsFor(parts: readonly JsonObject[], { dialect }: Search): Map<string, string[]> {
  const discriminators = discriminatorsOf(dialect);
  const ancestry = (part: JsonObject) => certainParts([part], dialect).length;
  const tags = new Map<string, string[]>();
  for (const base of parts) {
    const { propertyName } = asObject(base.discriminator);
    if (typeof propertyName !== 'string') continue;
    const subtypes = parts
      .filter((part) => discriminators.tagsOf(base, part).length > 0)
      .sort((a, b) => ancestry(b) - ancestry(a));
    const known = subtypes.flatMap((part) => discriminators.tagsOf(base, part));
    const mapped = known.filter(({ isMapped }) => isMapped).map(({ tag }) => tag);
    const named = [...subtypes, base].flatMap((part) => discriminators.nameOf(part) ?? []);
    tags.set(propertyName, [...(tags.get(propertyName) ?? []), ...mapped, ...named]);
  }
  return tags;
}

/** Whether an object is about its entries. One that just names no properties may well have none. */
export function isMap({ parts }: FlatSchema, site: Site): boolean {
  const describesEntries = (part: JsonObject) =>
    part.additionalProperties || part.unevaluatedProperties || part.patternProperties || part.propertyNames;
  return parts.some(describesEntries) || mapKeys(toPhrase(site.name)) !== undefined;
}

/** Properties for a map, or to reach `minProperties`, under names that its schema accepts. */
export function* extraProperties({ parts }: FlatSchema, site: Site, count: number, search: Search) {
  const { owner, pointer } = site;
  const nameRules = parts.map((part) => part.propertyNames).filter(isObject);
  const patterns = parts.flatMap((part) => Object.keys(asObject(part.patternProperties)));
  const taken: string[] = [];
  for (const rules of [...patterns.map((pattern) => [{ pattern }]), []]) {
    for (let variant = 0; variant <= count; variant++) {
      const suggestions = [mapKeys(toPhrase(site.name))?.[variant] ?? `key${variant + 1}`];
      const keySite = { name: 'key', owner, pointer, budget: 0, variant, suggestions, taken };
      const name = search.valueFor([{ type: 'string' }, ...rules, ...nameRules], keySite);
      if (typeof name !== 'string') break;
      taken.push(name);
      const schemas = schemasForProperty(name, parts, search);
      if (!isOneWay(schemas, search.direction, search.dialect)) yield { name, schemas };
    }
  }
}

function schemasForProperty(name: string, parts: readonly JsonObject[], { dialect }: Search): unknown[] {
  const schemas = schemasForKey(parts, name, dialect);
  if (schemas.length > 0) return schemas;
  return parts.map((part) => part.unevaluatedProperties).filter((schema) => schema !== undefined);
}

/** What a schema inherits is read before what it adds. */
function inReadingOrder(parts: readonly JsonObject[], { dialect }: Search): JsonObject[] {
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
