import { componentRef, isComponentName } from '../document/components.js';
import { isObject, type JsonObject } from '../document/json.js';
import { type Located, refToPointer, valueAt } from '../document/pointer.js';

export function isReference(value: unknown): value is JsonObject & { readonly $ref: string } {
  return isObject(value) && typeof value.$ref === 'string';
}

/** What a `#/…` reference points at. Schemas also have `$id` and anchors: see `createResolver`. */
export function resolveRef(document: object, ref: string): Located | undefined {
  const pointer = refToPointer(ref);
  const value = pointer === undefined ? undefined : valueAt(document, pointer);
  return pointer === undefined || value === undefined ? undefined : { value, pointer };
}

/** `start`, then each object that its `$ref`s lead to. It stops short at a loop or a dangling reference. */
export function referenceChain(document: object, start: Located): Located<JsonObject>[] {
  const chain: Located<JsonObject>[] = [];
  let link: Located | undefined = start;
  while (link && isObject(link.value)) {
    const { value, pointer }: Located<JsonObject> = link as Located<JsonObject>;
    if (chain.some((earlier) => earlier.value === value)) break;
    chain.push({ value, pointer });
    link = isReference(value) ? resolveRef(document, value.$ref) : undefined;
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
