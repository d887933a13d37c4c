/** Examples for request and response bodies. */
import { asObject, type JsonObject } from '../../document/json.js';
import { joinPointer, type Located } from '../../document/pointer.js';
import { closest, type Node, walk } from '../../document/walk.js';
import { dereference } from '../../references/resolve.js';
import type { Checker } from '../../schema/checker.js';
import type { Dialect, Direction } from '../../schema/scope.js';
import { bodyStatus } from '../status.js';
import type { ExampleGenerator, Generated } from './generator.js';
import { singular } from './words.js';

/** One media type of a body, where it is written. */
export interface Body extends Located<JsonObject> {
  /** Such as `application/json`. */
  readonly type: string;
  /** What the body is about, going by its path or component. */
  readonly name: string;
  /** Both, for a media type of 3.2 that a request and a response share. */
  readonly directions: Set<Direction>;
}

export function bodiesWithoutExample(document: object, dialect: Dialect): Body[] {
  const bodies = new Map<string, Body>();
  const visit = (direction: Direction) => (node: Node) => {
    for (const [type, entry] of Object.entries(asObject(node.value.content))) {
      const mediaType = dereference(document, entry, joinPointer(node.pointer, 'content', type));
      if (!mediaType || bodyStatus(type, mediaType.value, dialect) !== 'missing') continue;
      const body = bodies.get(mediaType.pointer) ?? {
        ...mediaType,
        type,
        name: nameOf(node),
        directions: new Set(),
      };
      body.directions.add(direction);
      bodies.set(body.pointer, body);
    }
  };
  walk(document, { RequestBody: visit('request'), Response: visit('response') });
  return [...bodies.values()];
}

/** The body as data, whatever its media type. With an `itemSchema`, that is a list of items. */
export function generateForBody(body: Body, generator: ExampleGenerator, checker: Checker): Generated {
  const { schema, itemSchema } = body.value;
  if (schema === undefined && itemSchema === undefined) return { reason: 'It has no schema.' };
  const sequence = { type: 'array', items: itemSchema, allOf: [schema ?? true] };
  const target =
    itemSchema !== undefined
      ? { value: sequence, pointer: body.pointer }
      : { value: schema, pointer: `${body.pointer}/schema` };
  const [only = 'either', ...others] = body.directions;
  const result = generator.generate(target, {
    name: body.name,
    direction: others.length > 0 ? 'either' : only,
    mediaType: body.type,
  });
  const fits = (direction: Direction) =>
    'reason' in result || checker.check(target, { value: result.value, direction }).status === 'valid';
  return others.length === 0 || [only, ...others].every(fits)
    ? result
    : { reason: 'No value was found that fits both the requests and the responses that use it.' };
}

/** `error` for a failure, else the component's name, else `pet` for `/pets/{id}`. */
function nameOf(node: Node): string {
  if (node.parent?.kind === 'Responses' && /^[45]|^default$/.test(String(node.field))) return 'error';
  const pathItem = closest(node, 'PathItem');
  if (!pathItem) return String(node.key ?? '');
  const segments = String(pathItem.key ?? pathItem.field).split('/');
  return singular(segments.findLast((segment) => /^[a-z][^{]*$/i.test(segment)) ?? '');
}
