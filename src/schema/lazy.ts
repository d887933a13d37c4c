/** Few scopes and subschemas end up in a finding, so their pointers and spellings are worked out on demand. */
import { getOwn, type JsonObject } from '../document/json.js';
import { spellingOf } from '../document/notation.js';
import { joinPointer, type Located } from '../document/pointer.js';
import type { Application, Direction, Scope, Subject } from './scope.js';

export class LazyScope implements Scope {
  readonly schema: JsonObject;
  readonly value: unknown;
  readonly key: string | number | undefined;
  readonly direction: Direction | undefined;
  readonly tracksKeys: boolean;
  readonly depth: number;
  #pointer: string | undefined;

  constructor(
    readonly parent: Scope | undefined,
    private readonly target: Located,
    { schema, hasUnevaluated }: { schema: JsonObject; hasUnevaluated: boolean },
    { key, name, isLiteral }: Application,
    private readonly subject: Subject,
  ) {
    const outer = parent ?? subject;
    this.schema = schema;
    this.value = key === undefined ? (name ?? outer.value) : (outer.value as JsonObject)[key];
    this.key = key;
    this.direction = isLiteral ? undefined : outer.direction;
    this.tracksKeys = hasUnevaluated || (key === undefined && parent?.tracksKeys === true);
    this.depth = (parent?.depth ?? 0) + 1;
  }

  get schemaPointer(): string {
    return this.target.pointer;
  }

  get pointer(): string {
    if (!this.parent) return '';
    this.#pointer ??=
      this.key === undefined ? this.parent.pointer : joinPointer(this.parent.pointer, this.key);
    return this.#pointer;
  }

  get spelling(): string | undefined {
    if (this.key === undefined) return (this.parent ?? this.subject).spelling;
    return typeof this.value === 'number'
      ? spellingOf(this.parent?.value as JsonObject, this.key)
      : undefined;
  }
}

/** The schema under a keyword of the scope's schema, or under one entry of it. */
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
