import { getOwn, isContainer } from '../document/json.js';
import { joinPointer } from '../document/pointer.js';
import { listChanges } from '../pipeline/changes.js';

const MOST_LINES = 20;
const MOST_CHARACTERS = 300;

/** A line for each place where two values differ. */
export function describeDifferences(
  expected: unknown,
  actual: unknown,
  { isKeyOrderKept = true } = {},
): string[] {
  function* compare(wanted: unknown, found: unknown, pointer: string): Generator<string> {
    if (!isContainer(wanted) || !isContainer(found) || Array.isArray(wanted) !== Array.isArray(found)) {
      if (!Object.is(wanted, found))
        yield `${pointer || '/'}: expected ${show(wanted)}, found ${show(found)}`;
      return;
    }
    const [wantedKeys, foundKeys] = [keysOf(wanted), keysOf(found)];
    const keys = new Set([...wantedKeys, ...foundKeys]);
    const hasSameKeys = keys.size === wantedKeys.length && keys.size === foundKeys.length;
    if (isKeyOrderKept && hasSameKeys && wantedKeys.some((key, index) => key !== foundKeys[index]))
      yield `${pointer || '/'}: expected the keys in the order ${show(wantedKeys)}, found ${show(foundKeys)}`;
    for (const key of keys)
      yield* compare(getOwn(wanted, key), getOwn(found, key), joinPointer(pointer, key));
  }
  return shorten([...compare(expected, actual, '')]);
}

export function describeChanges(before: unknown, after: unknown): string[] {
  return shorten(
    listChanges(before, after).map(
      (change) => `${change.pointer || '/'}: ${show(change.before)} became ${show(change.after)}`,
    ),
  );
}

function keysOf(container: object): string[] {
  return Object.keys(container).filter((key) => getOwn(container, key) !== undefined);
}

function show(value: unknown): string {
  const text = JSON.stringify(value) ?? 'nothing';
  return text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text;
}

function shorten(lines: string[]): string[] {
  return lines.length > MOST_LINES
    ? [...lines.slice(0, MOST_LINES), `and ${lines.length - MOST_LINES} more`]
    : lines;
}
