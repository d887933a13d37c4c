import { asList } from '../document/json.js';
import { joinPointer } from '../document/pointer.js';

/** A value that a query found, and the way to it from the root. */
export interface Match {
  readonly value: unknown;
  readonly parent?: Match;
  readonly key?: string | number;
}

export function pointerOf({ parent, key = '' }: Match): string {
  return parent ? joinPointer(pointerOf(parent), key) : '';
}

/** The items of a list, without its holes. */
export function itemsOf(parent: Match): Match[] {
  return asList(parent.value).flatMap((value, key) => (value === undefined ? [] : { value, parent, key }));
}
