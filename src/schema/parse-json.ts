import { isContainer, type JsonContainer } from '../document/json.js';
import { parseJsonText } from '../document/json-text.js';

/** The value of JSON text, or `undefined` for any other text. */
export function parseJsonOrNothing(text: string): unknown {
  // Throwing is slow, and most other text shows itself by its first character.
  if (!/^\s*[[{"\dtfn-]/.test(text)) return undefined;
  try {
    return parseJsonText(text).value;
  } catch {
    return undefined;
  }
}

/** The object or list that a string holds as JSON text, if it holds one. */
export function parseJsonContainer(text: string): JsonContainer | undefined {
  const value = /^\s*[[{]/.test(text) ? parseJsonOrNothing(text) : undefined;
  return isContainer(value) ? value : undefined;
}
