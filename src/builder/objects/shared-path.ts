/** Merging path items of one route, so that the parameters of one do not apply to the operations of another. */
import { mapValues, removeKeys, setKeys } from '../../document/edit.js';
import { isEqualJson } from '../../document/equal.js';
import { asList, asObject, isExtension, type JsonObject } from '../../document/json.js';
import { METHODS } from '../../document/nodes.js';
import type { Scope } from '../core/types.js';

export interface WrittenItem {
  readonly json: JsonObject;
  readonly origin: string | undefined;
}

/**
 * Moves an item's parameters, servers and extensions to its operations. These stay on the path: path
 * parameters, the fields of an item without operations, and fields that are equal in all items.
 */
export function moveToOperations(items: readonly WrittenItem[], scope: Scope): readonly WrittenItem[] {
  if (items.length === 1) return items;
  const all = items.map(({ json }) => json);
  const withOperations = all.filter(hasOperations);
  const withoutOperations = all.filter((json) => !hasOperations(json));
  const isShared = (has: (json: JsonObject) => boolean) =>
    withoutOperations.some(has) || withOperations.every(has);
  const shared = new Map<string, { parameter: unknown; origin?: string }>();

  /** Whether a parameter stays on the path, in which case it is added to `shared`. */
  function share(parameter: unknown, origin?: string): boolean {
    const { label, location = 'path' } = identify(parameter, scope);
    const lists = (json: JsonObject) => asList(json.parameters).some((each) => isEqualJson(each, parameter));
    if (location !== 'path' && !isShared(lists)) return false;
    const earlier = shared.get(label);
    if (!earlier) shared.set(label, { parameter, origin });
    else if (!isEqualJson(earlier.parameter, parameter)) {
      const message = `The parameter ${label} is defined twice with different content`;
      scope.at('parameters').from(origin).failTwice(message, earlier.origin);
    }
    return true;
  }

  const separated = items.map(({ json, origin }) => {
    const parameters = asList(json.parameters).filter((parameter) => !share(parameter, origin));
    const fields = Object.keys(json)
      .filter((field) => field === 'servers' || isExtension(field))
      .filter((field) => !isShared((other) => isEqualJson(other[field], json[field])));
    const moved = mapOwnOperations(json, (operation) => {
      const own = asList(operation.parameters);
      const overridden = own.map((parameter) => identify(parameter, scope).label);
      const inherited = parameters.filter((each) => !overridden.includes(identify(each, scope).label));
      return setKeys(operation, [
        ['parameters', inherited.length > 0 ? [...inherited, ...own] : operation.parameters],
        ...fields.map((field) => [field, operation[field] ?? json[field]] as const),
      ]);
    });
    return { origin, json: removeKeys(moved, 'parameters', ...fields) };
  });
  const parameters = [...shared.values()].map(({ parameter }) => parameter);
  return parameters.length > 0 ? [{ json: { parameters }, origin: undefined }, ...separated] : separated;
}

/** The location of a reference to another document is not known. */
function identify(parameter: unknown, scope: Scope): { label: string; location: unknown } {
  const { $ref } = asObject(parameter);
  const { name, in: location } = asObject(scope.compilation.parameters.get($ref) ?? parameter);
  return { label: location === undefined ? `"${$ref}"` : `"${name}" in ${location}`, location };
}

function hasOperations(item: JsonObject): boolean {
  return item.additionalOperations !== undefined || METHODS.some((method) => item[method] !== undefined);
}

function mapOwnOperations(item: JsonObject, change: (operation: JsonObject) => JsonObject): JsonObject {
  const changeOne = (operation: unknown) => change(asObject(operation));
  return mapValues(item, (value, field) => {
    if (field === 'additionalOperations') return mapValues(asObject(value), changeOne);
    return METHODS.some((method) => method === field) ? changeOne(value) : value;
  });
}
