/** Keeps track of the schemas whose values are under way, to bring recursion to an end. */
import { isObject } from '../../document/json.js';
import { referencedSchema } from '../../schema/parts.js';
import type { Dialect } from '../../schema/scope.js';
import type { Site } from './site.js';

const MAX_NESTING = 64;

export function createTrail(dialect: Dialect) {
  const underWay: { schemas: readonly unknown[]; definition: unknown }[] = [];
  const failed = new Set<unknown>();

  function turnsOf(schemas: readonly unknown[]): number {
    const isSame = (outer: readonly unknown[]) => schemas.every((each) => outer.includes(each));
    return schemas.some(isObject) ? underWay.filter((outer) => isSame(outer.schemas)).length : 0;
  }

  /** What all references to one schema have in common. */
  function definitionOf(schemas: readonly unknown[]): unknown {
    const [schema] = schemas;
    if (schemas.length !== 1 || !isObject(schema)) return schemas;
    return (Object.keys(schema).length === 1 && referencedSchema(schema, dialect)) || schema;
  }

  return {
    /** Recursion gets one turn with nothing optional in it. If even that recurs, it has no end. */
    isEndless: (schemas: readonly unknown[]) => turnsOf(schemas) > 1 || underWay.length > MAX_NESTING,

    isFutile: (schemas: readonly unknown[]) => turnsOf(schemas) > 0 || failed.has(definitionOf(schemas)),

    /** Returns what `search` finds, which is told how recursion changes the site. */
    enter(schemas: readonly unknown[], site: Site, search: (site: Site) => unknown): unknown {
      const definition = definitionOf(schemas);
      const room = turnsOf(schemas) > 0 ? 0 : site.room;
      // A child is not its parent's twin.
      const variant = site.variant + Number(underWay.some((outer) => outer.definition === definition));
      underWay.push({ schemas, definition });
      const value = search({ ...site, room, variant });
      underWay.pop();
      if (value === undefined && !site.taken?.length) failed.add(definition);
      return value;
    },
  };
}
