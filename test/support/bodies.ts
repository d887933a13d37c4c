import { documentWith } from './documents.js';

export const BODY = '/paths/~1things/post/responses/200/content/application~1json';

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });

/** A document with one body, which has the given fields: `schema`, `example` and so on. */
export function documentWithBody({
  version = '3.1',
  in: direction = 'response',
  mediaType = 'application/json',
  schemas = {},
  components = {},
  ...fields
}) {
  const content = { [mediaType]: fields };
  const operation =
    direction === 'request'
      ? { requestBody: { content }, responses: { 204: { description: 'Done' } } }
      : { responses: { 200: { description: 'OK', content } } };
  return documentWith(
    { paths: { '/things': { post: operation } }, components: { schemas, ...components } },
    version,
  );
}
