/** Other ways to write a value. These are candidates: the checker decides whether one fits. */

import { addTo } from '../../document/groups.js';
import { asStrings, isContainer, type JsonObject } from '../../document/json.js';
import { lettersOf } from '../../schema/misspelling.js';
import { approximateDates, equivalentDates } from './dates.js';
import { readJson } from './json-text.js';
import { isMisspelling } from './names.js';
import type { Subject } from './repairs.js';
import type { Spelled } from './spelled.js';

const DATE_FORMATS = ['date', 'date-time', 'time'];
/** Looking for a misspelling takes time for each member. */
const LONGEST_ENUM_SEARCHED = 200;

/** Values that keep the meaning. `parts` are the schemas that may apply. */
export function* equivalents(subject: Subject, parts: readonly JsonObject[]): Generator<Spelled> {
  const { value, spelling, sourceText } = subject;
  if (isContainer(value)) {
    if (Object.keys(value).length === 0) yield { value: Array.isArray(value) ? {} : [] };
    return;
  }
  if (value === null) return;
  const text = sourceText ?? spelling ?? String(value);
  if (typeof value !== 'string') yield { value: text };
  else yield* readJson(/^(true|false)$/i.test(text) ? text.toLowerCase() : text);

  const members = membersLike(text, parts).filter((member) => member.toLowerCase() === text.toLowerCase());
  if (members.length === 1) yield { value: members[0] };
  if (wantsDate(parts)) for (const date of equivalentDates(text)) yield { value: date };
}

/** Values that stay closer to what the author wrote than a generated value would. */
export function* approximations(subject: Subject, parts: readonly JsonObject[]): Generator<Spelled> {
  const { value, spelling, sourceText } = subject;
  if (isContainer(value) || value === null) return;
  const text = (sourceText ?? spelling ?? String(value)).trim();
  const texts = [text, ...membersLike(text, parts), ...misspelledMembers(text, parts)];
  if (wantsDate(parts) || parts.some(({ pattern }) => pattern !== undefined))
    texts.push(...approximateDates(text));
  if (parts.some(({ format }) => format === 'uri' || format === 'uri-reference')) texts.push(...asUris(text));
  if (parts.some(({ pattern }) => pattern !== undefined)) texts.push(text.toUpperCase(), text.toLowerCase());
  for (const each of texts) yield { value: each };

  if (/^(yes|on|1)$|^(no|off|0)$/i.test(text)) yield { value: /^(yes|on|1)$/i.test(text) };
  if (/^[+-]?\d+(\.\d+)?$/.test(text)) yield* readJson(text.replace(/^(?:\+|(-))?0*(?=\d)/, '$1'));
  if (typeof value === 'number' && !Number.isInteger(value)) yield { value: Math.round(value) };
  if (/^[[{]/.test(text)) yield* readJson(withJsonSyntax(text));
}

/** Text that was meant as JSON often has single quotes, a comma too many, or one missing at the end of a line. */
function withJsonSyntax(text: string): string {
  return (text.includes('"') ? text : text.replaceAll("'", '"'))
    .replace(/("(?:[^"\\]|\\.)*")|,(?=\s*[\]}])/g, '$1')
    .replace(/(["\d\]}el])(?=[ \t\r]*\n\s*["{[])/g, '$1,');
}

function wantsDate(parts: readonly JsonObject[]): boolean {
  return parts.some(({ format }) => DATE_FORMATS.includes(String(format)));
}

const indexes = new WeakMap<object, Map<string, string[]>>();

/** The members of an `enum` or `const` that differ from the text only in case and punctuation. */
function membersLike(text: string, parts: readonly JsonObject[]): string[] {
  const letters = lettersOf(text);
  const members = parts.flatMap((part) => {
    if (typeof part.const === 'string') return lettersOf(part.const) === letters ? [part.const] : [];
    if (!Array.isArray(part.enum)) return [];
    const index = indexes.get(part.enum) ?? new Map<string, string[]>();
    if (!indexes.has(part.enum))
      for (const member of asStrings(part.enum)) addTo(index, lettersOf(member), member);
    indexes.set(part.enum, index);
    return index.get(letters) ?? [];
  });
  return [...new Set(members)];
}

function misspelledMembers(text: string, parts: readonly JsonObject[]): string[] {
  const lists = parts
    .map((part) => part.enum)
    .filter((list) => Array.isArray(list) && list.length <= LONGEST_ENUM_SEARCHED);
  return lists.flatMap(asStrings).filter((member) => isMisspelling(text, member));
}

function asUris(text: string): string[] {
  const escaped = text.replace(/[ "<>\\^`{|}]|[^\0-\x7f\p{Cs}]/gu, encodeURIComponent);
  if (/^[a-z][a-z\d+.-]*:\/\/|^\/(?!\/)/i.test(text)) return [escaped, `https://example.com${escaped}`];
  return /^(\/\/)?[\w-]+(\.[\w-]+)+(:\d+)?([/?#]|$)/.test(text)
    ? [`https://${escaped.replace(/^\/\//, '')}`]
    : [];
}
