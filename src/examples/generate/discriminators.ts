/** A discriminator never changes a verdict, but a reader expects the tag that goes with the properties shown. */
import { asList, asObject, getOwn, isObject, type JsonObject } from '../../document/json.js';
import { mappingToRef } from '../../references/resolve.js';
import { certainParts } from '../../schema/parts.js';
import type { Dialect } from '../../schema/scope.js';

const componentNames = new WeakMap<Dialect, Map<unknown, string>>();
const mappings = new WeakMap<Dialect, Map<JsonObject, Map<JsonObject, string>>>();

/** The name of a schema, if it is a component. */
export function componentName(schema: unknown, dialect: Dialect): string | undefined {
  let names = componentNames.get(dialect);
  if (!names) {
    const schemas = asObject(getOwn(dialect.resolver.resolve('#/components/schemas'), 'value'));
    names = new Map(Object.entries(schemas).map(([name, each]) => [each, name]));
    componentNames.set(dialect, names);
  }
  return names.get(schema);
}

/** The schemas that a base schema maps its tags to, unless the parts are of one of its subtypes already. */
export function subtypesOf(base: JsonObject, parts: readonly JsonObject[], dialect: Dialect): JsonObject[] {
  const subtypes = [...mappingOf(base, dialect).keys()];
  const isDecided =
    subtypes.some((each) => parts.includes(each)) || heirsAmong(parts, base, dialect).length > 0;
  return isDecided ? [] : subtypes;
}

/** The tags to try for each discriminating property, the most fitting first. */
export function tagsFor(parts: readonly JsonObject[], dialect: Dialect): Map<string, string[]> {
  const tags = new Map<string, string[]>();
  for (const base of parts) {
    const { propertyName } = asObject(base.discriminator);
    if (typeof propertyName !== 'string') continue;
    const mapping = mappingOf(base, dialect);
    const branches = [base.oneOf, base.anyOf].flatMap(asList).map((each) => definitionOf(each, dialect));
    const heirs = heirsAmong(parts, base, dialect);
    const kinds = parts
      .filter((part) => heirs.includes(part) || branches.includes(part) || mapping.has(part))
      .map((part) => ({ part, ancestry: certainParts([part], dialect).length }))
      .sort((a, b) => b.ancestry - a.ancestry)
      .map(({ part }) => part);
    const mapped = kinds.flatMap((part) => mapping.get(part) ?? []);
    const named = [...kinds, base].flatMap((part) => componentName(part, dialect) ?? []);
    tags.set(propertyName, [...(tags.get(propertyName) ?? []), ...mapped, ...named]);
  }
  return tags;
}

function heirsAmong(parts: readonly JsonObject[], base: JsonObject, dialect: Dialect): JsonObject[] {
  return parts.filter(
    (part) =>
      part !== base &&
      componentName(part, dialect) !== undefined &&
      certainParts([part], dialect).includes(base),
  );
}

/** The first tag of each schema in the mapping. A common base may map a thousand, so this is worked out once. */
function mappingOf(base: JsonObject, dialect: Dialect): Map<JsonObject, string> {
  const known = mappings.get(dialect) ?? new Map<JsonObject, Map<JsonObject, string>>();
  mappings.set(dialect, known);
  const tags = known.get(base) ?? readMapping(base, dialect);
  known.set(base, tags);
  return tags;
}

function readMapping(base: JsonObject, dialect: Dialect): Map<JsonObject, string> {
  const tags = new Map<JsonObject, string>();
  for (const [tag, target] of Object.entries(asObject(getOwn(base.discriminator, 'mapping')))) {
    const resolution = typeof target === 'string' && dialect.resolver.resolve(mappingToRef(target), base);
    const [schema] = typeof resolution === 'object' ? certainParts([resolution.value], dialect) : [];
    if (isObject(schema) && !tags.has(schema)) tags.set(schema, tag);
  }
  return tags;
}

function definitionOf(branch: unknown, dialect: Dialect): JsonObject | undefined {
  return certainParts([branch], dialect).find((part) => componentName(part, dialect) !== undefined);
}
