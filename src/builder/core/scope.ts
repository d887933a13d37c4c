import { describeValue } from '../../document/describe.js';
import { joinPointer } from '../../document/pointer.js';
import type { Version } from '../../document/version.js';
import { errorAt, type FindingCode, warningAt } from '../../pipeline/findings.js';
import { registerComponent, writeComponentUse } from './component.js';
import { hintFor } from './refuse.js';
import { isBuilder, markUsed } from './state.js';
import { type Compilation, type Scope, STATE } from './types.js';
import { writeObject } from './write.js';

/** The top of a new document. */
export function rootScope(version: Version): Scope {
  const compilation: Compilation = {
    version,
    findings: [],
    registrations: new Map(),
    componentRefs: new Set(),
    operationIds: new Map(),
    parameters: new Map(),
    openThunks: new Set(),
    tags: new Map(),
    markedRequired: [],
  };
  return new Place(compilation, '');
}

class Place implements Scope {
  constructor(
    readonly compilation: Compilation,
    readonly pointer: string,
    readonly origin?: string,
    readonly isSubschema = false,
    readonly route?: string,
  ) {}

  with({
    compilation = this.compilation,
    pointer = this.pointer,
    origin = this.origin,
    isSubschema = this.isSubschema,
    route = this.route,
  }: Partial<Scope>): Scope {
    return new Place(compilation, pointer, origin, isSubschema, route);
  }

  at(...keys: (string | number)[]): Scope {
    return this.with({ pointer: joinPointer(this.pointer, ...keys) });
  }

  from(origin: string | undefined): Scope {
    return origin === undefined ? this : this.with({ origin });
  }

  nested(isSubschema: boolean): Scope {
    return this.with({ isSubschema });
  }

  fail(code: FindingCode, message: string, hint?: string): undefined {
    this.compilation.findings.push(errorAt(this.pointer, code, message, hint));
  }

  failTwice(message: string, earlierOrigin: string | undefined, hint?: string): undefined {
    const origins = [...new Set([earlierOrigin, this.origin])].filter((origin) => origin !== undefined);
    const where = origins.length > 0 ? `, in ${origins.join(' and in ')}` : '';
    this.fail('duplicate-definition', `${message}${where}.`, hint);
  }

  warn(message: string, hint?: string): void {
    this.compilation.findings.push(warningAt(this.pointer, 'suspect-definition', message, hint));
  }

  write(value: unknown, kind?: string): unknown {
    const found = isBuilder(value) ? value[STATE].definition.kind : undefined;
    if (isBuilder(value) && (!kind || found === kind || found === 'Reference')) {
      const state = value[STATE];
      markUsed(state);
      const scope = this.from(state.origin);
      if (state.target) registerComponent(state.target, scope);
      return state.component ? writeComponentUse(state, scope) : writeObject(state, scope);
    }
    const actual = found ? `a builder of ${found}` : describeValue(value);
    return this.fail('invalid-definition', `Expected a builder of ${kind}, found ${actual}.`, hintFor(kind));
  }
}
