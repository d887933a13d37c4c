/** The packed tarball on each runtime and package manager, all of them from the npm registry. */
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect } from 'chai';
import { ROOT } from '../support/documents.js';
import {
  copyWorkingTree,
  createConsumer,
  exec,
  execWith,
  expectToWork,
  install,
  installNode,
  installTool,
  pack,
  tarball,
} from './support.js';

const COMMAND = 'node_modules/oasmith/dist/oasmith.cjs';

describe('the tarball', () => {
  it('is the same when it is built in another folder, by another Node', () => {
    const folder = copyWorkingTree();
    symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
    const PATH = [dirname(installNode('24')), process.env.PATH].join(delimiter);
    // Releases of Node compress differently, so only the build runs on the other one.
    execWith({ PATH, TZ: 'Asia/Tokyo' }, folder, 'node', 'scripts/build.js');
    const digestOf = (path) => createHash('sha256').update(readFileSync(path)).digest('hex');
    expect(digestOf(pack(folder, { npm_config_script_shell: 'true' }))).to.equal(digestOf(tarball()));
  });

  for (const version of ['20.19.0', '22', '24']) {
    it(`works on Node ${version}`, () => {
      const folder = createConsumer();
      install(folder, tarball());
      const path = installNode(version);
      const node = (...args) => exec(folder, path, ...args);
      expectToWork(folder, (...args) => node(COMMAND, ...args), node);
    });
  }

  it("works with Yarn's Plug'n'Play", () => {
    const folder = createConsumer({ 'yarn.lock': '' });
    const path = installTool('@yarnpkg/cli-dist@4', 'bin/yarn.js');
    const env = {
      YARN_NPM_REGISTRY_SERVER: exec(ROOT, 'npm', 'config', 'get', 'registry').trim(),
      YARN_GLOBAL_FOLDER: join(dirname(path), 'global'),
      YARN_ENABLE_TELEMETRY: '0',
    };
    const yarn = (...args) => execWith(env, folder, 'node', path, ...args);
    yarn('add', `oasmith@file:${tarball()}`);
    expect(existsSync(join(folder, 'node_modules'))).to.equal(false);
    expectToWork(
      folder,
      (...args) => yarn('oasmith', ...args),
      (...args) => yarn('node', ...args),
    );
  });

  it('works with pnpm, which has no install script to approve', () => {
    const folder = createConsumer();
    const path = installTool('pnpm@12', '../.bin/pnpm');
    const pnpm = (...args) => exec(folder, path, ...args);
    expect(pnpm('add', tarball())).not.to.match(/build script/i);
    expectToWork(
      folder,
      (...args) => pnpm('exec', 'oasmith', ...args),
      (...args) => exec(folder, 'node', ...args),
    );
  });

  it('works on Bun', () => {
    const folder = createConsumer();
    const path = installTool('bun@1', '../.bin/bun');
    const bun = (...args) => execWith({ DO_NOT_TRACK: '1' }, folder, path, ...args);
    bun('add', tarball());
    expectToWork(folder, (...args) => bun('--bun', 'oasmith', ...args), bun);
  });
});
