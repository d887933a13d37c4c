// Node takes longer to load some 300 small modules than a small build takes to run, so the command is one file.
// It is CommonJS because only `require` lets such a file still start each package when it is first needed.
import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { unicodeEscape } from '../dist/src/document/json-text.js';

const { bin } = JSON.parse(readFileSync('package.json', 'utf8'));

/** A plugin that edits the text of the matching files. A file gets only the first plugin that matches it. */
function replacing(name, filter, pattern, replacement) {
  const load = ({ path }) => ({
    loader: 'ts',
    contents: readFileSync(path, 'utf8').replace(pattern, replacement),
  });
  return { name, setup: ({ onLoad }) => onLoad({ filter }, load) };
}

/** esbuild sees through `require('ajv')` only if that is the plain `require`. */
const plainRequire = replacing(
  'plain-require',
  /src.(schema.ajv|io.yaml.libraries)\.ts$/,
  'const require = createRequire(import.meta.url);',
  '',
);

/** A script that starts from saved bytecode cannot use `import()`, so the launcher imports packages for it. */
const importThroughLauncher = replacing(
  'import-through-launcher',
  /\.ts$/,
  /\bimport\((?!'\.)/g,
  'importModule(',
);

const { metafile, outputFiles } = await build({
  entryPoints: ['src/cli/main.ts'],
  write: false,
  bundle: true,
  platform: 'node',
  format: 'cjs',
  target: 'node20.19',
  minifyWhitespace: true,
  lineLimit: 200,
  metafile: true,
  plugins: [plainRequire, importThroughLauncher],
  external: ['chokidar'],
  define: { 'import.meta.url': 'bundleUrl' },
  banner: { js: `'use strict';\nconst bundleUrl = require('node:url').pathToFileURL(__filename).href;` },
});
// As ASCII, the launcher reads it in half the time. esbuild escapes all but what is in regular expressions.
const code = outputFiles[0].text.replace(/[\x80-\uffff]/g, unicodeEscape);
writeFileSync('dist/command.cjs', `(function (require, importModule, __filename) {${code}\n})`);
copyFileSync('src/cli/launcher.cjs', bin.oasmith);
chmodSync(bin.oasmith, 0o755);

// Each run adds the functions that it uses to the saved bytecode.
const shop = ['--config', 'examples/shop/oasmith.config.yaml'];
for (const args of [
  ['build', ...shop, '-o', '-'],
  ['build', 'examples/shop/openapi.yaml', '--format', 'json'],
  ['audit', ...shop],
]) {
  execFileSync(process.execPath, ['scripts/save-bytecode.cjs', ...args], { stdio: 'pipe' });
}

const folders = Object.keys(metafile.inputs).flatMap(
  (path) => path.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [],
);
const licences = [...new Set(folders)].sort().map((folder) => {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  return `${folder.replace(/.*node_modules\//, '')}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`;
});
writeFileSync('dist/command.LICENSES.txt', licences.join('\n\n'));
