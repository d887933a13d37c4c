/** The built command with `path.win32` and drive letters, which is as close to Windows as other systems get. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { documentWith, ROOT, readYaml } from '../support/documents.js';
import { createProject } from '../support/project.js';
import { tarball } from './support.js';

const withSchemas = (schemas) => documentWith({ components: { schemas } });

function onWindows(files) {
  const drives = createProject(files);
  const command = ['--require', join(ROOT, 'test/package/as-windows.cjs'), join(ROOT, 'dist/oasmith.cjs')];
  const runWith = (env, ...args) =>
    spawnSync(process.execPath, [...command, ...args], {
      cwd: join(drives, 'C/shop'),
      encoding: 'utf8',
      env: { DRIVES: drives, ...env },
    });
  const run = (...args) => runWith({}, ...args);
  const succeed = (...args) => {
    const { status, stderr } = run(...args);
    expect(status, stderr).to.equal(0);
  };
  return { run, runWith, succeed, read: (path) => readYaml(join(drives, path)), drives };
}

describe('with the paths of Windows', () => {
  before(() => void tarball());

  it('follows references with backslashes, drive letters in either case, and file URLs', () => {
    const refs = [
      'parts\\a.yaml',
      'c:\\shop\\parts\\a.yaml',
      'C:/shop/parts/a.yaml',
      'file:///C:/shop/parts/a.yaml',
    ];
    const { succeed, read } = onWindows({
      'C/shop/api.yaml': withSchemas({ All: { allOf: refs.map(($ref) => ({ $ref })) } }),
      'C/shop/parts/a.yaml': { type: 'string' },
    });
    succeed('build', 'C:\\shop\\api.yaml', '-o', 'D:\\out\\api.yaml');
    const { All, ...others } = read('D/out/api.yaml').components.schemas;
    expect(Object.values(others)).to.deep.equal([{ type: 'string' }]);
    expect(All.allOf).to.deep.equal(
      refs.map(() => ({ $ref: `#/components/schemas/${Object.keys(others)}` })),
    );
  });

  it('reads a reference to another drive only if that is a root', () => {
    const { run, succeed } = onWindows({
      'C/shop/api.yaml': withSchemas({ A: { $ref: 'D:/shop/a.yaml' } }),
      'D/shop/a.yaml': { type: 'string' },
    });
    expect(run('build', 'api.yaml').stderr).to.include('ref-outside-root');
    succeed('build', 'api.yaml', '--root', 'D:\\');
  });

  it('reports a file URL without a drive as a finding', () => {
    const { run } = onWindows({ 'C/shop/api.yaml': withSchemas({ A: { $ref: 'file:///shop/a.yaml' } }) });
    expect(run('build', 'api.yaml').stderr).to.match(/unreadable-file|ref-outside-root/);
  });

  for (const preset of ['C:\\shop\\errors\\ours.yaml', 'C:/shop/errors/ours.yaml', '.\\errors\\ours.yaml']) {
    it(`takes the files of a config, and the preset ${preset}`, () => {
      const transforms = [
        { errorResponses: { preset } },
        { injectExamples: { schemas: { $file: 'examples\\' } } },
      ];
      const { succeed, read } = onWindows({
        'C/shop/oasmith.config.yaml': { input: 'src\\api.yaml', output: 'dist\\api.yaml', transforms },
        'C/shop/src/api.yaml': withSchemas({ Id: { type: 'integer' } }),
        'C/shop/errors/ours.yaml': { extends: 'problemDetails' },
        'C/shop/examples/Id.json': '7',
      });
      succeed('build');
      expect(read('C/shop/dist/api.yaml').components.schemas.Id.examples).to.deep.equal([7]);
    });
  }

  it('writes a config that also works on other systems', () => {
    const { succeed, read } = onWindows({ 'C/shop/src/api.yaml': withSchemas({}) });
    succeed('init', 'src\\api.yaml');
    expect(read('C/shop/oasmith.config.yaml').input).to.equal('src/api.yaml');
  });

  it('gives CI paths with slashes', () => {
    const { run } = onWindows({
      'C/shop/.git/HEAD': '',
      'C/shop/src/api.yaml': withSchemas({ Id: { type: 'integer', examples: ['x'] } }),
    });
    const report = (format) => run('audit', 'src\\api.yaml', '--format', format).stdout;
    expect(report('github')).to.include('file=src/api.yaml');
    expect(report('sarif')).to.include('"uri": "src/api.yaml"');
  });

  it('does not write a report over the input, whatever the case of its drive', () => {
    const { run, drives } = onWindows({ 'C/shop/api.yaml': withSchemas({}) });
    run('audit', 'C:\\shop\\api.yaml', '--format', 'json', '-o', 'c:\\shop\\api.yaml');
    expect(readFileSync(join(drives, 'C/shop/api.yaml'), 'utf8')).to.match(/^openapi:/);
  });

  it('replaces an output that another program has open for a moment', () => {
    const { runWith, read } = onWindows({ 'C/shop/api.yaml': withSchemas({}), 'C/shop/out.yaml': 'old' });
    const { stderr } = runWith({ OPEN_FILE: 'out.yaml' }, 'build', 'api.yaml', '-o', 'out.yaml');
    expect(read('C/shop/out.yaml'), stderr).to.have.property('openapi');
  });
});
