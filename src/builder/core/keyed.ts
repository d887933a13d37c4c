/** Fields that are given a list of objects and write a map: properties by name, responses by status. */
import { describeValue } from '../../document/describe.js';
import { objectFrom } from '../../document/edit.js';
import { isEqualJson } from '../../document/equal.js';
import { asList, isContainer, type JsonObject } from '../../document/json.js';
import { writeData } from './data.js';
import { itemsOf, type List } from './fields.js';
import { hintFor, refuse } from './refuse.js';
import type { Scope } from './scope.js';
import {
  type Built,
  copyWith,
  credit,
  isBuilder,
  isKind,
  readValue,
  STATE,
  type State,
  withValue,
} from './state.js';

export interface Keying {
  readonly kind: string;
  /** The child's field that holds its key. Without one, the key is its id. */
  readonly by?: string;
  /** The key of a child that has no value for that field. */
  readonly fallback?: (child: State) => string | undefined;
  /** Makes a builder of whatever else may stand for a child. */
  readonly adopt?: (given: unknown) => Built | undefined;
  /** The kind of object that is this map with extensions. Its fields hold lists of children, or one by key. */
  readonly wrapper?: string;
  /** Whether a key may come twice with the same content. */
  readonly allowsRepeats?: boolean;
}

/** Children that have their key, or an object of them by key. */
export type Keyed<Child, Other = never> = List<
  Child | Other | Readonly<Record<string, Child | Other>>,
  Child
>;

export function keyed<Child, Other = never>(keying: Keying): Keyed<Child, Other> {
  return {
    take: (...given) => itemsOf(given)?.flatMap((item) => childrenIn(item, keying)) as Child[] | undefined,
    write(children, scope) {
      const entries = new Entries(scope, keying.allowsRepeats);
      eachKeyed(children, keying, entries, (key, child) => {
        entries.add(key, scope.at(key).write(child, keying.kind), child[STATE].origin);
      });
      return entries.toJson();
    },
  };
}

function childrenIn(given: unknown, { kind, by, adopt }: Keying): Built[] {
  const toBuilder = (item: unknown) => adopt?.(item) ?? (isBuilder(item) ? item : undefined);
  const wrong = (item: unknown) =>
    refuse(`Expected a builder of ${kind}, found ${describeValue(item)}.`, hintFor(kind));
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
  children: unknown,
  keying: Keying,
  entries: Entries,
  visit: (key: string, child: Built) => void,
): void {
  const { kind, by, fallback, wrapper } = keying;
  for (const child of asList(children) as Built[]) {
    const state = child[STATE];
    if (wrapper && isKind(child, wrapper)) {
      for (const field of Object.keys(state.values)) {
        const held = credit(readValue(state, field), state.origin);
        if (isBuilder(held)) visit(field, held);
        else eachKeyed(held, keying, entries, visit);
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
      entries.scope.fail('invalid-definition', `A ${kind} here has no ${by ?? 'name'} to go under.`, hint);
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
