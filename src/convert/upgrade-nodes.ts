/** From 3.0 to 3.1, whose official schema refuses some fields that 3.0 merely ignores. */
import { mapValues, removeKeys, renameKeys, setKey } from '../document/edit.js';
import { isEqualJson } from '../document/equal.js';
import { asList, isExtension, isObject, type JsonObject } from '../document/json.js';
import type { Node } from '../document/walk.js';
import { dereference, isReference } from '../references/resolve.js';
import { isIgnoredBesideRef, replaceWithRule } from './keywords.js';
import type { Lose } from './loss.js';
import { whyNotNull } from './nullable.js';
import { upgradeSchema } from './upgrade-schema.js';

interface Upgrade {
  readonly node: Node;
  /** The version that the document was written in. */
  readonly from: string;
  readonly document: object;
  readonly lose: Lose;
}

export function upgradeNode(value: JsonObject, { node, from, document, lose }: Upgrade): JsonObject {
  const { kind } = node;
  if (kind === 'Schema') {
    // grpc-gateway repeats the target's type beside each `$ref`, and nothing is lost with it.
    const isRepeated =
      from === '2.0' && isReference(value) && value.type === dereference(document, value)?.value.type;
    const schema = keepNullValid(isRepeated ? removeKeys(value, 'type') : value, node, lose, document);
    return upgradeSchema(schema, lose, from);
  }
  if (isReference(value) && kind !== 'PathItem') {
    const ignored = Object.keys(value).filter(isIgnoredBesideRef);
    for (const field of ignored) lose(field, `"${field}" has no effect beside "$ref", so it was dropped.`);
    return removeKeys(value, ...ignored);
  }
  if ((kind === 'Parameter' || kind === 'Header') && value.in !== 'query') {
    return removeKeys(value, 'allowEmptyValue', 'allowReserved');
  }
  if (kind === 'Example' && value.value !== undefined && value.externalValue !== undefined) {
    const message = 'An example cannot have both "value" and "externalValue", so the latter was dropped.';
    lose('externalValue', message);
    return removeKeys(value, 'externalValue');
  }
  if (kind === 'Link' && isObject(value.parameters)) {
    const asText = (parameter: unknown, name: string) => {
      if (typeof parameter === 'string') return parameter;
      lose(['parameters', name], 'The official 3.1 schema allows only text here, so this became text.');
      return JSON.stringify(parameter);
    };
    return setKey(value, 'parameters', mapValues(value.parameters, asText));
  }
  if (kind === 'Discriminator') {
    return renameKeys(value, (field) => {
      if (field === 'propertyName' || field === 'mapping' || isExtension(field)) return field;
      lose(field, `From 3.1 a discriminator allows no field "${field}", so it became "x-${field}".`);
      return `x-${field}`;
    });
  }
  if (kind === 'Server' && isObject(value.variables)) {
    return setKey(value, 'variables', mapValues(value.variables, withoutEmptyEnum));
  }
  return value;
}

function withoutEmptyEnum(variable: unknown): unknown {
  return isObject(variable) && isEqualJson(variable.enum, []) ? removeKeys(variable, 'enum') : variable;
}

/** Where a nullable schema now admits null, an enclosing `not` or `oneOf` must not come to refuse it. */
function keepNullValid(schema: JsonObject, node: Node, lose: Lose, document: object): JsonObject {
  const isWidened = (each: JsonObject) => each.nullable === true && whyNotNull(each) !== undefined;
  if (node.field === 'not' && isWidened(schema)) return removeKeys(schema, 'nullable');
  const branches = asList(node.value.oneOf).map((branch) =>
    isObject(branch) && branch.nullable ? branch : (dereference(document, branch)?.value ?? {}),
  );
  const admitsNull = (each: JsonObject) => each.nullable === true || (!each.type && !whyNotNull(each));
  if (!branches.some(isWidened) || branches.filter(admitsNull).length < 2) return schema;
  lose('oneOf', 'Several branches now admit null, so "oneOf" became "anyOf".');
  return replaceWithRule(schema, 'oneOf', { anyOf: schema.oneOf });
}
