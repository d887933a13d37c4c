/** Keeps track of the schemas whose values are under way, to bring recursion to an end. */
import { isObject } from '../../document/json.js';
import { referencedSchema } from '../../schema/parts.js';
import type { Dialect } from '../../schema/scope.js';
import type { Site } from './site.js';

const MAX_NESTING = 64;

export function trackRecursion(dialect: Dialect) {
  const stack: { schemas: readonly unknown[]; definition: unknown }[] = [];
  const failed = new Set<unknown>();

  function depthOf(schemas: readonly unknown[]): number {
    const isSame = (outer: readonly unknown[]) => schemas.every((each) => outer.includes(each));
    return schemas.some(isObject) ? stack.filter((outer) => isSame(outer.schemas)).length : 0;
  }

  /** What all references to one schema have in common. */
  function definitionOf(schemas: readonly unknown[]): unknown {
    const [schema] = schemas;
    if (schemas.length !== 1 || !isObject(schema)) return schemas;
    return (Object.keys(schema).length === 1 && referencedSchema(schema, dialect)) || schema;
  }

  return {
    /** Recursion gets one turn with nothing optional in it. If even that recurs, it has no end. */
    isEndless: (schemas: readonly unknown[]) => depthOf(schemas) > 1 || stack.length > MAX_NESTING,

    shouldSkip: (schemas: readonly unknown[]) => depthOf(schemas) > 0 || failed.has(definitionOf(schemas)),

    /** Returns what `search` finds, which is told how recursion changes the site. */
    enter(schemas: readonly unknown[], site: Site, search: (site: Site) => unknown): unknown {
      const definition = definitionOf(schemas);
      const budget = depthOf(schemas) > 0 ? 0 : site.budget;
      // A child is not its parent's twin.
      const variant = site.variant + Number(stack.some((outer) => outer.definition === definition));
      stack.push({ schemas, definition });
      const value = search({ ...site, budget, variant });
      stack.pop();
      if (value === undefined && !site.taken?.length) failed.add(definition);
      return value;
    },
  };
}
