/** Lists every example of a document with what it has to fit. */
import { asList, asObject, isObject, type JsonObject } from '../document/json.js';
import { type NodeKind, slotOf } from '../document/nodes.js';
import { joinPointer, type Located } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import { closest, type Node } from '../document/walk.js';
import { dereference, isReference, referenceChain } from '../references/resolve.js';
import { ignoresRefSiblings } from '../schema/parts.js';
import type { Dialect, Direction } from '../schema/scope.js';
import {
  type ExampleValue,
  exampleAt,
  type Setting,
  settingOf,
  valueOfExampleObject,
} from './check-example.js';

export interface ExampleSite {
  /** For a reference that leads to no example here, this is that reference. */
  readonly example: ExampleValue | { readonly unresolved: string; readonly pointer: string };
  readonly setting: Setting;
  /** The schema, media type, parameter or header that has the example. */
  readonly node: Node;
}

export function* listExampleSites(
  document: OpenApiDocument,
  nodes: readonly Node[],
  dialect: Dialect,
): Generator<ExampleSite> {
  const sharedMediaTypes = new Set(
    nodes
      .filter(({ kind, value }) => kind === 'MediaType' && isReference(value))
      .map(({ value }) => dereference(document, value)?.value),
  );

  for (const node of nodes) {
    const { kind, value } = node;
    if (kind === 'Schema' && showsExamples(value, dialect)) yield* ofSchema(node, dialect);
    else if (kind === 'MediaType') {
      // A shared media type is checked where it is used, since only there it has a name and a direction.
      const isComponent = node.field !== 'content';
      const holder =
        isComponent && sharedMediaTypes.has(value) ? undefined : dereference(document, value, node.pointer);
      if (holder)
        yield* ofHolder(
          holder,
          settingOf(holder, isComponent ? '*/*' : String(node.key), directionOf(node)),
          node,
          document,
        );
    } else if ((kind === 'Parameter' || kind === 'Header') && !isReference(value)) {
      yield* ofHolder(node, parameterSetting(node, document), node, document);
    }
  }
}

/** The pointer of the example that is at or around a pointer, if one is. */
export function examplePointerOf(pointer: string): string | undefined {
  const tokens = pointer.split('/');
  let kind: NodeKind = 'Document';
  let at = 1;
  for (
    let slot = slotOf(kind, tokens[at] ?? '');
    slot && at < tokens.length;
    slot = slotOf(kind, tokens[at] ?? '')
  ) {
    const isTuple = tokens[at] === 'items' && /^\d+$/.test(tokens[at + 1] ?? '');
    kind = slot.kind;
    at += slot.holds === 'one' && !isTuple ? 1 : 2;
  }
  // Under an extension that a reference leads to, only the names tell.
  const rest = `/${tokens.slice(at).join('/')}`;
  const pattern =
    kind === 'Example'
      ? /^\/(value|(data|serialized|external)Value)(?=\/|$)/
      : /^(\/x-.*?)?\/(example|examples\/\d+)(?=\/|$)/;
  const found = pattern.exec(rest)?.[0];
  return found && tokens.slice(0, at).join('/') + found;
}

function showsExamples(schema: JsonObject, dialect: Dialect): boolean {
  return (
    (schema.example !== undefined || schema.examples !== undefined) && !ignoresRefSiblings(schema, dialect)
  );
}

function* ofSchema(node: Node, dialect: Dialect): Generator<ExampleSite> {
  const { value: schema, pointer, parent } = node;
  const isBody = parent?.kind === 'MediaType' && parent.field === 'content' && node.field === 'schema';
  const setting = {
    schema: node,
    direction: 'either',
    medium: isBody ? String(parent.key) : undefined,
  } as const;
  if (schema.example !== undefined) yield { example: exampleAt(schema, 'example', pointer), setting, node };
  const examples = dialect.isLegacy ? [] : asList(schema.examples);
  for (const index of examples.keys()) {
    yield { example: exampleAt(examples, index, `${pointer}/examples`), setting, node };
  }
}

function* ofHolder(
  { value: holder, pointer }: Located<JsonObject>,
  setting: Setting,
  node: Node,
  document: OpenApiDocument,
): Generator<ExampleSite> {
  if (holder.example !== undefined) yield { example: exampleAt(holder, 'example', pointer), setting, node };
  for (const [name, value] of Object.entries(asObject(holder.examples))) {
    const target = referenceChain(document, { value, pointer: joinPointer(pointer, 'examples', name) }).at(
      -1,
    );
    if (!target) continue;
    const example = isReference(target.value)
      ? { unresolved: target.value.$ref, pointer: `${target.pointer}/$ref` }
      : valueOfExampleObject(target);
    if (example) yield { example, setting, node };
  }
}

/** A parameter has a schema, or else one media type, whose schema its own examples must fit too. */
function parameterSetting(node: Node, document: OpenApiDocument): Setting {
  const [name, mediaType] = Object.entries(asObject(node.value.content))[0] ?? [];
  const pointer = joinPointer(node.pointer, 'content', name ?? '');
  const holder = isObject(mediaType) ? dereference(document, mediaType, pointer) : undefined;
  return holder && name
    ? settingOf(holder, name, directionOf(node))
    : settingOf(node, 'parameter', directionOf(node));
}

function directionOf(node: Node): Direction {
  const carrier = closest(node, 'Response', 'RequestBody', 'Parameter');
  if (!carrier) return 'either';
  return carrier.kind === 'Response' ? 'response' : 'request';
}
