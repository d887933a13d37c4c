/** Finds examples that are valid by their schema, and almost surely a mistake. */
import { describeValue, joinWords, quote } from '../document/describe.js';
import { addTo } from '../document/groups.js';
import { asList, asObject, getOwn, isObject, type JsonObject } from '../document/json.js';
import { didYouMean } from '../document/nearest-name.js';
import { splitPointer } from '../document/pointer.js';
import type { Match } from '../examples/check-example.js';
import { type Finding, warningAt } from '../pipeline/findings.js';
import { discriminatorsOf } from '../references/discriminators.js';
import { isReference } from '../references/resolve.js';
import type { Checker } from '../schema/checker.js';
import { selectedSchema } from '../schema/discriminator.js';
import { REF_IS_DATA } from '../schema/hints.js';
import { parseJsonContainer } from '../schema/parse-json.js';
import {
  declaresProperty,
  ignoresRefSiblings,
  oncePerSchema,
  possibleParts,
  propertyNamesOf,
  schemasForKey,
} from '../schema/parts.js';
import { type Dialect, type Scope, schemasForSameValue, writtenAt } from '../schema/scope.js';

const EXAMPLE_OBJECT_FIELD = /^(summary|description|value|dataValue|serializedValue|externalValue)$/;
const MOST_LISTED = 3;

type Wording = [message: string, hint?: string];
/** The scopes of the schemas that apply to one value, the outermost first. */
type Applied = readonly [Scope, ...Scope[]];

/** `enclosing` is the composition of which the example's schema is one part. Subtypes that fit are added to `shown`. */
export function findSuspects(
  { pointer, isText, scopes }: Match,
  enclosing: unknown,
  checker: Checker,
  shown: Set<unknown>,
): Finding[] {
  // The schemas that apply to each object, and to each other value where one of them lists properties.
  const byValue = new Map<unknown, Scope[]>();
  for (const scope of scopes) {
    const { value, schema } = scope;
    if (isObject(value)) addTo(byValue, value, scope);
    else if (value !== null && schema.type === undefined && schema.properties !== undefined)
      addTo(byValue, scope.pointer, scope);
  }
  const findings: Finding[] = [];
  for (const applied of byValue.values() as Iterable<Scope[] & Applied>) {
    const wording =
      suspectShape(applied, enclosing, checker.dialect) ?? suspectSubtype(applied, checker, shown);
    if (wording)
      findings.push(warningAt(pointer + (isText ? '' : applied[0].pointer), 'suspect-example', ...wording));
  }
  return findings;
}

function suspectShape(applied: Applied, enclosing: unknown, dialect: Dialect): Wording | undefined {
  const { value } = applied[0];
  const keys = Object.keys(asObject(value));
  const isExampleObject =
    keys.every((key) => EXAMPLE_OBJECT_FIELD.test(key)) && keys.some((key) => /value$/i.test(key));
  const dataKeys = isExampleObject ? keys.filter((key) => /value$/i.test(key)) : keys;
  const isDeclared = ({ schema }: Scope) =>
    dataKeys.some((key) => getOwn(schema.properties, key) !== undefined);
  if (isObject(value) && (keys.length === 0 || applied.some(isDeclared))) return undefined;

  const isWhole = applied[0].pointer === '';
  const schemas = [isWhole && enclosing, ...applied.flatMap(schemasForSameValue)];
  const parts = possibleParts(schemas, dialect);
  const declared = parts.flatMap((part) => propertyNamesOf(part, dialect).slice(0, MOST_LISTED));
  if (!isObject(value)) {
    if (declared.length === 0 || parts.some((part) => part.type ?? part.items ?? part.enum)) return undefined;
    const isJson = typeof value === 'string' && parseJsonContainer(value);
    return [
      `The schema lists properties, and this is ${isJson ? 'JSON encoded as a string' : describeValue(value)}. It passes only because the schema has no "type".`,
      'Write an object, and add "type: object" to the schema.',
    ];
  }

  const isForKey = (part: JsonObject, key: string) =>
    schemasForKey([part], key, dialect).length > 0 || asList(part.required).includes(key);
  const isKnown = dataKeys.some((key) => parts.some((part) => isForKey(part, key)));
  if (isReference(value) && keys.length === 1 && (isWhole || (declared.length > 0 && !isKnown))) {
    if (declaresProperty(parts, '$ref')) return undefined;
    return [
      REF_IS_DATA,
      'Write the value itself, or refer to an Example Object from an entry of "examples".',
    ];
  }
  if (isExampleObject && isWhole && !isKnown && (declared.length > 0 || keys.length > 1)) {
    return [
      'This is an Example Object where its value belongs.',
      `Keep only what is under "${dataKeys[0]}", or make it an entry of a media type's "examples".`,
    ];
  }
  if (isKnown || declared.length === 0 || keys.some((key) => parts.some((part) => isForKey(part, key))))
    return undefined;
  const names = joinWords(declared.slice(0, MOST_LISTED).map(quote), 'and');
  const isWrapper = keys.length === 1 && Object.values(value).every(isObject);
  const question = isWrapper ? `Is ${quote(keys[0])} a wrapper that only one of the two has? ` : '';
  return [
    'The schema declares none of the properties of this object, so nothing in it was checked.',
    `${question}The schema has ${declared.length > 1 ? 'properties such as ' : ''}${names}.`,
  ];
}

const tagsOf = oncePerSchema((base, dialect) => [...discriminatorsOf(dialect).subtypesOf(base).keys()]);

/** A discriminator changes no verdict, but clients read the value as the subtype that it selects. */
function suspectSubtype(applied: Applied, checker: Checker, shown: Set<unknown>): Wording | undefined {
  const { dialect } = checker;
  const owner = applied.find(
    ({ schema }) => isObject(schema.discriminator) && !ignoresRefSiblings(schema, dialect),
  );
  if (!owner) return undefined;
  const { schema, value, direction } = owner;
  const { propertyName, mapping } = asObject(schema.discriminator);
  const tag = getOwn(value, String(propertyName));
  const selected = selectedSchema(schema, value, dialect);
  if (!selected) {
    const tags = tagsOf(schema, dialect);
    if (typeof tag !== 'string' || tags.length === 0 || getOwn(mapping, tag) !== undefined) return undefined;
    return [
      `The discriminator ${quote(propertyName)} is ${quote(tag)}, which selects no schema.`,
      `Add it to the "mapping", or use another. ${didYouMean(tag, tags) ?? ''}`.trim(),
    ];
  }
  if (applied.some((scope) => scope.schema === selected.value)) return undefined;
  const { status, violations } = checker.check(selected, { value, direction });
  if (status === 'valid') shown.add(selected.value);
  const [violation] = violations;
  if (!violation) return undefined;
  const place = violation.pointer && `At ${violation.pointer}: `;
  return [
    `The discriminator selects ${quote(splitPointer(selected.pointer).at(-1))}, which this does not fit. ${place}${violation.message}`,
    violation.hint ?? `The schema is at ${writtenAt(violation.schemaPointer, dialect)}.`,
  ];
}
