/** `require` loads each package late, in a way that bundlers can follow. */
export = {
  jsYaml: (): typeof import('js-yaml', { with: { 'resolution-mode': 'import' }}) => module.require('js-yaml'),
  yaml: (): typeof import('yaml') => module.require('yaml'),
};
