/** Keeps a document's text as text, wherever a report is shown. */
import { unicodeEscape } from '../document/json-text.js';

/** Controls, line separators, halves of a pair, non-characters, and the marks that reorder text. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;
const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** GitHub, Azure and TeamCity obey `##[`, `##vso[` and `##teamcity[` anywhere in a line of their log. */
const COMMAND_BRACKET = /(?<=##(?:vso|teamcity)?)\[/gi;

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** One line for a terminal or a CI log. GitHub also obeys `::name::` at the start of a line. */
export function plainText(text: string): string {
  return printable(text)
    .replace(/^(\s*)::/, '$1\\::')
    .replace(COMMAND_BRACKET, '\\[');
}

/** For the content or a quoted attribute of an HTML or XML element. */
export function markupText(text: string): string {
  return withEntities(printable(text), /[&<>"']/g).replace(COMMAND_BRACKET, '&#91;');
}

/** As `markupText`, for a `pre` element, where line breaks are wanted. */
export function markupLines(text: string): string {
  return text.split('\n').map(markupText).join('&#10;');
}

/** For Markdown, anywhere but at the start of a line. It makes no link or image, and mentions nobody. */
export function markdownText(text: string): string {
  return withEntities(printable(text), /[&<>]/g)
    .replace(/[\\`*_~[\]|$#]|:(?=\/\/)|(?<=www)\./gi, '\\$&')
    .replace(/@(?=\w)/g, '@&#8203;');
}

/** JSON that parses to the very same value, and is safe to print. */
export function jsonText(value: unknown): string {
  const lines = JSON.stringify(value, null, 2).split('\n');
  return `${lines.map(printable).join('\n').replace(COMMAND_BRACKET, '\\u005b')}\n`;
}

/** What a terminal would obey, or XML refuse, is spelled out as in JSON. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => SHORT_ESCAPES[character] ?? unicodeEscape(character));
}

function withEntities(text: string, characters: RegExp): string {
  return text.replace(characters, (character) => ENTITIES[character] ?? character);
}
