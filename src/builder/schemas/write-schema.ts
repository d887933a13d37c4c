import { downgradeSchema } from '../../convert/downgrade-schema.js';
import { toSchemaObject } from '../../convert/keywords.js';
import { toJsonSchema } from '../../convert/upgrade-schema.js';
import { messageOf } from '../../document/describe.js';
import { setKey } from '../../document/edit.js';
import { asList, asObject, isObject, type JsonObject } from '../../document/json.js';
import { keysInOrder } from '../../document/notation.js';
import { splitPointer } from '../../document/pointer.js';
import { rewriteNodes } from '../../document/walk.js';
import { writeData } from '../core/data.js';
import { Entries } from '../core/keyed.js';
import { referTo } from '../core/register.js';
import { isBuilder, isOnlyAppended } from '../core/state.js';
import type { Scope, State } from '../core/types.js';
import { type Class, isDescribed } from './declarations.js';
import { describeClass } from './describe-class.js';
import { isStandardSchema, writeStandard } from './standard.js';

/** Constructors that stand for a type, as in `@property(String)`. */
const BUILT_INS = new Map<unknown, JsonObject>([
  [String, { type: 'string' }],
  [Number, { type: 'number' }],
  [Boolean, { type: 'boolean' }],
  [Date, { type: 'string', format: 'date-time' }],
]);

/** Every schema is first written as JSON Schema. For 3.0, the outermost one then converts them all. */
export function finishSchema(own: JsonObject, state: State, scope: Scope): unknown {
  const { source } = state;
  const base = source === undefined ? {} : writeSource(source, scope.nested(true));
  if (state.isMarkedRequired && !mayListRequired({ ...asObject(base), ...own })) {
    scope.compilation.markedRequired.push(scope);
  }
  const isBare = typeof base === 'boolean' && Object.keys(own).length === 0;
  const schema = isBare
    ? base
    : toJsonSchema(withFlatEnum(extend(asObject(toSchemaObject(base)), own, state, scope)));
  return scope.isSubschema || scope.compilation.version !== '3.0' ? schema : downgrade(schema, scope);
}

/** On such a schema, `required()` may be `required(...names)` with an empty list. */
function mayListRequired({ type, properties, allOf }: JsonObject): boolean {
  return [type].flat().includes('object') || properties !== undefined || allOf !== undefined;
}

/** A keyword that was set replaces that of the wrapped schema. What was appended is added to it. */
function extend(base: JsonObject, own: JsonObject, state: State, scope: Scope): JsonObject {
  const schema = { ...base, ...own };
  if (base.required && isOnlyAppended(state, 'required')) {
    schema.required = [...new Set([...asList(base.required), ...asList(own.required)])];
  }
  if (base.properties && isOnlyAppended(state, 'properties')) {
    const entries = new Entries(scope.at('properties'));
    for (const properties of [base.properties, own.properties].map(asObject)) {
      for (const name of keysInOrder(properties)) entries.add(name, properties[name]);
    }
    schema.properties = entries.toJson();
  }
  return schema;
}

/** Reads `enum(list)` as `enum(...list)`, unless the value may be an array. */
function withFlatEnum(schema: JsonObject): JsonObject {
  const [first, ...others] = asList(schema.enum);
  const admitsLists = [schema.type ?? 'array'].flat().includes('array');
  return Array.isArray(first) && others.length === 0 && !admitsLists ? setKey(schema, 'enum', first) : schema;
}

function writeSource(source: unknown, scope: Scope): unknown {
  if (isBuilder(source)) return scope.write(source, 'Schema');
  if (isStandardSchema(source)) return writeStandard(source, scope);
  if (typeof source !== 'function') {
    const json = writeData(source, scope);
    if (isObject(json)) return rewriteNodes(json, { Schema: toJsonSchema }, 'Schema');
    return typeof json === 'boolean' ? json : scope.fail('invalid-definition', 'This is no schema.');
  }
  if (BUILT_INS.has(source)) return BUILT_INS.get(source);
  try {
    if (isDescribed(source)) return writeClass(source, scope);
    if (!/^class\b/.test(Function.prototype.toString.call(source)))
      return writeThunk(source as () => unknown, scope);
  } catch (error) {
    const message = `${source.name || 'A function'} gave no schema: ${messageOf(error)}`;
    return scope.fail('invalid-definition', message);
  }
  const hint = 'Decorate it with @schema(), or give it a static describeSchema(schema).';
  return scope.fail('invalid-definition', `The class ${source.name} does not describe a schema.`, hint);
}

function writeThunk(thunk: () => unknown, scope: Scope): unknown {
  const { openThunks } = scope.compilation;
  if (openThunks.has(thunk)) {
    const hint = 'Write recursion with Schema.ref() or with a class.';
    return scope.fail('cyclic-document', 'This schema contains itself, which JSON cannot express.', hint);
  }
  const source = thunk() ?? null;
  openThunks.add(thunk);
  const json = writeSource(source, scope);
  openThunks.delete(thunk);
  return json;
}

function writeClass(type: Class, scope: Scope): unknown {
  const known = scope.compilation.registrations.get(type);
  if (known) return referTo(type, known, scope);
  const { name, write } = describeClass(type);
  const origin = [`class ${type.name}`, scope.origin].filter(Boolean).join(' of ');
  return referTo(type, { section: 'schemas', name, origin, write }, scope);
}

function downgrade(schema: unknown, scope: Scope): unknown {
  const convert = (value: JsonObject, { pointer }: { pointer: string }) =>
    downgradeSchema(value, (field, _message, effect) => {
      if (effect === 'abridges') return;
      const message = `OpenAPI 3.0 cannot express "${field}" in a schema.`;
      scope
        .at(...splitPointer(pointer), ...[field].flat())
        .fail('unsupported-in-version', message, 'It needs OpenAPI 3.1.');
    });
  return rewriteNodes(asObject(toSchemaObject(schema)), { Schema: convert }, 'Schema');
}
