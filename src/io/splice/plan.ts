/** Decides which members of a collection are written, in which order, and from which text. */
import {
  asList,
  asObject,
  getOwn,
  hasMembers,
  isContainer,
  isObject,
  type JsonContainer,
  type JsonObject,
} from '../../document/json.js';
import { keysInOrder } from '../../document/notation.js';
import { isReference } from '../../references/resolve.js';
import { hasLineBreak } from '../lines.js';
import { matchItems, resemblance } from '../match-items.js';
import { isSameOrder } from '../reconcile.js';
import { type Member, type Span, type Spelled, type Syntax, spelledAt } from '../syntax.js';
import { mergeInto } from '../yaml/merge.js';
import { isWrittenAsBlock } from '../yaml/strings.js';
import { type Anchors, saysTheSame } from './anchors.js';

/** A member to write. */
export interface Planned {
  /** Absent for an item of a list. */
  readonly key?: string;
  readonly content: Spelled;
  /** The index of the source's member that it continues, if it is not new. */
  readonly from?: number;
}

type PlannedEntry = Planned & { readonly key: string };

/** With its escapes, a key without `?` may have 1024 characters. @see https://yaml.org/spec/1.2.2/#742-flow-mappings */
const MAX_RENAMED_KEY_LENGTH = 150;
const MAX_ADDED_TO_A_LINE = 2000;

/** Whether `value` can be written by changing the members of the collection at `span`. */
export function canSplice(span: Span, value: unknown): value is JsonContainer {
  if (span.kind !== 'flow' && span.kind !== 'block') return false;
  if (!isContainer(value) || Array.isArray(value) !== Array.isArray(span.value)) return false;
  return value === span.value || (hasMembers(value) && hasMembers(span.value));
}

/** Whether brackets would put the content of a whole file on one line. Those that hold comments or anchors stay. */
export function outgrowsBrackets({ text, yaml }: Syntax, span: Span, value: unknown): boolean {
  if (span.kind !== 'flow' || span.anchor !== undefined || yaml?.holdsAnchors(span)) return false;
  const written = text.slice(span.open, span.end);
  const isTooLong =
    !hasLineBreak(written) && JSON.stringify(value).length > written.length + MAX_ADDED_TO_A_LINE;
  return (isTooLong || inlinesReference(span.value, value)) && !/\s#/.test(written);
}

/** Whether a `$ref`, at any depth, has given way to a collection or to lines of text. */
function inlinesReference(before: unknown, after: unknown): boolean {
  if (before === after || !isContainer(before)) return false;
  if (isReference(before) && !isReference(after)) return isContainer(after) || isWrittenAsBlock(after);
  return Object.entries(before).some(([key, child]) => inlinesReference(child, getOwn(after, key)));
}

/** Write each member before asking for the next: what a `<<` provides depends on the anchors so far. */
export function planMembers(
  span: Span,
  members: readonly Member[],
  value: JsonContainer,
  anchors: Anchors,
): Iterable<Planned> {
  if (!isObject(value)) {
    const matches = matchItems(value, asList(span.value));
    return matches.map((from, index) => ({ content: spelledAt(value, index), from }));
  }
  const places = new Map<string, number>();
  members.forEach(({ key, isMerge }, index) => {
    if (!isMerge) places.set(key, index);
  });
  const plan = (key: string): PlannedEntry => ({
    key,
    content: spelledAt(value, key),
    from: places.get(key),
  });
  if (places.size < members.length)
    return planAroundMerge(asObject(span.value), members, value, plan, anchors);
  return withRenames(keysInOrder(value).map(plan), members, value);
}

/** A new key continues a removed one that stood in the same place and held much the same. */
function withRenames(entries: PlannedEntry[], members: readonly Member[], value: JsonObject): Planned[] {
  const taken = new Set<number>();
  let place = -1;
  return entries.map((entry) => {
    place = entry.from ?? place + 1;
    const member = members[place];
    if (entry.from !== undefined) return entry;
    if (!member || Object.hasOwn(value, member.key) || taken.has(place)) {
      place--;
      return entry;
    }
    const isShort = entry.key.length <= MAX_RENAMED_KEY_LENGTH;
    if (!isShort || !isContinued(member.span.value, entry.content.value)) return entry;
    taken.add(place);
    return { ...entry, from: place };
  });
}

function isContinued(original: unknown, value: unknown): boolean {
  if (original === value || resemblance(original, value) > 0) return true;
  if (!isObject(original)) return false;
  if (isObject(value) && isSameOrder(Object.keys(original), Object.keys(value))) return true;
  return Object.entries(original).some(([key, child]) => isContainer(child) && child === getOwn(value, key));
}

/** @see https://yaml.org/type/merge.html */
function* planAroundMerge(
  original: JsonObject,
  members: readonly Member[],
  value: JsonObject,
  plan: (key: string) => PlannedEntry,
  anchors: Anchors,
): Generator<Planned> {
  const keys = keysInOrder(value);
  const mergeAt = members.findIndex(({ isMerge }) => isMerge);
  const kept = keys.filter((key) => Object.hasOwn(original, key));
  const keptIn = (list: readonly string[]) => list.filter((key) => Object.hasOwn(value, key));
  const keysOf = (part: readonly Member[]) => keptIn(part.map(({ key }) => key));
  const isReordered = !isSameOrder(kept, keptIn(keysInOrder(original)));
  const inherited = kept.filter((key) => plan(key).from === undefined);
  const added = keys.filter((key) => !Object.hasOwn(original, key));

  if (!isReordered) yield* keysOf(members.slice(0, mergeAt)).map(plan);
  const merged = anchors.mergedBy((members[mergeAt] as Member).span);
  const provided: Record<string, unknown> = {};
  // A merge cannot take a key away, so it has to go if it brings one that is not wanted.
  const canStay =
    mergeInto(provided, merged) && Object.keys(provided).every((key) => Object.hasOwn(value, key));
  if (canStay) yield { key: '<<', content: { value: merged }, from: mergeAt };
  const rest = isReordered ? keys : [...inherited, ...keysOf(members.slice(mergeAt + 1)), ...added];
  const remaining = rest.map(plan);
  yield* remaining.filter(
    ({ key, content, from }) =>
      from !== undefined || !canStay || !saysTheSame(spelledAt(provided, key), content),
  );
}
