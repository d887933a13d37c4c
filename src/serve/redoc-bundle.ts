import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';

/** What oasmith takes from the `redoc` package. `npm run build` copies them to `redoc/`, beside this module. */
export const REDOC_FILES = [
  'LICENSE',
  'bundles/redoc.standalone.js.LICENSE.txt',
  'bundles/redoc.standalone.js',
];

const COPIES = new URL('redoc/', import.meta.url);

let script: string | undefined;

/** Redoc with its licences, ready to stand between script tags. */
export async function redocScript(): Promise<string> {
  script ??= await readScript();
  return script;
}

async function readScript(): Promise<string> {
  const [licence, notices, bundle = ''] = await Promise.all(
    REDOC_FILES.map((file) => readFile(locate(file), 'utf8')),
  );
  return (
    `/*! Redoc\n${licence}*/\n${notices}\n${bundle.replace(/^\/\/# sourceMappingURL=.*/m, '')}`
      // These change where a browser takes the script to end. They occur only in strings and patterns.
      .replace(/<(?=!--|\/?script)/gi, '\\x3c')
      // A browser drops carriage returns before it compares the script with its hash.
      .replaceAll('\r\n', '\n')
  );
}

/** When oasmith runs from its source there are no copies, but Redoc is installed. */
function locate(file: string): string | URL {
  if (existsSync(COPIES)) return new URL(file.replace('bundles/', ''), COPIES);
  return createRequire(import.meta.url).resolve(`redoc/${file}`);
}
