import { canAddComponents, componentPointer, toComponentName } from '../document/components.js';
import { setAll } from '../document/edit.js';
import { canonicalJson, isEqualJson } from '../document/equal.js';
import { type ComponentSection, kindAt } from '../document/nodes.js';
import { pointerToRef, valueAt } from '../document/pointer.js';
import type { OpenApiDocument, Reference } from '../document/types.js';
import { versionOf } from '../document/version.js';
import { errorAt, type Finding, warningAt } from '../pipeline/findings.js';
import type { TransformContext } from '../pipeline/transform.js';
import { baseOf, findReferences, toRef } from '../references/find.js';
import { resolveRef } from '../references/resolve.js';
import { checkComponent } from './validate.js';

/** Collects the components that a transform adds, so that each is checked and written once. */
export interface ComponentStore {
  /**
   * Returns a reference to `content`, which gets `name`, or `name2` if something else has that.
   * `option` points at its source in the transform's options. A schema that refers to itself is a function of its name.
   */
  add(
    section: ComponentSection,
    name: string,
    content: object | ((name: string) => object),
    option?: string,
  ): Reference;
  /** `result` with the new components. If one is not valid there, that is reported and the input is returned. */
  addTo(result: OpenApiDocument): OpenApiDocument;
}

export function createComponentStore(input: OpenApiDocument, context: TransformContext): ComponentStore {
  const added = new Map<string, { section: ComponentSection; content: object; option?: string }>();
  const refs = new Map<string, string>();
  const lastNumbers = new Map<string, number>();

  function place(
    section: ComponentSection,
    wanted: string,
    contentFor: (name: string) => object,
    option?: string,
  ) {
    const first = componentPointer(section, wanted);
    for (let number = lastNumbers.get(first) ?? 1; ; number++) {
      const name = number === 1 ? wanted : wanted + number;
      const pointer = componentPointer(section, name);
      const content = contentFor(name);
      const occupant = added.get(pointer)?.content ?? valueAt(input, pointer);
      if (occupant !== undefined && !isEqualJson(occupant, content)) continue;
      lastNumbers.set(first, number);
      if (occupant !== undefined) return pointer;
      added.set(pointer, { section, content, option });
      if (number > 1 && !added.has(first)) {
        const message = `"${wanted}" is taken by a component with other content, so the new one is named "${name}".`;
        context.report(warningAt(first, 'name-clash', message));
      }
      return pointer;
    }
  }

  return {
    add(section, name, content, option) {
      const isFunction = typeof content === 'function';
      const key = `${section}/${name} ${isFunction ? '' : canonicalJson(content)}`;
      const contentFor = (each: string) => (isFunction ? content(each) : content);
      const $ref = refs.get(key) ?? pointerToRef(place(section, toComponentName(name), contentFor, option));
      refs.set(key, $ref);
      return { $ref };
    },
    addTo(result) {
      // A malformed section was reported when the chain began.
      if ([...added.values()].some(({ section }) => !canAddComponents(result, section))) return input;
      const edits = [...added].map(([pointer, { content }]) => [pointer, content] as const);
      const document = setAll(result, edits);
      const errors = [...added].flatMap(([pointer, { section, content, option }]) =>
        [
          ...checkComponent(section, content, versionOf(input), pointer, 'invalid-option'),
          ...danglingIn(document, content, pointer),
        ].map((finding) => (option === undefined ? finding : { ...finding, option })),
      );
      for (const error of errors) context.report(error);
      return errors.length > 0 ? input : document;
    },
  };
}

function danglingIn(document: OpenApiDocument, content: object, pointer: string): Finding[] {
  return findReferences(content, kindAt(pointer)).flatMap((site) => {
    const ref = toRef(site.form, site.text);
    if (!ref.startsWith('#/') || resolveRef(document, ref, baseOf(site))) return [];
    const message = `The new component refers to "${ref}", which the document does not have.`;
    return errorAt(pointer + site.pointer, 'dangling-ref', message);
  });
}
