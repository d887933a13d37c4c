/** Schemas of libraries with the Standard JSON Schema interface, such as zod 4. */
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { componentRef, toComponentName } from '../../document/components.js';
import { messageOf } from '../../document/describe.js';
import { removeKeys, setKey } from '../../document/edit.js';
import { asObject, isObject, type JsonObject } from '../../document/json.js';
import {
  joinPointer,
  parentPointer,
  pointerToRef,
  refToPointer,
  splitPointer,
} from '../../document/pointer.js';
import { rewriteNodes, walk } from '../../document/walk.js';
import { referTo } from '../core/register.js';
import type { Scope } from '../core/types.js';
import { toSchema } from './schema-class.js';
import { zodOptions } from './zod.js';

type Converter = (options: { readonly target: 'draft-2020-12' }) => Record<string, unknown>;

/** A schema of any library that implements Standard JSON Schema. */
export interface StandardJsonSchema {
  readonly '~standard': { readonly jsonSchema: { readonly input: Converter; readonly output: Converter } };
}

declare const WRAPS: unique symbol;

/** Tells the compiler that a Schema holds a library's schema, and so can stand for parameters. */
export interface WrapsLibrarySchema {
  readonly [WRAPS]: true;
}

/** Marks the output side of a schema, whose named parts need names of their own. */
const SUFFIX = Symbol.for('oasmith.builder.suffix');

/** The pointer of the schema itself among its definitions. */
const ROOT = '';

export function isStandardSchema(value: unknown): value is StandardJsonSchema {
  return (isObject(value) || typeof value === 'function') && '~standard' in value;
}

/** The same schema, converted from its input or output side, and tidied if asked. */
export function withConversion(
  source: StandardJsonSchema,
  side: 'input' | 'output',
  tidy = false,
): StandardJsonSchema {
  const convert: Converter = () => toJson(source, side, tidy);
  const jsonSchema = { input: convert, output: convert };
  return { '~standard': { jsonSchema }, [SUFFIX]: side === 'output' ? 'Output' : '' } as StandardJsonSchema;
}

function toJson({ '~standard': standard }: StandardJsonSchema, side: 'input' | 'output', tidy: boolean) {
  if (!standard.jsonSchema) throw new Error('its library does not implement Standard JSON Schema.');
  const isZod = 'vendor' in standard && standard.vendor === 'zod';
  return standard.jsonSchema[side]({
    target: 'draft-2020-12',
    ...(isZod && { libraryOptions: zodOptions(tidy) }),
  });
}

/** The name that the library knows a schema by, such as zod's `meta({ id })`. */
export function nameOfStandard(source: StandardJsonSchema): string | undefined {
  try {
    const root = definitionsOf(source).get(ROOT) ?? {};
    return givenName(targetOf(root) ?? ROOT) ?? (typeof root.id === 'string' ? root.id : undefined);
  } catch {
    return undefined; // The cause is reported where the schema is written.
  }
}

/** Named and recursive parts become components; all else stays where it is used. */
export function writeStandard(source: StandardJsonSchema, scope: Scope): unknown {
  const { json, components = [], own } = convertStandard(source, scope) ?? {};
  let result: unknown;
  for (const component of components) {
    if (component === own) result = referTo(component.identity, component, scope);
    else scope.compilation.registrations.set(component.identity, component);
  }
  return result ?? (json && scope.write(toSchema(json)));
}

/** The JSON of the schema itself, even if it has a name. */
export function inlineStandard(source: StandardJsonSchema, scope: Scope): JsonObject | undefined {
  const { json, components = [], own, isRecursive } = convertStandard(source, scope) ?? {};
  for (const component of components) {
    if (component !== own || isRecursive) scope.compilation.registrations.set(component.identity, component);
  }
  return json;
}

