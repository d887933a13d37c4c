/** Answers, in a form that is neither Node's nor Fetch's. */
import { createHash } from 'node:crypto';
import { type Finding, isError } from '../pipeline/findings.js';
import { type Page, policyOf, renderPage } from '../report/page.js';
import { formatFindings } from '../report/text.js';

export interface Reply {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body?: Uint8Array<ArrayBuffer>;
}

/** Browsers may keep it, but ask each time whether it is still current. */
export function contentReply(type: string, text: string, headers: Reply['headers'] = {}): Reply {
  const body = Buffer.from(text);
  const etag = `"${createHash('sha256').update(body).digest('base64url')}"`;
  return replyWith(200, type, body, { etag, 'cache-control': 'no-cache', ...headers });
}

/** The policy is a header too, in place of one from the application that would stop the page's scripts. */
export function pageReply(page: Page): Reply {
  return contentReply('text/html', renderPage(page), { 'content-security-policy': policyOf(page) });
}

export function textReply(status: number, text: string, headers: Reply['headers'] = {}): Reply {
  return replyWith(status, 'text/plain', Buffer.from(`${text}\n`), {
    'cache-control': 'no-store',
    ...headers,
  });
}

export function errorListReply(findings: readonly Finding[]): Reply {
  const list = formatFindings(findings.filter(isError), { limit: Infinity });
  return textReply(500, `The OpenAPI document has errors.\n\n${list.trimEnd()}`);
}

export const NOT_FOUND = textReply(404, 'Not Found');
export const SERVER_ERROR = textReply(500, 'Internal Server Error');

/** A 304 in place of a reply that the client says it has. */
export function unlessUnchanged(reply: Reply, ifNoneMatch = ''): Reply {
  // A proxy that compresses the reply marks its tag as weak.
  const tags = ifNoneMatch.split(',').map((tag) => tag.trim().replace(/^W\//, ''));
  if (reply.status !== 200 || !tags.some((tag) => tag === '*' || tag === reply.headers.etag)) return reply;
  const { 'content-type': _type, 'content-length': _length, ...headers } = reply.headers;
  return { status: 304, headers };
}

function replyWith(
  status: number,
  type: string,
  body: Uint8Array<ArrayBuffer>,
  headers: Reply['headers'],
): Reply {
  const content = { 'content-type': `${type}; charset=utf-8`, 'content-length': `${body.length}` };
  return { status, headers: { ...content, 'x-content-type-options': 'nosniff', ...headers }, body };
}
