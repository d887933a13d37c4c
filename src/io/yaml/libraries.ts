/** The YAML packages load when first needed, so that work on JSON does not wait for them. */
import packages from './packages.cjs';

let reader: typeof import('js-yaml') | undefined;
let writer: typeof import('yaml') | undefined;

export function yamlReader(): typeof import('js-yaml') {
  reader ??= packages.jsYaml();
  return reader;
}

export function yamlWriter(): typeof import('yaml') {
  writer ??= packages.yaml();
  return writer;
}
