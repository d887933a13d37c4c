// Makes dist/. Nothing in it depends on the time, the folder or the release of Node.
import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  copyFileSync,
  cpSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, posix } from 'node:path';
import { build } from 'esbuild';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const bundledFiles = [];

/** Files of dist/ that hold a copy of a development dependency. All bundles share them. */
const EMBEDDED = { 'compiler.cjs': 'src/io/modules', 'redoc-files.cjs': 'src/serve' };

rmSync('dist', { recursive: true, force: true });
// Two releases of TypeScript are installed, and both have a `tsc`.
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
await writeConfigSchema();
await embedPackages();
await bundleCommand();
await bundleForRequire();
writeLicences();

async function writeConfigSchema() {
  const { configJsonSchema, SCHEMA_FILE_NAME } = await import('../dist/src/cli/config/json-schema.js');
  writeFileSync(`dist/${SCHEMA_FILE_NAME}`, `${JSON.stringify(await configJsonSchema())}\n`);
}

async function embedPackages() {
  const { default: redoc } = await import('../dist/src/serve/redoc-files.cjs');
  writeFileSync('dist/src/serve/redoc-files.cjs', `module.exports = ${JSON.stringify(redoc)};\n`);
  await bundle('dist/src/io/modules/compiler.cjs', {
    entryPoints: ['src/io/modules/compiler.cts'],
    minify: true,
    external: ['source-map-support'],
  });
}

/**
 * Node takes longer to load some 300 small modules than a small build takes to run, so the command is one file.
 * It is CommonJS because only `require` lets such a file still start each package when it is first needed.
 */
async function bundleCommand() {
  await bundle('dist/command.cjs', {
    entryPoints: ['src/cli/main.ts'],
    minifyWhitespace: true,
    external: ['chokidar', 'tinyglobby', 'randexp', '@seriousme/openapi-schema-validator'],
    define: { 'import.meta.url': 'bundleUrl' },
    banner: { js: `'use strict';\nconst bundleUrl = require('node:url').pathToFileURL(__filename).href;` },
  });
  // esbuild leaves patterns unescaped, and one character beyond ASCII makes Node decode the file several times slower.
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(
    'dist/command.cjs',
    readFileSync('dist/command.cjs', 'utf8').replace(/[\x80-\uffff]/g, escaped),
  );
  copyFileSync('src/cli/launcher.cjs', manifest.bin.oasmith);
  chmodSync(manifest.bin.oasmith, 0o755);
}

/** For tools that cannot require an ES module, such as Jest. The entry points share one copy of the library. */
async function bundleForRequire() {
  const entries = Object.values(manifest.exports).flatMap(
    (entry) => entry.import?.default.replace('./dist/', '') ?? [],
  );
  const loaders = entries.map((entry) => `exports['${entry}'] = () => require('./${entry}');`);
  await bundle('dist/cjs/library.js', {
    stdin: { contents: loaders.join('\n'), resolveDir: '.' },
    // lodash-es has no CommonJS form.
    external: Object.keys(manifest.dependencies).filter((name) => name !== 'lodash-es'),
    banner: { js: "'use strict';" },
  });
  // TypeScript takes the declarations below this package.json for CommonJS.
  writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n');
  const filter = (path) => /\.d\.c?ts$/.test(path) || statSync(path).isDirectory();
  for (const folder of ['src', 'transforms'])
    cpSync(`dist/${folder}`, `dist/cjs/${folder}`, { recursive: true, filter });
  for (const entry of entries) {
    const library = posix.relative(posix.dirname(entry), 'library.js');
    writeFileSync(`dist/cjs/${entry}`, `module.exports = require('${library}')['${entry}']();\n`);
  }
}

async function bundle(outfile, options) {
  const leaveEmbedded = ({ path }) => {
    const folder = EMBEDDED[basename(path)];
    return (
      folder && {
        path: `./${posix.relative(posix.dirname(outfile), `dist/${folder}/${basename(path)}`)}`,
        external: true,
      }
    );
  };
  const { metafile } = await build({
    outfile,
    bundle: true,
    platform: 'node',
    format: 'cjs',
    target: 'node20.19',
    supported: { 'dynamic-import': false },
    lineLimit: 200,
    metafile: true,
    // Bundles name their sources, which must not show where a linked node_modules lies.
    preserveSymlinks: true,
    plugins: [{ name: 'embedded', setup: ({ onResolve }) => onResolve({ filter: /\.cjs$/ }, leaveEmbedded) }],
    ...options,
  });
  bundledFiles.push(...Object.keys(metafile.inputs));
}

function writeLicences() {
  const folders = bundledFiles.flatMap((path) => path.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []);
  const licences = [...new Set([...folders, 'node_modules/redoc'])].sort().flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => /^licen[cs]e|notice/i.test(name))
      .sort()
      .map(
        (file) => `${folder.replace(/.*node_modules\//, '')}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`,
      ),
  );
  writeFileSync('dist/LICENSES.txt', licences.join('\n\n'));
}
