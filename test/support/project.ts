import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { stringify } from 'yaml';
import { ROOT } from './documents.js';

const folders = [];
process.on('exit', () => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** A scratch folder with these files. Content that is neither text nor bytes is written as YAML or JSON. */
export function createProject(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'oasmith-')));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    const serialize = name.endsWith('.json') ? (value) => `${JSON.stringify(value, null, 2)}\n` : stringify;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, isRaw ? content : serialize(content));
  }
  return folder;
}

/** A tsconfig under which a scratch project's `import … from 'oasmith'` reaches the source. */
export function tsconfigForSource(compilerOptions = {}) {
  const { paths } = JSON.parse(readFileSync(join(ROOT, 'tsconfig.json'), 'utf8')).compilerOptions;
  const absolute = Object.entries(paths).map(([name, [path]]) => [name, [join(ROOT, path)]]);
  return { compilerOptions: { ...compilerOptions, paths: Object.fromEntries(absolute) } };
}
