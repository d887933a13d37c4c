import { createRequire } from 'node:module';
import { dirname } from 'node:path';

const ownRequire = createRequire(import.meta.url);

export function packageVersion(): string {
  return ownRequire('oasmith/package.json').version;
}

export function packageFolder(): string {
  return dirname(ownRequire.resolve('oasmith/package.json'));
}
