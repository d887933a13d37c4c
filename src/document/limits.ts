import { getOwn, isContainer } from './json.js';
import { joinPointer } from './pointer.js';

/** Levels of nesting. Real documents stay below 100, and recursion over this many fits the stack. */
export const MAX_DEPTH = 256;

/** The first place where a value contains itself, or else is nested deeper than `MAX_DEPTH`. */
export function findExcessiveNesting(root: unknown): { pointer: string; isCycle: boolean } | undefined {
  const keys = isContainer(root) ? keysToTooDeep(root, 1) : undefined;
  if (!keys) return undefined;
  const ancestors = new Set<unknown>();
  let value = root;
  let pointer = '';
  for (const key of keys) {
    ancestors.add(value);
    value = getOwn(value, key);
    pointer = joinPointer(pointer, key);
    if (ancestors.has(value)) return { pointer, isCycle: true };
  }
  return { pointer, isCycle: false };
}

function keysToTooDeep(container: object, depth: number): string[] | undefined {
  if (depth > MAX_DEPTH) return [];
  const children = Array.isArray(container) ? container : Object.values(container);
  for (let index = 0; index < children.length; index++) {
    const child: unknown = children[index];
    const below = isContainer(child) ? keysToTooDeep(child, depth + 1) : undefined;
    if (below)
      return [Array.isArray(container) ? String(index) : (Object.keys(container)[index] as string), ...below];
  }
  return undefined;
}
