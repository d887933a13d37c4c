import { canHoldKeys, getOwn, isObject, type JsonObject } from './json.js';
import type { ComponentSection } from './nodes.js';
import { joinPointer, pointerToRef, refToPointer, splitPointer, valueAt } from './pointer.js';

/** A value and where it is. */
export interface Located<Value = unknown> {
  readonly value: Value;
  readonly pointer: string;
}

export function isReference(value: unknown): value is JsonObject & { readonly $ref: string } {
  return isObject(value) && typeof value.$ref === 'string';
}

/** Whether a name is allowed under `components`. */
export function isComponentName(name: string): boolean {
  return /^[\w.-]+$/.test(name);
}

/** A name without what a component's name cannot hold. */
export function toComponentName(name: string): string {
  return name.replace(/[^\w.-]/g, '_');
}

export function componentPointer(section: ComponentSection, name: string): string {
  return joinPointer('/components', section, name);
}

export function componentRef(section: ComponentSection, name: string): string {
  return pointerToRef(componentPointer(section, name));
}

/** False if `components` or the section is malformed, so that adding to it would lose what is there. */
export function canAddComponents(document: object, section: ComponentSection): boolean {
  const components = getOwn(document, 'components');
  return canHoldKeys(components) && canHoldKeys(getOwn(components, section));
}

/** The component that a pointer names or lies within. */
export function componentAt(pointer: string): { section: string; name: string } | undefined {
  const [root, section, name] = splitPointer(pointer);
  return root === 'components' && section !== undefined && name !== undefined ? { section, name } : undefined;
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
