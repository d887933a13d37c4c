import { asStrings, type JsonObject } from '../../document/json.js';
import type { SchemaType } from '../../document/schema-types.js';
import { INTEGER_FORMATS } from '../../schema/numbers.js';
import type { Site } from './site.js';

/** Keywords that give away the type of a schema which names none. */
const TYPE_KEYWORDS: readonly (readonly [SchemaType, string])[] = [
  ['object', 'properties required additionalProperties patternProperties minProperties propertyNames'],
  ['array', 'items prefixItems contains minItems maxItems uniqueItems'],
  ['number', 'minimum maximum exclusiveMinimum exclusiveMaximum multipleOf'],
  ['string', 'pattern minLength maxLength format contentEncoding contentMediaType'],
];
const KEYWORDS_BY_TYPE = TYPE_KEYWORDS.map(([type, keywords]) => [type, keywords.split(' ')] as const);
const TYPES: readonly SchemaType[] = ['string', 'integer', 'number', 'boolean', 'object', 'array'];

/** The types to try, the most likely first. `null` shows nothing, so it is left to the caller as a last resort. */
export function typesOf(parts: readonly JsonObject[], { pointer, mediaType = '' }: Site): SchemaType[] {
  const declared = parts.map((part) => asStrings([part.type].flat())).filter((types) => types.length > 0);
  const implied = parts.flatMap(impliedTypes);
  const isAllowed = (type: string) =>
    declared.every((types) => types.includes(type) || (type === 'integer' && types.includes('number')));
  if (declared.length > 0) {
    const named = new Set(declared.flat() as SchemaType[]);
    return [...named].filter((type) => TYPES.includes(type) && isAllowed(type));
  }
  // Any string fits a schema that only lists properties, but would be no example of it.
  if (implied.length > 0) return [...new Set(implied)];
  // With no clue at all, a property is most often a string and a whole message an object.
  const isMessage = pointer === '' && !mediaType.startsWith('text/');
  return [...new Set(isMessage ? (['object', ...TYPES] as const) : TYPES)];
}

function impliedTypes(part: JsonObject): SchemaType[] {
  if (typeof part.format === 'string' && INTEGER_FORMATS.has(part.format)) return ['integer'];
  if (part.format === 'float' || part.format === 'double') return ['number'];
  return KEYWORDS_BY_TYPE.filter(([, keywords]) => keywords.some((each) => part[each] !== undefined)).map(
    ([type]) => type,
  );
}
