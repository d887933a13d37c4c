import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { oasmith, TSX } from '../support/cli.js';
import { documentWith, ROOT, readYaml } from '../support/documents.js';
import { createProject } from '../support/project.js';

const withPath = (path) =>
  documentWith({ paths: { [path]: { get: { responses: { 204: { description: 'None' } } } } } });
const onPosix = process.platform === 'win32' ? it.skip : it;

describe('outputs', () => {
  it('are all left as they were if one cannot be written', async () => {
    const folder = createProject({
      'api.yaml': documentWith(),
      'oasmith.config.yaml': { input: 'api.yaml', output: ['out/a.yaml', 'out/b.yaml', 'out/c.json'] },
      'out/a.yaml': 'before',
      'out/b.yaml/file': '',
    });
    const { code, stderr } = await oasmith(folder, 'build');
    expect([code, stderr.includes('it is a folder'), stderr.includes('Wrote')]).to.deep.equal([
      2,
      true,
      false,
    ]);
    expect(readFileSync(join(folder, 'out/a.yaml'), 'utf8')).to.equal('before');
    expect(readdirSync(join(folder, 'out'))).to.deep.equal(['a.yaml', 'b.yaml']);
  });

  onPosix('fail with exit 2 where stdout is a file that takes only a part', () => {
    const folder = createProject({ 'api.yaml': documentWith({ 'x-text': 'a'.repeat(20_000) }) });
    const command = [process.execPath, '--import', TSX, join(ROOT, 'src/cli/main.ts'), 'build', 'api.yaml'];
    const script = 'trap "" XFSZ; ulimit -f 8; exec "$@" > out.yaml';
    const { status, stderr } = spawnSync('sh', ['-c', script, 'sh', ...command], {
      cwd: folder,
      encoding: 'utf8',
    });
    expect([status, /unwritable-file.*larger than the system allows/s.test(stderr)], stderr).to.deep.equal([
      2,
      true,
    ]);
  });

  onPosix('leave no temporary file when a signal ends the process', () => {
    const folder = createProject({ 'out/a.json': 'before' });
    // Nobody reads the named pipe, so the write waits there with a.json staged.
    const script = `
      import { readdirSync } from 'node:fs';
      import { writeFilesAtomic } from '${pathToFileURL(join(ROOT, 'src/io/atomic.ts'))}';
      setInterval(() => readdirSync('out').length > 1 && process.kill(process.pid, 'SIGTERM'), 5);
      await writeFilesAtomic([{ path: 'out/a.json', data: 'after' }, { path: 'pipe', data: 'x' }]);`;
    spawnSync('mkfifo', ['pipe'], { cwd: folder });
    const { signal } = spawnSync(process.execPath, ['--import', TSX, '--input-type=module', '-e', script], {
      cwd: folder,
    });
    expect(signal).to.equal('SIGTERM');
    expect(readdirSync(join(folder, 'out'))).to.deep.equal(['a.json']);
    expect(readFileSync(join(folder, 'out/a.json'), 'utf8')).to.equal('before');
  });

  for (const documents of [[{ $file: 'dist/parts/a.yaml' }], { $file: 'dist/parts' }]) {
    it(`are fresh for a later job that merges ${JSON.stringify(documents)}`, async () => {
      const files = {
        'a.yaml': withPath('/fresh'),
        'b.yaml': withPath('/b'),
        'oasmith.config.yaml': [
          { input: 'a.yaml', output: 'dist/parts/a.yaml' },
          { input: 'b.yaml', output: 'dist/all.yaml', transforms: [{ mergeDocuments: { documents } }] },
        ],
      };
      for (const folder of [
        createProject(files),
        createProject({ ...files, 'dist/parts/a.yaml': withPath('/stale') }),
      ]) {
        expect((await oasmith(folder, 'build', '--check')).code).to.equal(1);
        expect(existsSync(join(folder, 'dist/all.yaml'))).to.equal(false);
        expect((await oasmith(folder, 'build')).code).to.equal(0);
        expect(readYaml(join(folder, 'dist/all.yaml')).paths).to.have.keys('/b', '/fresh');
        expect((await oasmith(folder, 'build', '--check')).code).to.equal(0);
      }
    });
  }
});
