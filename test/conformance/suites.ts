import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** A path within the public test suites, which are not part of this repository. */
export function suitePath(...segments) {
  const folder = process.env.OASMITH_CONFORMANCE;
  if (!folder || !existsSync(folder)) {
    throw new Error(
      'Set OASMITH_CONFORMANCE to the folder that holds the openapi, overlay and json-schema test suites. ' +
        'CONTRIBUTING.md says how to get them.',
    );
  }
  return resolve(folder, ...segments);
}

/** The entries of a suite's folder, as `{ name, path }`. An empty folder would test nothing, so it throws. */
export function suiteFiles(...segments) {
  const folder = suitePath(...segments);
  const names = readdirSync(folder).sort();
  if (names.length === 0) throw new Error(`${folder} is empty.`);
  return names.map((name) => ({ name, path: join(folder, name) }));
}
