import { setAll } from '../../document/edit.js';
import { isContainer } from '../../document/json.js';
import { noteSpelling } from '../../document/notation.js';
import { parentPointer, splitPointer, valueAt } from '../../document/pointer.js';

/** A value, with its digits if it is a number that JavaScript would write otherwise. */
export interface Spelled {
  readonly value: unknown;
  readonly spelling?: string;
}

/** `setAll`, which also keeps the digits of bare numbers. Each edit must change its value, and remove no item. */
export function setSpelled(root: unknown, edits: readonly (readonly [pointer: string, Spelled])[]): Spelled {
  const whole = edits.find(([pointer]) => pointer === '');
  if (whole) return whole[1];
  const value = setAll(
    root as object,
    edits.map(([pointer, edit]) => [pointer, edit.value]),
  );
  for (const [pointer, { spelling }] of edits) {
    const container = spelling === undefined ? undefined : valueAt(value, parentPointer(pointer));
    if (isContainer(container)) noteSpelling(container, splitPointer(pointer).at(-1) ?? '', spelling ?? '');
  }
  return { value };
}

export function listOf(items: readonly Spelled[]): unknown[] {
  const list = items.map(({ value }) => value);
  for (const [index, { spelling }] of items.entries())
    if (spelling !== undefined) noteSpelling(list, index, spelling);
  return list;
}
