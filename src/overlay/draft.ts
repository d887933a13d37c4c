import { keepIfEqual, mapItems, mapValues } from '../document/edit.js';
import { getOwn, isContainer, isObject, type JsonContainer, setOwn } from '../document/json.js';
import { copyNotation } from '../document/notation.js';
import type { Match } from './matches.js';

/**
 * A document under many edits in a row. A container is copied when it is first written to and changed
 * in place from then on, so thousands of actions do not copy `paths` thousands of times.
 */
export class Draft {
  readonly #original: JsonContainer;
  readonly #copies = new Set<unknown>();
  root: JsonContainer;

  constructor(original: JsonContainer) {
    this.#original = original;
    this.root = original;
  }

  /** The container that is now at the place of a match, safe to change. */
  open({ parent, key }: Match): JsonContainer {
    if (!parent) {
      this.root = this.#own(this.root);
      return this.root;
    }
    const outer = this.open(parent);
    const container = this.#own(getOwn(outer, String(key)) as JsonContainer);
    setOwn(outer, String(key), container);
    return container;
  }

  /** Call this before a part of the draft is put in a second place, where it must not change along. */
  share(value: unknown): void {
    if (isContainer(value) && this.#copies.delete(value))
      for (const child of Object.values(value)) this.share(child);
  }

  /** The result, in which all that ended up as it began is the original's own object again. */
  finish(): unknown {
    return restore(this.#original, this.root);
  }

  #own(container: JsonContainer): JsonContainer {
    if (this.#copies.has(container)) return container;
    const copy = copyNotation(container, Array.isArray(container) ? [...container] : { ...container });
    this.#copies.add(copy);
    return copy;
  }
}

function restore(before: unknown, after: unknown): unknown {
  if (before === after || before === undefined) return after;
  const restoreChild = (child: unknown, key: string | number) => restore(getOwn(before, key), child);
  if (Array.isArray(after)) return keepIfEqual(before, mapItems(after, restoreChild));
  return isObject(after) ? keepIfEqual(before, mapValues(after, restoreChild)) : after;
}
