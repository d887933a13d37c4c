/** A watcher runs the config again after each save, and must keep nothing of the runs before. */
import { expect } from 'chai';
import { startNode, until } from '../serve/preview-process.js';
import { createConsumer, install, tarball } from './support.js';

const [WARM, LAST] = [20, 200];

/** Each run holds 1 MB, and says how large the process is once garbage is collected. */
const configFor = (run) => `import { defineConfig, type Transform } from 'oasmith';
import { scan } from 'oasmith/builder';
import { errorResponses } from 'oasmith/transforms';
import './typed/src/pet';
export const ballast = new Array(125_000).fill(${run}.5);
const measure: Transform = (document) => {
  if ([${WARM}, ${LAST}].includes(${run})) gc();
  console.error('run ${run}', JSON.stringify(process.memoryUsage()));
  return { ...document, 'x-run': ballast[0] };
};
await scan('typed/src/*.ts');
export default defineConfig({ input: 'openapi.yaml', output: 'out.yaml', transforms: [errorResponses(), measure] });`;

describe('with a TypeScript config', () => {
  for (const args of [
    ['build', '--watch'],
    ['preview', '--port', '0'],
  ]) {
    it(`${args[0]} stays level in memory over ${LAST} rebuilds`, async () => {
      const folder = createConsumer({ 'oasmith.config.ts': configFor(0) });
      install(folder, tarball());
      const command = startNode(folder, '--expose-gc', 'node_modules/oasmith/dist/oasmith.cjs', ...args);
      const usage = [];
      try {
        for (let run = 0; run <= LAST; run++) {
          if (run > 0) command.save('oasmith.config.ts', configFor(run));
          const [, json] = await until(() => new RegExp(`^run ${run} (.*)\n`, 'm').exec(command.stderr));
          usage.push(JSON.parse(json));
        }
      } finally {
        await command.stop();
      }
      const megabytes = (name) => [WARM, LAST].map((run) => Math.round(usage[run][name] / 1e6));
      const [before, after] = megabytes('heapUsed');
      console.log(`      heap ${before} → ${after} MB, resident ${megabytes('rss').join(' → ')} MB`);
      expect(after - before).to.be.below(10);
    });
  }
});
