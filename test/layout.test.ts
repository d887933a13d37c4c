import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { expect } from 'chai';
import { ROOT } from './support/documents.js';

const CORE = 'document references schema pipeline';

/** What each folder may import. `node` is Node's own modules, so a folder without it touches no file or network. */
const ALLOWED_IMPORTS = {
  document: '',
  references: 'document',
  schema: 'document references',
  pipeline: 'document references schema',
  examples: CORE,
  convert: CORE,
  remove: `${CORE} examples`,
  overlay: CORE,
  io: `${CORE} convert node`,
  validate: `${CORE} convert`,
  audit: `${CORE} examples validate`,
  report: `${CORE} examples audit node`,
  builder: `${CORE} convert io validate node`,
  serve: `${CORE} convert io report node`,
  testing: `${CORE} validate node`,
  transforms: `${CORE} examples convert remove overlay validate authoring.ts`,
  'authoring.ts': `${CORE} validate`,
  cli: `${CORE} examples convert remove overlay io validate audit report builder serve transforms node`,
};

const folderOf = (path) =>
  path.startsWith('node:') ? 'node' : path.replace(/^src\//, '').replace(/\/.*/, '');

/** Each source file, with the project's files and Node's modules that it imports, for types or for real. */
function readImports() {
  const files = ['src', 'transforms'].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true })
      .map((path) => `${folder}/${String(path).replaceAll(sep, '/')}`)
      .filter((path) => /\.c?ts$/.test(path)),
  );
  const importsOf = (file) =>
    [
      ...readFileSync(join(ROOT, file), 'utf8').matchAll(
        /(?:from |import\(?|require\()'((?:\.|node:)[^']+)'/g,
      ),
    ].map(([, specifier]) =>
      specifier.startsWith('node:')
        ? specifier
        : posix.join(posix.dirname(file), specifier).replace(/js$/, 'ts'),
    );
  return new Map(files.map((file) => [file, importsOf(file)]));
}

describe('the layout', () => {
  const imports = readImports();

  it('has only the listed folders, and each imports only what it may', () => {
    const refused = [...imports].flatMap(([file, targets]) => {
      if (file === 'src/index.ts') return [];
      const folder = folderOf(file);
      if (!Object.hasOwn(ALLOWED_IMPORTS, folder)) return [`${file} is in a folder that is not listed`];
      const allowed = [folder, ...ALLOWED_IMPORTS[folder].split(' ')];
      return targets.filter((each) => !allowed.includes(folderOf(each))).map((each) => `${file} → ${each}`);
    });
    expect(refused).to.deep.equal([]);
  });

  it("has no import cycle, but among the builder's objects, which contain each other", () => {
    const cycles = [];
    const done = new Set();
    const follow = (trail) => {
      for (const next of imports.get(trail.at(-1)) ?? []) {
        if (trail.includes(next)) cycles.push(trail.slice(trail.indexOf(next)));
        else if (!done.has(next)) follow([...trail, next]);
      }
      done.add(trail.at(-1));
    };
    for (const file of imports.keys()) if (!done.has(file)) follow([file]);
    const isOfObjects = (cycle) => cycle.every((file) => /^src\/builder\/(objects|schemas)\//.test(file));
    expect(cycles.filter((cycle) => !isOfObjects(cycle)).map((cycle) => cycle.join(' → '))).to.deep.equal([]);
  });
});
