import { copyWith, isBuilder } from '../core/state.js';
import type { Built } from '../core/types.js';

/** The Schema class is made of fields that need to create schemas. It sets this when it is defined, which avoids an import cycle. */
export const schemaClass = {} as { create(): Built };

/** A Schema for anything that can stand for one. */
export function toSchema(given: unknown): Built {
  return isBuilder(given) ? given : copyWith(schemaClass.create(), { source: given });
}
