/** Schemas of libraries with the Standard JSON Schema interface, such as zod 4. */
import { createHash } from 'node:crypto';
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
import type { Scope } from '../core/scope.js';
import { referTo } from './register.js';

type Converter = (options: { readonly target: 'draft-2020-12' }) => Record<string, unknown>;

/** A schema of any library that implements Standard JSON Schema. */
export interface StandardJsonSchema {
  readonly '~standard': { readonly jsonSchema: { readonly input: Converter; readonly output: Converter } };
}

/** Marks the output side of a schema, whose named parts need names of their own. */
const SUFFIX = Symbol.for('oasmith.builder.suffix');

/** The pointer of the schema itself among its definitions. */
const ROOT = '';

export function isStandardSchema(value: unknown): value is StandardJsonSchema {
  return (isObject(value) || typeof value === 'function') && '~standard' in value;
}

export function outputOf(source: StandardJsonSchema): StandardJsonSchema {
  const output: Converter = (options) => source['~standard'].jsonSchema.output(options);
  return { '~standard': { jsonSchema: { input: output, output } }, [SUFFIX]: 'Output' } as StandardJsonSchema;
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
export function writeStandard(
  source: StandardJsonSchema,
  scope: Scope,
  write: (json: JsonObject, scope: Scope) => unknown,
): unknown {
  let definitions: Map<string, JsonObject>;
  try {
    definitions = definitionsOf(source);
  } catch (error) {
    return scope.fail(
      'invalid-definition',
      `This schema cannot be written as JSON Schema: ${messageOf(error)}`,
    );
  }
  const names = nameComponents(definitions, (source as { [SUFFIX]?: string })[SUFFIX] ?? '', scope);
  const expand = (pointer: string): JsonObject =>
    rewriteNodes(definitions.get(pointer) ?? {}, { Schema: relink }, 'Schema');
  function relink(schema: JsonObject): JsonObject {
    const target = targetOf(schema);
    if (target === undefined || !definitions.has(target)) return schema;
    const name = names.get(target);
    if (name !== undefined) return setKey(schema, '$ref', componentRef('schemas', name));
    return { ...expand(target), ...removeKeys(schema, '$ref') };
  }

  const root = definitions.get(ROOT) ?? {};
  const entry = Object.keys(root).length === 1 ? (targetOf(root) ?? ROOT) : ROOT;
  let result: unknown;
  for (const [pointer, name] of names) {
    const json = expand(pointer);
    const registration = {
      section: 'schemas',
      name,
      origin: scope.origin,
      write: (place: Scope) => write(json, place),
    } as const;
    const identity = `${name} ${JSON.stringify(json)}`;
    if (pointer === entry) result = referTo(identity, registration, scope);
    else scope.compilation.registrations.set(identity, registration);
  }
  return result ?? write(expand(ROOT), scope);
}

function definitionsOf(source: StandardJsonSchema): Map<string, JsonObject> {
  const { jsonSchema } = source['~standard'];
  if (!jsonSchema) throw new Error('its library does not implement Standard JSON Schema.');
  const { $schema: _dialect, $defs, ...root } = jsonSchema.input({ target: 'draft-2020-12' });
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

/** The same wherever the schema is used, and whatever else the document holds. */
function nameByContent(pointers: readonly string[], definitions: Map<string, JsonObject>): string {
  const positions = new Map(pointers.map((pointer, index) => [pointerToRef(pointer), index]));
  const text = JSON.stringify(
    pointers.map((pointer) => definitions.get(pointer)),
    (key, value) => (key === '$ref' ? (positions.get(value) ?? value) : value),
  );
  return `Recursive_${createHash('sha256').update(text).digest('hex').slice(0, 8)}`;
}
