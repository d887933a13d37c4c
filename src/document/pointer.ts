import { getOwn } from './json.js';

/** A value and where it is. */
export interface Located<Value = unknown> {
  readonly value: Value;
  readonly pointer: string;
}

export function escapeToken(key: string | number): string {
  if (typeof key === 'number') return String(key);
  return key.includes('/') || key.includes('~') ? key.replaceAll('~', '~0').replaceAll('/', '~1') : key;
}

/** `joinPointer('/paths', '/users', 'get')` is `/paths/~1users/get`. The root's pointer is `''`. */
export function joinPointer(pointer: string, ...keys: (string | number)[]): string {
  let joined = pointer;
  for (const key of keys) joined += `/${escapeToken(key)}`;
  return joined;
}

export function splitPointer(pointer: string): string[] {
  const keys: string[] = [];
  // For short texts, `split` takes several times as long.
  for (let start = pointer.indexOf('/') + 1; start > 0; ) {
    const slash = pointer.indexOf('/', start);
    const token = slash < 0 ? pointer.slice(start) : pointer.slice(start, slash);
    keys.push(token.includes('~') ? token.replace(/~1/g, '/').replace(/~0/g, '~') : token);
    start = slash + 1;
  }
  return keys;
}

export function parentPointer(pointer: string): string {
  return pointer.slice(0, Math.max(0, pointer.lastIndexOf('/')));
}

/** A pointer, then those of all the values around it, short of the root. */
export function ancestorsOf(pointer: string): string[] {
  const ancestors: string[] = [];
  for (let each = pointer; each !== ''; each = parentPointer(each)) ancestors.push(each);
  return ancestors;
}

/** Whether `pointer` is `ancestor` or lies below it. */
export function isWithin(pointer: string, ancestor: string): boolean {
  return (
    pointer.startsWith(ancestor) && (pointer.length === ancestor.length || pointer[ancestor.length] === '/')
  );
}

export function valueAt(root: unknown, pointer: string): unknown {
  let value = root;
  for (const key of splitPointer(pointer)) {
    if (key === 'length' && Array.isArray(value)) return undefined;
    value = getOwn(value, key);
  }
  return value;
}

/** The pointer in a `$ref` such as `#/components/schemas/User`; nothing for other files and anchors. */
export function refToPointer(ref: string): string | undefined {
  return ref === '#' || ref.startsWith('#/') ? decodeFragment(ref.slice(1)) : undefined;
}

/** A `$ref` is a URI, so what a fragment cannot hold is percent-encoded. */
export function pointerToRef(pointer: string): string {
  return `#${pointer.replace(/[\s"#%<>[\\\]^`{|}]/g, encodeURIComponent)}`;
}

/** A stray `%` is taken literally, as its author meant it. */
export function decodeFragment(fragment: string): string {
  if (!fragment.includes('%')) return fragment;
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}