/** A schema's JSON and the components in it. `own` is the one that is the schema itself. */
function convertStandard(source: StandardJsonSchema, scope: Scope) {
  let definitions: Map<string, JsonObject>;
  try {
    definitions = definitionsOf(source);
  } catch (error) {
    const message = `This schema cannot be written as JSON Schema: ${messageOf(error)}`;
    return scope.fail('invalid-definition', message);
  }
  const names = nameComponents(definitions, (source as { [SUFFIX]?: string })[SUFFIX] ?? '', scope);
  const referenced = new Set<string>();
  const expand = (pointer: string): JsonObject =>
    rewriteNodes(definitions.get(pointer) ?? {}, { Schema: relink }, 'Schema');
  function relink(schema: JsonObject): JsonObject {
    const target = targetOf(schema);
    if (target === undefined || !definitions.has(target)) return schema;
    const name = names.get(target);
    referenced.add(target);
    if (name !== undefined) return setKey(schema, '$ref', componentRef('schemas', name));
    return { ...expand(target), ...removeKeys(schema, '$ref') };
  }

  const root = definitions.get(ROOT) ?? {};
  const entry = Object.keys(root).length === 1 ? (targetOf(root) ?? ROOT) : ROOT;
  const components = [...names].map(([pointer, name]) => {
    const json = expand(pointer);
    const write = (place: Scope) => place.write(toSchema(json));
    const identity = `${name} ${JSON.stringify(json)}`;
    return { section: 'schemas', name, origin: scope.origin, write, identity, pointer, json } as const;
  });
  const own = components.find(({ pointer }) => pointer === entry);
  return { json: own?.json ?? expand(ROOT), components, own, isRecursive: referenced.has(entry) };
}

function definitionsOf(source: StandardJsonSchema): Map<string, JsonObject> {
  const { $schema: _dialect, $defs, ...root } = toJson(source, 'input', false);
  const named = Object.entries(asObject($defs)).map(
    ([name, json]) => [joinPointer('/$defs', name), asObject(json)] as const,
  );
  return new Map([[ROOT, root], ...named]);
}

function targetOf({ $ref }: JsonObject): string | undefined {
  return typeof $ref === 'string' ? refToPointer($ref) : undefined;
}

/** Libraries number the definitions that they make up, as in `__schema0`. */
function givenName(pointer: string): string | undefined {
  const name = splitPointer(pointer)[1];
  return name === undefined || /^(_+schema)?\d+$/.test(name) ? undefined : toComponentName(name);
}

/** A name for each definition that has one, and for each nameless one that closes a cycle. */
function nameComponents(
  definitions: Map<string, JsonObject>,
  suffix: string,
  scope: Scope,
): Map<string, string> {
  const names = new Map<string, string>();
  const visited: string[] = [];
  const [open, recursive] = [new Set<string>(), new Set<string>()];
  function visit(pointer: string): void {
    const definition = definitions.get(pointer);
    if (open.has(pointer)) recursive.add(pointer);
    if (!definition || visited.includes(pointer)) return;
    const position = visited.push(pointer) - 1;
    open.add(pointer);
    const follow = ({ value }: { value: JsonObject }) => {
      const target = targetOf(value);
      if (target !== undefined && givenName(target) === undefined) visit(target);
    };
    walk(definition, { Schema: follow }, 'Schema');
    open.delete(pointer);
    const given = givenName(pointer);
    if (given !== undefined) names.set(pointer, given + suffix);
    else if (recursive.has(pointer)) {
      const isComponent = pointer === ROOT && parentPointer(scope.pointer) === '/components/schemas';
      const ownName = isComponent ? splitPointer(scope.pointer)[2] : undefined;
      names.set(pointer, ownName ?? nameByContent(visited.slice(position), definitions));
    }
  }
  for (const pointer of definitions.keys()) visit(pointer);
  return names;
}

/** A name from a hash of the content, so that it does not depend on where the schema is used. */
function nameByContent(pointers: readonly string[], definitions: Map<string, JsonObject>): string {
  const positions = new Map(pointers.map((pointer, index) => [pointerToRef(pointer), index]));
  const text = JSON.stringify(
    pointers.map((pointer) => definitions.get(pointer)),
    (key, value) => (key === '$ref' ? (positions.get(value) ?? value) : value),
  );
  return `Recursive_${bytesToHex(sha256(utf8ToBytes(text))).slice(0, 8)}`;
}
