/**
 * TypeScript 6, the last release whose compiler is a JavaScript library. The build replaces this file
 * with a bundle of it, so that installing oasmith runs no script and adds no second `tsc` to a project.
 */
const compiler: typeof import('typescript6') = module.require('typescript6');
export = compiler;
