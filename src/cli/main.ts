import { runProgram } from './program.js';

// A failed write of an output is reported by its writer, and one to stderr has nowhere to be reported.
process.stderr.on('error', () => {});

// `process.exit()` would cut off output that a pipe has not taken yet.
runProgram(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
});
