/** Fields that are given a list of objects and write a map: properties by name, responses by status. */
import { describeValue } from '../../document/describe.js';
import { objectFrom } from '../../document/edit.js';
import { isEqualJson } from '../../document/equal.js';
import { asList, isContainer, type JsonObject } from '../../document/json.js';
import type { BuildersOf, KindOf } from './arguments.js';
import { writeData } from './data.js';
import { itemsOf } from './fields.js';
import { hintFor, throwInvalid } from './refuse.js';
import { copyWith, isBuilder, isKind, readValue, withOrigin, withValue } from './state.js';
import { type Built, type Field, type Scope, STATE, type State } from './types.js';

export interface KeyRules {
  readonly kind: string;
  /** The child's field that holds its key. Without one, the key is its id. */
  readonly by?: string;
  /** The key of a child that has no value for that field. */
  readonly fallback?: (child: State) => string | undefined;
  /** What to do about a child that has no key. */
  readonly hint?: string;
  /** Makes a builder of whatever else may stand for a child. */
  readonly convert?: (given: unknown) => Built | undefined;
  /** The class that may stand for the whole map, such as `Responses`. */
  readonly wrapper?: string;
  /** Whether a key may come twice with the same content. */
  readonly allowsRepeats?: boolean;
}

/** Children that have their key, or an object of them by key. */
export interface Keyed<Child, Other = never> extends Field<never> {
  take(...given: BuildersOf<KindOf<Child | Other>>[]): readonly Child[] | undefined;
}

export function keyed<Child, Other = never>(rules: KeyRules): Keyed<Child, Other> {
  return {
    take: (...given) =>
      itemsOf<unknown>(given)?.flatMap((item) => childrenIn(item, rules)) as Child[] | undefined,
    write(children: Built[], scope) {
      const entries = new Entries(scope, rules.allowsRepeats);
      eachKeyed(children, rules, entries, (key, child) => {
        entries.add(key, scope.at(key).write(child, rules.kind), child[STATE].origin);
      });
      return entries.toJson();
    },
  };
}

function childrenIn(given: unknown, { kind, by, convert }: KeyRules): Built[] {
  const toBuilder = (item: unknown) => convert?.(item) ?? (isBuilder(item) ? item : undefined);
  const wrong = (item: unknown) =>
    throwInvalid(`Expected a builder of ${kind}, found ${describeValue(item)}.`, hintFor(kind));
  const single = toBuilder(given);
  if (single) return [single];
  if (!isContainer(given)) return wrong(given);
  const entries = Object.entries(given).filter(([, item]) => item !== undefined && item !== null);
  return entries.map(([key, item]) => {
    const child = toBuilder(item) ?? wrong(item);
    return by ? withValue(child, by, key) : copyWith(child, { id: key });
  });
}

/** Visits each child with its key. A wrapper gives its children, and adds its extensions to the entries. */
export function eachKeyed(
  children: readonly Built[],
  rules: KeyRules,
  entries: Entries,
  visit: (key: string, child: Built) => void,
): void {
  const { kind, by, fallback, wrapper } = rules;
  for (const child of children) {
    const state = child[STATE];
    if (wrapper && isKind(child, wrapper)) {
      for (const field of Object.keys(state.values)) {
        const held = withOrigin(readValue(state, field), state.origin);
        if (isBuilder(held)) visit(field, held);
        else eachKeyed(asList(held).filter(isBuilder), rules, entries, visit);
      }
      for (const [name, value] of Object.entries(state.extensions)) {
        entries.add(name, writeData(value, entries.scope.at(name)), state.origin);
      }
      continue;
    }
    const key = (by && state.values[by]) ?? (fallback ? fallback(state) : state.id);
    if (key !== undefined) visit(String(key), child);
    else {
      const hint = by ? `Set its ${by}().` : 'Give it an id, or pass an object of them by name.';
      const message = `A ${kind} here has no ${by ?? 'name'} to go under.`;
      entries.scope.fail('invalid-definition', message, rules.hint ?? hint);
    }
  }
}

const HOW_TO_RENAME =
  'Give one of them another name. For a class, use @schema({ name }), or schema.named() in describeSchema.';

/** A map that is being written, and that reports a key which is defined twice. */
export class Entries {
  private readonly entries = new Map<string, { json: unknown; origin?: string }>();

  constructor(
    readonly scope: Scope,
    private readonly allowsRepeats = false,
  ) {}

  add(key: string, json: unknown, origin = this.scope.origin): void {
    if (json === undefined) return;
    const earlier = this.entries.get(key);
    if (!earlier) this.entries.set(key, { json, origin });
    else if (!this.allowsRepeats || !isEqualJson(earlier.json, json)) {
      const message = `"${key}" is defined twice${this.allowsRepeats ? ' with different content' : ''}`;
      const hint = this.scope.pointer === '/components/schemas' ? HOW_TO_RENAME : undefined;
      this.scope.at(key).from(origin).failTwice(message, earlier.origin, hint);
    }
  }

  toJson(): JsonObject {
    return objectFrom([...this.entries].map(([key, { json }]) => [key, json]));
  }
}
