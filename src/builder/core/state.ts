/** Reading and copying a builder's state. */
import { isContainer } from '../../document/json.js';
import { type Built, type SetterCall, STATE, type State } from './types.js';

// For `scan`.
export { STATE };

export function isBuilder(value: unknown): value is Built {
  return isContainer(value) && STATE in value;
}

export function isKind(value: unknown, kind: string): boolean {
  return isBuilder(value) && value[STATE].definition.kind === kind;
}

/** The value of a field that holds text, such as a name or a route. */
export function textOf({ values }: State, field: string): string | undefined {
  return values[field] === undefined ? undefined : String(values[field]);
}

/** A copy of the same class, with whatever a subclass keeps in its own properties. */
export function copyWith<Self extends Built>(builder: Self, changes: Partial<State>): Self {
  const copy = Object.assign(Object.create(Object.getPrototypeOf(builder)), builder);
  copy[STATE] = { ...builder[STATE], ...changes };
  return copy;
}

export function withValue<Self extends Built>(builder: Self, field: string, value: unknown): Self {
  const { values, origin } = builder[STATE];
  const call = nextCall(builder[STATE], field);
  return copyWith(builder, { values: { ...values, [field]: withOrigin(value, origin) }, call });
}

/** A copy to hand to a user's function, and the setter calls on it whose results that function drops. */
export function trackCalls<Self extends Built>(builder: Self): { tracked: Self; unused: Set<SetterCall> } {
  const unused = new Set<SetterCall>();
  return { tracked: copyWith(builder, { call: { field: '', unused } }), unused };
}

export function nextCall(state: State, field: string): SetterCall | undefined {
  if (!state.call) return undefined;
  markUsed(state);
  const call = { field, unused: state.call.unused };
  call.unused.add(call);
  return call;
}

export function markUsed({ call }: State): void {
  call?.unused.delete(call);
}

/** Marks builders as coming from a part, unless an earlier one added them. */
export function withOrigin<Value>(value: Value, origin: string | undefined): Value {
  if (origin === undefined) return value;
  if (Array.isArray(value)) return value.map((item) => withOrigin(item, origin)) as Value;
  return isBuilder(value) && value[STATE].origin === undefined ? copyWith(value, { origin }) : value;
}

const EARLIER = Symbol.for('oasmith.builder.earlier');

/** A linked list of what was appended, so that appending in a loop stays linear. */
interface Appended {
  readonly [EARLIER]: unknown;
  readonly added: readonly unknown[];
}

function isAppended(value: unknown): value is Appended {
  return isContainer(value) && EARLIER in value;
}

export function withAppended<Self extends Built>(builder: Self, field: string, items: unknown): Self {
  if (!Array.isArray(items) || items.length === 0) return builder;
  const { values, origin } = builder[STATE];
  const list: Appended = { [EARLIER]: values[field], added: withOrigin(items, origin) };
  return withValue(builder, field, list);
}

/** Whether a field's value is `earlier`, or was made by appending to it. */
export function extendsList(value: unknown, earlier: unknown): boolean {
  let rest = value;
  while (rest !== earlier && isAppended(rest)) rest = rest[EARLIER];
  return rest === earlier || earlier === undefined;
}

/** Whether a list was appended to and never set. */
export function isOnlyAppended({ values }: State, field: string): boolean {
  let value = values[field];
  while (isAppended(value)) value = value[EARLIER];
  return value === undefined && values[field] !== undefined;
}

export function readValue({ values }: State, field: string): unknown {
  const pieces: unknown[] = [];
  let value = values[field];
  for (; isAppended(value); value = value[EARLIER]) pieces.push(value.added);
  return pieces.length === 0 ? value : [value ?? [], ...pieces.reverse()].flat();
}
