export { createFetchHandler } from './fetch.js';
export { createHandler } from './node.js';
export type { HandlerOptions } from './options.js';
