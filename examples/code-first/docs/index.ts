import { fileURLToPath } from 'node:url';
import { defineDocumentation, scan } from 'oasmith/builder';
import { health } from './health.js';

const project = fileURLToPath(new URL('..', import.meta.url));

export default defineDocumentation({
  identifier: 'Bookshop',
  version: '1.0.0',
  parts: [await scan('src/**/*.ts', { cwd: project }), health],
});
