// Runs after tsc. With Redoc's bundle and licences in the package, users need not install Redoc.
import { copyFileSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { REDOC_FILES } from '../dist/src/serve/redoc-bundle.js';

const folder = new URL('../dist/redoc/', import.meta.url);

mkdirSync(folder, { recursive: true });
for (const file of REDOC_FILES) {
  copyFileSync(createRequire(import.meta.url).resolve(`redoc/${file}`), new URL(basename(file), folder));
}
