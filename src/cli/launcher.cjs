#!/usr/bin/env node
// Starts the bundled command from the bytecode that the build saved, since compiling it takes longer than a small
// build. V8 accepts that only from its own version, and otherwise compiles as usual.
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

// Node 20 spends a third of a large build's CPU time optimising code that is about to finish.
// This makes it wait longer first. Later versions have no such flag.
if (process.versions.v8.startsWith('11.')) require('node:v8').setFlagsFromString('--interrupt-budget=500000');

const filename = join(__dirname, 'command.cjs');
const bytecodePath = join(__dirname, 'command.bytecode');
const script = new Script(readFileSync(filename, 'latin1'), {
  filename: 'oasmith/dist/command.cjs',
  cachedData: existsSync(bytecodePath) ? readFileSync(bytecodePath) : undefined,
});
script.runInThisContext()(require, (specifier) => import(specifier), filename);

module.exports = { script, bytecodePath };
