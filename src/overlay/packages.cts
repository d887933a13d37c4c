/** `require` loads the package late, in a way that bundlers can follow. */
export = {
  jsonP3: (): typeof import('json-p3') => module.require('json-p3'),
};
