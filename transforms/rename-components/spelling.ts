import deburr from 'lodash-es/deburr.js';
import upperFirst from 'lodash-es/upperFirst.js';
import { isComponentName } from '../../src/document/components.js';

export const CASES = {
  pascal: (words: string[]) => joinWords(words.map(upperFirst)),
  camel: (words: string[]) =>
    joinWords(words.map((word, at) => (at === 0 ? word.toLowerCase() : upperFirst(word)))),
  snake: (words: string[]) => words.join('_').toLowerCase(),
  kebab: (words: string[]) => words.join('-').toLowerCase(),
};

/** Digits stay with the word before them, and an acronym keeps its capitals unless the name is `ALL_IN_CAPITALS`. */
export function toCase(name: string, style: keyof typeof CASES): string {
  const words = (/^[A-Z\d]+([_-][A-Z][A-Z\d]*)+$/.test(name) ? name.toLowerCase() : name).split(
    /[\s_.-]+|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/,
  );
  return CASES[style](words.filter(Boolean)) || name;
}

/** `Page[Kiln]` gives `PageKiln`, and `main.User` gives `MainUser`. Letters of other scripts become code points. */
export function sanitizeName(name: string): string {
  if (/^[\w-]+$/.test(name)) return name;
  const toCodePoint = (letter: string) => ` U${letter.codePointAt(0)?.toString(16).toUpperCase()} `;
  // Otherwise `Kiln[]` would take the name of `Kiln`.
  const text = deburr(name).replaceAll('[]', ' List ');
  const words = text.replace(/(?![ -~])[\p{L}\p{N}]/gu, toCodePoint).match(/[A-Za-z\d]+/g);
  return words ? CASES.pascal(words) : name;
}

/** Nothing for a title without Latin letters, which would give no readable name. */
export function nameFromTitle(title: unknown): string | undefined {
  if (typeof title !== 'string') return undefined;
  // Fastify's titles are `$id`s, which may be URLs.
  const isUrl = /^\w+:\/\/\S+$/.test(title);
  const text = (isUrl ? (/([^/#]+?)(\.json)?[/#]*$/.exec(title)?.[1] ?? title) : title).replace(/#$/, '');
  if (!/[A-Za-z]/.test(deburr(text))) return undefined;
  return isComponentName(text) ? text : sanitizeName(text);
}

/** Numbers stay apart, so that `v1.2` does not become `V12`. */
function joinWords(words: readonly string[]): string {
  return words
    .join(' ')
    .replace(/(?<=\d) (?=\d)/g, '_')
    .replaceAll(' ', '');
}
