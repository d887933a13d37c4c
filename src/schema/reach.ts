import { cached } from '../document/cached.js';
import { isObject, type JsonObject } from '../document/json.js';
import type { Dialect } from './scope.js';

export type SchemaTest = (schema: JsonObject, dialect: Dialect) => boolean;

/**
 * Tells whether a schema, or any that `next` leads to from it, passes `test`.
 * Answers are kept for each document, so that asking about all its schemas takes linear time.
 */
export function someReached(
  next: (schema: JsonObject, dialect: Dialect) => readonly unknown[],
  test: SchemaTest,
): SchemaTest {
  const byDialect = new WeakMap<Dialect, Map<JsonObject, boolean>>();
  return (start, dialect) => {
    const answers = cached(byDialect, dialect, () => new Map<JsonObject, boolean>());
    const known = answers.get(start);
    if (known !== undefined) return known;

    const reachedFrom = new Map<JsonObject, JsonObject | undefined>().set(start, undefined);
    for (const schema of reachedFrom.keys()) {
      const answer = answers.get(schema);
      if (answer === false) continue;
      if (answer || test(schema, dialect)) {
        for (let each: JsonObject | undefined = schema; each; each = reachedFrom.get(each))
          answers.set(each, true);
        return true;
      }
      for (const each of next(schema, dialect))
        if (isObject(each) && !reachedFrom.has(each)) reachedFrom.set(each, schema);
    }
    for (const schema of reachedFrom.keys()) answers.set(schema, false);
    return false;
  };
}
