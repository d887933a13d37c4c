let loaded: typeof import('js-yaml', { with: { 'resolution-mode': 'import' }}) | undefined;

/** js-yaml loads when first needed, so that work on JSON does not wait for it. Bundlers can follow `require`. */
export = function jsYaml(): NonNullable<typeof loaded> {
  loaded ??= module.require('js-yaml');
  return loaded as NonNullable<typeof loaded>;
};
