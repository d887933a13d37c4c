import { getOwn } from '../../document/json.js';
import { joinPointer, type Located } from '../../document/pointer.js';
import type { Scope } from '../scope.js';

/** The schema under a keyword of the scope's schema, or under one entry of it. Its pointer is made on demand. */
export class Subschema implements Located {
  readonly value: unknown;

  constructor(
    private readonly scope: Scope,
    private readonly keyword: string,
    private readonly entry?: string | number,
  ) {
    this.value = entry === undefined ? scope.schema[keyword] : getOwn(scope.schema[keyword], entry);
  }

  get pointer(): string {
    const pointer = `${this.scope.schemaPointer}/${this.keyword}`;
    return this.entry === undefined ? pointer : joinPointer(pointer, this.entry);
  }
}
