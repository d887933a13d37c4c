const KNOWN_METHODS = '{get:!0,post:!0,put:!0,head:!0,patch:!0,delete:!0,options:!0,$ref:!0}';

let script: string | undefined;

/** Redoc with its licences, ready to stand between script tags. */
export async function redocScript(): Promise<string> {
  script ??= await readScript();
  return script;
}

async function readScript(): Promise<string> {
  const { licence, notices, bundle } = (await import('./redoc-files.cjs')).default;
  return (
    `/*! Redoc\n${licence}*/\n${notices}\n${withAllMethods(bundle).replace(/^\/\/# sourceMappingURL=.*/m, '')}`
      // These change where a browser takes the script to end. They occur only in strings and patterns.
      .replace(/<(?=!--|\/?script)/gi, '\\x3c')
      // A browser drops carriage returns before it compares the script with its hash.
      .replaceAll('\r\n', '\n')
  );
}

/** Redoc can draw any method, but looks only for those in one table. Now it finds TRACE, and any in capitals. */
function withAllMethods(bundle: string): string {
  const has = '(known, key) => key in known || /^(?:trace|(?!X-)[A-Z][A-Z-]*)$/.test(key)';
  return bundle.replace(KNOWN_METHODS, (table) => `new Proxy(${table}, { has: ${has} })`);
}
