/**
 * What each keyword's value must look like for the keyword to mean anything.
 * @see https://json-schema.org/draft/2020-12/json-schema-validation#section-6
 */
import { describeValue } from '../document/describe.js';
import { getOwn, isContainer, isObject } from '../document/json.js';
import { didYouMean } from '../document/nearest-name.js';
import { slotOf } from '../document/nodes.js';
import { joinPointer, type Located } from '../document/pointer.js';
import type { Node } from '../document/walk.js';
import { UNQUOTED_REF_HINT } from './findings.js';
import type { SchemaFinding } from './scope.js';

type Test = (value: unknown) => boolean;
type Rule = readonly [expected: string, test: Test];

const TYPES = ['null', 'boolean', 'integer', 'number', 'string', 'array', 'object'];

const isSchema: Test = (value) => isObject(value) || typeof value === 'boolean';
const isString = (value: unknown) => typeof value === 'string';
const isType: Test = (value) => isString(value) && TYPES.includes(value);
const isFilledList = (value: unknown): value is unknown[] => Array.isArray(value) && value.length > 0;
const each = (keywords: string, rule: Rule) => keywords.split(' ').map((keyword) => [keyword, rule] as const);

const RULES = new Map<string, Rule>([
  ['type', ['the name of a type', (value) => isType(value) || (isFilledList(value) && value.every(isType))]],
  ['examples', ['a list of values', Array.isArray]],
  ['enum', ['a list of values', Array.isArray]],
  ['required', ['a list of property names', (value) => Array.isArray(value) && value.every(isString)]],
  ['multipleOf', ['a number above 0', (value) => Number.isFinite(value) && Number(value) > 0]],
  ['uniqueItems', ['true or false', (value) => typeof value === 'boolean']],
  ['items', ['a schema', (value) => isSchema(value) || Array.isArray(value)]],
  ...each('$ref $dynamicRef pattern format', ['a string', isString]),
  ...each('minimum maximum exclusiveMinimum exclusiveMaximum', [
    'a number',
    (value) => typeof value === 'number',
  ]),
  ...each('minLength maxLength minItems maxItems minProperties maxProperties minContains maxContains', [
    'a whole number, 0 or more',
    (value) => Number.isInteger(value) && Number(value) >= 0,
  ]),
  ...each('allOf anyOf oneOf prefixItems', ['a list of one or more schemas', isFilledList]),
  ...each('properties patternProperties dependentSchemas dependentRequired', ['a map', isObject]),
  ...each('not if then else contains propertyNames', ['a schema', isSchema]),
  ...each('additionalProperties unevaluatedProperties unevaluatedItems', ['a schema', isSchema]),
]);

/** A node's broken keywords if it is a schema, and the values in it that stand where a schema belongs. */
export function invalidKeywordsOf(node: Node, isLegacy: boolean): SchemaFinding[] {
  const { kind, value } = node;
  const findings: SchemaFinding[] = [];
  if (isLegacy && typeof value.$ref === 'string') return findings;
  for (const field of Object.keys(value)) {
    const content = value[field];
    const broken = kind === 'Schema' ? brokenKeyword(field, content, node, isLegacy) : undefined;
    if (broken) findings.push(broken);
    // A schema's keyword that is not broken has subschemas only in a list or a map.
    if (broken || content === undefined || (kind === 'Schema' && !isContainer(content))) continue;
    const slot = slotOf(kind, field);
    if (slot?.kind !== 'Schema') continue;
    if (slot.holds === 'one') {
      if (kind !== 'Schema' && !isSchema(content))
        findings.push(notASchema(content, joinPointer(node.pointer, field)));
    } else if (isContainer(content)) {
      for (const key of Object.keys(content)) {
        const child = getOwn(content, key);
        if (child !== undefined && !isSchema(child))
          findings.push(notASchema(child, joinPointer(node.pointer, field, key)));
      }
    }
  }
  return findings;
}

/** Says what is wrong with one keyword of a schema, if anything is. */
export function brokenKeyword(
  keyword: string,
  value: unknown,
  schema: Located,
  isLegacy: boolean,
): SchemaFinding | undefined {
  const rule = RULES.get(keyword);
  if (!rule || value === undefined || rule[1](value)) return undefined;
  const isLegacyBound = keyword.startsWith('exclusive') && typeof value === 'boolean';
  if (isLegacy && (isLegacyBound || keyword === 'examples')) return undefined;
  const message = `"${keyword}" must be ${rule[0]}, found ${describeValue(value)}.`;
  const hint = isLegacyBound
    ? `From OpenAPI 3.1, "${keyword}" is the bound itself.`
    : hintFor(keyword, value);
  return { code: 'invalid-schema', pointer: `${schema.pointer}/${keyword}`, message, hint };
}

export function notASchema(value: unknown, pointer: string): SchemaFinding {
  const hint = isType(value) ? `Write { type: ${value} }.` : undefined;
  const message = `Expected a schema, found ${describeValue(value)}.`;
  return { code: 'invalid-schema', pointer, message, hint };
}

function hintFor(keyword: string, value: unknown): string | undefined {
  if (keyword === 'required' && typeof value === 'boolean') {
    return 'List the name under "required" of the object that has this property.';
  }
  if (keyword === '$ref' && value === null) return UNQUOTED_REF_HINT;
  if (keyword !== 'type') return undefined;
  const wrong = [value].flat().find((type) => !isType(type));
  if (wrong === null) return 'In YAML, the type "null" needs quotes.';
  return typeof wrong === 'string' ? didYouMean(wrong, TYPES) : undefined;
}
