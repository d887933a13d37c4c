import { getOwn } from '../../document/json.js';
import type { Located } from '../../document/pointer.js';
import { escapeToken } from '../../document/pointer.js';
import type { Scope } from '../scope.js';

/** The schema under a keyword of the scope's schema, or under one entry of that keyword. */
export function subschema(
  { schema, schemaPointer }: Scope,
  keyword: string,
  entry?: string | number,
): Located {
  const pointer = `${schemaPointer}/${keyword}`;
  if (entry === undefined) return { value: schema[keyword], pointer };
  return { value: getOwn(schema[keyword], entry), pointer: `${pointer}/${escapeToken(entry)}` };
}
