import { asStrings, type JsonObject } from '../../document/json.js';
import type { SchemaType } from '../../document/schema-types.js';
import { INTEGER_FORMATS } from '../../schema/numbers.js';
import type { Site } from './site.js';

/** Keywords that give away the type of a schema which names none. */
const TYPE_KEYWORDS: readonly (readonly [SchemaType, RegExp])[] = [
  ['object', /^(properties|required|(additional|pattern|min)Properties|propertyNames)$/],
  ['array', /^(items|contains|(prefix|min|max|unique)Items)$/],
  ['number', /^(minimum|maximum|exclusiveM(in|ax)imum|multipleOf)$/],
  ['string', /^(pattern|minLength|maxLength|format|contentEncoding|contentMediaType)$/],
];
const TYPES: readonly SchemaType[] = ['string', 'integer', 'number', 'boolean', 'object', 'array'];

/** The types to try, the most likely first. `null` shows nothing, so it is left to the caller as a last resort. */
export function typesOf(parts: readonly JsonObject[], { pointer, mediaType = '' }: Site): SchemaType[] {
  const [only] = parts;
  if (parts.length === 1 && typeof only?.type === 'string') return TYPES.filter((type) => type === only.type);
  const declared = parts.map((part) => asStrings([part.type].flat())).filter((types) => types.length > 0);
  const isAllowed = (type: string) =>
    declared.every((types) => types.includes(type) || (type === 'integer' && types.includes('number')));
  const named = [...new Set(declared.flat())];
  if (named.length > 0)
    return named.flatMap((name) => TYPES.filter((type) => type === name && isAllowed(type)));
  const implied = parts.flatMap(impliedTypes);
  // Any string fits a schema that only lists properties, but would be no example of it.
  if (implied.length > 0) return [...new Set(implied)];
  // With no clue at all, a property is most often a string and a whole message an object.
  const isMessage = pointer === '' && !mediaType.startsWith('text/');
  return [...new Set(isMessage ? (['object', ...TYPES] as const) : TYPES)];
}

function impliedTypes(part: JsonObject): SchemaType[] {
  if (typeof part.format === 'string' && INTEGER_FORMATS.has(part.format)) return ['integer'];
  if (part.format === 'float' || part.format === 'double') return ['number'];
  const keywords = Object.keys(part);
  return TYPE_KEYWORDS.flatMap(([type, pattern]) =>
    keywords.some((each) => pattern.test(each)) ? type : [],
  );
}
