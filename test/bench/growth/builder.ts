/** Modules that write a document with the builder. */
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../support/documents.js';

const source = (size, exported) => `
  import * as builder from '${pathToFileURL(join(ROOT, 'dist/src/builder/index.js'))}';
  const { Components, Info, MediaType, OpenApi, Operation, PathItem, Response, Schema, Tag } = builder;
  const ids = [...Array(${size}).keys()];
  const schema = (id) => Schema.object('Thing' + id).properties(Schema.string('name'));
  const response = (id) => Response.ok().content(MediaType.json().schema(schema(id).component()));
  const operation = (id) => Operation.get().operationId('show' + id).tags(Tag.create('Tag ' + id)).responses(response(id));
  const path = (id) => PathItem.create().route('/things' + id).operations(operation(id));
  export default ${exported};`;

const builds = (size, exported) => ({
  size,
  args: ['build', 'api.mjs'],
  files: (count) => ({ 'api.mjs': source(count, exported) }),
  prints: /Thing99\b/,
});

export const BUILDER = {
  'builder, paths': builds(
    500,
    `OpenApi.create().info(Info.create().title('Things').version('1')).paths(ids.map(path))`,
  ),
  'builder, parts': builds(
    400,
    `{ identifier: 'things', version: '1', parts: ids.map((id) => (api) =>
      api.addPaths(path(id)).addComponents(Components.create().schemas(schema(id).named('Other' + id)))) }`,
  ),
};
