import { quote } from '../../document/describe.js';
import { MAX_DEPTH } from '../../document/limits.js';
import { joinPointer } from '../../document/pointer.js';
import { TOO_DEEP } from '../limits.js';
import { duplicateKey, TextError } from '../syntax.js';
import { endOfWord, skipJsonTrivia } from './scan.js';

const WORD = /^(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)$/;
const ESCAPE = /^\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/;

/**
 * Throws the first syntax error or duplicate key of a text. `JSON.parse` often names no place, words its
 * errors differently in each version of Node, and lets duplicates pass.
 * @see https://www.rfc-editor.org/rfc/rfc8259#section-2
 */
export function throwJsonError(text: string): void {
  const path: (string | number)[] = [];
  let offset = skipJsonTrivia(text, 0);

  function fail(message: string, hint?: string): never {
    throw new TextError(offset, 'syntax-error', `Invalid JSON: ${message}.`, hint, joinPointer('', ...path));
  }

  function expected(what: string): never {
    if (offset >= text.length) fail(`expected ${what}, but the file ends`);
    if (text.startsWith('/*', offset)) fail('this comment is never closed');
    const found = text.slice(offset, Math.max(endOfWord(text, offset), offset + 1));
    const hint = /['“”‘’]/.test(found) ? 'JSON needs straight double quotes.' : undefined;
    return fail(`expected ${what}, found ${found === '"' ? 'a string' : quote(found)}`, hint);
  }

  function take(character: string): boolean {
    if (text[offset] !== character) return false;
    offset = skipJsonTrivia(text, offset + 1);
    return true;
  }

  function readString(): string {
    const start = offset++;
    for (; text[offset] !== '"'; offset++) {
      if (offset >= text.length || text[offset] === '\n' || text[offset] === '\r') {
        offset = start;
        fail('this string is not closed on its line', 'Write a line break inside a string as \\n.');
      }
      if (text.charCodeAt(offset) < 32) fail(`a string holds the control character ${quote(text[offset])}`);
      if (text[offset] !== '\\') continue;
      if (!ESCAPE.test(text.slice(offset, offset + 6))) {
        fail(`${text.slice(offset, offset + 2).trim()} is not a valid escape`, 'Write a backslash as \\\\.');
      }
      offset++;
    }
    const literal = text.slice(start, offset + 1);
    take('"');
    return literal;
  }

  function readKey(seen: Set<string>): string {
    const start = offset;
    if (text[offset] !== '"') expected('a key in double quotes');
    const key: string = JSON.parse(readString());
    if (seen.has(key)) throw duplicateKey(start, key, joinPointer('', ...path, key));
    seen.add(key);
    if (!take(':')) expected('":" after the key');
    return key;
  }

  function readMembers(close: string): void {
    if (path.length >= MAX_DEPTH) throw new TextError(offset, 'limit-exceeded', TOO_DEEP);
    const seen = close === '}' ? new Set<string>() : undefined;
    for (let index = 0; !take(close); index++) {
      path.push(seen ? readKey(seen) : index);
      readValue();
      path.pop();
      if (!take(',') && text[offset] !== close) expected(`"," or "${close}"`);
    }
  }

  function readValue(): void {
    if (take('{')) readMembers('}');
    else if (take('[')) readMembers(']');
    else if (text[offset] === '"') readString();
    else {
      const end = endOfWord(text, offset);
      if (!WORD.test(text.slice(offset, end))) expected('a value');
      offset = skipJsonTrivia(text, end);
    }
  }

  readValue();
  if (offset < text.length) expected('the end of the file');
}
