import { asObject, canHoldKeys, getOwn } from './json.js';
import { COMPONENT_SECTIONS, type ComponentSection } from './nodes.js';
import { keysInOrder } from './notation.js';
import { joinPointer, pointerToRef, splitPointer } from './pointer.js';
import type { OpenApiDocument } from './types.js';

export interface Component {
  readonly section: ComponentSection;
  readonly name: string;
  readonly pointer: string;
  readonly value: unknown;
}

export const SECTIONS: readonly ComponentSection[] = Object.values(COMPONENT_SECTIONS);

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

export function listComponents(document: OpenApiDocument): Component[] {
  return SECTIONS.flatMap((section) => {
    const entries = asObject(getOwn(document.components, section));
    return keysInOrder(entries)
      .filter((name) => entries[name] !== undefined)
      .map((name) => ({ section, name, pointer: componentPointer(section, name), value: entries[name] }));
  });
}

/** The pointer of the component that a pointer names or lies within, if it does either. */
export function enclosingComponent(pointer: string): string {
  return pointer.split('/', 4).join('/');
}

/** Hands out names that none of these documents uses, each once: `User`, else `User2` and so on. */
export function createNamer(
  ...documents: OpenApiDocument[]
): (section: ComponentSection, name: string) => string {
  const taken = new Set(documents.flatMap(listComponents).map(({ pointer }) => pointer));
  // Thousands of parts may ask for one name, so counting goes on from where it stopped.
  const counts = new Map<string, number>();
  return (section, wanted) => {
    const pointer = componentPointer(section, wanted);
    let count = counts.get(pointer) ?? 1;
    const suffix = () => (count === 1 ? '' : String(count));
    while (taken.has(pointer + suffix())) count++;
    counts.set(pointer, count);
    taken.add(pointer + suffix());
    return wanted + suffix();
  };
}
