#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { runProgram } from './program.js';

// Node 20 spends a third of a large build's CPU time optimising code that is about to finish.
// This makes it wait longer first. Later versions have no such flag.
if (process.versions.v8.startsWith('11.')) setFlagsFromString('--interrupt-budget=500000');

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
