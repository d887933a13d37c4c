import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { stringify } from 'yaml';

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
