import { defineObject, shortcut } from '../core/builder.js';
import { data, flag, key, name, one, text, value } from '../core/fields.js';
import { type KeyRules, keyed } from '../core/keyed.js';
import type { KIND } from '../core/types.js';
import { contentField } from './media-type.js';
import type { Operation } from './operation.js';
import type { Header } from './parameter.js';
import type { Reference } from './reference.js';
import type { Server } from './server.js';

/** The body of a request. */
export class RequestBody extends defineObject('RequestBody', {
  /** What to send, in Markdown. */
  description: text,
  /** Whether a body must be sent. */
  required: flag,
  /** The body in each media type. Required. */
  content: contentField,
}) {
  declare readonly [KIND]: 'RequestBody';
}

/** An operation that a response leads on to. */
export class Link extends defineObject('Link', {
  /** A pointer or URL to the operation, in place of `operationId`. */
  operationRef: text,
  /** The operation, or its id. */
  operationId: name<Operation>('operationId'),
  /** Values or runtime expressions for its parameters, by name. */
  parameters: value<Readonly<Record<string, unknown>>>(),
  /** A value or runtime expression for its body. */
  requestBody: data,
  /** What the link is for, in Markdown. */
  description: text,
  /** The server to send it to. */
  server: one<Server>('Server'),
}) {
  declare readonly [KIND]: 'Link';
}

const status = (statusCode: number | 'default', description: string) => shortcut({ statusCode, description });

/** One answer of an operation. */
export class Response extends defineObject('Response', {
  /** The status that this goes under: a code, a range such as `4XX`, or `default`. */
  statusCode: key<number | `${number}` | `${1 | 2 | 3 | 4 | 5}XX` | 'default'>(),
  /** One line about it. From 3.2. */
  summary: text,
  /** What it means, in Markdown. Required before 3.2. */
  description: text,
  /** Its headers, each under its id. */
  headers: keyed<Header, Reference>({ kind: 'Header' }),
  /** The body in each media type. */
  content: contentField,
  /** The operations that it leads on to, each under its id. */
  links: keyed<Link, Reference>({ kind: 'Link' }),
}) {
  declare readonly [KIND]: 'Response';

  /** 200 */
  static ok = status(200, 'OK');
  /** 201 */
  static created = status(201, 'Created');
  /** 202 */
  static accepted = status(202, 'Accepted');
  /** 204 */
  static noContent = status(204, 'No Content');
  /** 206 */
  static partialContent = status(206, 'Partial Content');
  /** 301 */
  static movedPermanently = status(301, 'Moved Permanently');
  /** 302 */
  static found = status(302, 'Found');
  /** 302 */
  static movedTemporarily = status(302, 'Moved Temporarily');
  /** 303 */
  static seeOther = status(303, 'See Other');
  /** 304 */
  static notModified = status(304, 'Not Modified');
  /** 307 */
  static temporaryRedirect = status(307, 'Temporary Redirect');
  /** 308 */
  static permanentRedirect = status(308, 'Permanent Redirect');
  /** 400 */
  static badRequest = status(400, 'Bad Request');
  /** 401 */
  static unauthorized = status(401, 'Unauthorized');
  /** 402 */
  static paymentRequired = status(402, 'Payment Required');
  /** 403 */
  static forbidden = status(403, 'Forbidden');
  /** 404 */
  static notFound = status(404, 'Not Found');
  /** 405 */
  static methodNotAllowed = status(405, 'Method Not Allowed');
  /** 406 */
  static notAcceptable = status(406, 'Not Acceptable');
  /** 409 */
  static conflict = status(409, 'Conflict');
  /** 410 */
  static gone = status(410, 'Gone');
  /** 412 */
  static preconditionFailed = status(412, 'Precondition Failed');
  /** 413 */
  static payloadTooLarge = status(413, 'Payload Too Large');
  /** 415 */
  static unsupportedMediaType = status(415, 'Unsupported Media Type');
  /** 422 */
  static unprocessableEntity = status(422, 'Unprocessable Entity');
  /** 429 */
  static tooManyRequests = status(429, 'Too Many Requests');
  /** 500 */
  static internalServerError = status(500, 'Internal Server Error');
  /** 501 */
  static notImplemented = status(501, 'Not Implemented');
  /** 502 */
  static badGateway = status(502, 'Bad Gateway');
  /** 503 */
  static serviceUnavailable = status(503, 'Service Unavailable');
  /** 504 */
  static gatewayTimeout = status(504, 'Gateway Timeout');
  /** The answer for every status that is not listed. */
  static default = status('default', 'Unexpected error');
}

const BY_STATUS: KeyRules = {
  kind: 'Response',
  by: 'statusCode',
  wrapper: 'Responses',
  hint: 'Set its statusCode(), or start it with Response.default() for all statuses that are not listed.',
  fallback({ id, values }) {
    if (id === undefined) return values.$ref === undefined ? 'default' : undefined;
    return /^([1-5](\d\d|XX)|default)$/.test(id) ? id : undefined;
  },
};

/** The responses of an operation as one object, for when they need extensions of their own. */
export class Responses extends defineObject('Responses', {
  /** The responses, each under its status. */
  responses: { ...keyed<Response, Reference>(BY_STATUS), isSpread: true },
  /** The answer for every status that is not listed. */
  default: one<Response, Reference>('Response'),
}) {
  declare readonly [KIND]: 'Responses';
}

export const responsesField = keyed<Response, Reference | Responses>(BY_STATUS);
