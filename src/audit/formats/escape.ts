/** Keeps a document's text as text, wherever a report is shown. */

/** Controls, line separators, halves of a pair, non-characters, and the marks that reorder text. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;
const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** One printable line. What a terminal would obey, or XML refuse, is spelled out as in JSON. */
export function printable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (character) => SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/**
 * For a terminal or a CI log. GitHub obeys `::name::` at the start of a line; it, Azure and TeamCity
 * obey `##[`, `##vso[` and `##teamcity[` anywhere in one.
 */
export function plainText(text: string): string {
  return printable(text)
    .replace(/^(\s*)::/, '$1\\::')
    .replace(/(##(?:vso|teamcity)?)\[/gi, '$1\\[');
}
