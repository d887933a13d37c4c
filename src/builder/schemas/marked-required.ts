import { asList, asObject } from '../../document/json.js';
import { joinPointer, splitPointer, valueAt } from '../../document/pointer.js';
import type { Scope } from '../core/types.js';

/** Warns of each schema on which `required()` was called as a flag, unless its parent does require it. */
export function warnOfMarkedRequired(document: object, { compilation }: Scope): void {
  for (const place of compilation.markedRequired) {
    const keys = splitPointer(place.pointer);
    const requiredAt = (up: number) =>
      asObject(valueAt(document, joinPointer('', ...keys.slice(0, -up)))).required;
    const name = keys.at(-1);
    if (keys.at(-2) === 'properties') {
      if (asList(requiredAt(2)).includes(name)) continue;
      const hint = `The parent lists its required properties: call required("${name}") on the object.`;
      place.warn(`required() on the property "${name}" has no effect.`, hint);
    } else if (name !== 'schema' || requiredAt(keys.at(-3) === 'content' ? 3 : 1) !== true) {
      const hint =
        'The parent lists its required properties. For a parameter, header or body, call required() on that.';
      place.warn('required() without names has no effect on a schema.', hint);
    }
  }
}
