/** Options for zod's own conversion to JSON Schema. zod is not imported: these use only what it passes in. */
import { isObject, type JsonObject } from '../../document/json.js';

/** A schema or a check of zod 4. See https://zod.dev/packages/core#internals */
interface ZodSchema {
  readonly _zod: { readonly def: Definition; readonly constr: new (def: Definition) => ZodSchema };
}

interface Definition {
  readonly type?: string;
  readonly format?: string;
  readonly pattern?: RegExp;
  readonly checks?: readonly ZodSchema[];
}

const DATE_TIME = { type: 'string', format: 'date-time' };

/** Early versions of zod 4 take no function for `unrepresentable`, and would write these as `{}`. */
const NOT_JSON = ['bigint', 'symbol', 'undefined', 'void', 'nan', 'map', 'set', 'custom', 'function'];

/** The formats whose pattern only says again what `format` says. */
const PLAIN_FORMATS = ['uuid', 'guid', 'email', 'datetime', 'date', 'duration', 'ipv4', 'ipv6'];

export function zodOptions(tidy: boolean): JsonObject {
  return {
    unrepresentable: ({ zodSchema }: { zodSchema: ZodSchema }) =>
      zodSchema._zod.def.type === 'date' ? DATE_TIME : 'throw',
    override({ zodSchema, jsonSchema }: { zodSchema: ZodSchema; jsonSchema: Record<string, unknown> }) {
      const { def } = zodSchema._zod;
      if (def.type === 'date' && !jsonSchema.$ref) Object.assign(jsonSchema, DATE_TIME, { ...jsonSchema });
      if (NOT_JSON.includes(String(def.type)) && Object.keys(jsonSchema).length === 0) {
        throw new Error(`JSON has no ${def.type}.`);
      }
      if (tidy) removeImplied(jsonSchema, zodSchema);
    },
  };
}

/** Edits in place, as zod's `override` must. */
function removeImplied(json: Record<string, unknown>, schema: ZodSchema): void {
  if (json.minimum === Number.MIN_SAFE_INTEGER) delete json.minimum;
  if (json.maximum === Number.MAX_SAFE_INTEGER) delete json.maximum;
  if (json.format === undefined) return;
  // A format that is built again without its pattern shows zod's own, so a pattern of the user's stays.
  const implied = [schema, ...(schema._zod.def.checks ?? [])]
    .filter(({ _zod }) => PLAIN_FORMATS.includes(String(_zod.def.format)))
    .map(({ _zod }) => new _zod.constr({ ..._zod.def, pattern: undefined })._zod.def.pattern?.source);
  const isImplied = (each: unknown) => isObject(each) && implied.includes(String(each.pattern));
  if (isImplied(json)) delete json.pattern;
  // zod writes several patterns as an `allOf`.
  if (Array.isArray(json.allOf) && json.allOf.some(isImplied)) {
    const others = json.allOf.filter((each) => !isImplied(each));
    if (others.length > 1) json.allOf = others;
    else delete Object.assign(json, others[0]).allOf;
  }
}
