// What the yaml package takes from Node's `process` and `buffer`. It copes where the last two are missing.
const { process, Buffer } = globalThis;
module.exports = { env: process?.env ?? {}, emitWarning: process?.emitWarning, Buffer };
