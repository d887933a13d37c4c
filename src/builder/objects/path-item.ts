import { addTo } from '../../document/groups.js';
import { asList, asObject, type JsonObject } from '../../document/json.js';
import { METHODS } from '../../document/nodes.js';
import { defineObject } from '../core/builder.js';
import { type Children, children, key, one, text } from '../core/fields.js';
import { Entries, eachKeyed, type Keyed, type KeyRules, keyed } from '../core/keyed.js';
import { isBuilder, isKind } from '../core/state.js';
import { type Built, type KIND, type Scope, STATE, type State } from '../core/types.js';
import { checkVersion } from '../core/write.js';
import type { Operation } from './operation.js';
import { parameterList } from './parameter-list.js';
import type { Reference } from './reference.js';
import { serverList } from './server.js';
import { moveToOperations, type WrittenItem } from './shared-path.js';

const operation = one<Operation>('Operation');

const FIELDS = {
  /** The path that this goes under, such as `/users/{id}`; in a callback, the expression. */
  route: key<string>(),
  /** One line about all its operations. */
  summary: text,
  /** More about them, in Markdown. */
  description: text,
  /** Servers to use in place of the document's. */
  servers: serverList,
  /** The parameters that all its operations have. */
  parameters: parameterList,
  /** Its operations, each under its method. */
  operations: { ...children<Operation>('Operation'), write: (): unknown => undefined } as Children<Operation>,
  /** Its GET operation. */
  get: operation,
  /** Its PUT operation. */
  put: operation,
  /** Its POST operation. */
  post: operation,
  /** Its DELETE operation. */
  delete: operation,
  /** Its OPTIONS operation. */
  options: operation,
  /** Its HEAD operation. */
  head: operation,
  /** Its PATCH operation. */
  patch: operation,
  /** Its TRACE operation. */
  trace: operation,
  /** Its QUERY operation. From 3.2. */
  query: operation,
  /** Operations of other methods, each under its `action`. From 3.2. */
  additionalOperations: keyed<Operation>({ kind: 'Operation', by: 'action' }),
};

/** The operations of one path, webhook or callback. */
export class PathItem extends defineObject('PathItem', FIELDS, addOperations) {
  declare readonly [KIND]: 'PathItem';
}

/** One path item, put together from the fields and operations of several that must not disagree. */
class MergedPathItem {
  private readonly fields: Entries;
  private readonly additional: Entries;

  constructor(scope: Scope) {
    this.fields = new Entries(scope, true);
    this.additional = new Entries(scope.at('additionalOperations'), true);
  }

  add({ additionalOperations, ...fields }: JsonObject, origin?: string): void {
    for (const [field, json] of Object.entries(fields)) this.fields.add(field, json, origin);
    for (const [method, json] of Object.entries(asObject(additionalOperations))) {
      this.additional.add(method, json, origin);
    }
  }

  toJson(): JsonObject {
    const additionalOperations = this.additional.toJson();
    return {
      ...this.fields.toJson(),
      ...(Object.keys(additionalOperations).length > 0 && { additionalOperations }),
    };
  }
}

function addOperations(json: JsonObject, { values }: State, scope: Scope): JsonObject {
  const merged = new MergedPathItem(scope);
  merged.add(json);
  for (const each of asList(values.operations)) {
    const action = isBuilder(each) ? each[STATE].values.action : undefined;
    if (typeof action !== 'string') {
      const hint = 'Start it with Operation.get() or the like.';
      scope.fail('invalid-definition', 'An operation here has no method.', hint);
      continue;
    }
    const method = METHODS.find((known) => known === action.toLowerCase());
    const place = method ? scope.at(method) : scope.at('additionalOperations', action);
    const json = place.write(each, 'Operation');
    const written = method ? { [method]: json } : { additionalOperations: { [action]: json } };
    merged.add(checkVersion('PathItem', written, scope));
  }
  return merged.toJson();
}

/** Path items by route or by name. Those with one key are merged. */
export function pathItems<Other = never>(given: Omit<KeyRules, 'kind'>): Keyed<PathItem, Other> {
  const rules = { ...given, kind: 'PathItem' };
  return {
    take: keyed<PathItem, Other>(rules).take,
    write(items: Built[], scope) {
      const byRoute = new Map<string, WrittenItem[]>();
      const entries = new Entries(scope, true);
      eachKeyed(items, rules, entries, (route, item) => {
        const json = asObject(scope.at(route).write(item, 'PathItem'));
        addTo(byRoute, route, { json, origin: item[STATE].origin });
      });
      if (scope.pointer === '/paths') checkPlaceholders(byRoute, scope);
      for (const [route, written] of byRoute) {
        const merged = new MergedPathItem(scope.at(route));
        for (const { json, origin } of moveToOperations(written, scope.at(route))) merged.add(json, origin);
        entries.add(route, merged.toJson());
      }
      return entries.toJson();
    },
  };
}

/** OpenAPI forbids two paths that differ only in the names of their placeholders: https://spec.openapis.org/oas/v3.2.0#paths-object */
function checkPlaceholders(byRoute: ReadonlyMap<string, WrittenItem[]>, scope: Scope): void {
  const firsts = new Map<string, { route: string; origin?: string }>();
  for (const [route, [item]] of byRoute) {
    const shape = route.replace(/\{[^{}]*\}/g, '{}');
    const first = firsts.get(shape);
    if (!first) firsts.set(shape, { route, origin: item?.origin });
    else {
      const message = `"${first.route}" and "${route}" are the same path`;
      scope.at(route).from(item?.origin).failTwice(message, first.origin, 'Name the placeholders alike.');
    }
  }
}

export const pathsField = pathItems<Paths>({
  by: 'route',
  wrapper: 'Paths',
  fallback: ({ id }) => (id?.startsWith('/') ? id : undefined),
});

/** The paths of a document as one object, for when they need extensions of their own. */
export class Paths extends defineObject('Paths', {
  /** The path items, each under its route. */
  paths: { ...pathItems({ by: 'route' }), isSpread: true },
}) {
  declare readonly [KIND]: 'Paths';
}

/** Requests that the API sends to an address that a caller gave it. */
export class Callback extends defineObject('Callback', {
  /** The path items, each with an expression such as `{$request.body#/url}` as its route. */
  paths: { ...pathItems({ by: 'route' }), isSpread: true },
}) {
  declare readonly [KIND]: 'Callback';
}

/** A path item stands for a callback that holds only it. */
export function toCallback(given: unknown): Built | undefined {
  if (!isKind(given, 'PathItem')) return undefined;
  const item = given as PathItem;
  const { $ref, route } = item.fields;
  return $ref && !route ? Callback.ref($ref, item.objectId) : Callback.create(item.objectId).paths(item);
}

export const callbacksField = keyed<Callback, PathItem | Reference>({
  kind: 'Callback',
  convert: toCallback,
});
