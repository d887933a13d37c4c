import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { expect } from 'chai';
import { scan } from '../../src/builder/index.js';
import { watchAndRerun } from '../../src/cli/watch.js';
import { createProject } from '../support/project.js';

/** Long enough for several runs that should not happen. */
const QUIET_MS = 350;

describe('watchAndRerun', () => {
  let watcher = null;
  let folder = '';
  let seen = [];
  const at = (name) => join(folder, name);
  const read = (name) => (existsSync(at(name)) ? readFileSync(at(name), 'utf8') : 'missing');
  const write = (name, text) => writeFileSync(at(name), text);

  /** Watches the given names. What `action` returns on each run is kept in `seen`. */
  async function watch(names, action = () => read(names[0])) {
    watcher = await watchAndRerun(async (touched, written) => {
      for (const name of names) touched.add(at(name));
      seen.push(await action(written));
    });
  }

  async function untilSeen(value) {
    for (let tries = 0; tries < 1500 && seen.at(-1) !== value; tries++) await delay(10);
    expect(seen.at(-1)).to.equal(value);
  }

  beforeEach(async () => {
    folder = createProject({ 'api.yaml': 'one', 'examples/User.yaml': 'user' });
    seen = [];
    // A file as young as a run counts as saved during it.
    await delay(30);
  });
  afterEach(() => watcher.close());

  it('follows plain and atomic saves, a deletion and a return', async () => {
    await watch(['api.yaml']);
    write('api.yaml', 'two');
    await untilSeen('two');
    for (const text of ['three', 'four']) {
      write('next', text);
      renameSync(at('next'), at('api.yaml'));
      await untilSeen(text);
    }
    rmSync(at('api.yaml'));
    await untilSeen('missing');
    write('api.yaml', 'five');
    await untilSeen('five');
  });

  it('waits for a file in folders that do not exist yet', async () => {
    await watch(['a/b/preset.yaml']);
    mkdirSync(at('a/b'), { recursive: true });
    await delay(150);
    write('a/b/preset.yaml', 'here');
    await untilSeen('here');
  });

  it('sees a folder gain a file, also after it was replaced', async () => {
    await watch(['examples'], () => readdirSync(at('examples')).join());
    write('examples/Order.yaml', 'order');
    await untilSeen('Order.yaml,User.yaml');
    rmSync(at('examples'), { recursive: true });
    mkdirSync(at('examples'));
    await untilSeen('');
    await delay(150);
    write('examples/Cart.yaml', 'cart');
    await untilSeen('Cart.yaml');
  });

  it('sees a new module that a scan would find, also in a new folder', async () => {
    write('examples/a.mjs', '');
    await watch([], async () => {
      await scan('examples/**/*.mjs', { cwd: folder });
      return read('examples/new/b.mjs');
    });
    mkdirSync(at('examples/new'));
    await delay(200);
    write('examples/new/b.mjs', '// new');
    await untilSeen('// new');
  });

  it('follows a symbolic link', async () => {
    symlinkSync(at('examples/User.yaml'), at('link.yaml'));
    await watch(['link.yaml']);
    await delay(150);
    write('examples/User.yaml', 'edited');
    await untilSeen('edited');
  });

  it('runs again for each save during a run, one run at a time', async () => {
    const saves = ['two', 'three', 'four'];
    let running = 0;
    await watch(['api.yaml'], async () => {
      const text = `${read('api.yaml')} ${++running}`;
      if (saves.length > 0) write('api.yaml', saves.shift());
      await delay(100);
      running--;
      return text;
    });
    await untilSeen('four 1');
    expect(seen).to.eql(['one 1', 'two 1', 'three 1', 'four 1']);
  });

  it('runs again after reading a file halfway through a save that changed nothing', async () => {
    await watch(['api.yaml'], () => {
      if (seen.length !== 1) return read('api.yaml');
      write('api.yaml', 'two');
      return 'half';
    });
    write('api.yaml', 'two');
    await untilSeen('two');
  });

  it('ignores other files, and output beside the input', async () => {
    await watch(['api.yaml', 'examples'], () => write('out.yaml', `${seen.length}`));
    write('notes.txt', 'note');
    write('examples/.User.yaml.swp', 'swap');
    await delay(QUIET_MS);
    expect(seen).to.have.length(1);
  });

  it('does not run for a file that the action says it wrote', async () => {
    await watch(['api.yaml'], (written) => {
      write('api.yaml', `${read('api.yaml')}+`);
      written.add(at('api.yaml'));
    });
    await delay(QUIET_MS);
    expect(read('api.yaml')).to.equal('one+');
  });

  it('comes to rest when the action rewrites its input without saying so', async () => {
    await watch(['api.yaml'], () => write('api.yaml', 'finished'));
    await delay(QUIET_MS * 2);
    expect(seen.length).to.be.at.most(3);
  });

  it('stops when closed', async () => {
    await watch(['api.yaml']);
    await watcher.close();
    write('api.yaml', 'two');
    await delay(QUIET_MS);
    expect(seen).to.eql(['one']);
  });
});
