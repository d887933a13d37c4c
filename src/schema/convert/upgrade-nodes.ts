/** From 3.0 to 3.1, whose official schema refuses some fields that 3.0 merely ignores. */
import { mapValues, removeKeys, setKey } from '../../document/edit.js';
import { isEqualJson } from '../../document/equal.js';
import type { JsonObject } from '../../document/json.js';
import { isObject } from '../../document/json.js';
import { isReference } from '../../document/references.js';
import type { Node } from '../../document/walk.js';
import type { Lose } from './loss.js';
import { upgradeSchema } from './upgrade-schema.js';

export function upgradeNode(value: JsonObject, { kind }: Node, lose: Lose): JsonObject {
  if (kind === 'Schema') return upgradeSchema(value, lose);
  if (isReference(value) && kind !== 'PathItem') {
    const ignored = Object.keys(value).filter((field) => !/^(\$ref$|summary$|description$|x-)/.test(field));
    for (const field of ignored) lose(field, `"${field}" has no effect beside "$ref", so it was dropped.`);
    return removeKeys(value, ...ignored);
  }
  if ((kind === 'Parameter' || kind === 'Header') && value.in !== 'query') {
    return removeKeys(value, 'allowEmptyValue', 'allowReserved');
  }
  if (kind === 'Example' && value.value !== undefined && value.externalValue !== undefined) {
    lose(
      'externalValue',
      'An example cannot have both "value" and "externalValue", so the latter was dropped.',
    );
    return removeKeys(value, 'externalValue');
  }
  if (kind === 'Server' && isObject(value.variables)) {
    return setKey(value, 'variables', mapValues(value.variables, withoutEmptyEnum));
  }
  return value;
}

function withoutEmptyEnum(variable: unknown): unknown {
  return isObject(variable) && isEqualJson(variable.enum, []) ? removeKeys(variable, 'enum') : variable;
}
