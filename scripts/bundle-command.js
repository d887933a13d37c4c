// Node takes longer to load a hundred small modules than a small build takes to run, so the command is one file.
// It is CommonJS because only `require` lets such a file still load each package when it is first needed.
import { chmodSync, readFileSync } from 'node:fs';
import { build } from 'esbuild';

const { bin, dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

// lodash-es is bundled too: it has a module for each helper, and no CommonJS form.
const lodashLicence = readFileSync('node_modules/lodash-es/LICENSE', 'utf8');

await build({
  entryPoints: ['src/cli/main.ts'],
  outfile: bin.oasmith,
  bundle: true,
  platform: 'node',
  format: 'cjs',
  target: 'node20.19',
  external: Object.keys(dependencies).filter((name) => name !== 'lodash-es'),
  define: { 'import.meta.url': 'bundleUrl' },
  banner: { js: `'use strict';\nconst bundleUrl = require('node:url').pathToFileURL(__filename).href;` },
  footer: { js: `/*! This file contains parts of Lodash.\n\n${lodashLicence}*/` },
});
chmodSync(bin.oasmith, 0o755);
