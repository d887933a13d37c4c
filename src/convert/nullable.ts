/** Between 3.0's `nullable` and JSON Schema's type `null`. https://spec.openapis.org/oas/v3.0.4#schema-nullable */
import { mapItems, removeKeys, setKey } from '../document/edit.js';
import { isEqualJson } from '../document/equal.js';
import { asList, asObject, isObject, type JsonObject } from '../document/json.js';
import { copyNotation } from '../document/notation.js';
import { isAnnotation, listOf, replaceKeyword, replaceWithRule, withKeywordsOf } from './keywords.js';

/** Only null, in 3.0. `nullable` needs a `type` beside it, and `enum` then rules that type out. */
const onlyNull = () => ({ type: 'object', nullable: true, enum: [null] });

/** Keywords through which another schema can refuse null. */
const APPLICATORS = ['$ref', '$dynamicRef', 'allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else'];

const applicatorsOf = (schema: JsonObject) => APPLICATORS.filter((keyword) => schema[keyword] !== undefined);

/** The keyword that keeps null out of a 3.0 schema although it says `nullable: true`, if any may. */
export function whyNotNull(schema: JsonObject): string | undefined {
  return Array.isArray(schema.enum) && !schema.enum.includes(null) ? 'enum' : applicatorsOf(schema)[0];
}

/** Turns `nullable: true` into a JSON Schema that admits null, whatever else the schema says. */
export function admitNull(nullable: JsonObject): JsonObject {
  let schema = removeKeys(nullable, 'nullable');
  if (isEqualJson(schema.enum, [null])) return setKey(removeKeys(schema, 'enum'), 'type', 'null');
  if (schema.const !== undefined && schema.const !== null) {
    schema = replaceKeyword(schema, 'const', { enum: listOf(schema, 'const') });
  }
  const types = [schema.type ?? 'null'].flat();
  if (!types.includes('null')) schema = setKey(schema, 'type', [...types, 'null']);
  return addNullBranch(withNullInEnum(schema));
}

export function withNullInEnum(schema: JsonObject): JsonObject {
  const values = schema.enum;
  if (!Array.isArray(values) || values.includes(null)) return schema;
  return setKey(schema, 'enum', copyNotation(values, [...values, null]));
}

function addNullBranch(schema: JsonObject): JsonObject {
  const [first, ...others] = applicatorsOf(schema);
  if (first === undefined) return schema;
  const branches = asList(schema[first]);
  // Null must fit exactly one branch of a `oneOf`, so no other may admit it.
  const canGrow = first === 'anyOf' || (first === 'oneOf' && branches.every(refusesNull));
  if (canGrow && others.length === 0) {
    const hasNull = branches.some((branch) => isObject(branch) && branch.type === 'null');
    return hasNull ? schema : setKey(schema, first, [...branches, { type: 'null' }]);
  }
  if (schema.discriminator && (schema.oneOf || schema.anyOf)) others.push('discriminator');
  const isWrapper = first === 'allOf' && others.length === 0 && branches.length === 1;
  const inner = isWrapper
    ? branches[0]
    : Object.fromEntries([first, ...others].map((key) => [key, schema[key]]));
  return replaceKeyword(removeKeys(schema, ...others), first, { anyOf: [inner, { type: 'null' }] });
}

function refusesNull(schema: unknown): boolean {
  return ![asObject(schema).type ?? 'null'].flat().includes('null');
}

/** Turns the type `null` and lists of types into what 3.0 has: one type, `nullable`, and `anyOf`. */
export function toSingleType(schema: JsonObject): JsonObject {
  if (schema.type !== 'null' && !Array.isArray(schema.type)) return schema;
  const listed = [schema.type].flat();
  const types = listed.filter((type) => type !== 'null');
  const nullable = types.length < listed.length ? { nullable: true } : {};
  if (types.length === 0) {
    const values = asList(schema.enum ?? [null]).includes(null) ? [null] : [];
    return replaceKeyword(schema, 'type', { ...onlyNull(), enum: values });
  }
  if (types.length === 1) return replaceKeyword(schema, 'type', { type: types[0], ...nullable });
  const anyOf = types.map((type, index) => ({
    type,
    ...(index === 0 && nullable),
    ...(type === 'array' && { items: schema.items ?? {} }),
  }));
  return replaceWithRule(removeKeys(schema, 'items'), 'type', { anyOf });
}

/** Writes "this or null" as one nullable schema where that says the same. The branches are 3.0 already. */
export function foldNullBranch(schema: JsonObject): JsonObject {
  const keyword = schema.anyOf ? 'anyOf' : 'oneOf';
  const branches = asList(schema[keyword]);
  if (branches.length !== 2) return schema;
  const [branch, other] = mapItems(branches, (each) => (isEqualJson(each, onlyNull()) ? undefined : each));
  if (other !== undefined || !isObject(branch) || typeof branch.type !== 'string') return schema;
  const fits = (key: string) => key === keyword || (isAnnotation(key) && branch[key] === undefined);
  if (branch.nullable || applicatorsOf(branch).length > 0 || !Object.keys(schema).every(fits)) return schema;
  return withKeywordsOf(removeKeys(schema, keyword), withNullInEnum(setKey(branch, 'nullable', true)));
}
