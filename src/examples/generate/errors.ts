/** Values for the properties of an error, all telling of the same HTTP status. */
import { memoized, table, toPhrase } from './words.js';

/** @see https://www.rfc-editor.org/rfc/rfc9110#name-status-codes */
const STATUSES = new Map<number, readonly [reason: string, message: string]>([
  [400, ['Bad Request', 'The request could not be processed.']],
  [401, ['Unauthorized', 'The credentials are missing or invalid.']],
  [402, ['Payment Required', 'A payment is required.']],
  [403, ['Forbidden', 'You do not have permission to do this.']],
  [404, ['Not Found', 'The resource was not found.']],
  [405, ['Method Not Allowed', 'The resource does not support this method.']],
  [406, ['Not Acceptable', 'None of the accepted media types is available.']],
  [408, ['Request Timeout', 'The request took too long to arrive.']],
  [409, ['Conflict', 'The request conflicts with the state of the resource.']],
  [410, ['Gone', 'The resource no longer exists.']],
  [412, ['Precondition Failed', 'The resource has changed since it was read.']],
  [413, ['Content Too Large', 'The request is too large.']],
  [415, ['Unsupported Media Type', 'The media type is not supported.']],
  [422, ['Unprocessable Entity', 'A field has an invalid value.']],
  [429, ['Too Many Requests', 'Too many requests were sent. Try again later.']],
  [500, ['Internal Server Error', 'An unexpected error occurred.']],
  [501, ['Not Implemented', 'This operation is not supported.']],
  [502, ['Bad Gateway', 'An upstream service sent an invalid response.']],
  [503, ['Service Unavailable', 'The service is unavailable. Try again later.']],
  [504, ['Gateway Timeout', 'An upstream service did not respond in time.']],
]);

const IS_ERROR =
  /\b(errors?|err|problem|exception|fault|failure|violation)( (response|details?|message|body|model|dto|object|info|result|item|schema|data|[45]\d\d))*$|^error (by|for|of|on|in|with|response|v\d)|\b(bad request|not found|unauthori[sz]ed|forbidden|too many requests|unprocessable)\b|^((inline )?response )?[45]\d\d( response)?$/;
const FAILED = 'The request failed.';
const FIELD = /^(field|param(eter)?|property|attribute|loc|target)( name)?$/;
const statusByName = table({
  '(unauthori[sz]ed|unauthenticated|authentication)( .+)?': 401,
  '(forbidden|denied|permission)( .+)?': 403,
  '(not found|no such)( .+)?': 404,
  '(conflict|already|duplicate|in use)( .+)?': 409,
  'unprocessable( .+)?': 422,
  '(too many|rate limit|throttl\\w+)( .+)?': 429,
  'unavailable( .+)?': 503,
  '(internal|server|unexpected)( .+)?': 500,
});

/** The status that goes with a name such as `NotFoundError` or `Error401`, if it is an error's. */
export const errorStatusOf = memoized((name): number | undefined => {
  const phrase = toPhrase(name).replace(/(?<=[a-z])(?=\d{3}\b)/, ' ');
  if (!IS_ERROR.test(phrase)) return undefined;
  return Number(/\b[45]\d\d\b/.exec(phrase)?.[0] ?? statusByName(phrase) ?? 400);
});

/** Whether a property with this name holds the HTTP status, when it is part of an error. */
export function isStatusName(name: string): boolean {
  return /^(error |response )?(status ?code|status|http (status|code|status code))$/.test(toPhrase(name));
}

/** Values of any type for a property of an error, the best first. */
export function errorValues(name: string, status: number, siblings: readonly string[]): unknown[] {
  const [reason, message] = STATUSES.get(status) ?? [status < 500 ? 'Client Error' : 'Server Error', FAILED];
  const code = status === 400 ? 'invalid_request' : reason.toLowerCase().replaceAll(' ', '_');
  const constant = reason.toUpperCase().replaceAll(' ', '_');
  const codes = [code, code.toUpperCase(), constant, reason.replaceAll(' ', '')];
  const has = (pattern: RegExp) => siblings.some((each) => each !== name && pattern.test(toPhrase(each)));
  const hasMessage = has(/\b(message|msg|description|detail)$/);
  const isProblem = has(/^title$/) && has(/^(detail|instance|status)$/);
  const phrase = toPhrase(name).replace(/^(error|err|fault|exception)( |(?=code|message|msg))/, '');

  if (phrase === 'status') return has(/^title$/) ? [status, String(status)] : [status, 'error', ...codes];
  if (isStatusName(name)) return [status, String(status)];
  if (/^(response )?code$/.test(phrase)) return [...codes, ...(has(/^status code$/) ? [] : [status])];
  if (phrase === 'type')
    return isProblem ? [`https://example.com/problems/${code.replaceAll('_', '-')}`] : codes;
  if (/^(key|kind|category|slug)$/.test(phrase)) return codes;
  if (/^(title|name|status (text|message)|reason phrase)$/.test(phrase)) return [reason];
  if (phrase === 'error') return [true, has(/^error description$/) ? code : hasMessage ? reason : message];
  if (phrase === 'reason') return hasMessage ? codes : [message];
  if (/(\b(message|msg)|^(details?|description|text|summary|cause|explanation))$/.test(phrase))
    return [status === 400 && has(FIELD) ? 'This field is required.' : message];
  if (/^(is )?(success(ful)?|succeeded|ok|valid|result)$/.test(phrase)) return [false, 'error'];
  if (/^(retryable|retriable|temporary)$/.test(phrase)) return [status === 429 || status >= 500];
  if (FIELD.test(phrase)) return ['name'];
  if (/^(location|in)$/.test(phrase)) return ['body'];
  if (/^((rejected|invalid|attempted) )?(value|input)$/.test(phrase)) return [''];
  if (/\b(url|uri|href|link|more info|documentation|help)$/.test(phrase))
    return [`https://example.com/docs/errors#${code}`];
  return [];
}
