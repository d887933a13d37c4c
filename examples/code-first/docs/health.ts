import { type OpenApi, Operation, PathItem, Response, Tag } from 'oasmith/builder';

const status = Tag.create().name('Status').description('Whether the shop is open');

const check = Operation.get()
  .operationId('health')
  .summary('Check the service')
  .tags(status)
  .responses(Response.noContent());

/** A part, written with the fluent objects alone. */
export function health(api: OpenApi): OpenApi {
  return api.addTags(status).addPaths(PathItem.create().route('/health').operations(check));
}
