/**
 * Times oasmith beside its peers: npm run bench -- [flags]
 *
 *   --rounds 7              how often each program runs
 *   --only <text>           only the rows whose title has this text
 *   --quick                 leaves out every peer but Redocly
 *   --spectral              adds Spectral to the audit, which takes minutes
 *   --digitalocean <folder> a checkout of github.com/digitalocean/openapi, for its row
 *   --workspace <folder>    keeps the documents and configs there, and reuses those that it finds
 *   --growth                runs growth.ts instead, with the other flags
 */
import { execFileSync, spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT } from '../support/documents.js';
import { createProject } from '../support/project.js';
import { compare, NODE, NODE_VERSION } from './measure.js';
import { DIGITALOCEAN, prepare } from './workspace.js';

const BENCH = join(ROOT, 'test/bench');
const SPECTRAL = '@stoplight/spectral-cli@6.16.0';

const args = process.argv.slice(2);
if (args.includes('--growth')) {
  const growth = [join(BENCH, 'growth.ts'), ...args.filter((arg) => arg !== '--growth')];
  process.exit(
    spawnSync(NODE, ['--import', import.meta.resolve('tsx'), ...growth], { stdio: 'inherit' }).status ?? 1,
  );
}

const { values: flags } = parseArgs({
  options: {
    rounds: { type: 'string', default: '7' },
    only: { type: 'string', default: '' },
    quick: { type: 'boolean' },
    spectral: { type: 'boolean' },
    digitalocean: { type: 'string' },
    workspace: { type: 'string' },
  },
});

// npm runs a script in the package's folder, and tells where it was called from.
const pathOf = (given) => given && resolve(process.env.INIT_CWD ?? '.', given);
const peer = (name) => join(BENCH, 'node_modules/.bin', name);
const unlessQuick = (...programs) => (flags.quick ? [] : programs);
const oasmith = (...args) => ({
  name: `oasmith ${args[0]}`,
  args: [join(ROOT, 'dist/oasmith.cjs'), ...args],
});
const build = (name) => oasmith('build', '--config', `${name}.config.yaml`);
const outputOf = (file) => `peer.${file.split('.').at(-1)}`;
const bundle = (file) => ({
  name: 'redocly bundle',
  args: [peer('redocly'), 'bundle', file, '-o', outputOf(file)],
});
const format = (file) => ({
  name: 'openapi-format --no-sort',
  args: [peer('openapi-format'), file, '--no-sort', '-o', outputOf(file)],
});
const buildRow = (input, ...more) => ({
  input,
  programs: [build(input), bundle(input), ...unlessQuick(format(input), ...more)],
});

// Redocly checks the examples of x-webhooks without being asked.
const audit = { ...oasmith('audit', 'github.json', '--x-webhooks'), exits: [1] };
const lint = {
  name: 'redocly lint',
  args: [peer('redocly'), 'lint', 'github.json', '--config', 'examples.redocly.yaml'],
  exits: [1],
};
const spectral = {
  name: 'spectral lint',
  args: [peer('spectral'), 'lint', 'github.json', '-r', 'examples.spectral.yaml'],
  exits: [1],
  once: true,
};

const ROWS = {
  'Build GitHub, JSON': buildRow('github.json', {
    name: 'JSON.parse and JSON.stringify',
    args: ['floor.cjs'],
  }),
  'Build GitHub, YAML': buildRow('github.yaml'),
  'Audit GitHub': { input: 'github.json', programs: [audit, lint, ...(flags.spectral ? [spectral] : [])] },
  'Build digitalocean/openapi': {
    input: 'digitalocean',
    programs: [build('digitalocean'), bundle(DIGITALOCEAN)],
  },
  'Build the Petstore': buildRow('petstore.yaml', { name: 'bare Node', args: ['-e', ''] }),
};

if (flags.spectral)
  execFileSync('npm', ['install', '--no-save', '--ignore-scripts', SPECTRAL], { cwd: BENCH });
const folder = pathOf(flags.workspace) ?? createProject();
const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

console.log(
  `Node ${NODE_VERSION}, ${cpus().length} × ${cpus()[0].model}. Medians of ${flags.rounds} rounds.\n`,
);
printRow('Work', 'Program', 'Time', 'Times the first', 'Peak memory');
printRow(...Array(5).fill('---'));
for (const [title, { input, programs }] of Object.entries(ROWS)) {
  if (!title.includes(flags.only)) continue;
  if (!(await prepare(folder, input, pathOf(flags.digitalocean)))) {
    printRow(title, 'Left out: name a checkout with --digitalocean', '', '', '');
    continue;
  }
  const [ours, ...peers] = compare(programs, folder, Number(flags.rounds));
  const print = (work, { name, seconds, megabytes }, ratio) =>
    printRow(work, name, `${seconds.toFixed(2)} s`, ratio, `${Math.round(megabytes)} MB`);
  print(title, ours, '');
  for (const result of peers) print('', result, `${result.ratio.toFixed(2)}×`);
}
