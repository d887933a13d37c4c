import { asList, isContainer, isObject, type JsonContainer } from '../document/json.js';
import { COMPONENT_REF } from '../document/nodes.js';
import { mayHoldReference } from './find.js';
import type { Resolver } from './resolver.js';

/**
 * The lists and objects around all that may be a dangling reference. Nearly every reference is a `$ref` to a component
 * that exists, and ruling those out by keys alone is quicker than a walk that tells nodes from data.
 */
export function findPartsThatMayDangle(document: JsonContainer, resolver: Resolver): ReadonlySet<unknown> {
  const parts = new Set<unknown>();
  const isSound = (ref: unknown) =>
    typeof ref === 'string' && COMPONENT_REF.test(ref) && resolver.resolve(ref) !== 'dangling';

  function search(container: JsonContainer): boolean {
    let isFound = false;
    if (isObject(container)) {
      for (const key in container) {
        const child = container[key];
        if (isContainer(child) && search(child)) isFound = true;
        if (key === '$ref' ? !isSound(child) : key === 'operationId' || mayHoldReference(key)) {
          isFound = true;
          for (const part of [child, ...asList(child)]) parts.add(part);
        }
      }
    } else for (const item of container) if (isContainer(item) && search(item)) isFound = true;
    if (isFound) parts.add(container);
    return isFound;
  }

  search(document);
  return parts;
}
