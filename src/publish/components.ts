import { asObject, getOwn } from '../document/json.js';
import { COMPONENT_SECTIONS, type ComponentSection } from '../document/nodes.js';
import { keysInOrder } from '../document/notation.js';
import { componentPointer } from '../document/references.js';
import type { OpenApiDocument } from '../document/types.js';

export interface Component {
  readonly section: ComponentSection;
  readonly name: string;
  readonly pointer: string;
  readonly value: unknown;
}

export const SECTIONS: readonly ComponentSection[] = Object.values(COMPONENT_SECTIONS);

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
