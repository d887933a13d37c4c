/** The YAML packages load when first needed, so that work on JSON does not wait for them. */
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

let reader: typeof import('js-yaml') | undefined;
let writer: typeof import('yaml') | undefined;

export function yamlReader(): typeof import('js-yaml') {
  reader ??= require('js-yaml') as typeof import('js-yaml');
  return reader;
}

export function yamlWriter(): typeof import('yaml') {
  writer ??= require('yaml') as typeof import('yaml');
  return writer;
}
