/** Checks that nothing is quadratic: npm run bench -- --growth [--rounds 1] [--only text] */
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { BUILT_IN_TRANSFORMS } from '../../src/pipeline/built-in.js';
import { BUILDER } from './growth/builder.js';
import { COMMANDS } from './growth/commands.js';
import { EXAMPLES } from './growth/examples.js';
import { FILES } from './growth/files.js';
import { measureGrowth, measureStartUp } from './growth/measure.js';
import { TRANSFORMS } from './growth/transforms.js';

const MOST_GROWTH = 12;

const { values: flags } = parseArgs({
  options: {
    growth: { type: 'boolean' },
    rounds: { type: 'string', default: '1' },
    only: { type: 'string', default: '' },
  },
});

const unmeasured = BUILT_IN_TRANSFORMS.filter((name) => !(name in TRANSFORMS));
if (unmeasured.length > 0) throw new Error(`growth/transforms.ts has no case for ${unmeasured.join(', ')}.`);

const rounds = Number(flags.rounds);
if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds takes a whole number, from 1.');

const cases = Object.entries({ ...TRANSFORMS, ...COMMANDS, ...EXAMPLES, ...FILES, ...BUILDER }).filter(
  ([name]) => name.includes(flags.only),
);
if (cases.length === 0) throw new Error(`No case has "${flags.only}" in its name.`);

const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const growth = (ratio) => (ratio > MOST_GROWTH ? `**${ratio.toFixed(1)}×**` : `${ratio.toFixed(1)}×`);

const startUp = measureStartUp();
console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}. CPU time of whole processes, rounds: ${rounds}.`,
  `The growth of time leaves out ${startUp.toFixed(2)} s of start-up.\n`,
);
printRow('Work', 'Size', 'Time', 'At ten times', 'Growth', 'Peak memory', 'At ten times', 'Growth');
printRow(...Array(8).fill('---'));

const problems = [];
for (const [name, work] of cases) {
  try {
    const [usual, large] = measureGrowth(work, rounds);
    const time = (large.seconds - startUp) / (usual.seconds - startUp);
    const memory = large.megabytes / usual.megabytes;
    printRow(
      name,
      work.size.toLocaleString('en'),
      ...[usual, large].map(({ seconds }) => `${seconds.toFixed(2)} s`),
      growth(time),
      ...[usual, large].map(({ megabytes }) => `${Math.round(megabytes)} MB`),
      growth(memory),
    );
    if (Math.max(time, memory) > MOST_GROWTH) problems.push(`${name} grows more than ${MOST_GROWTH} times.`);
  } catch (error) {
    printRow(name, work.size.toLocaleString('en'), '**failed**', ...Array(5).fill(''));
    problems.push(`${name}: ${error.message}`);
  }
}
for (const line of problems) console.error(`\n${line}`);
process.exitCode = problems.length > 0 ? 1 : 0;
