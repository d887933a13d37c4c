import { describeValue } from '../../document/describe.js';
import type { ComponentSection } from '../../document/nodes.js';
import { joinPointer } from '../../document/pointer.js';
import type { Version } from '../../document/version.js';
import { errorAt, type Finding, type FindingCode } from '../../pipeline/findings.js';
import { hintFor } from './refuse.js';
import { isBuilder, STATE } from './state.js';
import { writeObject } from './write.js';

/** A component that something in the document brought along, such as the class behind a `$ref`. */
export interface Registration {
  readonly section: ComponentSection;
  readonly name: string;
  /** Who it comes from, for messages. */
  readonly origin: string | undefined;
  write(scope: Scope): unknown;
}

/** What is gathered while one document is written. */
export interface Compilation {
  readonly version: Version;
  readonly findings: Finding[];
  /** By whatever identifies each, so that a cycle registers it once. */
  readonly registrations: Map<unknown, Registration>;
  /** Where each operation id was first used. */
  readonly operationIds: Map<string, Scope>;
  /** The name and location of each shared parameter, by the `$ref` that leads to it. */
  readonly parameters: Map<unknown, { readonly name?: string; readonly in?: string }>;
  /** The functions whose schemas are being written, to notice one that leads back to itself. */
  readonly openThunks: Set<unknown>;
}

/** A place in the document that is being written. */
export class Scope {
  private constructor(
    readonly compilation: Compilation,
    readonly pointer: string,
    /** The part of the documentation that this place comes from. */
    readonly origin?: string,
    /** Whether a schema at this place is part of another. */
    readonly isSubschema = false,
  ) {}

  static root(version: Version): Scope {
    return new Scope(
      {
        version,
        findings: [],
        registrations: new Map(),
        operationIds: new Map(),
        parameters: new Map(),
        openThunks: new Set(),
      },
      '',
    );
  }

  at(...keys: (string | number)[]): Scope {
    return new Scope(this.compilation, joinPointer(this.pointer, ...keys), this.origin, this.isSubschema);
  }

  from(origin: string | undefined): Scope {
    return origin === undefined ? this : new Scope(this.compilation, this.pointer, origin, this.isSubschema);
  }

  nested(isSubschema: boolean): Scope {
    return new Scope(this.compilation, this.pointer, this.origin, isSubschema);
  }

  fail(code: FindingCode, message: string, hint?: string): undefined {
    this.compilation.findings.push(errorAt(this.pointer, code, message, hint));
  }

  /** Reports that what stands here was defined before, naming both parts if they are known. */
  failTwice(message: string, earlierOrigin: string | undefined, hint?: string): undefined {
    const origins = [...new Set([earlierOrigin, this.origin])].filter((origin) => origin !== undefined);
    const where = origins.length > 0 ? `, in ${origins.join(' and in ')}` : '';
    this.fail('duplicate-definition', `${message}${where}.`, hint);
  }

  /** The JSON of a builder, which must be of the given kind if one is named. */
  write(value: unknown, kind?: string): unknown {
    const found = isBuilder(value) ? value[STATE].definition.kind : undefined;
    if (isBuilder(value) && (!kind || found === kind || found === 'Reference')) {
      return writeObject(value[STATE], this.from(value[STATE].origin));
    }
    const actual = found ? `a builder of ${found}` : describeValue(value);
    return this.fail('invalid-definition', `Expected a builder of ${kind}, found ${actual}.`, hintFor(kind));
  }
}
