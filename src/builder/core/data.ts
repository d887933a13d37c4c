/** Users' own values: examples, defaults and extensions. They are copied on the way in and on the way out. */
import { quote } from '../../document/describe.js';
import { hasToJson } from '../../document/equal.js';
import { isContainer, isObject, type JsonContainer } from '../../document/json.js';
import { copyNotation, keysInOrder } from '../../document/notation.js';
import { whyTooDeep } from '../../pipeline/accept.js';
import { throwIfErrors } from '../../pipeline/error.js';
import { isBuilder } from './state.js';
import type { Scope } from './types.js';

/** A frozen copy, which later changes to the original do not reach. */
export function snapshot<Value>(value: Value): Value {
  const tooDeep = hasToJson(value) ? undefined : whyTooDeep(value);
  if (tooDeep) throwIfErrors([tooDeep]);
  return frozenCopy(value) as Value;
}

function frozenCopy(value: unknown): unknown {
  if (!isContainer(value) || isBuilder(value) || isCollection(value)) return value;
  if (hasToJson(value)) return frozenCopy(value.toJSON());
  return Object.freeze(copyChildren(value, frozenCopy));
}

export function writeData(value: unknown, scope: Scope): unknown {
  if (isBuilder(value)) return scope.write(value);
  if (isContainer(value) && !isCollection(value)) {
    return copyChildren(value, (child, key) => writeData(child, scope.at(key)));
  }
  if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value))
    return value;
  const found = typeof value === 'number' ? quote(value) : `a ${Object(value).constructor.name}`;
  return scope.fail('invalid-definition', `JSON cannot hold ${found}.`);
}

/** As in JSON, `undefined` is left out of an object and is null in a list. */
function copyChildren(
  container: JsonContainer,
  copy: (child: unknown, key: string | number) => unknown,
): object {
  if (!isObject(container)) {
    const items = Array.from(container, (item, index) => copy(item ?? null, index));
    return copyNotation(container, items);
  }
  const keys = keysInOrder(container).filter((key) => container[key] !== undefined);
  return copyNotation(container, Object.fromEntries(keys.map((key) => [key, copy(container[key], key)])));
}

/** Objects whose content a copy of their properties would silently lose. */
function isCollection(value: object): boolean {
  return value instanceof Map || value instanceof Set || value instanceof RegExp || value instanceof Promise;
}
