/**
 * Properties that travel one way: `readOnly` ones are never in a request, and `writeOnly` ones never in a response.
 * @see https://spec.openapis.org/oas/v3.0.4#fixed-fields-20
 */
import { setAll } from '../document/edit.js';
import { addTo } from '../document/groups.js';
import { asList, asObject, getOwn, isContainer, isObject, type JsonObject } from '../document/json.js';
import { joinPointer } from '../document/pointer.js';
import { discriminatorsOf } from '../references/discriminators.js';
import type { Checker } from '../schema/checker.js';
import {
  certainParts,
  ignoresRefSiblings,
  possibleParts,
  referencedSchema,
  schemasForKey,
} from '../schema/parts.js';
import type { Dialect, Direction } from '../schema/scope.js';
import { hasOwnExample } from './status.js';

export const FORBIDDEN_FLAG = { request: 'readOnly', response: 'writeOnly', either: undefined } as const;

/** Whether a property with these schemas does not travel in this direction. */
export function isOneWay(schemas: readonly unknown[], direction: Direction, dialect: Dialect): boolean {
  const flag = FORBIDDEN_FLAG[direction];
  return flag !== undefined && possibleParts(schemas, dialect).some((part) => part[flag] === true);
}

/** Pointers, relative to the value, to its properties that do not travel in this direction. */
export function findOneWayProperties(
  value: unknown,
  schemas: readonly unknown[],
  direction: Direction,
  checker: Checker,
): string[] {
  if (direction === 'either' || !isContainer(value) || schemas.length === 0) return [];
  const { dialect } = checker;
  const parts = partsThatApply(value, schemas, checker);
  const isList = Array.isArray(value);
  const pointers: string[] = [];
  for (const [key, child] of Object.entries(value)) {
    const declared = schemasForKey(parts, isList ? Number(key) : key, dialect);
    const below =
      declared.length > 0
        ? declared
        : parts.flatMap((part) => (isList ? part.unevaluatedItems : part.unevaluatedProperties) ?? []);
    const found =
      !isList && isOneWay(below, direction, dialect)
        ? ['']
        : findOneWayProperties(child, below, direction, checker);
    for (const pointer of found) pointers.push(joinPointer('', key) + pointer);
  }
  return pointers;
}

export function withoutOneWayProperties(
  value: unknown,
  schemas: readonly unknown[],
  direction: Direction,
  checker: Checker,
): unknown {
  const pointers = findOneWayProperties(value, schemas, direction, checker);
  const removals = pointers.map((pointer) => [pointer, undefined] as const);
  return removals.length > 0 ? setAll(value as object, removals) : value;
}

/** The parts of the branches that the value fits (or of all, if it fits none), and of the subtype that it names. */
function partsThatApply(value: unknown, schemas: readonly unknown[], checker: Checker): JsonObject[] {
  const { dialect } = checker;
  const fits = (schema: unknown) =>
    checker.check({ value: schema, pointer: '' }, { value, direction: 'either' }).status !== 'invalid';
  const parts = new Set(certainParts(schemas, dialect));
  for (const part of parts) {
    const subtype = isObject(part.discriminator) && discriminatorsOf(dialect).select(part, value)?.value;
    const more: unknown[] = [subtype];
    for (const branches of subtype && subtype !== part ? [] : [part.oneOf, part.anyOf].map(asList)) {
      const fitting = branches.filter(fits);
      more.push(...(fitting.length > 0 ? fitting : branches));
    }
    if (part.if !== undefined) more.push(fits(part.if) ? part.then : part.else);
    for (const [name, schema] of Object.entries(asObject(part.dependentSchemas))) {
      if (getOwn(value, name) !== undefined) more.push(schema);
    }
    for (const each of certainParts(more, dialect)) parts.add(each);
  }
  return [...parts];
}

/** The examples that a schema itself holds. */
export function examplesOf({ example, examples }: JsonObject): unknown[] {
  return [...asList(examples), example].filter((each) => each !== undefined);
}

/**
 * For a body without an example, renderers build one from its schema. They leave one-way properties out as they go,
 * but print each schema's own example as it is. The function that this returns takes a body's schema, and finds a
 * schema whose example would so be printed with a property of the other direction.
 *
 * @param accept limits the search to the examples of some schemas
 */
export function createOneWayFinder(
  checker: Checker,
  accept: (schema: JsonObject) => boolean = () => true,
): (schema: unknown, direction: Direction) => JsonObject | undefined {
  const { dialect } = checker;
  const create = () => ({ seen: new Set<unknown>(), offenders: new Map<unknown, JsonObject>() });
  const memory = { request: create(), response: create() };

  return (root, direction) => {
    if (direction === 'either') return undefined;
    const { seen, offenders } = memory[direction];
    const users = new Map<unknown, unknown[]>();
    const affected = new Map<unknown, JsonObject>();
    const reached = new Set([root]);
    for (const schema of reached) {
      const known = offenders.get(schema);
      if (known) affected.set(schema, known);
      if (seen.has(schema) || !isObject(schema)) continue;
      seen.add(schema);
      const { withExample, nested } = sampledFrom(schema, direction, dialect);
      const showsOneWay = (value: unknown) =>
        findOneWayProperties(value, [schema], direction, checker).length > 0;
      const offender = withExample.find((part) => accept(part) && examplesOf(part).some(showsOneWay));
      if (offender) affected.set(schema, offender);
      for (const each of nested) {
        addTo(users, each, schema);
        reached.add(each);
      }
    }
    // Schemas may refer to each other in circles, so the result is passed back up afterwards.
    for (const [schema, offender] of affected) {
      offenders.set(schema, offender);
      for (const user of users.get(schema) ?? []) if (!affected.has(user)) affected.set(user, offender);
    }
    return offenders.get(root);
  };
}

/** What a renderer reads for one value: the parts whose examples it prints, and the schemas that it goes on to. */
export function sampledFrom(
  schema: unknown,
  direction: Direction,
  dialect: Dialect,
): { withExample: JsonObject[]; nested: unknown[] } {
  const withExample: JsonObject[] = [];
  const nested: unknown[] = [];
  const add = (schemas: unknown) => {
    if (isObject(schemas)) nested.push(schemas);
    else for (const each of asList(schemas)) if (isObject(each)) nested.push(each);
  };
  const addProperties = (schemas: readonly unknown[]) => {
    for (const each of schemas)
      if (isObject(each) && !isOneWay([each], direction, dialect)) nested.push(each);
  };
  const reached = new Set([schema]);
  for (const part of reached) {
    if (!isObject(part)) continue;
    if (hasOwnExample(part, dialect)) {
      withExample.push(part);
      continue;
    }
    reached.add(referencedSchema(part, dialect));
    if (ignoresRefSiblings(part, dialect)) continue;
    for (const each of asList(part.allOf)) reached.add(each);
    addProperties(Object.values(asObject(part.properties)));
    addProperties(Object.values(asObject(part.patternProperties)));
    addProperties([part.additionalProperties, part.unevaluatedProperties]);
    // A base schema offers its subtypes, but one that is inherited from does not offer its other children.
    const isSubtype = (each: unknown) =>
      each !== part && discriminatorsOf(dialect).tagsOf(part, each).length > 0;
    if (isObject(part.discriminator) && [...reached].some(isSubtype)) continue;
    for (const each of [part.oneOf, part.anyOf, part.then, part.else, part.prefixItems, part.items])
      add(each);
    if (part.discriminator)
      for (const { value } of discriminatorsOf(dialect).subtypesOf(part).values()) add(value);
  }
  return { withExample, nested };
}
