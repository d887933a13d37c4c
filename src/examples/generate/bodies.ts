/** Examples for request and response bodies. */
import once from 'lodash-es/once.js';
import { removeKeys, setKey, setKeys } from '../../document/edit.js';
import { isObject, type JsonObject } from '../../document/json.js';
import { isJsonMediaType } from '../../document/media-type.js';
import { isInXWebhooks } from '../../document/nodes.js';
import { joinPointer, type Located } from '../../document/pointer.js';
import { versionOf } from '../../document/version.js';
import { closest, type Node, walk } from '../../document/walk.js';
import { dereference } from '../../references/resolve.js';
import type { Checker } from '../../schema/checker.js';
import type { Dialect, Direction } from '../../schema/scope.js';
import { bodyStatus } from '../status.js';
import type { ExampleGenerator, Generated, GenerateOptions } from './generator.js';
import { singular } from './words.js';

/** One media type of a body, where it is written. */
export interface Body extends Located<JsonObject> {
  /** Such as `application/json`. */
  readonly type: string;
  /** What the body is about, going by its path or component. */
  readonly name: string;
  /** Where it is used. That differs from `pointer` for a shared media type of 3.2. */
  readonly usePointer: string;
  /** Both, for a shared media type that a request and a response use. */
  readonly directions: Set<Direction>;
  /** The status of an error response. One that is shared has the lowest of its statuses. */
  readonly status?: number;
}

/** Each use of a media type in a request body or a response, or those whose media type is `wanted`. */
export function listBodies(
  document: object,
  wanted = (_mediaType: JsonObject, _direction: Direction) => true,
): Body[] {
  const nodes: Node[] = [];
  const add = (node: Node) => nodes.push(node);
  walk(document, { RequestBody: add, Response: add });
  const lowestStatuses = once(() => lowestStatusesOf(document, nodes));
  return nodes.flatMap((node) => {
    if (!isObject(node.value.content)) return [];
    const direction = node.kind === 'Response' ? 'response' : 'request';
    return Object.entries(node.value.content).flatMap(([type, entry]) => {
      const found = dereference(document, entry);
      if (!found || !wanted(found.value, direction)) return [];
      const usePointer = joinPointer(node.pointer, 'content', type);
      const lowest = lowestStatuses().get(node.value) ?? 0;
      const status = lowest >= 400 ? lowest : undefined;
      const name = status ? 'error' : nameOf(node);
      const directions = new Set<Direction>([direction]);
      return {
        value: found.value,
        pointer: found.pointer || usePointer,
        type,
        name,
        usePointer,
        directions,
        status,
      };
    });
  });
}

/** For each response, the lowest status that it is used for. */
function lowestStatusesOf(document: object, nodes: readonly Node[]): Map<unknown, number> {
  const lowest = new Map<unknown, number>();
  for (const { parent, field, value } of nodes) {
    if (parent?.kind !== 'Responses') continue;
    const status = field === 'default' ? 400 : Number(field?.replace(/x/gi, '0'));
    const response = dereference(document, value)?.value;
    lowest.set(response, Math.min(status, lowest.get(response) ?? status));
  }
  return lowest;
}

/** The bodies that the audit finds an example missing from. A shared media type is listed once. */
export function bodiesWithoutExample(document: object, dialect: Dialect, { xWebhooks = false } = {}): Body[] {
  const bodies = new Map<string, Body>();
  for (const body of listBodies(document)) {
    if (!xWebhooks && isInXWebhooks(body.usePointer)) continue;
    if (bodyStatus(body.type, body.value, dialect) !== 'missing') continue;
    const first = bodies.get(body.pointer);
    if (!first) bodies.set(body.pointer, body);
    else for (const direction of body.directions) first.directions.add(direction);
  }
  return [...bodies.values()];
}

/** The schema of the body as data, whatever its media type. With an `itemSchema`, that is a list of items. */
export function schemaOfBody({ value: { schema, itemSchema }, pointer }: Located<JsonObject>): Located {
  return itemSchema === undefined
    ? { value: schema, pointer: `${pointer}/schema` }
    : { value: { type: 'array', items: itemSchema, allOf: [schema ?? true] }, pointer };
}

export function generateForBody(
  body: Body,
  generator: ExampleGenerator,
  checker: Checker,
  options?: GenerateOptions,
): Generated {
  const schema = schemaOfBody(body);
  if (schema.value === undefined) return { reason: 'It has no schema.' };
  const [only = 'either', ...others] = body.directions;
  const direction = others.length > 0 ? 'either' : only;
  const { name, type: mediaType, status } = body;
  const result = generator.generate(schema, { name, direction, mediaType, status, ...options });
  const fits = (direction: Direction) =>
    'reason' in result || checker.check(schema, { value: result.value, direction }).status === 'valid';
  return others.length === 0 || [only, ...others].every(fits)
    ? result
    : { reason: 'No value was found that fits both the requests and the responses that use it.' };
}

/** The media type with this example. From 3.2, `dataValue` says that it is the data, not the text that is sent. */
export function withBodyExample(body: Body, value: unknown, document: object): JsonObject {
  const { value: mediaType, type } = body;
  const isSentAsIs = isJsonMediaType(type) && mediaType.itemSchema === undefined;
  if (versionOf(document) >= '3.2' && !isSentAsIs) {
    return setKey(removeKeys(mediaType, 'example'), 'examples', { default: { dataValue: value } });
  }
  return setKeys(mediaType, [
    ['examples', undefined],
    ['example', value],
  ]);
}

export const STRAY_EXAMPLES = { reason: 'Its "examples" is malformed, and would be lost.' };

/** Whether `examples`, which did not count as an example, holds something all the same. */
export function hasStrayExamples({ examples = null }: JsonObject): boolean {
  return examples !== null && (typeof examples !== 'object' || Object.keys(examples).length > 0);
}

/** The component's name, or `pet` for `/pets/{id}`. */
function nameOf(node: Node): string {
  const pathItem = closest(node, 'PathItem');
  if (!pathItem) return String(node.key ?? '');
  const segments = String(pathItem.key ?? pathItem.field).split('/');
  return singular(segments.findLast((segment) => /^[a-z][^{]*$/i.test(segment)) ?? '');
}
