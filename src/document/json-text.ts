import type { JsonContainer } from './json.js';
import { noteSpelling } from './notation.js';

const STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g;
const MARK = '\u0000number:';

/** `JSON.parse` for JSON that is given as a string inside a document or an option. Numbers keep their digits. */
export function parseJsonText(text: string): { value: unknown; spelling?: string } {
  const plain: unknown = JSON.parse(text);
  if (typeof plain === 'number') return { value: plain, spelling: text.trim() };
  const marked = text.replace(STRING_OR_NUMBER, (token) =>
    token.startsWith('"') || String(Number(token)) === token ? token : JSON.stringify(MARK + token),
  );
  if (marked === text) return { value: plain };
  const value: unknown = JSON.parse(marked, function (this: JsonContainer, key, item: unknown) {
    if (typeof item !== 'string' || !item.startsWith(MARK)) return item;
    noteSpelling(this, key, item.slice(MARK.length));
    return Number(item.slice(MARK.length));
  });
  return { value };
}

/** `é` as `\u00e9`, which JSON, YAML and JavaScript all read. */
export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
