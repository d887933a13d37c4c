/** Path items and their operations. */
import { mapItems, mapValues, removeKeys, renameKeys, setKey, setKeys } from '../../document/edit.js';
import { isEqualJson } from '../../document/equal.js';
import { asList, isExtension, isObject, type JsonObject } from '../../document/json.js';
import { OPERATION_FIELDS } from '../../document/nodes.js';
import { isWithin, joinPointer } from '../../document/pointer.js';
import { loseAt } from '../loss.js';
import { convertBody, convertForm, convertResponse, hasBody } from './bodies.js';
import {
  type Context,
  mediaTypesOf,
  type Part,
  partAt,
  refersTo,
  replaceFields,
  resolvePart,
} from './context.js';
import { convertParameter } from './parameters.js';
import { toServers } from './servers.js';

/** A parameter as it is listed, and what that is or refers to. */
interface Listed {
  readonly written: Part;
  readonly target: Part;
}

const isInBody = ({ target }: Listed) => target.value.in === 'body' || target.value.in === 'formData';

export function convertPathItem(written: Part, context: Context): JsonObject {
  const to = written.pointer;
  const target = resolvePart(written, context);
  // Another path is converted where it stands. Anywhere else, nothing says that it is a path item.
  const item = isWithin(target.pointer, '/paths') ? written : target;
  if (item !== written) context.origins.set(to, item.pointer);
  const inherited = listParameters(item, context).filter(isInBody);
  const converted = mapValues(withParameters(item, to, context), (value, field) => {
    const operation = OPERATION_FIELDS.includes(field) && partAt(item, field);
    return operation ? convertOperation(operation, joinPointer(to, field), inherited, context) : value;
  });
  return item === written ? converted : setKeys(converted, Object.entries(removeKeys(written.value, '$ref')));
}

function convertOperation(part: Part, to: string, inherited: Listed[], context: Context): JsonObject {
  const { value } = part;
  const own = listParameters(part, context).filter(isInBody);
  const requestBody = toRequestBody([...inherited, ...own], `${to}/requestBody`, value, context);
  let operation = withParameters(part, to, context);
  if (requestBody) {
    const next = operation.parameters || !value.parameters ? 'responses' : 'parameters';
    const place = next === 'parameters' ? setKey(value, 'parameters', []) : operation;
    operation = replaceFields(place, [next], { requestBody, [next]: operation[next] });
  }
  const responses = partAt(part, 'responses');
  const converted = responses && convertResponses(responses, `${to}/responses`, value, context);
  if (converted) operation = setKey(operation, 'responses', converted);
  const hasOwnSchemes = value.schemes !== undefined && !isEqualJson(value.schemes, context.swagger.schemes);
  const servers = hasOwnSchemes ? toServers(part, to, context) : undefined;
  return replaceFields(removeKeys(operation, 'consumes', 'produces'), ['schemes'], { servers });
}

function listParameters({ value, pointer }: Part, context: Context): Listed[] {
  return asList(value.parameters).flatMap((parameter, index) => {
    if (!isObject(parameter)) return [];
    const written = { value: parameter, pointer: joinPointer(pointer, 'parameters', index) };
    return { written, target: resolvePart(written, context) };
  });
}

/** A path item or an operation with its parameters converted, less those that make up the body. */
function withParameters({ value, pointer }: Part, to: string, context: Context): JsonObject {
  if (!Array.isArray(value.parameters) || value.parameters.length === 0) return value;
  let count = 0;
  const parameters = mapItems<unknown>(value.parameters, (parameter, index) => {
    if (!isObject(parameter)) {
      count++;
      return parameter;
    }
    const written = { value: parameter, pointer: joinPointer(pointer, 'parameters', index) };
    const target = resolveUnlessSchema(written, context);
    if (isInBody({ written, target })) return undefined;
    const place = joinPointer(to, 'parameters', count++);
    return convertParameter(refersTo('parameters', parameter) ? written : target, place, context);
  });
  return setKey(value, 'parameters', count > 0 ? parameters : undefined);
}

/** The path item's parameters come first, so that the operation's own replace them. */
function toRequestBody(
  listed: Listed[],
  to: string,
  operation: JsonObject,
  context: Context,
): JsonObject | undefined {
  const last = listed.at(-1);
  if (!last) return undefined;
  const consumes = mediaTypesOf('consumes', operation, context);
  const isForm = last.target.value.in === 'formData';
  for (const { written, target } of listed.slice(0, -1)) {
    const { in: location, name } = target.value;
    const isReplaced = location === last.target.value.in && (isForm || name === last.target.value.name);
    const message = `An operation has one body, so the parameter "${name}" was dropped in favour of "${last.target.value.name}".`;
    if (!isReplaced) context.losses.push({ pointer: written.pointer, message });
  }
  if (isForm) {
    const fields = listed.map(({ target }) => target).filter(({ value }) => value.in === 'formData');
    const byName = new Map(fields.map((field) => [field.value.name, field]));
    return convertForm([...byName.values()], to, consumes, context);
  }
  if (!refersTo('parameters', last.written.value) || !usesDefault('consumes', operation, context))
    return convertBody(last.target, to, consumes, context);
  context.origins.set(to, last.written.pointer);
  return last.written.value;
}

function convertResponses(responses: Part, to: string, operation: JsonObject, context: Context): JsonObject {
  const produces = mediaTypesOf('produces', operation, context);
  const rename = (status: string) => (/^[06-9]\d\d$/.test(status) ? `x-${status}` : status);
  const converted = mapValues(responses.value, (value, status) => {
    const written = isExtension(status) ? undefined : partAt(responses, status);
    if (!written) return value;
    if (rename(status) !== status) {
      const message = `OpenAPI 3 has status codes from 100 to 599, so this response became "${rename(status)}".`;
      loseAt(context.losses, responses.pointer)(status, message);
    }
    const target = resolveUnlessSchema(written, context);
    const canShare = !hasBody(target.value) || usesDefault('produces', operation, context);
    const part = refersTo('responses', value) && canShare ? written : target;
    return convertResponse(part, joinPointer(to, rename(status)), produces, context);
  });
  return renameKeys(converted, rename);
}

/** A parameter or response that refers to a schema is a mistake, which stays for its author to correct. */
function resolveUnlessSchema(written: Part, context: Context): Part {
  const target = resolvePart(written, context);
  if (!isWithin(target.pointer, '/definitions') || target.value.in || target.value.schema) return target;
  loseAt(context.losses, written.pointer)('$ref', 'This refers to a schema, which belongs under "schema".');
  return written;
}

/** Shared bodies and responses have the document's media types, so an operation with others needs a copy. */
function usesDefault(field: 'consumes' | 'produces', operation: JsonObject, context: Context): boolean {
  const [own, shared] = [operation, {}].map(
    (each) => mediaTypesOf(field, each, context).sort().join() || 'application/json',
  );
  return own === shared;
}
