/** An object whose contents have not been checked yet. Documents in the wild hold anything anywhere. */
export type JsonObject = { readonly [key: string]: unknown };

export type JsonContainer = JsonObject | readonly unknown[];

export type JsonType = 'null' | 'boolean' | 'number' | 'string' | 'array' | 'object';

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isContainer(value: unknown): value is JsonContainer {
  return typeof value === 'object' && value !== null;
}

/** Whether a value is a list or an object that is not empty. */
export function hasMembers(value: unknown): value is JsonContainer {
  if (isContainer(value)) for (const _ in value) return true;
  return false;
}

/** The value if it is an object, else an empty one: for reading a part that may be absent or malformed. */
export function asObject(value: unknown): JsonObject {
  return isObject(value) ? value : {};
}

/** The value if it is a list, else an empty one. */
export function asList(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}

/** The strings of a list, or none. */
export function asStrings(value: unknown): string[] {
  return asList(value).filter((item) => typeof item === 'string');
}

/** Whether a part is either absent or an object, so that keys can be added without losing anything. */
export function canHoldKeys(value: unknown): value is JsonObject | null | undefined {
  return value === undefined || value === null || isObject(value);
}

export function jsonTypeOf(value: unknown): JsonType {
  if (value === null || value === undefined) return 'null';
  if (Array.isArray(value)) return 'array';
  const type = typeof value;
  return type === 'boolean' || type === 'number' || type === 'string' ? type : 'object';
}

/** Reads a key that users chose, which may be `constructor` or `__proto__`. */
export function getOwn(container: unknown, key: string | number): unknown {
  return isContainer(container) && Object.hasOwn(container, key) ? (container as JsonObject)[key] : undefined;
}

/** Writes a key that users chose into an object that is still being built. */
export function setOwn(target: object, key: string, value: unknown): void {
  if (key === '__proto__') {
    Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
  } else {
    (target as Record<string, unknown>)[key] = value;
  }
}

/** JavaScript lists such keys first and in numeric order, whatever order they were written in. */
export function isIndexLike(key: string): boolean {
  const first = key.charCodeAt(0);
  return first >= 48 && first <= 57 && /^\d+$/.test(key);
}

/**
 * For a key such as 500, V8 would allocate 500 slots, and visit each to list the keys.
 * An object that has once held a huge index uses a hash table instead.
 */
export function readyForStatuses(object: Record<string, unknown>): Record<string, unknown> {
  object[2 ** 30] = undefined;
  delete object[2 ** 30];
  return object;
}

export function isExtension(key: string): boolean {
  return key.startsWith('x-');
}

export function deepFreeze<Value>(value: Value): Value {
  if (isContainer(value) && !Object.isFrozen(value)) {
    Object.freeze(value);
    for (const child of Object.values(value)) deepFreeze(child);
  }
  return value;
}
