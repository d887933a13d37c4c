import { describeValue } from '../document/describe.js';
import { getOwn, isContainer, isObject, type JsonContainer, setOwn } from '../document/json.js';
import { didYouMean } from '../document/nearest-name.js';
import { carrySpelling, keysInOrder } from '../document/notation.js';
import type { OpenApiDocument } from '../document/types.js';
import { errorAt, type Finding, warningAt } from '../pipeline/findings.js';
import { Draft } from './draft.js';
import { compileJsonPath } from './json-path.js';
import { itemsOf, type Match, pointerOf } from './matches.js';
import { isFirstVersion, type Overlay, type OverlayAction, reusableActionOf } from './overlay.js';

interface ActionContext {
  readonly draft: Draft;
  /** 1.0 does not say what happens where types differ, and its tools replace. 1.1 calls it an error. */
  readonly replacesOtherTypes: boolean;
  fail(match: Match, reason: string, hint?: string): void;
}

/** Each hint searches the document as it is by then, so an overlay that matches nothing gets only so many. */
const MOST_HINTS = 50;

/** Applies the actions of a valid overlay in order. https://spec.openapis.org/overlay/v1.1.0.html#action-object */
export function applyActions(
  document: OpenApiDocument,
  overlay: Overlay,
  report: (finding: Finding) => void,
): OpenApiDocument {
  const draft = new Draft(document as object as JsonContainer);
  let misses = 0;
  for (const [index, action] of overlay.actions.entries()) {
    const name = `Action ${index + 1} of the overlay "${overlay.info.title}"`;
    const option = `/overlay/actions/${index}`;
    const find = (query: string) => {
      const matches = findOnce(query, draft.root);
      if (matches.length === 0) {
        const message = `${name} matches nothing: ${query}`;
        const hint = ++misses <= MOST_HINTS ? suggestName(query, draft.root) : undefined;
        report({ ...warningAt('', 'unmatched-name', message, hint), option });
      }
      return matches;
    };
    const fail: ActionContext['fail'] = (match, reason, hint) =>
      report({ ...errorAt(pointerOf(match), 'invalid-overlay', `${name} ${reason}.`, hint), option });
    const fields =
      action.$ref === undefined ? action : (reusableActionOf(action.$ref, overlay)?.fields ?? {});
    applyAction(find(action.target), fields, find, {
      draft,
      fail,
      replacesOtherTypes: isFirstVersion(overlay),
    });
  }
  return draft.finish() as OpenApiDocument;
}

function applyAction(
  targets: Match[],
  action: Omit<OverlayAction, 'target'>,
  find: (query: string) => Match[],
  context: ActionContext,
): void {
  const [first] = targets;
  if (!first) return;
  if (action.remove) remove(targets, context);
  else if (action.copy !== undefined && action.update !== undefined) {
    context.fail(first, 'has both "update" and "copy", which cancel each other', 'Make two actions of it.');
  } else if (action.copy !== undefined) {
    const [source, another] = find(action.copy);
    context.draft.share(source?.value);
    if (another) context.fail(another, 'finds more than one value to copy');
    else if (source) update(targets, source, context);
  } else if (action.update !== undefined) {
    update(targets, { value: action.update, parent: { value: action }, key: 'update' }, context);
  }
}

/** A query such as `$['a', 'a']` finds a place twice, and an action changes it once. */
function findOnce(query: string, root: unknown): Match[] {
  const matches = compileJsonPath(query)(root);
  return matches.length > 1 ? [...new Map(matches.map((each) => [pointerOf(each), each])).values()] : matches;
}

/** The nearest name for the first step of a query that matches nothing. */
function suggestName(query: string, root: unknown): string | undefined {
  const [, start, ...spellings] = /^(.*[^.])(?:\.([\w-]+)|\['([^']*)'\]|\["([^"]*)"\])$/.exec(query) ?? [];
  if (start === undefined) return undefined;
  const parents = compileJsonPath(start)(root).map(({ value }) => value);
  if (parents.length === 0) return suggestName(start, root);
  return didYouMean(spellings.join(''), parents.filter(isObject).flatMap(Object.keys));
}

function remove(targets: readonly Match[], { draft, fail }: ActionContext): void {
  // Items are blanked first and dropped last, so that no index shifts while it is still needed.
  const containers = targets.map(({ parent }) => parent && draft.open(parent));
  const lists = new Set<unknown[]>();
  for (const [index, target] of targets.entries()) {
    const container = containers[index];
    if (!container) fail(target, 'cannot remove the whole document');
    else Reflect.deleteProperty(container, String(target.key));
    if (Array.isArray(container)) lists.add(container);
  }
  for (const list of lists) {
    const kept = itemsOf({ value: list });
    for (const [index, source] of kept.entries()) put(list, index, source);
    list.length = kept.length;
  }
}

function update(targets: readonly Match[], source: Match, context: ActionContext): void {
  const odd = targets.find(({ value }) => shapeOf(value) !== shapeOf(targets[0]?.value));
  if (odd) {
    context.fail(odd, 'must select only objects, only arrays or only primitive values');
    return;
  }
  for (const target of targets) {
    if (Array.isArray(target.value) && !Array.isArray(source.value)) append(target, [source], context);
    else if (shapeOf(target.value) === shapeOf(source.value)) merge(target, source, context);
    else refuse(target, source, context);
  }
}

function merge(target: Match, source: Match, context: ActionContext): void {
  const { value } = source;
  if (Array.isArray(target.value) && Array.isArray(value)) {
    append(target, itemsOf(source), context);
  } else if (isObject(target.value) && isObject(value)) {
    for (const key of keysInOrder(value)) {
      const childOf = (parent: Match) => ({ value: getOwn(parent.value, key), parent, key });
      if (value[key] !== undefined) merge(childOf(target), childOf(source), context);
    }
  } else if (value === null && isContainer(target.value)) {
    // An empty `components:` in YAML, as in the specification's own example, has nothing to merge.
  } else if (
    target.value === undefined ||
    shapeOf(target.value) === shapeOf(value) ||
    context.replacesOtherTypes
  ) {
    if (target.parent) put(context.draft.open(target.parent), String(target.key), source);
  } else refuse(target, source, context);
}

function append(target: Match, items: readonly Match[], { draft }: ActionContext): void {
  const list = draft.open(target);
  if (Array.isArray(list)) for (const item of items) put(list, list.length, item);
}

function put(container: JsonContainer, key: string | number, source: Match): void {
  setOwn(container, String(key), source.value);
  const from = source.parent?.value;
  if (isContainer(from)) carrySpelling(from, String(source.key), container, key);
}

function refuse(target: Match, source: Match, { fail }: ActionContext): void {
  const reason = `cannot merge ${describeValue(source.value)} into ${describeValue(target.value)}`;
  fail(target, reason, 'Remove the old value in an earlier action, and update its parent.');
}

/** An update can only change a value into one of the same shape. */
export function shapeOf(value: unknown): 'array' | 'object' | 'primitive' {
  return Array.isArray(value) ? 'array' : isObject(value) ? 'object' : 'primitive';
}
