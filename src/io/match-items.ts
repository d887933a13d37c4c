import { isEqualJson } from '../document/equal.js';
import { getOwn, isContainer, isObject } from '../document/json.js';

/** How many unmatched originals are compared with one item, so that long lists stay linear. */
const MAX_CANDIDATES = 64;

/** For each item of a list, the index of the original item that it continues, if any. */
export function matchItems(items: readonly unknown[], originals: readonly unknown[]): (number | undefined)[] {
  const matches: (number | undefined)[] = Array.from(items, () => undefined);
  const free = new Set(originals.keys());

  function matchBy(choose: (item: unknown, index: number) => number | undefined): void {
    for (let index = 0; index < items.length && free.size > 0; index++) {
      const choice = matches[index] === undefined ? choose(items[index], index) : undefined;
      if (choice !== undefined && free.delete(choice)) matches[index] = choice;
    }
  }

  function best(score: (original: unknown) => number): number | undefined {
    let choice: number | undefined;
    let [highest, tried] = [0, 0];
    for (const candidate of free) {
      const points = score(originals[candidate]);
      if (points > highest) [choice, highest] = [candidate, points];
      if (highest === 1 || ++tried === MAX_CANDIDATES) break;
    }
    return choice;
  }

  if (items.length === originals.length) {
    matchBy((item, index) => (isEqualJson(originals[index], item) ? index : undefined));
  }
  const places = new Map<unknown, number[]>();
  for (const index of [...free].reverse()) {
    const indexes = places.get(originals[index]) ?? [];
    places.set(originals[index], indexes);
    indexes.push(index);
  }
  matchBy((item) => places.get(item)?.pop());
  matchBy((item) =>
    isContainer(item) ? best((original) => Number(isEqualJson(original, item))) : undefined,
  );
  matchBy((item) => (isObject(item) ? best((original) => resemblance(original, item)) : undefined));
  matchBy((_, index) => (index === 0 ? 0 : (matches[index - 1] ?? index - 1) + 1));
  return matches;
}

/** The share of an object's entries that another has too, or 0 if it is half or less. */
export function resemblance(original: unknown, value: unknown): number {
  if (!isObject(original)) return 0;
  const keys = Object.keys(original);
  const share = keys.filter((key) => isEqualJson(original[key], getOwn(value, key))).length / keys.length;
  return share > 0.5 ? share : 0;
}
