/** `require` loads the compiler late, so that plain JavaScript does not wait for it. */
export = {
  typescript: (): typeof import('typescript6') => module.require('./compiler.cjs'),
};
