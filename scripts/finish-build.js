// Runs after tsc.
import { chmodSync, writeFileSync } from 'node:fs';
import { configJsonSchema, SCHEMA_FILE_NAME } from '../dist/src/cli/config/json-schema.js';

const inDist = (path) => new URL(`../dist/${path}`, import.meta.url);

writeFileSync(inDist(SCHEMA_FILE_NAME), `${JSON.stringify(await configJsonSchema())}\n`);
chmodSync(inDist('src/cli/main.js'), 0o755);
