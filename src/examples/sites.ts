/** Lists every example of a document with what it has to fit. */
import { asList, asObject, type JsonObject } from '../document/json.js';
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

export function listExampleSites(
  document: OpenApiDocument,
  nodes: readonly Node[],
  dialect: Dialect,
): ExampleSite[] {
  const candidates = nodes.filter(({ kind, value }) => kind === 'MediaType' || hasExampleField(value));
  const sharedMediaTypes = new Set(
    candidates
      .filter(({ kind, value }) => kind === 'MediaType' && isReference(value))
      .map(({ value }) => dereference(document, value)?.value),
  );

  return candidates.flatMap((node) => {
    const { kind, value } = node;
    if (kind === 'Schema') return ignoresRefSiblings(value, dialect) ? [] : ofSchema(node, dialect);
    if ((kind === 'Parameter' || kind === 'Header') && !isReference(value))
      return ofHolder(node, parameterSetting(node, document), node, document);
    // A shared media type is checked where it is used, since only there it has a name and a direction.
    const isComponent = node.field !== 'content';
    if (kind !== 'MediaType' || (isComponent && sharedMediaTypes.has(value))) return [];
    const holder = dereference(document, value, node.pointer);
    const medium = isComponent ? '*/*' : String(node.key);
    return holder ? ofHolder(holder, settingOf(holder, medium, directionOf(node)), node, document) : [];
  });
}

/** The pointer of the example that is at or around a pointer, if one is. */
export function examplePointerOf(pointer: string): string | undefined {
  const tokens = pointer.split('/');
  let kind: NodeKind = 'Document';
  let at = 1;
  while (at < tokens.length) {
    const slot = slotOf(kind, tokens[at] ?? '');
    if (!slot) break;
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

export function hasExampleField({ example, examples }: JsonObject): boolean {
  return example !== undefined || examples !== undefined;
}

function ofSchema(node: Node, dialect: Dialect): ExampleSite[] {
  const { value: schema, pointer, parent } = node;
  const isBody = parent?.kind === 'MediaType' && parent.field === 'content' && node.field === 'schema';
  const medium = isBody ? String(parent.key) : undefined;
  const setting: Setting = { schema: node, direction: 'either', medium };
  const examples = schema.example === undefined ? [] : [exampleAt(schema, 'example', pointer)];
  const list = dialect.isLegacy ? [] : asList(schema.examples);
  for (const index of list.keys()) examples.push(exampleAt(list, index, `${pointer}/examples`));
  return examples.map((example) => ({ example, setting, node }));
}

/** The examples of a media type, parameter or header. */
function ofHolder(
  { value: holder, pointer }: Located<JsonObject>,
  setting: Setting,
  node: Node,
  document: OpenApiDocument,
): ExampleSite[] {
  const sites: ExampleSite[] = [];
  if (holder.example !== undefined)
    sites.push({ example: exampleAt(holder, 'example', pointer), setting, node });
  for (const [name, value] of Object.entries(asObject(holder.examples))) {
    const start = { value, pointer: joinPointer(pointer, 'examples', name) };
    const target = referenceChain(document, start).at(-1);
    if (!target) continue;
    const example = isReference(target.value)
      ? { unresolved: target.value.$ref, pointer: `${target.pointer}/$ref` }
      : valueOfExampleObject(target);
    if (example) sites.push({ example, setting, node });
  }
  return sites;
}

/** A parameter has a schema, or else one media type, whose schema its own examples must fit too. */
function parameterSetting(node: Node, document: OpenApiDocument): Setting {
  const [name, mediaType] = Object.entries(asObject(node.value.content))[0] ?? [];
  const holder = name && dereference(document, mediaType, joinPointer(node.pointer, 'content', name));
  return holder
    ? settingOf(holder, name, directionOf(node))
    : settingOf(node, 'parameter', directionOf(node));
}

function directionOf(node: Node): Direction {
  const owner = closest(node, 'Response', 'RequestBody', 'Parameter');
  if (!owner) return 'either';
  return owner.kind === 'Response' ? 'response' : 'request';
}
