/** What the selectors of JSONPath pick from a value. */
import { getOwn, isObject } from '../document/json.js';
import { joinPointer } from '../document/pointer.js';

/** A value that a query found, and the way to it from the root. */
export interface Match {
  readonly value: unknown;
  readonly parent?: Match;
  readonly key?: string | number;
}

export type Selector = (current: Match, root: Match) => Match[];

export function pointerOf({ parent, key = '' }: Match): string {
  return parent ? joinPointer(pointerOf(parent), key) : '';
}

function childAt(parent: Match, key: string | number): Match[] {
  const value = getOwn(parent.value, key);
  return value === undefined ? [] : [{ value, parent, key }];
}

export function childrenOf(parent: Match): Match[] {
  const { value } = parent;
  const keys = Array.isArray(value) ? [...value.keys()] : isObject(value) ? Object.keys(value) : [];
  return keys.flatMap((key: string | number) => childAt(parent, key));
}

export function selectName(name: string): Selector {
  return (current) => (isObject(current.value) ? childAt(current, name) : []);
}

export function selectIndex(index: number): Selector {
  return (current) =>
    Array.isArray(current.value) ? childAt(current, index < 0 ? current.value.length + index : index) : [];
}

export function selectSlice(start: number | undefined, end: number | undefined, step = 1): Selector {
  return (current) => {
    if (!Array.isArray(current.value) || step === 0) return [];
    const { length } = current.value;
    const [lowest, highest] = step > 0 ? [0, length] : [-1, length - 1];
    const bound = (index: number | undefined, fallback: number) =>
      index === undefined
        ? fallback
        : Math.min(Math.max(index < 0 ? length + index : index, lowest), highest);
    const from = bound(start, step > 0 ? lowest : highest);
    const to = bound(end, step > 0 ? highest : lowest);
    const count = Math.max(0, Math.ceil((to - from) / step));
    return Array.from({ length: count }, (_, turn) => childAt(current, from + turn * step)).flat();
  };
}

/** Applies a selector to a value and to all that is nested in it, as `..` does. */
export function selectAtAnyDepth(select: Selector): Selector {
  return (current, root) => {
    const matches: Match[] = [];
    const visit = (match: Match) => {
      if (typeof match.value !== 'object') return;
      for (const found of select(match, root)) matches.push(found);
      for (const child of childrenOf(match)) visit(child);
    };
    visit(current);
    return matches;
  };
}
