import { MAX_DEPTH } from '../../document/limits.js';
import { MAX_ALIASED_CHARACTERS, MAX_ALIASED_VALUES, TOO_DEEP } from '../limits.js';
import { TextError } from '../syntax.js';

/** How much a node amounts to once its aliases are expanded. */
export interface ExpandedSize {
  readonly values: number;
  readonly characters: number;
  readonly depth: number;
}

const TOO_MUCH = `Alias expansion exceeds the limit of ${MAX_ALIASED_VALUES / 1e6} million values or ${MAX_ALIASED_CHARACTERS / 1e6} million characters.`;

/** Counts what a document would expand to without expanding it, and throws at the limits. */
export class Expansion {
  values = 0;
  characters = 0;
  #deepest = 0;
  #aliasedValues = 0;
  #aliasedCharacters = 0;

  /** The size of all that is counted during `read`, which starts at `depth`. */
  measure(depth: number, read: () => void): ExpandedSize {
    const [values, characters, deepest] = [this.values, this.characters, this.#deepest];
    this.#deepest = depth;
    read();
    const size = {
      values: this.values - values,
      characters: this.characters - characters,
      depth: this.#deepest - depth,
    };
    this.#deepest = Math.max(this.#deepest, deepest);
    return size;
  }

  addAlias(size: ExpandedSize, depth: number, offset: number): void {
    this.values += size.values;
    this.characters += size.characters;
    this.#aliasedValues += size.values;
    this.#aliasedCharacters += size.characters;
    if (this.#aliasedValues > MAX_ALIASED_VALUES || this.#aliasedCharacters > MAX_ALIASED_CHARACTERS) {
      throw new TextError(offset, 'limit-exceeded', TOO_MUCH);
    }
    this.reach(depth + size.depth, offset);
  }

  reach(depth: number, offset: number): void {
    if (depth > MAX_DEPTH) throw new TextError(offset, 'limit-exceeded', TOO_DEEP);
    if (depth > this.#deepest) this.#deepest = depth;
  }
}
