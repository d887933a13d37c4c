/** Keeping an object from fitting the other branches of a `oneOf`, or a schema under `not`. */
import { isEqualJson } from '../../document/equal.js';
import { asList, asStrings, getOwn } from '../../document/json.js';
import { certainParts } from '../../schema/parts.js';
import type { Dialect } from '../../schema/scope.js';
import type { FlatSchema, Property, Search, Site } from './site.js';

const CONSTRAINT = /^(type|enum|const|pattern|format|not|oneOf|anyOf|multipleOf)$|^(min|max|exclusive)/;

/** Properties to omit, so that the value matches no other `oneOf` branch. */
export function namesToOmit({ excluded }: FlatSchema, required: Set<string>, dialect: Dialect): Set<string> {
  const requiredBy = (schema: unknown) =>
    certainParts([schema], dialect)
      .flatMap((part) => asStrings(part.required))
      .filter((name) => !required.has(name));
  const branches = certainParts(excluded, dialect).flatMap((part) => [part.anyOf, part.oneOf]);
  return new Set([...excluded, ...branches.flatMap(asList)].flatMap((each) => requiredBy(each).slice(-1)));
}

/**
 * The properties, with one for each excluded schema narrowed to the values that it refuses. Only declared ones are
 * used: the other branch's property with a wrong value would rule that branch out too, but would be no example.
 */
export function narrowToOneBranch(
  properties: readonly Property[],
  { parts, excluded }: FlatSchema,
  site: Site,
  search: Search,
): Property[] | undefined {
  const narrowed = [...properties];
  for (const other of excluded) {
    const theirs = certainParts([other], search.dialect).filter((part) => !parts.includes(part));
    for (const [index, property] of narrowed.entries()) {
      const rules = theirs.flatMap((part) => getOwn(part.properties, property.name) ?? []);
      if (property.isNested || !asksForMore(rules, property.schemas, search.dialect)) continue;
      const schemas = [...property.schemas, { not: { allOf: rules } }];
      const trial = { name: property.name, owner: site.name, pointer: site.pointer, budget: 0, variant: 0 };
      if (search.valueFor(schemas, trial) === undefined) continue;
      narrowed[index] = { ...property, schemas, isRequired: true };
      break;
    }
  }
  return narrowed.some((property, index) => property !== properties[index]) ? narrowed : undefined;
}

/** Whether there may be values that the schemas allow and the rules refuse. */
function asksForMore(rules: readonly unknown[], schemas: readonly unknown[], dialect: Dialect): boolean {
  const own = certainParts(schemas, dialect);
  const isNew = ([keyword, limit]: [string, unknown]) =>
    CONSTRAINT.test(keyword) && !own.some((part) => isEqualJson(part[keyword], limit));
  return own.length > 0 && certainParts(rules, dialect).some((rule) => Object.entries(rule).some(isNew));
}
