// Runs after tsc.
import { writeFileSync } from 'node:fs';
import { configJsonSchema, SCHEMA_FILE_NAME } from '../dist/src/cli/config/json-schema.js';

writeFileSync(`dist/${SCHEMA_FILE_NAME}`, `${JSON.stringify(await configJsonSchema())}\n`);
