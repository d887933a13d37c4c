import { runProgram } from './program.js';

// A reader such as `head` may close the pipe once it has seen enough.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

// `process.exit()` would cut off output that a pipe has not taken yet.
runProgram(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
});
