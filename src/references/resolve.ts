import { componentRef, isComponentName } from '../document/components.js';
import { isObject, type JsonObject } from '../document/json.js';
import { type Located, refToPointer, valueAt } from '../document/pointer.js';
import { createResolver, type Resolver } from './resolver.js';

export type ReferenceObject = JsonObject & { readonly $ref: string };

export function isReference(value: unknown): value is ReferenceObject {
  return isObject(value) && typeof value.$ref === 'string';
}

/** Whether there is a `$ref` at any depth, whatever it means there. */
export function holdsReference(value: unknown): boolean {
  if (!isObject(value)) return Array.isArray(value) && value.some(holdsReference);
  for (const key in value) {
    const child = value[key];
    if (typeof child === 'string' ? key === '$ref' : holdsReference(child)) return true;
  }
  return false;
}

const resolvers = new WeakMap<object, Resolver>();

/** What a reference that is written in the object `from` points at, if that is in the document. */
export function resolveRef(document: object, ref: string, from?: object): Located | undefined {
  // Nearly all references are plain pointers, which need no index of `$id`s and anchors.
  const pointer = refToPointer(ref);
  const value = pointer ? valueAt(document, pointer) : undefined;
  if (pointer && value !== undefined) return { value, pointer };
  if (pointer?.startsWith('/components/')) return undefined;

  const resolver = resolvers.get(document) ?? createResolver(document);
  resolvers.set(document, resolver);
  const resolution = resolver.resolve(ref, from);
  return typeof resolution === 'string' ? undefined : resolution;
}

/** `start`, then each object that its `$ref`s lead to. It stops short at a loop or a dangling reference. */
export function referenceChain(document: object, start: Located): Located<JsonObject>[] {
  const chain: Located<JsonObject>[] = [];
  let followed: Set<JsonObject> | undefined;
  let link: Located | undefined = start;
  while (link && isObject(link.value)) {
    const { value, pointer }: Located<JsonObject> = link as Located<JsonObject>;
    if (followed?.has(value)) break;
    chain.push({ value, pointer });
    if (!isReference(value)) break;
    followed = (followed ?? new Set<JsonObject>()).add(value);
    link = resolveRef(document, value.$ref, value);
  }
  return chain;
}

/** The object that `value` is or refers to, or nothing if the references lead to none. */
export function dereference(document: object, value: unknown, pointer = ''): Located<JsonObject> | undefined {
  const end = referenceChain(document, { value, pointer }).at(-1);
  return end && !isReference(end.value) ? end : undefined;
}

/** A discriminator's mapping holds references, or bare names of component schemas. */
export function mappingToRef(target: string): string {
  return isComponentName(target) ? componentRef('schemas', target) : target;
}
