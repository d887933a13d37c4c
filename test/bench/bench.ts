/** Times oasmith beside its peers: npm run bench -- [--rounds 7] [--only text] [--spectral] */
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT } from '../support/documents.js';
import { compare } from './measure.js';
import { createWorkspace } from './workspace.js';

const SPECTRAL = '@stoplight/spectral-cli@6.16.0';

const { values: flags } = parseArgs({
  options: {
    rounds: { type: 'string', default: '7' },
    only: { type: 'string', default: '' },
    spectral: { type: 'boolean' },
  },
});

const peer = (name) => join(ROOT, 'test/bench/node_modules/.bin', name);
const oasmith = (...args) => ({
  name: `oasmith ${args[0]}`,
  args: [join(ROOT, 'dist/oasmith.cjs'), ...args],
});
const build = (file) => oasmith('build', '--config', `${file}.config.yaml`);
const audit = (file) => ({ ...oasmith('audit', file), exits: [1] });

function readAndWrite(file) {
  const output = `out.${file.split('.').at(-1)}`;
  return [
    { name: 'redocly bundle', args: [peer('redocly'), 'bundle', file, '-o', output] },
    { name: 'openapi-format --no-sort', args: [peer('openapi-format'), file, '--no-sort', '-o', output] },
  ];
}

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

const WORK = {
  'Build GitHub, JSON': [
    build('github.json'),
    ...readAndWrite('github.json'),
    { name: 'JSON.parse and JSON.stringify', args: ['floor.cjs'] },
  ],
  'Build GitHub, YAML': [build('github.yaml'), ...readAndWrite('github.yaml')],
  'Audit GitHub': [audit('github.json'), lint, ...(flags.spectral ? [spectral] : [])],
  'Build the Petstore': [
    build('petstore.yaml'),
    ...readAndWrite('petstore.yaml'),
    { name: 'bare Node', args: ['-e', ''] },
  ],
  'Scale a build': [
    { ...build('small.json'), name: '3,000 operations and schemas' },
    { ...build('large.json'), name: '30,000' },
  ],
  'Scale an audit': [
    { ...audit('small.json'), name: '3,000 operations and schemas' },
    { ...audit('large.json'), name: '30,000' },
  ],
};

if (flags.spectral)
  execFileSync('npm', ['install', '--no-save', '--ignore-scripts', SPECTRAL], {
    cwd: join(ROOT, 'test/bench'),
  });
const folder = createWorkspace();

console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}. Medians of ${flags.rounds} rounds.\n`,
);
console.log('| Work | Program | Time | Times the first | Peak memory |\n| --- | --- | --- | --- | --- |');
for (const [work, programs] of Object.entries(WORK).filter(([title]) => title.includes(flags.only))) {
  for (const [index, { name, seconds, ratio, megabytes }] of compare(
    programs,
    folder,
    Number(flags.rounds),
  ).entries()) {
    const cells = [
      index ? '' : work,
      name,
      `${seconds.toFixed(2)} s`,
      index ? `${ratio.toFixed(2)}×` : '',
      `${Math.round(megabytes)} MB`,
    ];
    console.log(`| ${cells.join(' | ')} |`);
  }
}
