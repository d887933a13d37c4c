// Runs the command with the given arguments, and saves all that V8 has compiled by then for the launcher.
const { writeFileSync } = require('node:fs');
const { script, bytecodePath } = require('../dist/oasmith.cjs');

process.on('exit', () => writeFileSync(bytecodePath, script.createCachedData()));
