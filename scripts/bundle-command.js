// Node takes longer to load some 300 small modules than a small build takes to run, so the command is one file.
// It is CommonJS because only `require` lets such a file still start each package when it is first needed.
import { chmodSync, copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const { bin } = JSON.parse(readFileSync('package.json', 'utf8'));

const { metafile } = await build({
  entryPoints: ['src/cli/main.ts'],
  outfile: 'dist/command.cjs',
  bundle: true,
  platform: 'node',
  format: 'cjs',
  target: 'node20.19',
  minifyWhitespace: true,
  lineLimit: 200,
  metafile: true,
  external: ['chokidar', 'tinyglobby', 'tsx', 'randexp', '@seriousme/openapi-schema-validator'],
  define: { 'import.meta.url': 'bundleUrl' },
  banner: { js: `'use strict';\nconst bundleUrl = require('node:url').pathToFileURL(__filename).href;` },
});
copyFileSync('src/cli/launcher.cjs', bin.oasmith);
chmodSync(bin.oasmith, 0o755);

const folders = Object.keys(metafile.inputs).flatMap(
  (path) => path.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [],
);
const licences = [...new Set(folders)].sort().map((folder) => {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  return `${folder.replace(/.*node_modules\//, '')}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`;
});
writeFileSync('dist/command.LICENSES.txt', licences.join('\n\n'));
