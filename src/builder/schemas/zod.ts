/** Options for zod's own conversion to JSON Schema. zod is not imported: these use only what it passes in. */
import { asList, asObject, type JsonObject } from '../../document/json.js';

interface ZodSchema {
  readonly _zod: { readonly def: JsonObject };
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
      if (tidy) removeImplied(jsonSchema, def);
    },
  };
}

/** Edits in place, as zod's `override` must. */
function removeImplied(json: Record<string, unknown>, def: JsonObject): void {
  if (json.minimum === Number.MIN_SAFE_INTEGER) delete json.minimum;
  if (json.maximum === Number.MAX_SAFE_INTEGER) delete json.maximum;
  if (json.format === undefined) return;
  const checks = [def, ...asList(def.checks).map((check) => (check as ZodSchema)._zod.def)];
  const implied = checks
    .filter(({ format }) => PLAIN_FORMATS.includes(String(format)))
    .map(({ pattern }) => (pattern as RegExp | undefined)?.source);
  const isImplied = (schema: unknown) => implied.includes(String(asObject(schema).pattern));
  if (isImplied(json)) delete json.pattern;
  // zod writes several patterns as an `allOf`.
  if (asList(json.allOf).some(isImplied)) {
    const others = asList(json.allOf).filter((each) => !isImplied(each));
    if (others.length > 1) json.allOf = others;
    else delete Object.assign(json, others[0]).allOf;
  }
}
