import { defineObject } from '../core/builder.js';
import { key, text } from '../core/fields.js';
import type { KIND } from '../core/types.js';

/** A `$ref` that can stand for any kind of component. `Response.ref()` and its like are the typed forms. */
export class Reference extends defineObject('Reference', {
  /** The pointer or URL. Required. */
  $ref: key<string>(),
  /** Replaces the target's summary. From 3.1. */
  summary: text,
  /** Replaces the target's description. From 3.1. */
  description: text,
}) {
  declare readonly [KIND]: 'Reference';
}
